/* game_pane_handle_aim(): the keys and the mouse that move the aim. */
#include "tui/game/game_pane.h"

static void preview_typed(void *context, const char *text)
{
    GamePane *pane = context;
    aim_at(&pane->view->aim, pane->before_typing);
    aim_read(&pane->view->aim, text, NULL);
    pane->view->aim_area = box_empty();
    pane->aimed(pane->context, false);
}

static bool accept_typed(void *context, const char *text, Error *error)
{
    GamePane *pane = context;
    if (!aim_read(&pane->view->aim, text, error))
        return false;
    pane->aimed(pane->context, pane->view->aim.kind != AIM_PROBE);
    return true;
}

static void ask_for_coordinates(GamePane *pane, const Aim *aim)
{
    const char *label = aim->position->space->dim > AIM_MOST_LISTED_DIM
                            ? "Place (x y in section, or like x4=0.5):"
                        : aim_is_ball(aim) ? "Centre:"
                                           : "Point:";
    space_copy_point(aim->position->space, aim->at, pane->before_typing);
    app_ask(pane->app, &(PromptRequest){label, accept_typed, preview_typed, pane}, "");
}

static bool handle_key(GamePane *pane, Aim *aim, const Event *event)
{
    uint32_t key = event->key;
    int right = (key == PRESS_RIGHT || key == 'l' || key == 'L') -
                (key == PRESS_LEFT || key == 'h' || key == 'H');
    int up = (key == PRESS_UP || key == 'k' || key == 'K') -
             (key == PRESS_DOWN || key == 'j' || key == 'J');
    int nearer = aim->position->space->dim == 3 ? (key == 'z') - (key == 'Z') : 0;
    if (right || up || nearer)
        aim_step(aim, right, up, nearer, !nearer && (event->shift || key <= 'Z'));
    else if (key == ':')
        ask_for_coordinates(pane, aim);
    else if (key == '.')
        aim_reset(aim);
    else if (key == 's' && aim_is_ball(aim))
        aim_snap(aim);
    else if (key != PRESS_ENTER)
        return false;
    if (key == '.' || key == 's') /* the aim is back, so the view needs no room where it was */
        pane->view->aim_area = box_empty();
    pane->clicked = false;
    pane->aimed(pane->context, key == PRESS_ENTER);
    return true;
}

/* In a view of space, dragging turns the view unless it starts on the aim. So a press elsewhere
 * aims only when it turns out to be a click. */
static bool handle_mouse(GamePane *pane, Aim *aim, const Event *event)
{
    Vec2 target;
    bool inside = picture_pane_point(&pane->picture, event, &target);
    bool pressed = event->kind == EVENT_PRESS, released = event->kind == EVENT_RELEASE;
    bool in_space = aim->projection->kind == PROJECTION_SPACE;
    if (released && pane->clicked) {
        pane->clicked = false;
        pane->aimed(pane->context, aim->kind != AIM_PROBE);
        return true;
    }
    bool aims = pressed || (event->kind == EVENT_DRAG && !(in_space && pane->dragging)) ||
                (released && in_space && game_pane_may_be_click(pane, event));
    if (!aims || !inside || pane->view->scene.is_diagram)
        return false;
    Coord pointed[MAX_DIM];
    bool to_the_pixel = event->dx != 0 || event->dy != 0;
    aim_find(aim, target, aim->resolution / (to_the_pixel ? pane->pixels_a_column : 1), pointed);
    /* In space a click may snap from far away, so only the same click again means "place it". */
    bool deliberate = !in_space || (!released && event->column == pane->last_mouse.column &&
                                    event->row == pane->last_mouse.row);
    bool on_it =
        (deliberate && space_same_point(aim->position->space, pointed, aim->at)) ||
        picture_pane_hits(&pane->picture, event, projection_of_point(aim->projection, aim->at).at);
    pane->clicked = on_it && (pressed || pane->clicked);
    pane->dragging = false;
    if (pressed && in_space && !on_it)
        return false;
    if (!pane->clicked) /* a drag moves it even by less than a cell */
        aim_at(aim, pointed);
    pane->aimed(pane->context, false);
    return true;
}

bool game_pane_handle_aim(GamePane *pane, const Event *event)
{
    Aim *aim = &pane->view->aim;
    return aim->kind != AIM_NONE &&
           (event->kind == EVENT_KEY ? handle_key : handle_mouse)(pane, aim, event);
}
