#include "picture/scene/gaps.h"

#include "base/array.h"
#include "base/text.h"

static Gap measure(const SceneBuilder *builder, const GapEnds *ends)
{
    const Projection *projection = builder->projection;
    Vec2 at = projection_of_point(projection, ends->point).at;
    Vec2 out = vec2_sub(at, projection_of_point(projection, ends->centre).at);
    double size = space_clearance(&projection->space, ends->centre, ends->point);
    bool square = !space_is_round(&projection->space) && projection->kind != PROJECTION_LINE;
    Vec2 normal = square ? vec2_nearest_axis(out) : out;
    Gap gap = {
        .at = at,
        .outward = vec2_polar(size < 0 ? -1 : 1, atan2(normal.y, normal.x)),
        .size = size,
        .drawn_size = fabs(size),
        .rim_radius = coord_to_double(projection->space.radius),
        .square = square,
        .from_centre = out,
        .point_role = ends->point_role,
        .ball_role = ends->ball_role,
        .shade = ends->shade,
    };
    text_copy(gap.point, sizeof gap.point, ends->point_name);
    text_copy(gap.ball, sizeof gap.ball, ends->ball_name);
    return gap;
}

void gaps_insist(const SceneBuilder *builder, const GapEnds *ends)
{
    Scene *scene = builder->scene;
    if (scene->gap_count > 0 && !scene->gaps[0].forced)
        scene->gap_count = 0;
    if (scene->gap_count == COUNT_OF(scene->gaps))
        return;
    scene->gaps[scene->gap_count] = measure(builder, ends);
    scene->gaps[scene->gap_count++].forced = true;
}

/* Lists it, unless a narrower one is listed for a point of the same role. */
static void offer(const SceneBuilder *builder, const GapEnds *ends)
{
    Scene *scene = builder->scene;
    const Projection *projection = builder->projection;
    if (projection->kind == PROJECTION_LAYERS ||
        !projection_shows(projection, projection_of_point(projection, ends->point)) ||
        (scene->gap_count > 0 && scene->gaps[0].forced))
        return;
    Gap gap = measure(builder, ends);
    /* The gap to a cube that the section misses is not in the picture. */
    if (gap.square && !projection_cuts_cube(projection, ends->centre, projection->space.radius))
        return;
    size_t i = 0;
    while (i < scene->gap_count && scene->gaps[i].point_role != gap.point_role)
        i++;
    if (i == scene->gap_count && i < COUNT_OF(scene->gaps))
        scene->gaps[scene->gap_count++] = gap;
    else if (i < scene->gap_count && gap.drawn_size < scene->gaps[i].drawn_size)
        scene->gaps[i] = gap;
}

void gaps_offer_uncovered(const SceneBuilder *builder, const Position *position, const Coord *point,
                          Role role, const char *name)
{
    size_t ball;
    if (position->ball_count == 0 || position_clearance(position, point, &ball) <= 0)
        return;
    Phrase ball_name = text_numbered(space_ball_letter(position->space), ball, "");
    offer(builder, &(GapEnds){point, position_ball(position, ball), role, ROLE_BALL, ball, name,
                              ball_name.text});
}
