/* The full-screen program: a stack of screens, and what they share. It needs no terminal until
 * app_run(), so tests drive it with events and frames of their own. */
#pragma once

#include "app/session/context.h"
#include "tui/prompt.h"
#include "tui/terminal/display.h"

typedef struct App App;
typedef struct Screen Screen;

/* The first member of each screen's own structure. */
struct Screen {
    /* Optional. Lets time pass, and returns the seconds until it next needs to, or INFINITY. */
    double (*update)(Screen *screen);
    void (*draw)(Screen *screen, Frame *frame);
    /* False means "not yet": the event, and all after it, are kept and offered again. */
    bool (*handle)(Screen *screen, const Event *event);
    /* Frees it. */
    void (*close)(Screen *screen);
    /* Optional. The screen on top of it has gone. */
    void (*resume)(Screen *screen);
    /* "Not yet" may last for ever, so a `q` among the kept events does not wait for the others. */
    bool may_hang;
};

App *app_new(const SessionContext *context);
void app_free(App *app);
SessionContext *app_context(App *app);

bool app_open_terminal(App *app, const DisplayOptions *display, Error *error);
/* Runs until no screen is left. Fails with what app_fail() was told. */
bool app_run(App *app, Error *error);
/* Returns the signal that ended the run, or 0. */
int app_close_terminal(App *app);

/* These three take effect once the screen that calls them has returned. */
void app_open(App *app, Screen *screen);
void app_leave(App *app);
/* Leaves and opens; or, if the screen could not be made and is NULL, stays and shows why. */
void app_switch(App *app, Screen *screen, const Error *error);
/* What `q` does on the top screen: "quit" or "back". */
const char *app_leaving_verb(const App *app);
/* Something was lost, which the exit status must tell. */
void app_fail(App *app, const Error *error);

/* Both stay above the keys until the next one is pressed. */
void app_tell(App *app, const char *format, ...) PRINTF_LIKE(2);
void app_warn(App *app, const Error *error);
void app_ask(App *app, const PromptRequest *request, const char *suggestion);
/* Gives the prompt that was just opened its first key. */
void app_type(App *app, const Event *key);

/* For a screen to call while drawing something that is moving. */
void app_animate(App *app);

/* One turn of app_run() is these, in this order. */
bool app_is_running(const App *app);
double app_update(App *app);
void app_draw(App *app, Frame *frame);
void app_handle(App *app, const Event *event);
/* Whether events are being kept for a screen that is not ready for them. */
bool app_is_holding(const App *app);
