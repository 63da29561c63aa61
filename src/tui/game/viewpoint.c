#include "tui/game/viewpoint.h"

#include <string.h>

#include "base/clock.h"

/* In radians. */
#define ENTRANCE 0.7
#define TURN_A_SECOND 0.45
#define TURN_A_KEY (M_PI / 18)

void viewpoint_init(Viewpoint *viewpoint)
{
    memset(viewpoint, 0, sizeof *viewpoint);
    viewpoint->turn = PROJECTION_USUAL_TURN;
    viewpoint->tilt = PROJECTION_USUAL_TILT;
}

static void choose_lens(Viewpoint *viewpoint)
{
    const Space *space = &viewpoint->usual.space;
    if (viewpoint->solid && space->dim == 3)
        projection_solid(&viewpoint->projection, space, viewpoint->usual.origin,
                         viewpoint->turn - viewpoint->turn_to_come, viewpoint->tilt);
    else if (viewpoint->along_axes)
        projection_axes(&viewpoint->projection, space, viewpoint->through, viewpoint->across,
                        viewpoint->up);
    else
        viewpoint->projection = viewpoint->usual;
}

void viewpoint_follow(Viewpoint *viewpoint, const Projection *usual, const Coord *through)
{
    if (usual->space.dim != viewpoint->usual.space.dim)
        viewpoint->along_axes = false;
    viewpoint->usual = *usual;
    memset(viewpoint->through, 0, sizeof viewpoint->through);
    if (through)
        space_copy_point(&usual->space, through, viewpoint->through);
    choose_lens(viewpoint);
}

void viewpoint_set_axes(Viewpoint *viewpoint, int across, int up)
{
    viewpoint->along_axes = true;
    viewpoint->solid = false;
    viewpoint->across = across;
    viewpoint->up = up;
    choose_lens(viewpoint);
}

void viewpoint_set_solid(Viewpoint *viewpoint, bool solid)
{
    if (solid && !viewpoint->solid) {
        viewpoint->turn_to_come = ENTRANCE;
        viewpoint->last_moved = clock_seconds();
    }
    viewpoint->solid = solid;
    viewpoint->spinning = viewpoint->spinning && solid;
    choose_lens(viewpoint);
}

void viewpoint_rotate(Viewpoint *viewpoint, double turn, double tilt)
{
    viewpoint->turn += turn - viewpoint->turn_to_come;
    viewpoint->turn_to_come = 0;
    viewpoint->tilt = fmin(M_PI / 2, fmax(-M_PI / 2, viewpoint->tilt + tilt));
    choose_lens(viewpoint);
}

/* Goes round the usual section and those along each axis and the next. */
static void next_section(Viewpoint *viewpoint, bool backward)
{
    int dim = viewpoint->usual.space.dim, now = viewpoint->along_axes ? viewpoint->across : dim;
    int next = (now + (backward ? dim : 1)) % (dim + 1);
    if (next < dim) {
        viewpoint_set_axes(viewpoint, next, (next + 1) % dim);
    } else {
        viewpoint->along_axes = false;
        viewpoint_set_solid(viewpoint, false);
    }
}

static bool handle_solid_key(Viewpoint *viewpoint, uint32_t key)
{
    bool turns = key == '[' || key == ']', tilts = key == '{' || key == '}';
    if (key != 'v' && key != 'V' && !turns && !tilts)
        return false;
    viewpoint_set_solid(viewpoint, key != 'v' || !viewpoint->solid);
    double angle = key == '[' || key == '{' ? TURN_A_KEY : -TURN_A_KEY;
    if (turns || tilts)
        viewpoint_rotate(viewpoint, turns ? angle : 0, tilts ? angle : 0);
    if (key == 'V') {
        viewpoint->spinning = !viewpoint->spinning;
        viewpoint->last_moved = clock_seconds();
    }
    return true;
}

bool viewpoint_handle(Viewpoint *viewpoint, const Event *event)
{
    int dim = viewpoint->usual.space.dim;
    if (event->kind != EVENT_KEY || dim < 3)
        return false;
    if (event->key == PRESS_TAB) {
        next_section(viewpoint, event->shift);
        return true;
    }
    return dim == 3 && handle_solid_key(viewpoint, event->key);
}

bool viewpoint_animate(Viewpoint *viewpoint)
{
    if (viewpoint->projection.kind != PROJECTION_SOLID ||
        (!viewpoint->spinning && viewpoint->turn_to_come == 0))
        return false;
    double now = clock_seconds(), angle = TURN_A_SECOND * (now - viewpoint->last_moved);
    viewpoint->last_moved = now;
    if (viewpoint->turn_to_come > 0)
        viewpoint->turn_to_come = fmax(0, viewpoint->turn_to_come - angle);
    else
        viewpoint->turn += angle;
    choose_lens(viewpoint);
    return true;
}
