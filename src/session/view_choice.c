#include "session/view_choice.h"

#include <string.h>

/* In radians. */
#define ENTRANCE 0.7
#define TURN_A_SECOND 0.45

void view_choice_init(ViewChoice *choice)
{
    memset(choice, 0, sizeof *choice);
    choice->turn = PROJECTION_USUAL_TURN;
    choice->tilt = PROJECTION_USUAL_TILT;
}

static void choose_projection(ViewChoice *choice)
{
    const Space *space = &choice->usual.space;
    if (choice->solid && space->dim == 3)
        projection_solid(&choice->projection, space, choice->usual.origin,
                         choice->turn - choice->turn_to_come, choice->tilt);
    else if (choice->along_axes)
        projection_axes(&choice->projection, space, choice->through, choice->across, choice->up);
    else
        choice->projection = choice->usual;
}

void view_choice_follow(ViewChoice *choice, const Projection *usual, const Position *position)
{
    if (usual->space.dim != choice->usual.space.dim)
        choice->along_axes = false;
    choice->usual = *usual;
    memset(choice->through, 0, sizeof choice->through);
    if (position->point_count > 0)
        space_copy_point(&usual->space, position->last_point, choice->through);
    choose_projection(choice);
}

void view_choice_set_axes(ViewChoice *choice, int across, int up)
{
    choice->along_axes = true;
    choice->solid = false;
    choice->across = across;
    choice->up = up;
    choose_projection(choice);
}

void view_choice_set_solid(ViewChoice *choice, bool solid)
{
    choice->entering = solid && (choice->entering || !choice->solid);
    choice->solid = solid;
    choice->spinning = choice->spinning && solid;
    choose_projection(choice);
}

void view_choice_rotate(ViewChoice *choice, double turn, double tilt)
{
    choice->turn += turn - choice->turn_to_come;
    choice->turn_to_come = 0;
    choice->entering = false;
    choice->tilt = fmin(M_PI / 2, fmax(-M_PI / 2, choice->tilt + tilt));
    choose_projection(choice);
}

void view_choice_next_section(ViewChoice *choice, bool backward)
{
    int dim = choice->usual.space.dim, now = choice->along_axes ? choice->across : dim;
    int next = (now + (backward ? dim : 1)) % (dim + 1);
    if (next < dim) {
        view_choice_set_axes(choice, next, (next + 1) % dim);
    } else {
        choice->along_axes = false;
        view_choice_set_solid(choice, false);
    }
}

bool view_choice_animate(ViewChoice *choice, double now)
{
    double angle = choice->moving ? TURN_A_SECOND * (now - choice->last_moved) : 0;
    if (choice->entering)
        choice->turn_to_come = ENTRANCE;
    choice->entering = false;
    choice->last_moved = now;
    choice->moving = choice->projection.kind == PROJECTION_SOLID &&
                     (choice->spinning || choice->turn_to_come > 0);
    if (!choice->moving)
        return false;
    if (choice->turn_to_come > 0)
        choice->turn_to_come = fmax(0, choice->turn_to_come - angle);
    else
        choice->turn += angle;
    choose_projection(choice);
    return true;
}
