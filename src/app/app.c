/* A stack of screens, and the way from an input to the one on top.
 *
 * Every input joins a queue. It leaves the queue when the top screen is ready for it, and only then
 * does a key become an action: keys that are typed while Alice thinks are for the position after
 * her move. A screen that leaves or opens another does so after it has returned. */
#include "app/app.h"

#include <stdlib.h>
#include <string.h>

#include "app/input/aim_input.h"
#include "app/input/view_input.h"
#include "app/screens/help_page.h"
#include "base/array.h"
#include "base/must_allocate.h"

/* A screen that takes no input for this long hangs. Until then, moves made before leaving count. */
#define HANG_SECONDS 0.15

App *app_new(const Host *host)
{
    App *app = must_allocate(1, sizeof *app);
    app->context = (SessionContext){.host = host};
    return app;
}

static Screen *top(const App *app)
{
    return app->stack[app->depth - 1];
}

static void close_top(App *app)
{
    top(app)->type->close(top(app));
    free(app->stack[--app->depth]);
}

static void change_screens(App *app)
{
    if (app->leaving || app->incoming)
        app_start_text(app);
    if (app->leaving)
        close_top(app);
    if (app->incoming)
        app->stack[app->depth++] = app->incoming;
    else if (app->leaving && app->depth > 0 && top(app)->type->resume)
        top(app)->type->resume(top(app));
    app->leaving = false;
    app->incoming = NULL;
}

bool app_free(App *app, Error *error)
{
    change_screens(app);
    while (app->depth > 0)
        close_top(app);
    bool whole = !app->failed || FAIL(error, "%s", app->failure.message);
    page_free(&app->page);
    free(app->held);
    free(app);
    return whole;
}

bool app_open(App *app, Screen *screen)
{
    if (app->incoming)
        change_screens(app);
    app->incoming = screen;
    return screen != NULL;
}

bool app_return_to_first(App *app)
{
    app->helping = false;
    app->prompt.label = NULL;
    app->held_count = 0;
    for (change_screens(app); app->depth > 1; change_screens(app))
        app->leaving = true;
    return app->depth > 0;
}

bool app_is_running(const App *app)
{
    return app->depth > 0 || app->incoming;
}

bool app_has_just_asked(const App *app)
{
    return app->prompt.label && app->prompt.untouched;
}

void app_type(App *app, const char *text)
{
    if (!app->prompt.label)
        return;
    if (text != app->prompt.text)
        text_copy_clean(app->prompt.text, sizeof app->prompt.text, text);
    app->prompt.untouched = false;
    if (app->request.preview)
        app->request.preview(top(app), app->prompt.text);
}

static void edit_prompt(App *app, const char *key)
{
    char *text = app->prompt.text;
    const char *typed = strcmp(key, "Space") == 0 ? " " : key, *rest = typed;
    size_t length = strlen(text);
    if (action_way_of(ACTION_ERASE, key) == 0) {
        while (length > 0 && (text[--length] & 0xC0) == 0x80)
            continue;
        text[length] = '\0';
    } else if (action_way_of(ACTION_ERASE, key) == 1) {
        text[0] = '\0';
    } else if (text_is_printable(text_decode(&rest)) && !*rest &&
               action_way_of(ACTION_AIM, key) < 0) {
        text[app->prompt.untouched ? 0 : length] = '\0';
        text_append(text, sizeof app->prompt.text, "%s", typed);
    }
    app_type(app, text);
}

static void close_prompt(App *app)
{
    app_type(app, "");
    app->prompt.label = NULL;
}

static void act_on_prompt(App *app, const AppInput *input, Action action)
{
    Error error;
    if (action == ACTION_CANCEL)
        close_prompt(app);
    else if (action == ACTION_ACCEPT && app->request.accept(top(app), app->prompt.text, &error))
        app->prompt.label = NULL;
    else if (action == ACTION_ACCEPT)
        app_warn(app, &error);
    else if (input->key[0])
        edit_prompt(app, input->key);
}

static void gather_offers(App *app, Offers *offers)
{
    if (app->prompt.label) {
        offers_list(offers, ACTION_ACCEPT, NULL);
        offers_list(offers, ACTION_CANCEL, NULL);
        return;
    }
    if (!app->helping)
        top(app)->type->offer(top(app), offers);
    if (app->context.host->switch_theme)
        offers_allow(offers, ACTION_THEME, false);
    offers_allow(offers, ACTION_HELP, false);
    bool stays = app->context.host->never_quits;
    if (app->depth > 1 || app->helping || !stays)
        offers_allow(offers, ACTION_LEAVE, false)->label =
            stays && !app->helping && app->depth < 3 ? "menu"
            : app->depth > 1 || app->helping         ? "back"
                                                     : "quit";
}

Action app_action_of(App *app, const char *key, size_t *way)
{
    Offers offers = {0};
    change_screens(app);
    if (app->depth > 0)
        gather_offers(app, &offers);
    for (Action action = 0; action < ACTION_COUNT; action++) {
        const Offer *offer = offers_find(&offers, action);
        int found = offer ? action_way_of(action, key) : -1;
        if (found < 0 || (offer->ways && (size_t)found >= offer->ways))
            continue;
        if (way)
            *way = (size_t)found;
        return action;
    }
    return ACTION_NONE;
}

/* A button may have been pressed just as its action went away. */
static Action action_of(App *app, const AppInput *input, size_t *number)
{
    Offers offers = {0};
    *number = input->number;
    if (input->key[0])
        return app_action_of(app, input->key, number);
    gather_offers(app, &offers);
    bool always = input->action == ACTION_POINT || input->action >= ACTION_PICK_LIST;
    return always || offers_find(&offers, input->action) ? input->action : ACTION_NONE;
}

static void act(App *app, Action action, size_t number)
{
    Screen *screen = top(app);
    if (action == ACTION_NONE || screen->type->act(screen, action, number) ||
        aim_input_act(screen, action, number))
        return;
    if (action == ACTION_HELP)
        app->helping = true;
    else if (action == ACTION_LEAVE)
        app->leaving = true;
    else
        view_input_act(screen, action, number);
}

/* False means "not yet". */
static bool deliver(App *app, const AppInput *input)
{
    Screen *screen = top(app);
    size_t number;
    /* A clicker has only the keys that page, so they cancel a prompt and then act as usual. */
    if (action_way_of(ACTION_PAGE_AWAY, input->key) >= 0)
        close_prompt(app);
    Action action = action_of(app, input, &number);
    bool points = action == ACTION_POINT, zooms = points && input->pointer.kind == POINTER_ZOOM;
    bool releases = points && input->pointer.kind == POINTER_RELEASE;
    if (!app->prompt.label && !app->helping && screen->type->must_wait &&
        screen->type->must_wait(screen, zooms ? ACTION_ZOOM : action))
        return false;
    if (!releases)
        app->notice.text[0] = '\0';
    app->acting = action;
    if (!points && action < ACTION_SHOW_REPLY)
        aim_input_pin(screen, action);
    app->to_confirm = app->to_confirm == action ? action : ACTION_NONE;
    if (app->prompt.label)
        act_on_prompt(app, input, action);
    else if (action == ACTION_THEME)
        app->context.host->switch_theme();
    else if (app->helping)
        app->helping = points && !releases;
    else if (!points)
        act(app, action, number);
    else if (screen->topics & TOPIC_VIEW && !aim_input_point(screen, &input->pointer))
        view_input_point(screen, &input->pointer);
    app->last_taken = app->context.host->now();
    change_screens(app);
    return true;
}

static void take(App *app, AppInput input)
{
    change_screens(app);
    if (app->depth == 0 || (app->held_count == 0 && deliver(app, &input)))
        return;
    MUST_RESERVE(app->held, app->held_capacity, app->held_count + 1);
    app->held[app->held_count++] = input;
}

void app_key(App *app, const char *key)
{
    AppInput input = {0};
    text_copy(input.key, sizeof input.key, key);
    take(app, input);
}

void app_act(App *app, Action action, size_t number)
{
    if (action < ACTION_COUNT && action != ACTION_POINT)
        take(app, (AppInput){.action = action, .number = number});
}

void app_pointer(App *app, Pointer pointer)
{
    change_screens(app);
    if (pointer.kind < POINTER_HOVER)
        take(app, (AppInput){.action = ACTION_POINT, .pointer = pointer});
    else if (app->depth > 0 && !app->helping && !app->prompt.label && app->held_count == 0)
        aim_input_hover(top(app), &pointer);
}

bool app_is_holding(const App *app)
{
    return app->held_count > 0;
}

static void drop_held(App *app, size_t count)
{
    app->held_count -= count;
    if (count > 0)
        memmove(app->held, app->held + count, app->held_count * sizeof *app->held);
}

static double update_top(App *app)
{
    change_screens(app);
    /* Nothing moves on behind a prompt, which may be about the very picture. */
    if (app->depth == 0 || !top(app)->type->update || app->prompt.label || app->helping)
        return INFINITY;
    return top(app)->type->update(top(app));
}

/* Drops all that is kept before a wish to leave. Returns the seconds until it may have to. */
static double skip_to_leaving(App *app)
{
    size_t i = 0;
    while (i < app->held_count && action_way_of(ACTION_LEAVE, app->held[i].key) < 0)
        i++;
    if (i == app->held_count || app->depth == 0 || !top(app)->may_hang)
        return INFINITY;
    double wait = app->last_taken + HANG_SECONDS - app->context.host->now();
    if (wait <= 0)
        drop_held(app, i);
    return fmax(wait, 0);
}

double app_tick(App *app)
{
    double wait = update_top(app);
    size_t done = 0;
    for (; done < app->held_count && app->depth > 0 && deliver(app, &app->held[done]); done++)
        wait = update_top(app);
    drop_held(app, done);
    return fmin(wait, skip_to_leaving(app));
}

const Page *app_page(App *app)
{
    Page *page = &app->page;
    change_screens(app);
    if (app->helping)
        help_page_write(top(app), page);
    else
        top(app)->type->describe(top(app), page);
    gather_offers(app, &page->offers);
    if (!page->link[0] && top(app)->origin_key) {
        text_copy(page->link, sizeof page->link, "file");
        page_link(page, top(app)->origin_key, "%s", top(app)->origin.text);
    }
    page->notice = app->notice;
    page->prompt = app->prompt.label ? &app->prompt : NULL;
    return page;
}

Picture app_picture(App *app, const Surface *surface)
{
    Screen *screen = top(app);
    GameView *view = screen->view;
    Camera *camera = &screen->camera;
    screen->surface = *surface;
    camera_follow(camera, (screen->scene ? screen->scene : &view->scene)->focus,
                  (Box){{0, 0}, surface->size}, surface->margin, app->context.host->now());
    if (screen->scene)
        return (Picture){screen->scene, &camera->view};
    /* A diagram is laid out for the whole surface: at any other scale its text would collide. */
    if (view->scene.is_diagram)
        camera_settle(camera, surface->in_cells ? surface->cell.y / 2 : 0);
    else if (view->choice.projection.kind == PROJECTION_LAYERS && surface->in_cells)
        camera_settle_on_rows(camera, surface->cell);
    else if (view->choice.projection.kind == PROJECTION_LAYERS)
        camera_settle(camera, 0);
    view->aim.resolution = surface->cell.x / camera->view.scale;
    return (Picture){game_view_add_background(view, viewport_window(&camera->view)), &camera->view};
}

bool app_print_file(App *app, FILE *stream, Error *error)
{
    change_screens(app);
    return top(app)->type->print ? top(app)->type->print(top(app), stream, error)
                                 : FAIL(error, "this screen has no file");
}

bool app_is_moving(const App *app)
{
    return app->depth > 0 && app->page.has_picture &&
           (top(app)->camera.gliding || top(app)->view->choice.moving);
}
