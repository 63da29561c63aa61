#include "app/input/aim_input.h"

#include "app/input/view_input.h"

/* How far around its middle a finger hides the picture. */
#define FINGER_CELLS 3
/* In seconds. A key that is held waits, and then repeats at a steady rate. */
#define LEAST_WAIT 0.15
#define MOST_WAIT 1.0
#define QUICKEST_REPEAT 0.015
#define SLOWEST_REPEAT 0.1
#define SECONDS_TO_SPEED_UP 0.3
enum { MOST_STEPS_AT_ONCE = 4 };

void aim_input_offer(const Screen *screen, Offers *offers, const char *label, const char *choose)
{
    bool by_letter = offers_find(offers, ACTION_CLICKER);
    offers_list(offers, by_letter ? ACTION_AIM_BY_LETTER : ACTION_AIM, label);
    if (choose && screen->view->aim.kind != AIM_NONE)
        offers_list(offers, ACTION_PLACE, choose);
}

void aim_input_offer_more(const Screen *screen, Offers *offers)
{
    const Aim *aim = &screen->view->aim;
    if (aim->kind == AIM_NONE)
        return;
    if (aim->position->space->dim == 3)
        offers_list(offers,
                    aim->projection->kind == PROJECTION_LAYERS ? ACTION_LAYER : ACTION_DEPTH, NULL);
    if (aim_is_ball(aim))
        offers_allow(offers, ACTION_SNAP, space_is_lattice(aim->position->space));
    offers_allow(offers, ACTION_AIM, false);
    offers_allow(offers, ACTION_AIM_BY_LETTER, false);
    offers_allow(offers, ACTION_AIM_FINE, false);
    if (!(screen->topics & TOPIC_GAME)) /* a game lists it, later */
        offers_allow(offers, ACTION_TYPE_PLACE, false);
    /* A clicker's button for blanking the screen sends the same key. */
    if (!(screen->topics & TOPIC_LESSON))
        offers_allow(offers, ACTION_AIM_BACK, false);
}

static void preview_typed(Screen *screen, const char *text)
{
    aim_at(&screen->view->aim, screen->before_preview);
    aim_read(&screen->view->aim, text, NULL);
    screen->view->aim_area = box_empty();
    screen->type->aimed(screen, false);
}

static bool accept_typed(Screen *screen, const char *text, Error *error)
{
    if (!aim_read(&screen->view->aim, text, error))
        return false;
    screen->type->aimed(screen, screen->view->aim.kind != AIM_PROBE);
    return true;
}

static void ask_for_coordinates(Screen *screen, const Aim *aim)
{
    const char *label = aim->position->space->dim > AIM_MOST_LISTED_DIM
                            ? "Place (x y in section, or like x4=0.5):"
                        : aim_is_ball(aim) ? "Centre:"
                                           : "Point:";
    space_copy_point(aim->position->space, aim->at, screen->before_preview);
    app_ask(screen->app, &(PromptRequest){label, accept_typed, preview_typed}, "");
}

/* More than 1 only for a key that is held. Keys that a script sends have no wait after the first,
 * or no time between them. */
static int count_steps(Repetition *key, size_t way, double now)
{
    double gap = now - key->last;
    bool again = key->way == way && gap < MOST_WAIT;
    if (again && gap >= LEAST_WAIT)
        *key = (Repetition){way, 1, now, now};
    else
        *key = (Repetition){way, again && key->repeats ? key->repeats + 1 : 0, now, key->since};
    double held = now - key->since, gaps = (double)key->repeats - 1;
    if (held < gaps * QUICKEST_REPEAT || held > gaps * SLOWEST_REPEAT)
        return 1;
    return (int)fmin(1 + held / SECONDS_TO_SPEED_UP, MOST_STEPS_AT_ONCE);
}

static void step(Screen *screen, size_t way, bool fine)
{
    Aim *aim = &screen->view->aim;
    const Space *space = aim->position->space;
    int count = count_steps(&screen->stepping, way, screen->view->context->host->now());
    /* These steps are long already. */
    if (space_is_lattice(space) && (space->dim == 3 || !aim_is_ball(aim)))
        count = 1;
    for (; count > 0; count--)
        aim_step(aim, (way == 1) - (way == 0), (way == 2) - (way == 3), 0, fine);
}

bool aim_input_act(Screen *screen, Action action, size_t number)
{
    Aim *aim = &screen->view->aim;
    switch (action) {
    case ACTION_AIM:
    case ACTION_AIM_BY_LETTER:
    case ACTION_AIM_FINE: step(screen, number, action == ACTION_AIM_FINE); break;
    case ACTION_LAYER:
    case ACTION_DEPTH: aim_step(aim, 0, 0, number == 0 ? 1 : -1, false); break;
    case ACTION_TYPE_PLACE: ask_for_coordinates(screen, aim); break;
    case ACTION_AIM_BACK: aim_reset(aim); break;
    case ACTION_SNAP: aim_snap(aim); break;
    case ACTION_AIM_OPEN:
        if (!aim_at_open(aim))
            app_tell(screen->app, "No open place is left, except perhaps very near to a rim.");
        break;
    case ACTION_PLACE: break;
    default: return false;
    }
    /* The aim is back, so the view needs no room where it was. */
    if (action == ACTION_AIM_BACK || action == ACTION_SNAP || action == ACTION_AIM_OPEN)
        screen->view->aim_area = box_empty();
    screen->grip = GRIP_NONE;
    screen->type->aimed(screen, action == ACTION_PLACE);
    return true;
}

static bool share_a_cell(const Screen *screen, Vec2 a, Vec2 b)
{
    Vec2 cell = screen->surface.cell;
    return fabs(a.x - b.x) <= cell.x / 2 && fabs(a.y - b.y) <= cell.y / 2;
}

/* In space a click may snap from far away, so there only the same click again is on the aim. */
static bool is_on_aim(const Screen *screen, const Pointer *pointer, const Coord *pointed)
{
    const Aim *aim = &screen->view->aim;
    Vec2 at = projection_of_point(aim->projection, aim->at).at;
    bool deliberate = aim->projection->kind != PROJECTION_SPACE ||
                      share_a_cell(screen, pointer->at, screen->gripped);
    return (deliberate && space_same_point(aim->position->space, pointed, aim->at)) ||
           share_a_cell(screen, pointer->at, viewport_to_device(&screen->camera.view, at));
}

/* What the grip becomes. In a view of space, dragging turns the view unless it starts on the aim.
 * So a press elsewhere aims only when it turns out to be a click. */
static Grip next_grip(const Screen *screen, const Pointer *pointer, bool on_aim)
{
    bool in_space = screen->view->aim.projection->kind == PROJECTION_SPACE;
    if (pointer->kind == POINTER_PRESS)
        return on_aim ? GRIP_ON_AIM : in_space ? GRIP_UNDECIDED : GRIP_AIMING;
    if (pointer->kind == POINTER_RELEASE)
        return in_space && view_input_may_be_click(screen, pointer) ? GRIP_AIMING : GRIP_NONE;
    if (screen->grip == GRIP_ON_AIM && on_aim)
        return GRIP_ON_AIM;
    return in_space && screen->grip >= GRIP_UNDECIDED ? screen->grip : GRIP_AIMING;
}

static void find(const Screen *screen, const Pointer *pointer, Vec2 at, Coord *pointed)
{
    const Aim *aim = &screen->view->aim;
    aim_find(aim, viewport_to_scene(&screen->camera.view, at), aim->resolution * pointer->precision,
             pointed);
}

/* A tap aims, and never places. A drag moves the aim as the finger moves, wherever that is, so the
 * finger does not hide it; one that starts on the aim lifts it clear. */
static bool follow_finger(Screen *screen, const Pointer *pointer)
{
    Aim *aim = &screen->view->aim;
    double clear = FINGER_CELLS * screen->surface.cell.y;
    Vec2 at =
        viewport_to_device(&screen->camera.view, projection_of_point(aim->projection, aim->at).at);
    bool still = view_input_may_be_click(screen, pointer), ends = pointer->kind == POINTER_RELEASE;
    if (screen->grip == GRIP_UNDECIDED && !still) {
        bool near = vec2_distance(at, screen->gripped) < clear;
        screen->grip = near || aim->projection->kind != PROJECTION_SPACE ? GRIP_AIMING : GRIP_VIEW;
        screen->finger_to_aim = near ? (Vec2){0, clear} : vec2_sub(at, screen->gripped);
    }
    if (pointer->kind == POINTER_PRESS || (screen->grip != GRIP_AIMING && !(still && ends)))
        return false;
    Coord pointed[MAX_DIM];
    find(screen, pointer, still ? pointer->at : vec2_add(pointer->at, screen->finger_to_aim),
         pointed);
    aim_at(aim, pointed);
    screen->grip = ends ? GRIP_NONE : screen->grip;
    screen->type->aimed(screen, false);
    return true;
}

void aim_input_pin(Screen *screen, Action action)
{
    bool aims = (action >= ACTION_AIM && action <= ACTION_AIM_BACK && action != ACTION_PLACE) ||
                action == ACTION_HINT || action == ACTION_MISTAKE;
    screen->hover = aims ? HOVER_PINNED : HOVER_READY;
}

void aim_input_hover(Screen *screen, const Pointer *pointer)
{
    GameView *view = screen->view;
    bool inside = view_input_is_inside(screen, pointer);
    /* On a slide it follows only at an open question: a lecturer points at the others, and moving
     * the aim would take away the picture of why an answer is wrong. */
    bool stays = view->slide && !(view->attempt && view->attempt->outcome == ATTEMPT_OPEN);
    if (view->aim.kind == AIM_NONE || view->scene.is_diagram || stays ||
        screen->hover == HOVER_PINNED || (screen->hover == HOVER_READY && !inside))
        return;
    if (screen->hover == HOVER_READY)
        space_copy_point(view->aim.position->space, view->aim.at, screen->before_preview);
    screen->hover = inside ? HOVER_FOLLOWING : HOVER_READY;
    Coord pointed[MAX_DIM];
    if (inside)
        find(screen, pointer, pointer->at, pointed);
    aim_at(&view->aim, inside ? pointed : screen->before_preview);
    screen->type->aimed(screen, false);
}

bool aim_input_point(Screen *screen, const Pointer *pointer)
{
    Aim *aim = &screen->view->aim;
    if (aim->kind == AIM_NONE || pointer->kind == POINTER_ZOOM)
        return false;
    if (pointer->kind == POINTER_RELEASE && screen->grip == GRIP_ON_AIM) {
        screen->grip = GRIP_NONE;
        screen->hover = HOVER_READY;
        screen->type->aimed(screen, aim->kind != AIM_PROBE);
        return true;
    }
    if (screen->view->scene.is_diagram || screen->camera.view.scale == 0)
        return false;
    if (pointer->is_finger)
        return follow_finger(screen, pointer);
    if (!view_input_is_inside(screen, pointer))
        return false;
    Coord pointed[MAX_DIM];
    find(screen, pointer, pointer->at, pointed);
    bool on_aim = screen->hover != HOVER_FOLLOWING && is_on_aim(screen, pointer, pointed);
    Grip grip = next_grip(screen, pointer, on_aim);
    if (grip != GRIP_ON_AIM && grip != GRIP_AIMING)
        return false;
    screen->grip = pointer->kind == POINTER_RELEASE ? GRIP_NONE : grip;
    screen->hover = HOVER_PINNED;
    if (grip == GRIP_AIMING)
        aim_at(aim, pointed);
    screen->type->aimed(screen, false);
    return true;
}
