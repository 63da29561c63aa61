#include "picture/scene/candidates.h"

#include "picture/scene/gaps.h"

#define LABEL_ROOM 0.2
/* An end that is worked out from the poles differs by rounding from the one that she played. */
#define SAME_PLACE 1e-7

void candidates_draw(const SceneBuilder *builder, const Position *position, const Coord *point,
                     const char *label)
{
    if (position->point_count > 0 &&
        space_distance(position->space, point, position->last_point) < SAME_PLACE)
        return;
    Role role = position_covers(position, point) ? ROLE_RULED_OUT : ROLE_CANDIDATE;
    if (!scene_builder_dot(builder, role, point, label))
        return;
    scene_builder_focus(builder, point, LABEL_ROOM);
    if (label[0])
        gaps_offer_uncovered(builder, position, point, role, label);
}

void candidates_draw_pair(const SceneBuilder *builder, const Position *position,
                          const Coord *centre, const double *direction, double radius)
{
    for (int side = -1; side <= 1; side += 2) {
        double offset[MAX_DIM];
        Coord end[MAX_DIM];
        for (int i = 0; i < position->space->dim; i++)
            offset[i] = side * radius * direction[i];
        space_shift(position->space, centre, offset, end);
        candidates_draw(builder, position, end, "");
    }
}
