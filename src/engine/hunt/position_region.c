#include "engine/hunt/position_region.h"

static const Coord *anchor(const Position *position)
{
    return position->point_count ? position_point(position, 0) : NULL;
}

Vec2 position_region_offset(const Position *position, const Coord *point)
{
    double offset[2] = {0}; /* on the line, y stays 0 */
    space_offset(position->space, anchor(position), point, offset);
    return (Vec2){offset[0], offset[1]};
}

void position_region_point(const Position *position, Vec2 at, Coord *point)
{
    space_shift(position->space, anchor(position), (const double[]){at.x, at.y}, point);
}

OpenRegion position_region(const Position *position, double margin)
{
    OpenRegion region = open_region_new(margin);
    for (size_t i = 0; i < position->point_count && !region.reach.lost; i++)
        open_region_add_point(&region,
                              position_region_offset(position, position_point(position, i)));
    for (size_t i = 0; i < position->ball_count && !region.reach.lost; i++)
        open_region_add_disk(&region, position_region_offset(position, position_ball(position, i)));
    return region;
}
