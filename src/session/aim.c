#include "session/aim.h"

#include <string.h>

#include "scene/snap.h"
#include "session/typed_point.h"

/* In units of the resolution. */
#define SNAP_REACH 1.3
#define LONGEST_STEP 8

bool aim_is_ball(const Aim *aim)
{
    return aim->position->pending || aim->kind == AIM_PROBE;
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

void aim_step(Aim *aim, int right, int up, bool fine)
{
    double size = coord_to_double(step_size(aim, fine));
    if (space_is_lattice(aim->position->space))
        step_on_lattice(aim, right, up, fine);
    else
        projection_shift(aim->projection, aim->at, (Vec2){right * size, up * size}, aim->at);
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

static bool snap_near(const Aim *aim, Vec2 target, Coord *out)
{
    const Projection *projection = aim->projection;
    /* Off the lattices only the point itself attracts the mouse. */
    size_t count = space_is_lattice(aim->position->space) ? snap_count(aim->position->space) : 1;
    double nearest = SNAP_REACH * aim->resolution;
    bool found = false;
    for (size_t i = 0; i < count && aim_is_ball(aim); i++) {
        Coord place[MAX_DIM];
        snap_place(projection, anchor(aim), i, place);
        double distance = vec2_distance(projection_of_point(projection, place).at, target);
        if (distance < nearest) {
            nearest = distance;
            found = true;
            space_copy_point(aim->position->space, place, out);
        }
    }
    return found;
}

void aim_find(const Aim *aim, Vec2 target, Coord *out)
{
    const Projection *projection = aim->projection;
    if (projection->kind == PROJECTION_LINE)
        target.y = 0;
    if (snap_near(aim, target, out))
        return;
    projection_shift(projection, aim->at,
                     vec2_sub(target, projection_of_point(projection, aim->at).at), out);
    /* Pointing is coarse, so nine decimals would only be noise to read. */
    Coord grain = space_is_lattice(aim->position->space) && !aim_is_ball(aim)
                      ? COORD_ONE
                      : step_size(aim, true);
    for (int i = 0; i < aim->position->space->dim && aim->position->space->dim <= 2; i++)
        out[i] = coord_clamp(floor_divide(out[i] + grain / 2, grain) * grain);
}
