#include "app/view/aim.h"

#include <stdlib.h>
#include <string.h>

#include "app/view/typed_point.h"
#include "course/question/one_ball.h"
#include "course/question/open_places.h"
#include "engine/geometry/vector.h"
#include "picture/scene/snap.h"

/* In units of the resolution. */
#define SNAP_REACH 1.3
#define EXACT_SNAP_REACH 0.5 /* for a pointer that is more precise than that */
#define LONGEST_STEP 8
enum { PARTS_OF_OPEN_REGION = 7 };

bool aim_is_ball(const Aim *aim)
{
    return aim->kind == AIM_MOVE ? aim->position->pending : aim->kind != AIM_ANSWER_POINT;
}

/* Snapping is to places around the pending point; without one, around the origin. */
static const Coord *anchor(const Aim *aim)
{
    static const Coord origin[MAX_DIM];
    return aim->position->point_count && aim->kind != AIM_PROBE ? aim->position->last_point
                                                                : origin;
}

void aim_at(Aim *aim, const Coord *at)
{
    if (at)
        space_copy_point(aim->position->space, at, aim->at);
    else
        memset(aim->at, 0, sizeof aim->at);
    aim->snap = 0;
}

void aim_reset(Aim *aim)
{
    aim_at(aim, anchor(aim));
}

/* A twentieth of the radius or a hundredth, and less when zoomed far in. */
static Coord step_size(const Aim *aim, bool fine)
{
    Coord step = aim->position->space->radius / 20;
    while (step >= 100 && aim->resolution > 0 &&
           coord_to_double(step) > LONGEST_STEP * aim->resolution)
        step /= 10;
    step /= fine ? 5 : 1;
    return step > 0 ? step : 1;
}

/* Up on the hexagonal lattice is half a step back along its first axis, which keeps every
 * coordinate a short decimal. From point to point it is a zigzag. */
static void step_on_lattice(Aim *aim, int right, int up, bool fine)
{
    Coord step = aim_is_ball(aim) ? step_size(aim, fine) : COORD_ONE, slant = 0;
    if (aim->position->space->kind == SPACE_HEX && aim_is_ball(aim))
        slant = up * step / 2;
    else if (aim->position->space->kind == SPACE_HEX &&
             (aim->at[1] / COORD_ONE % 2 == 0) == (up < 0))
        slant = up * step;
    aim->at[0] = coord_clamp(aim->at[0] + right * step - slant);
    aim->at[1] = coord_clamp(aim->at[1] + up * step);
}

/* Each direction of the picture takes the axis of the lattice that is most like it. */
static void step_on_cubic_lattice(Aim *aim, const double *directions[3], const int steps[3],
                                  bool fine)
{
    Coord step = !aim_is_ball(aim) ? COORD_ONE : fine ? step_size(aim, false) : COORD_ONE / 2;
    bool taken[3] = {false};
    for (int i = 0; i < 3; i++) {
        int best = -1;
        for (int axis = 0; axis < 3; axis++)
            if (!taken[axis] && (best < 0 || fabs(directions[i][axis]) > fabs(directions[i][best])))
                best = axis;
        taken[best] = true;
        aim->at[best] =
            coord_clamp(aim->at[best] + steps[i] * (directions[i][best] < 0 ? -step : step));
    }
}

void aim_step(Aim *aim, int right, int up, int nearer, bool fine)
{
    const Space *space = aim->position->space;
    const double *x = aim->projection->x, *y = aim->projection->y;
    double size = coord_to_double(step_size(aim, fine)), toward[3];
    for (int i = 0; i < 3; i++)
        toward[i] = x[(i + 1) % 3] * y[(i + 2) % 3] - x[(i + 2) % 3] * y[(i + 1) % 3];
    if (space_is_lattice(space) && space->dim == 3) {
        step_on_cubic_lattice(aim, (const double *[]){x, y, toward}, (int[]){right, up, nearer},
                              fine);
    } else if (space_is_lattice(space)) {
        step_on_lattice(aim, right, up, fine);
    } else if (nearer && space->dim == 3) {
        vector_scale(toward, nearer * size, 3);
        space_shift(space, aim->at, toward, aim->at);
    } else {
        projection_shift(aim->projection, aim->at, (Vec2){right * size, up * size}, aim->at);
    }
}

/* Where the screen gives the centre by its two coordinates in the section, it takes those too. */
bool aim_read(Aim *aim, const char *text, Error *error)
{
    const Projection *projection = aim->projection;
    Coord flat[2] = {0};
    if (aim->position->space->dim <= AIM_MOST_LISTED_DIM || strchr(text, '=') ||
        !typed_point_read(&(Space){.dim = 2}, text, flat, NULL))
        return typed_point_read(aim->position->space, text, aim->at, error);
    projection_shift(projection, projection->origin,
                     (Vec2){coord_to_double(flat[0]), coord_to_double(flat[1])}, aim->at);
    return true;
}

void aim_snap(Aim *aim)
{
    aim->snap = (aim->snap + 1) % snap_count(aim->position->space);
    snap_place(aim->projection, anchor(aim), aim->snap, aim->at);
}

bool aim_may_find_open(const Aim *aim)
{
    const Position *position = aim->position;
    return aim->kind == AIM_MOVE && !position->pending && open_places_exist_in(position->space) &&
           position->space->radius == COORD_ONE && position->point_count > 0 &&
           position->point_count <= QUESTION_MOST_POINTS;
}

bool aim_at_open(Aim *aim)
{
    OpenPlaces open =
        one_ball_holds(aim->position) ? open_places_find(aim->position) : (OpenPlaces){0};
    size_t parts = space_is_lattice(aim->position->space) ? open.count : PARTS_OF_OPEN_REGION;
    if (open.count > 0) {
        aim->snap = aim->snap % parts + 1;
        space_copy_point(aim->position->space,
                         open.places[(2 * aim->snap - 1) * open.count / parts / 2].at, aim->at);
    }
    free(open.places);
    return open.count > 0;
}

/* Takes `place` if it is in the picture, and nearer to the target than any so far. */
static void consider(const Aim *aim, const Coord *place, Vec2 target, double *nearest, Coord *out)
{
    Projected image = projection_of_point(aim->projection, place);
    double distance = vec2_distance(image.at, target);
    if (distance < *nearest && projection_shows(aim->projection, image)) {
        *nearest = distance;
        space_copy_point(aim->position->space, place, out);
    }
}

static bool snap_near(const Aim *aim, Vec2 target, double reach, Coord *out)
{
    /* Off the lattices only the point itself attracts the mouse. */
    size_t count = space_is_lattice(aim->position->space) ? snap_count(aim->position->space) : 1;
    double nearest = reach;
    for (size_t i = 0; i < count; i++) {
        Coord place[MAX_DIM];
        snap_place(aim->projection, anchor(aim), i, place);
        consider(aim, place, target, &nearest, out);
    }
    return nearest < reach;
}

/* A place in a picture of space has no depth, so it stands for a point that could share a ball with
 * the last one. */
static void find_cubic_point(const Aim *aim, Vec2 target, Coord *out)
{
    const Coord *last = anchor(aim);
    double nearest = INFINITY;
    for (int i = 0; i < 5 * 5 * 5; i++) {
        int a = i % 5 - 2, b = i / 5 % 5 - 2, c = i / 25 - 2;
        Coord place[3] = {coord_clamp(last[0] + a * COORD_ONE),
                          coord_clamp(last[1] + b * COORD_ONE),
                          coord_clamp(last[2] + c * COORD_ONE)};
        if (a * a + b * b + c * c <= 4)
            consider(aim, place, target, &nearest, out);
    }
}

/* A lattice point; or for a ball, the middle of a cube if that is nearer. Two cubes share a place
 * in a layer: it takes the one toward the last point, and in that point's own layer keeps its side.
 */
static void find_in_layers(const Aim *aim, Vec2 target, Coord *out)
{
    const Coord half = COORD_ONE / 2;
    Coord at[3], from_point = 0;
    layers_find(&aim->projection->layers, target, at);
    for (int axis = 0; axis < 3; axis++) {
        out[axis] = coord_round(at[axis], COORD_ONE);
        from_point += llabs(at[axis] - out[axis]);
    }
    if (!aim_is_ball(aim) || from_point <= half)
        return;
    Coord toward = anchor(aim)[2] != at[2] ? anchor(aim)[2] : aim->at[2];
    for (int axis = 0; axis < 3; axis++)
        out[axis] =
            coord_clamp(out[axis] + ((axis < 2 ? at[axis] : toward) < out[axis] ? -half : half));
}

/* More decimals than the pointer can tell apart would only be noise to read. */
static Coord grain_of(const Aim *aim, double precision)
{
    if (space_is_lattice(aim->position->space) && !aim_is_ball(aim))
        return COORD_ONE;
    Coord grain = step_size(aim, true);
    while (precision < aim->resolution && grain >= 10 && coord_to_double(grain) > precision)
        grain /= 10;
    return grain;
}

void aim_find(const Aim *aim, Vec2 target, double precision, Coord *out)
{
    const Space *space = aim->position->space;
    bool cubic = space_is_lattice(space) && space->dim == 3;
    double reach = (precision < aim->resolution ? EXACT_SNAP_REACH : SNAP_REACH) * aim->resolution;
    if (aim->projection->kind == PROJECTION_LINE)
        target.y = 0;
    if (aim->projection->kind == PROJECTION_LAYERS) {
        find_in_layers(aim, target, out);
        return;
    }
    space_copy_point(space, aim->at, out);
    if (cubic && !aim_is_ball(aim))
        find_cubic_point(aim, target, out);
    if ((aim_is_ball(aim) && snap_near(aim, target, cubic ? INFINITY : reach, out)) || cubic)
        return;
    projection_shift(aim->projection, aim->at,
                     vec2_sub(target, projection_of_point(aim->projection, aim->at).at), out);
    Coord grain = grain_of(aim, precision);
    for (int i = 0; i < space->dim && space->dim <= 2; i++)
        out[i] = coord_clamp(coord_round(out[i], grain));
}
