#include "app/screen.h"

#include <stdarg.h>

#include "app/view/game_lists.h"
#include "app/view/game_text.h"
#include "base/must_allocate.h"

void *screen_new(size_t size, const ScreenType *type, App *app, GameView *view, unsigned topics)
{
    Screen *screen = must_allocate(1, size);
    *screen = (Screen){type, app, view, .topics = topics};
    return screen;
}

void screen_set_origin(Screen *screen, const char *key, const char *value)
{
    if (screen) {
        screen->origin_key = key;
        screen->origin = text_phrase("%s", value);
    }
}

void screen_compose(Screen *screen, Page *page)
{
    GameView *view = screen->view;
    view_choice_animate(&view->choice, view->context->host->now());
    game_view_compose(view, viewport_window(&screen->camera.to));
    page->has_picture = !game_view_is_only_text(view);
    page->picture_is_diagram = view->scene.is_diagram;
    if (page->kind != PAGE_MENU)
        game_lists_write(view, page);
    page->view_name = game_text_view_name(view);
    if (screen->camera.manual)
        paragraph_append(&page->view_note, INK_QUIET, "%s fits the view",
                         action_mention(ACTION_FIT).text);
}

SessionContext *app_context(App *app)
{
    return &app->context;
}

void app_switch(App *app, Screen *screen, const Error *error)
{
    app->incoming = screen;
    app->leaving = screen != NULL;
    if (!screen)
        app_warn(app, error);
}

void app_leave(App *app)
{
    app->leaving = true;
}

void app_fail(App *app, const Error *error)
{
    app->failed = true;
    app->failure = *error;
}

void app_tell(App *app, const char *format, ...)
{
    app->notice = (Paragraph){.tone = TONE_HEADING};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(app->notice.text, sizeof app->notice.text, format, arguments);
    va_end(arguments);
}

void app_warn(App *app, const Error *error)
{
    app_tell(app, STRONG("%s"), error->message);
    app->notice.tone = TONE_BAD;
}

void app_start_text(App *app)
{
    app->page.serial++;
}

bool app_confirm(App *app)
{
    bool again = app->to_confirm == app->acting;
    app->to_confirm = again ? ACTION_NONE : app->acting;
    return again;
}

void app_ask(App *app, const PromptRequest *request, const char *suggestion)
{
    app->request = *request;
    app->prompt.label = request->label;
    app->prompt.untouched = true;
    text_copy(app->prompt.text, sizeof app->prompt.text, suggestion);
}
