/* The whole application. Keys, actions and the pointer go in; a page and a picture come out.
 *
 * A front end repeats: app_tick(), app_page(), app_picture(), and then any input. */
#pragma once

#include "app/host.h"
#include "app/page.h"
#include "app/surface.h"

typedef struct App App;
typedef struct Screen Screen;

App *app_new(const Host *host);
/* Closes every screen. Fails if something was lost at any time, such as a game that is not saved.
 */
bool app_free(App *app, Error *error);
/* Puts a screen from screens/ on top. False if it is NULL. */
bool app_open(App *app, Screen *screen);
/* Closes all screens but the first. False if there is none. */
bool app_return_to_first(App *app);
/* Until the last screen is left. */
bool app_is_running(const App *app);

/* Input that comes while the other player is thinking is kept, and is used after that move. */
void app_key(App *app, const char *key);
void app_act(App *app, Action action, size_t number);
void app_pointer(App *app, Pointer pointer);
/* Replaces the text of the prompt, for a front end that edits it by itself. */
void app_type(App *app, const char *text);
/* Whether any input is being kept. */
bool app_is_holding(const App *app);
/* Whether a prompt has just opened. It may be about the picture, so that should be drawn now. */
bool app_has_just_asked(const App *app);
/* What a key would do now. `way` may be NULL. */
Action app_action_of(App *app, const char *key, size_t *way);

/* Lets time pass. Returns the seconds until it next needs to be called, or INFINITY. */
double app_tick(App *app);
/* Valid until the next call of any of these functions but app_picture(). */
const Page *app_page(App *app);
/* For a page that has one. */
Picture app_picture(App *app, const Surface *surface);
/* The game, the sheet or the lesson on show, for a page that names a file. */
bool app_print_file(App *app, FILE *stream, Error *error);
/* Whether that picture is moving, so that the next is due in a moment. */
bool app_is_moving(const App *app);
