#include "tui/screens/lesson_screen.h"

#include <stdlib.h>

#include "app/session/lesson_session.h"
#include "base/must_allocate.h"
#include "tui/game/answer_keys.h"
#include "tui/game/status_line.h"
#include "tui/screens/help.h"

enum { PANEL_COLUMNS = 35 };

typedef struct {
    Screen base;
    App *app;
    LessonSession *session;
    GamePane pane;
    PagedText text;
    AnswerKeys answer;
    Rect timeline; /* as last drawn */
    bool told_of_end, remembered;
} LessonScreen;

static void read_text(LessonScreen *screen)
{
    screen->text.passage.count = 0;
    lesson_session_text(screen->session, &screen->text.passage);
}

/* After the session has gone to another step, or to another stage of its question. */
static bool show(LessonScreen *screen, bool went, const Error *error)
{
    const LessonSession *session = screen->session;
    if (!went) {
        app_warn(screen->app, error);
        return false;
    }
    read_text(screen);
    screen->text.first_row = 0;
    screen->told_of_end = false;
    bool finished = session->lesson->name && lesson_session_is_finished(session);
    Error unsaved;
    if (finished && !screen->remembered &&
        !finished_lessons_add(session->lesson->name, lesson_session_score(session), &unsaved)) {
        error_prefix(&unsaved, "the menu will not remember this lesson");
        app_warn(screen->app, &unsaved);
    }
    screen->remembered |= finished;
    return true;
}

/* The scale depends on the steps before. The first step has none, so it always looks the same. */
static void show_step(LessonScreen *screen, bool went, const Error *error)
{
    if (!show(screen, went, error))
        return;
    camera_fit(&screen->pane.picture.camera);
    screen->pane.picture.camera.refits |= screen->session->step == 0;
}

static void go_to(LessonScreen *screen, size_t step)
{
    Error error;
    show_step(screen, lesson_session_go_to(screen->session, step, &error), &error);
}

static Phrase score_of(const LessonSession *session)
{
    LessonScore score = lesson_session_score(session);
    if (score.questions == 0)
        return (Phrase){""};
    return text_phrase("Your score: %zu of %zu right at the first try. ", score.right,
                       score.questions);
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
        app_tell(screen->app, "The end. %sPgDn opens the next lesson: %s",
                 score_of(screen->session).text, next->title);
    else
        app_tell(screen->app, "The end. %sHome starts this lesson again; q leaves.",
                 score_of(screen->session).text);
    screen->told_of_end = true;
    lesson_free(next);
}

static void step_by(LessonScreen *screen, int direction)
{
    Error error;
    if (paged_text_turn(&screen->text, direction))
        return;
    if (direction < 0)
        show_step(screen, lesson_session_go_back(screen->session, &error), &error);
    else if (lesson_session_has_more(screen->session))
        show_step(screen, lesson_session_go_on(screen->session, &error), &error);
    else
        go_past_the_end(screen);
}

static bool take_answer(void *context, const QuestionAnswer *answer, Error *error)
{
    LessonScreen *screen = context;
    return lesson_session_answer(screen->session, answer, error) && show(screen, true, NULL);
}

static void aimed(void *context, bool chosen)
{
    LessonScreen *screen = context;
    bool asking = lesson_session_is_asking(screen->session);
    Error error;
    if (asking)
        answer_keys_aimed(&screen->answer, chosen);
    if (screen->session->view->aim.kind != AIM_NONE &&
        !lesson_session_follow_aim(screen->session, &error))
        app_warn(screen->app, &error);
    read_text(screen);
    if (chosen && !asking)
        step_by(screen, 1);
}

/* The buttons of a presenter's clicker never change the game. `.` is meant to blank the screen. */
static bool is_clickers(const LessonScreen *screen, const Event *event)
{
    bool sideways = (event->key == PRESS_LEFT || event->key == PRESS_RIGHT) && !event->shift;
    return event->key == '.' || (sideways && app_context(screen->app)->clicker);
}

/* At a question a step shows the answer, which a stray arrow key should not do. */
static int direction_of(const LessonScreen *screen, const Event *event)
{
    uint32_t key = event->key;
    int direction = key == ' ' ? 1 : key == 'u' ? -1 : screen_layout_step_of(event);
    bool deliberate = key == ' ' || key == PRESS_PAGE_DOWN || is_clickers(screen, event);
    return direction > 0 && lesson_session_is_asking(screen->session) && !deliberate ? 0
                                                                                     : direction;
}

static bool handle(Screen *base, const Event *event)
{
    LessonScreen *screen = (LessonScreen *)base;
    LessonSession *session = screen->session;
    size_t last = session->lesson->step_count - 1;
    uint32_t key = event->key;
    int direction = direction_of(screen, event);
    bool asking = lesson_session_is_asking(session);
    Error error;
    if (!is_clickers(screen, event) && (asking ? answer_keys_handle(&screen->answer, event)
                                               : game_pane_handle_aim(&screen->pane, event))) {
        read_text(screen);
    } else if (direction) {
        step_by(screen, direction);
    } else if (key == 'i' && asking) {
        show(screen, lesson_session_hint(session, &error), &error);
    } else if (key == PRESS_HOME) {
        screen->remembered = false;
        show_step(screen, lesson_session_restart(session, &error), &error);
    } else if (key == PRESS_END) {
        go_to(screen, last);
    } else if (screen_layout_timeline_is_hit(screen->timeline, event)) {
        go_to(screen, screen_layout_timeline_at(screen->timeline, event->column, last));
    } else if (!help_handle(screen->app, HELP_LESSON, game_pane_dim(&screen->pane), event)) {
        game_pane_handle_view(&screen->pane, event);
    }
    return true;
}

static void draw_status(LessonScreen *screen, Frame *frame, Rect line)
{
    const LessonSession *session = screen->session;
    const Aim *aim = &session->view->aim;
    screen->timeline = (Rect){0};
    if (lesson_session_is_asking(session)) {
        answer_keys_draw_status(session->view, frame, line);
    } else if (aim->kind != AIM_NONE) {
        Phrase turn = text_phrase("Your move, cover p%zu:  ", aim->position->point_count);
        Phrase probe = text_phrase("Move the %s:  ", space_ball_noun(aim->position->space));
        frame_text_write(frame, &line, BOLD(TEXT), aim->kind == AIM_MOVE ? turn.text : probe.text);
        status_line_aim(frame, &line, session->view);
    } else {
        if (!lesson_session_has_more(session))
            frame_text_write(frame, &line, BOLD(GOOD), score_of(session).text);
        screen->timeline = line;
        screen_layout_timeline(frame, line, session->step, session->lesson->step_count - 1);
    }
}

static void draw_keys(const LessonScreen *screen, Frame *frame)
{
    const LessonSession *session = screen->session;
    const Aim *aim = &session->view->aim;
    const char *aiming = app_context(screen->app)->clicker ? "hjkl" : "arrows";
    bool more = paged_text_has_more(&screen->text), asking = lesson_session_is_asking(session);
    KeyLine keys = {0};
    if (asking) {
        answer_keys_list(&keys, session->view, aiming);
        key_line_add(&keys, "i", "hint");
    }
    if (lesson_session_has_more(session) || more)
        key_line_add(&keys, "PgDn",
                     more                    ? "next"
                     : asking                ? "show answer"
                     : aim->kind == AIM_MOVE ? "place"
                                             : "next");
    if (asking)
        status_line_aim_keys(&keys, aim);
    if (asking && session->state->attempt->answer.count > 0)
        key_line_add(&keys, "u", "undo");
    if (session->step > 0)
        key_line_add(&keys, "PgUp", "back");
    if (aim->kind != AIM_NONE && !asking) {
        key_line_add(&keys, aiming, "move it");
        status_line_aim_keys(&keys, aim);
    }
    status_line_view_keys(&keys, session->view);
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
        text_phrase("step %zu of %zu", screen->session->step + 1, lesson->step_count).text);
    paged_text_draw(&screen->text, frame, layout.panel, "");
    draw_status(screen, frame, layout.status);
    draw_keys(screen, frame);
}

static void close_screen(Screen *base)
{
    LessonScreen *screen = (LessonScreen *)base;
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
    screen->answer = (AnswerKeys){&screen->pane, &screen->text, take_answer, screen};
    read_text(screen);
    return &screen->base;
}
