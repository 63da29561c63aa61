#include "tui/app.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "tui/notice.h"
#include "tui/terminal/terminal.h"

#define FRAME_SECONDS (1.0 / 30)
/* A screen that takes no event for this long hangs. Until then, moves typed before `q` are made. */
#define HANG_SECONDS 0.15

struct App {
    SessionContext context;
    Terminal *terminal;          /* it outlasts every screen, and so every worker */
    Screen *stack[4], *incoming; /* at most the menu, a game and its help */
    size_t depth;
    bool leaving, animating, failed;
    Event *held; /* for a screen that was not ready for them, oldest first */
    size_t held_count, held_capacity;
    double last_taken; /* when a screen last took an event */
    Prompt prompt;
    Notice notice;
    Error failure;
};

static void wake(void *listener)
{
    App *app = listener;
    if (app->terminal)
        terminal_wake(app->terminal);
}

App *app_new(const SessionContext *context)
{
    App *app = must_allocate(1, sizeof *app);
    app->context = *context;
    app->context.wake = wake;
    app->context.listener = app;
    return app;
}

static Screen *top(const App *app)
{
    return app->stack[app->depth - 1];
}

static void close_top(App *app)
{
    top(app)->close(top(app));
    app->depth--;
}

static void change_screens(App *app)
{
    if (app->leaving)
        close_top(app);
    if (app->incoming)
        app->stack[app->depth++] = app->incoming;
    else if (app->leaving && app->depth > 0 && top(app)->resume)
        top(app)->resume(top(app));
    app->leaving = false;
    app->incoming = NULL;
}

static void close_all(App *app)
{
    change_screens(app);
    while (app->depth > 0)
        close_top(app);
}

void app_free(App *app)
{
    close_all(app);
    free(app->held);
    free(app);
}

SessionContext *app_context(App *app)
{
    return &app->context;
}

void app_open(App *app, Screen *screen)
{
    app->incoming = screen;
}

void app_leave(App *app)
{
    app->leaving = true;
}

void app_switch(App *app, Screen *screen, const Error *error)
{
    if (!screen) {
        app_warn(app, error);
        return;
    }
    app_leave(app);
    app_open(app, screen);
}

const char *app_leaving_verb(const App *app)
{
    return app->depth > 1 ? "back" : "quit";
}

void app_fail(App *app, const Error *error)
{
    app->failed = true;
    app->failure = *error;
}

void app_tell(App *app, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(app->notice.text.message, sizeof app->notice.text.message, format, arguments);
    va_end(arguments);
    app->notice.is_warning = false;
}

void app_warn(App *app, const Error *error)
{
    app->notice = (Notice){*error, true};
}

void app_ask(App *app, const PromptRequest *request, const char *suggestion)
{
    prompt_open(&app->prompt, request, suggestion);
}

void app_type(App *app, const Event *key)
{
    prompt_handle(&app->prompt, key, NULL);
}

void app_animate(App *app)
{
    app->animating = true;
}

bool app_is_running(const App *app)
{
    return app->depth > 0 || app->incoming;
}

bool app_is_holding(const App *app)
{
    return app->held_count > 0;
}

static bool deliver(App *app, const Event *event)
{
    Error error;
    if (event->kind != EVENT_RELEASE)
        app->notice.text.message[0] = '\0';
    /* A clicker has no other keys, so these cancel a prompt and then act as usual. */
    if (app->prompt.open && event->kind == EVENT_KEY &&
        (event->key == PRESS_PAGE_DOWN || event->key == PRESS_PAGE_UP))
        app_type(app, &(Event){.kind = EVENT_KEY, .key = PRESS_ESCAPE});
    if (app->prompt.open) {
        if (!prompt_handle(&app->prompt, event, &error))
            app_warn(app, &error);
    } else if (event->key == 'T' && app->terminal) {
        terminal_switch_theme(app->terminal);
    } else if (!top(app)->handle(top(app), event)) {
        return false;
    }
    app->last_taken = clock_seconds();
    change_screens(app);
    return true;
}

static double update_top(App *app)
{
    change_screens(app);
    /* Nothing moves on behind a prompt, which may be about the very picture. */
    if (app->depth == 0 || !top(app)->update || app->prompt.open)
        return INFINITY;
    return top(app)->update(top(app));
}

/* Drops all that is kept before a `q`. Returns the seconds until it may have to. */
static double skip_to_quit(App *app)
{
    size_t i = 0;
    while (i < app->held_count && app->held[i].key != 'q')
        i++;
    if (i == app->held_count || app->depth == 0 || !top(app)->may_hang)
        return INFINITY;
    double wait = app->last_taken + HANG_SECONDS - clock_seconds();
    if (wait > 0)
        return wait;
    app->held_count -= i;
    memmove(app->held, app->held + i, app->held_count * sizeof *app->held);
    return 0;
}

double app_update(App *app)
{
    double wait = update_top(app);
    size_t done = 0;
    while (done < app->held_count && app->depth > 0 && deliver(app, &app->held[done])) {
        wait = update_top(app);
        done++;
    }
    if (done > 0) {
        app->held_count -= done;
        memmove(app->held, app->held + done, app->held_count * sizeof *app->held);
    }
    return fmin(wait, skip_to_quit(app));
}

void app_handle(App *app, const Event *event)
{
    change_screens(app);
    if (event->kind == EVENT_QUIT)
        close_all(app);
    if (event->kind == EVENT_NONE || app->depth == 0 ||
        (app->held_count == 0 && deliver(app, event)))
        return;
    MUST_RESERVE(app->held, app->held_capacity, app->held_count + 1);
    app->held[app->held_count++] = *event;
}

void app_draw(App *app, Frame *frame)
{
    app->animating = false;
    if (notice_too_small(frame))
        return;
    top(app)->draw(top(app), frame);
    notice_draw(&app->notice, frame);
    if (app->prompt.open)
        prompt_draw(&app->prompt, frame);
}

/* Takes all events that are waiting, so that held keys never queue up behind the drawing. A flood
 * still gets a frame now and then. */
static void take_events(App *app, Terminal *terminal, double wait)
{
    Event event = terminal_wait(terminal, wait);
    for (double end = clock_seconds() + FRAME_SECONDS; event.kind != EVENT_NONE;) {
        app_handle(app, &event);
        /* A prompt may be about the picture, which must then be the present one. */
        bool asking = app->prompt.open && app->prompt.untouched;
        if (!app_is_running(app) || asking || clock_seconds() > end)
            return;
        app_update(app);
        event = terminal_wait(terminal, 0);
    }
}

bool app_open_terminal(App *app, const DisplayOptions *display, Error *error)
{
    app->terminal = terminal_open(display, error);
    return app->terminal != NULL;
}

bool app_run(App *app, Error *error)
{
    Terminal *terminal = app->terminal;
    double wait = app_update(app);
    while (app_is_running(app)) {
        app_draw(app, terminal_begin_frame(terminal));
        terminal_present(terminal);
        take_events(app, terminal, app->animating ? fmin(wait, FRAME_SECONDS) : wait);
        wait = app_update(app);
    }
    return !app->failed || FAIL(error, "%s", app->failure.message);
}

int app_close_terminal(App *app)
{
    close_all(app);
    Terminal *terminal = app->terminal;
    app->terminal = NULL;
    return terminal ? terminal_close(terminal) : 0;
}
