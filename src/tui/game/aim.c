#include "tui/game/aim.h"

#include <string.h>

#include "scene/snap.h"
#include "tui/game/typed_point.h"

/* In columns. */
#define SNAP_REACH 1.3
#define LONGEST_STEP 8

static const Space *space_of(const Aim *aim)
{
    return aim->board->composer.position.space;
}

bool aim_is_ball(const Aim *aim)
{
    return aim->board->composer.position.pending || aim->free_ball;
}

/* Snapping is to places around the pending point; without one, around the origin. */
static const Coord *anchor(const Aim *aim)
{
    static const Coord origin[MAX_DIM];
    const Position *position = &aim->board->composer.position;
    return position->point_count && !aim->free_ball ? position->last_point : origin;
}

void aim_at(Aim *aim, const Coord *at)
{
    if (at)
        space_copy_point(space_of(aim), at, aim->at);
    else
        memset(aim->at, 0, sizeof aim->at);
    aim->snap = 0;
    aim->clicked = false;
}

/* A twentieth of the radius or a hundredth, and less when zoomed far in. */
static Coord step_size(const Aim *aim, bool fine)
{
    Coord step = space_of(aim)->radius / 20;
    while (step >= 100 && coord_to_double(step) * aim->board->camera.view.scale > LONGEST_STEP)
        step /= 10;
    step /= fine ? 5 : 1;
    return step > 0 ? step : 1;
}

/* Up on the hexagonal lattice is half a step back along its first axis, which keeps every
 * coordinate a short decimal. From point to point it is a zigzag. */
static void step_on_lattice(Aim *aim, int right, int up, bool fine)
{
    Coord step = aim_is_ball(aim) ? step_size(aim, fine) : COORD_ONE, slant = 0;
    if (space_of(aim)->kind == SPACE_HEX && aim_is_ball(aim))
        slant = up * step / 2;
    else if (space_of(aim)->kind == SPACE_HEX && (aim->at[1] / COORD_ONE % 2 == 0) == (up < 0))
        slant = up * step;
    aim->at[0] = coord_clamp(aim->at[0] + right * step - slant);
    aim->at[1] = coord_clamp(aim->at[1] + up * step);
}

static AimReply step(Aim *aim, int right, int up, bool fine)
{
    double size = coord_to_double(step_size(aim, fine));
    if (space_is_lattice(space_of(aim)))
        step_on_lattice(aim, right, up, fine);
    else
        projection_shift(board_projection(aim->board), aim->at, (Vec2){right * size, up * size},
                         aim->at);
    return AIM_MOVED;
}

/* Where the screen gives the centre by its two coordinates in the section, it takes those too. */
static bool read_typed(Aim *aim, const char *text, Error *error)
{
    const Projection *projection = board_projection(aim->board);
    Coord flat[2] = {0};
    if (space_of(aim)->dim <= AIM_MOST_LISTED_DIM || strchr(text, '=') ||
        !typed_point_read(&(Space){.dim = 2}, text, flat, NULL))
        return typed_point_read(space_of(aim), text, aim->at, error);
    projection_shift(projection, projection->origin,
                     (Vec2){coord_to_double(flat[0]), coord_to_double(flat[1])}, aim->at);
    return true;
}

static void preview_typed(void *context, const char *text)
{
    Aim *aim = context;
    space_copy_point(space_of(aim), aim->before_typing, aim->at);
    read_typed(aim, text, NULL);
    aim->typed(aim->context, false);
}

static bool accept_typed(void *context, const char *text, Error *error)
{
    Aim *aim = context;
    if (!read_typed(aim, text, error))
        return false;
    aim->typed(aim->context, true);
    return true;
}

static void ask_for_coordinates(Aim *aim)
{
    const char *label = space_of(aim)->dim > AIM_MOST_LISTED_DIM
                            ? "Centre (x y in section, or like x4=0.5):"
                        : aim_is_ball(aim) ? "Centre:"
                                           : "Point:";
    space_copy_point(space_of(aim), aim->at, aim->before_typing);
    app_ask(aim->board->app, &(PromptRequest){label, accept_typed, preview_typed, aim}, "");
}

static AimReply handle_key(Aim *aim, const Event *event)
{
    bool fine = event->shift || (event->key >= 'A' && event->key <= 'Z');
    switch (event->key) {
    case PRESS_LEFT:
    case 'h':
    case 'H': return step(aim, -1, 0, fine);
    case PRESS_RIGHT:
    case 'l':
    case 'L': return step(aim, 1, 0, fine);
    case PRESS_UP:
    case 'k':
    case 'K': return step(aim, 0, 1, fine);
    case PRESS_DOWN:
    case 'j':
    case 'J': return step(aim, 0, -1, fine);
    case PRESS_ENTER: return AIM_CHOSEN;
    case ':': ask_for_coordinates(aim); return AIM_MOVED;
    case '.': aim_at(aim, anchor(aim)); return AIM_MOVED;
    case 's':
        if (!aim_is_ball(aim))
            return AIM_IGNORED;
        aim->snap = (aim->snap + 1) % snap_count(space_of(aim));
        snap_place(board_projection(aim->board), anchor(aim), aim->snap, aim->at);
        return AIM_MOVED;
    default: return AIM_IGNORED;
    }
}

static bool snap_near(const Aim *aim, Vec2 target, Coord *out)
{
    const Projection *projection = board_projection(aim->board);
    const Viewport *view = &aim->board->camera.view;
    /* Off the lattices only the point itself attracts the mouse. */
    size_t count = space_is_lattice(space_of(aim)) ? snap_count(space_of(aim)) : 1;
    double nearest = SNAP_REACH / view->scale;
    bool found = false;
    for (size_t i = 0; i < count && aim_is_ball(aim); i++) {
        Coord place[MAX_DIM];
        snap_place(projection, anchor(aim), i, place);
        double distance = vec2_distance(projection_of_point(projection, place).at, target);
        if (distance < nearest) {
            nearest = distance;
            found = true;
            space_copy_point(space_of(aim), place, out);
        }
    }
    return found;
}

static void point_at(const Aim *aim, Vec2 target, Coord *out)
{
    const Projection *projection = board_projection(aim->board);
    if (projection->kind == PROJECTION_LINE)
        target.y = 0;
    if (snap_near(aim, target, out))
        return;
    projection_shift(projection, aim->at,
                     vec2_sub(target, projection_of_point(projection, aim->at).at), out);
    /* A cell is coarse, so nine decimals would only be noise to read. */
    Coord grain =
        space_is_lattice(space_of(aim)) && !aim_is_ball(aim) ? COORD_ONE : step_size(aim, true);
    for (int i = 0; i < space_of(aim)->dim && space_of(aim)->dim <= 2; i++)
        out[i] = coord_clamp(floor_divide(out[i] + grain / 2, grain) * grain);
}

static AimReply handle_mouse(Aim *aim, const Event *event)
{
    const Viewport *view = &aim->board->camera.view;
    if (event->kind == EVENT_RELEASE) {
        bool clicked = aim->clicked;
        aim->clicked = false;
        return clicked ? AIM_CHOSEN : AIM_IGNORED;
    }
    if ((event->kind != EVENT_PRESS && event->kind != EVENT_DRAG) ||
        !rect_contains(view->rect, event->column, event->row))
        return AIM_IGNORED;
    Vec2 cell =
        viewport_to_cells(view, projection_of_point(board_projection(aim->board), aim->at).at);
    Coord pointed[MAX_DIM];
    point_at(aim, viewport_to_scene(view, event->column, event->row), pointed);
    bool on_it = space_same_point(space_of(aim), pointed, aim->at) ||
                 (floor(cell.x) == event->column - view->rect.column &&
                  floor(cell.y) == event->row - view->rect.row);
    aim->clicked = on_it && (event->kind == EVENT_PRESS || aim->clicked);
    if (!on_it)
        space_copy_point(space_of(aim), pointed, aim->at);
    return AIM_MOVED;
}

AimReply aim_handle(Aim *aim, const Event *event)
{
    return event->kind == EVENT_KEY ? handle_key(aim, event) : handle_mouse(aim, event);
}
