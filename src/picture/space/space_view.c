#include "picture/space/space_view.h"

#include "base/text.h"

/* In radians. At these no two axes, and no corners of the icosahedron or a lattice, line up. */
#define USUAL_TURN 0.42
#define USUAL_TILT 0.33
/* A pole is seen from this far above its circle. */
#define POLE_TILT 0.42
/* A point that is faced exactly would hide the centre. */
#define ASIDE 0.5
/* In radians from the viewer: a point farther round than this is not seen well. */
#define FARTHEST_SEEN 1.1
#define NEGLIGIBLE 1e-6

enum { TURNS_TRIED = 24, MOST_BALLS_TRIED = 200, MOST_POINTS_TRIED = 12 };

/* In the game's own axes. `front` is at right angles to `up`. */
typedef struct {
    Vec3 up, front;
    double turn, tilt;
} Facing;

static Vec3 offset_of(const Projection *projection, const Coord *point)
{
    double offset[3];
    space_offset(&projection->space, projection->origin, point, offset);
    return (Vec3){offset[0], offset[1], offset[2]};
}

static bool all_on_globe(const Projection *projection, const Position *position)
{
    for (size_t i = 0; i < position->point_count; i++)
        if (fabs(vec3_length(offset_of(projection, position_point(position, i))) -
                 projection->globe_radius) > NEGLIGIBLE)
            return false;
    return true;
}

/* It stays at p1 for as long as the game keeps near that. */
static void choose_pivot(const Position *position, Coord *pivot)
{
    const Space *space = position->space;
    const Coord *first = position_point(position, 0);
    for (int axis = 0; axis < 3; axis++) {
        Coord low = first[axis], high = low;
        for (size_t i = 1; i < position->point_count; i++) {
            Coord at = position_point(position, i)[axis];
            low = at < low ? at : low;
            high = at > high ? at : high;
        }
        pivot[axis] = high - low <= 2 * space->radius ? first[axis]
                      : space_is_lattice(space)       ? position->last_point[axis]
                                                      : low + (high - low) / 2;
    }
}

static void choose_globe(const SpaceView *view, Projection *projection)
{
    const Position *position = view->position;
    Annotation sphere = annotations_first(view->construction, ANNOTATION_SPHERE);
    Coord pivot[3] = {0};
    const Coord *centre = pivot;
    if (view->choice.has_globe) {
        centre = view->choice.centre;
        projection->globe_radius = view->choice.radius;
    } else if (sphere.at) {
        centre = sphere.at;
        projection->globe_radius = sphere.number;
    } else if (position->point_count > 0) {
        choose_pivot(position, pivot);
    }
    space_copy_point(position->space, centre, projection->origin);
    /* The end is about the one ball, so a globe stays only if it hides no point inside it. */
    if (view->one_ball && !view->choice.has_globe &&
        !(sphere.at && all_on_globe(projection, position))) {
        projection->globe_radius = 0;
        space_copy_point(position->space, view->one_ball, projection->origin);
    }
}

static Facing facing_toward(Vec3 up, Vec3 target)
{
    double rise = asin(fmax(-1, fmin(1, vec3_dot(up, vec3_unit(target)))));
    return (Facing){up, vec3_unit_across(target, up), ASIDE, 0.6 * rise + USUAL_TILT};
}

/* The first pole stays at the top, and the next two come to the left and the right of the middle.
 */
static Facing facing_poles(const Projection *projection, const Position *position)
{
    Vec3 up = vec3_unit(offset_of(projection, position_point(position, 1))), sum = {0, 0, 0};
    for (size_t i = 2; i < position->point_count && i < 4; i++)
        sum = vec3_add(sum, offset_of(projection, position_point(position, i)));
    return (Facing){up, vec3_unit_across(sum, up), position->point_count == 3 ? ASIDE : 0.1,
                    POLE_TILT};
}

static Facing usual_facing(const SpaceView *view, const Projection *projection)
{
    const Position *position = view->position;
    Annotation circle = annotations_first(view->construction, ANNOTATION_RING);
    Facing usual = {{0, 0, 1}, {0, -1, 0}, USUAL_TURN, USUAL_TILT};
    if (projection->globe_radius == 0 || view->one_ball || position->point_count == 0)
        return usual;
    Vec3 last = offset_of(projection, position->last_point);
    Vec3 top = offset_of(projection, view->choice.top);
    Annotation half = annotations_first(view->construction, ANNOTATION_HALF);
    if (half.at &&
        projection_globe_is(projection, half.at, annotation_radius(&half, position->space)))
        return facing_poles(projection, position);
    if (view->choice.has_top && vec3_length(top) > NEGLIGIBLE)
        return (Facing){vec3_unit(top), vec3_unit_across(last, vec3_unit(top)), ASIDE, POLE_TILT};
    if (circle.at)
        usual.up =
            vec3_unit(vec3_sub(offset_of(projection, circle.at), offset_of(projection, circle.to)));
    return vec3_length(last) < NEGLIGIBLE ? usual : facing_toward(usual.up, last);
}

/* The least turn that shows the last point, so that what was on the right is still there. */
static Facing facing_still(const Projection *before, Vec3 last)
{
    Vec3 up = {before->y[0], before->y[1], before->y[2]},
         front = {before->toward[0], before->toward[1], before->toward[2]};
    double turn = angle_of_cosine(vec3_dot(front, vec3_unit(last))) - FARTHEST_SEEN;
    if (turn <= 0 || vec3_length(last) < NEGLIGIBLE)
        return (Facing){up, front, 0, 0};
    Vec3 way = vec3_unit_across(last, front);
    Vec3 turned = vec3_blend(way, cos(turn), front, -sin(turn));
    return (Facing){vec3_blend(up, 1, vec3_sub(turned, way), vec3_dot(up, way)),
                    vec3_blend(front, cos(turn), way, sin(turn)), 0, 0};
}

static void apply_facing(Projection *projection, Facing facing)
{
    Vec3 side = vec3_cross(facing.up, facing.front);
    Vec3 front = vec3_blend(facing.front, cos(facing.turn), side, sin(facing.turn));
    Vec3 right = vec3_cross(facing.up, front);
    Vec3 toward = vec3_blend(front, cos(facing.tilt), facing.up, sin(facing.tilt));
    projection_set_axes(projection, right, vec3_cross(toward, right), toward);
    projection->upright = (Vec3){0, cos(facing.tilt), sin(facing.tilt)};
}

/* How far the pending point is drawn from the nearest centre. */
static double room_around_pending(const Projection *projection, const Position *position)
{
    Vec2 point = projection_of_point(projection, position->last_point).at;
    double room = INFINITY;
    for (size_t i = 0; i < position->ball_count; i++)
        room = fmin(
            room,
            vec2_distance(point, projection_of_point(projection, position_ball(position, i)).at));
    return room;
}

/* Among balls of glass, the least turn that shows the pending point outside them all. */
static Facing facing_clear(Projection *projection, const Position *position, Facing usual)
{
    for (int i = 0; i < TURNS_TRIED && position->ball_count <= MOST_BALLS_TRIED; i++) {
        Facing tried = usual;
        int steps = i % 2 ? (i + 1) / 2 : -i / 2;
        tried.turn += steps * 2 * M_PI / TURNS_TRIED;
        apply_facing(projection, tried);
        if (room_around_pending(projection, position) > coord_to_double(position->space->radius))
            return tried;
    }
    return usual;
}

/* The least distance, as drawn, among her points and the centre of the one ball. */
static double room_among_points(const Projection *projection, const Position *position)
{
    double room = INFINITY;
    for (size_t i = 0; i < position->point_count; i++) {
        Vec2 at = projection_of_point(projection, position_point(position, i)).at;
        room = fmin(room, vec2_length(at));
        for (size_t j = 0; j < i; j++)
            room = fmin(
                room,
                vec2_distance(at, projection_of_point(projection, position_point(position, j)).at));
    }
    return room;
}

static Facing facing_apart(Projection *projection, const Position *position, Facing usual)
{
    Facing best = usual;
    double most_room = 0;
    for (int i = 0; i < TURNS_TRIED && position->point_count <= MOST_POINTS_TRIED; i++) {
        Facing tried = usual;
        tried.turn += i * 2 * M_PI / TURNS_TRIED;
        apply_facing(projection, tried);
        double room = room_among_points(projection, position);
        if (room > most_room + NEGLIGIBLE) {
            most_room = room;
            best = tried;
        }
    }
    return best;
}

static Facing chosen_facing(const GlobeChoice *choice, const Projection *projection, Facing usual)
{
    Vec3 top = offset_of(projection, choice->top);
    Vec3 up = choice->has_top && vec3_length(top) > NEGLIGIBLE ? vec3_unit(top) : usual.up;
    return facing_toward(up, offset_of(projection, choice->front));
}

void space_view_project(const SpaceView *view, Projection *projection)
{
    const Position *position = view->position;
    projection_start(projection, PROJECTION_SPACE, position->space);
    choose_globe(view, projection);
    projection->ball_count = position->ball_count;
    projection->watching = position->pending;
    if (position->pending)
        space_copy_point(position->space, position->last_point, projection->watched);
    Facing facing = usual_facing(view, projection);
    bool is_glass = projection->globe_radius == 0 && !space_is_lattice(position->space);
    if (view->choice.has_front)
        facing = chosen_facing(&view->choice, projection, facing);
    else if (view->before && projection->globe_radius > 0 && position->point_count > 0)
        facing = facing_still(view->before, offset_of(projection, position->last_point));
    else if (is_glass && view->one_ball)
        facing = facing_apart(projection, position, facing);
    else if (is_glass && position->pending)
        facing = facing_clear(projection, position, facing);
    facing.turn += view->turn;
    facing.tilt += view->tilt;
    apply_facing(projection, facing);
    text_copy(projection->name, sizeof projection->name,
              projection->globe_radius > 0 ? "on the sphere, each ball covers a cap"
                                           : "a view of space");
}
