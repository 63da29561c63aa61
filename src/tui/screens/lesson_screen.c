#include "tui/screens/lesson_screen.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "scene/narration.h"
#include "session/lesson_session.h"
#include "tui/game/game_pane.h"
#include "tui/game/status_line.h"
#include "tui/screens/help.h"
#include "tui/screens/paged_text.h"

enum { PANEL_COLUMNS = 35 };

typedef struct {
    Screen base;
    App *app;
    LessonSession *session;
    GamePane pane;
    PagedText text;
    Rect timeline; /* as last drawn */
    bool told_of_end;
} LessonScreen;

static void read_text(LessonScreen *screen)
{
    screen->text.passage.count = 0;
    lesson_session_text(screen->session, &screen->text.passage);
}

static void go_to(LessonScreen *screen, size_t step)
{
    Error error;
    if (!lesson_session_go_to(screen->session, step, &error)) {
        app_warn(screen->app, &error);
        return;
    }
    read_text(screen);
    screen->text.first_row = 0;
    screen->told_of_end = false;
    picture_pane_fit(&screen->pane.picture);
}

/* It takes two presses, so that one too many does not lose the last step. */
static void go_past_the_end(LessonScreen *screen)
{
    Error error;
    const char *name = screen->session->lesson->sequel;
    Lesson *next = name ? lesson_built_in(name, NULL) : NULL;
    if (next && screen->told_of_end) {
        app_switch(screen->app, lesson_screen_new(screen->app, next, &error), &error);
        return;
    }
    if (next)
        app_tell(screen->app, "The end. PgDn goes on to the next lesson: %s", next->title);
    else
        app_tell(screen->app, "The end. Home starts this lesson again; q leaves.");
    screen->told_of_end = true;
    lesson_free(next);
}

static void step_by(LessonScreen *screen, int direction)
{
    if (paged_text_turn(&screen->text, direction))
        return;
    if (direction > 0 && !lesson_session_has_more(screen->session))
        go_past_the_end(screen);
    else if (direction > 0 || screen->session->step > 0)
        go_to(screen, screen->session->step + direction);
}

static void aimed(void *context, bool chosen)
{
    LessonScreen *screen = context;
    Error error;
    if (!lesson_session_follow_aim(screen->session, &error))
        app_warn(screen->app, &error);
    read_text(screen);
    if (chosen)
        step_by(screen, 1);
}

static bool handle(Screen *base, const Event *event)
{
    LessonScreen *screen = (LessonScreen *)base;
    size_t last = screen->session->lesson->step_count - 1;
    uint32_t key = event->kind == EVENT_KEY ? event->key : 0;
    int direction = key == ' ' ? 1 : key == 'u' ? -1 : screen_layout_step_of(event);
    if (game_pane_handle_aim(&screen->pane, event))
        return true;
    if (direction)
        step_by(screen, direction);
    else if (key == PRESS_HOME || key == PRESS_END)
        go_to(screen, key == PRESS_HOME ? 0 : last);
    else if (screen_layout_timeline_is_hit(screen->timeline, event))
        go_to(screen, screen_layout_timeline_at(screen->timeline, event->column, last));
    else if (!help_handle(screen->app, HELP_LESSON, event))
        game_pane_handle_view(&screen->pane, event);
    return true;
}

static void draw_status(LessonScreen *screen, Frame *frame, Rect line)
{
    const LessonSession *session = screen->session;
    const Aim *aim = &session->view->aim;
    screen->timeline = aim->kind == AIM_NONE ? line : (Rect){0};
    screen_layout_timeline(frame, screen->timeline, session->step, session->lesson->step_count - 1);
    if (aim->kind == AIM_NONE)
        return;
    Sentence turn = narration_say("Your move, cover p%zu:  ", aim->position->point_count);
    frame_text_text(frame, &line, BOLD(TEXT),
                    aim->kind == AIM_MOVE ? turn.text : "Move the disk:  ");
    status_line_aim(frame, &line, session->view);
}

static void draw_keys(const LessonScreen *screen, Frame *frame)
{
    const Aim *aim = &screen->session->view->aim;
    KeyLine keys = {0};
    bool more = paged_text_has_more(&screen->text);
    if (lesson_session_has_more(screen->session) || more)
        key_line_add(&keys, "PgDn", aim->kind == AIM_MOVE && !more ? "place" : "next");
    if (screen->session->step > 0)
        key_line_add(&keys, "PgUp", "back");
    if (aim->kind != AIM_NONE)
        key_line_add(&keys, "arrows", "move it");
    if (aim->kind != AIM_NONE && space_is_lattice(aim->position->space))
        key_line_add(&keys, "s", "snap");
    status_line_view_keys(&keys, screen->session->view);
    screen_layout_keys(frame, &keys, app_leaving_verb(screen->app));
}

static void draw(Screen *base, Frame *frame)
{
    LessonScreen *screen = (LessonScreen *)base;
    const Lesson *lesson = screen->session->lesson;
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    game_pane_draw(&screen->pane, frame, layout.picture);
    screen_layout_title(
        frame, lesson->title,
        narration_say("step %zu of %zu", screen->session->step + 1, lesson->step_count).text);
    paged_text_draw(&screen->text, frame, layout.panel);
    draw_status(screen, frame, layout.status);
    draw_keys(screen, frame);
}

static void close_screen(Screen *base)
{
    LessonScreen *screen = (LessonScreen *)base;
    picture_pane_free(&screen->pane.picture);
    lesson_session_free(screen->session);
    free(screen);
}

Screen *lesson_screen_new(App *app, Lesson *lesson, Error *error)
{
    LessonSession *session = lesson_session_new(app_context(app), lesson, error);
    if (!session)
        return NULL;
    LessonScreen *screen = must_allocate(1, sizeof *screen);
    screen->base = (Screen){.draw = draw, .handle = handle, .close = close_screen};
    screen->app = app;
    screen->session = session;
    screen->pane = (GamePane){.app = app, .view = session->view, .aimed = aimed, .context = screen};
    screen->text.view = session->view;
    read_text(screen);
    return &screen->base;
}
