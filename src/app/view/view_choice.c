#include "app/view/view_choice.h"

#define RADIANS_A_SECOND 0.45
#define SECONDS_TO_FACE 0.35
#define UNHURRIED_SECONDS 0.8

static bool can_turn(const ViewChoice *choice, const Projection *view)
{
    return view->kind == PROJECTION_SPACE ||
           (choice->unhurried && view->kind == PROJECTION_SECTION && view->space.dim == 3);
}

static bool is_held(const ViewChoice *choice)
{
    return choice->steady && choice->before.globe_radius > 0;
}

static void choose_projection(ViewChoice *choice)
{
    const Position *position = &choice->composer->position;
    const Space *space = &choice->usual.space;
    if (choice->along_axes)
        projection_axes(&choice->projection, space,
                        position->point_count ? position->last_point : NULL, choice->across,
                        choice->up);
    else
        choice->projection = choice->usual;
    if (choice->overview && space->kind == SPACE_CUBIC && !choice->solid)
        projection_layers(&choice->projection, position);
    else if (choice->overview && space->dim >= 3)
        composer_overview(choice->composer, &choice->globe,
                          is_held(choice) ? &choice->before : NULL, choice->turn, choice->tilt,
                          &choice->projection);
    double left = choice->turn_to_come,
           share = left * left * (choice->unhurried ? 3 - 2 * left : 1);
    if (left == 0 || !can_turn(choice, &choice->projection))
        return;
    if (choice->projection.kind == PROJECTION_SECTION && choice->before.kind == PROJECTION_SPACE) {
        /* The view of space turns to face the plane, and only then gives way to it. */
        Projection section = choice->projection;
        choice->projection = choice->before;
        projection_turn_back(&choice->projection, &section, 1 - share);
    } else {
        projection_turn_back(&choice->projection, &choice->before, share);
    }
}

void view_choice_follow(ViewChoice *choice, const Projection *usual)
{
    if (usual->space.dim != choice->usual.space.dim)
        choice->along_axes = false;
    if (!choice->has_moved_on)
        choice->before = choice->projection;
    choice->has_moved_on = true;
    choice->usual = *usual;
    choice->turn_to_come = 0;
    choose_projection(choice);
    /* A globe turns to show the new point. Any other view of space stays as the person has turned
     * it. */
    if (choice->projection.globe_radius > 0 && (!choice->spinning || is_held(choice))) {
        choice->turn = choice->tilt = 0;
        choose_projection(choice);
    }
}

void view_choice_set_axes(ViewChoice *choice, int across, int up)
{
    choice->along_axes = true;
    choice->across = across;
    choice->up = up;
    view_choice_set_overview(choice, false);
}

void view_choice_set_overview(ViewChoice *choice, bool overview)
{
    choice->overview = overview;
    choice->spinning = choice->spinning && overview;
    choose_projection(choice);
}

void view_choice_rotate(ViewChoice *choice, double turn, double tilt)
{
    choice->turn += turn;
    choice->tilt = fmin(M_PI, fmax(-M_PI, choice->tilt + tilt));
    choose_projection(choice);
}

void view_choice_next_section(ViewChoice *choice, bool backward)
{
    int dim = choice->usual.space.dim, sections = dim + space_is_round(&choice->usual.space);
    /* The usual section of cubes is the first along the axes. Any other comes after those. */
    int now = choice->along_axes ? choice->across : dim % sections;
    int next = (now + (backward ? sections - 1 : 1)) % sections;
    if (choice->projection.kind != PROJECTION_SECTION) {
        view_choice_set_overview(choice, false);
    } else if (next < dim) {
        view_choice_set_axes(choice, next, (next + 1) % dim);
    } else {
        choice->along_axes = false;
        view_choice_set_overview(choice, false);
    }
}

void view_choice_animate(ViewChoice *choice, double now)
{
    double seconds = choice->moving ? now - choice->last_moved : 0;
    const Projection *view = &choice->projection, *before = &choice->before;
    if (choice->has_moved_on && can_turn(choice, view) && can_turn(choice, before) &&
        (projection_angle_to(view, before) > 0.001 ||
         (choice->unhurried && !space_same_point(&view->space, view->origin, before->origin)))) {
        choice->turn_to_come = 1;
        seconds = 0;
    }
    choice->has_moved_on = false;
    choice->last_moved = now;
    choice->moving = can_turn(choice, view) && (choice->spinning || choice->turn_to_come > 0);
    if (!choice->moving)
        return;
    choice->turn_to_come =
        fmax(0, choice->turn_to_come -
                    seconds / (choice->unhurried ? UNHURRIED_SECONDS : SECONDS_TO_FACE));
    if (choice->spinning)
        choice->turn += RADIANS_A_SECOND * seconds;
    choose_projection(choice);
}
