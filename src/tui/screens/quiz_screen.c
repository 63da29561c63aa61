#include "tui/screens/quiz_screen.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "tui/game/answer_keys.h"
#include "tui/game/status_line.h"
#include "tui/screens/help.h"

enum { PANEL_COLUMNS = 35, RESULT_COLUMNS = 70 };

typedef struct {
    Screen base;
    App *app;
    QuizSession *quiz;
    GamePane pane;
    PagedText text;
    AnswerKeys answer;
    bool warned;   /* that another PageDown gives the question up */
    bool may_play; /* the cursor has moved, or the student was warned that it has not */
} QuizScreen;

static void read_text(QuizScreen *screen)
{
    screen->text.passage.count = 0;
    quiz_session_text(screen->quiz, &screen->text.passage);
}

static bool take_answer(void *context, const QuestionAnswer *answer, Error *error)
{
    QuizScreen *screen = context;
    screen->text.first_row = 0;
    screen->may_play = false;
    return quiz_session_answer(screen->quiz, answer, error);
}

/* Enter also leads to the next question, so one press too many must not cost a mark. */
static void aimed(void *context, bool chosen)
{
    QuizScreen *screen = context;
    bool too_early = chosen && screen->quiz->sheet && !screen->may_play;
    screen->may_play = true;
    if (too_early)
        app_tell(screen->app, "Aim with the arrows first. Enter again plays here.");
    else
        answer_keys_aimed(&screen->answer, chosen);
}

static void go_on(QuizScreen *screen, bool warned)
{
    QuizSession *quiz = screen->quiz;
    Error error;
    if (paged_text_turn(&screen->text, 1))
        return;
    if (!quiz_session_takes_answer(quiz)) {
        quiz_session_go_on(quiz);
        screen->text.first_row = 0;
        screen->pane.picture = (PicturePane){0}; /* the next picture is of another game */
    } else if (quiz->sheet && !warned) {
        screen->warned = true;
        app_tell(screen->app, "PgDn again skips this question. It then scores 0.");
    } else if (!take_answer(screen, NULL, &error)) {
        app_warn(screen->app, &error);
    }
}

static bool handle(Screen *base, const Event *event)
{
    QuizScreen *screen = (QuizScreen *)base;
    QuizSession *quiz = screen->quiz;
    uint32_t key = event->key;
    bool warned = screen->warned, open = quiz_session_takes_answer(quiz);
    Error error;
    screen->warned = false;
    read_text(screen);
    if (help_handle(screen->app, quiz->sheet ? HELP_MARKED_QUIZ : HELP_QUIZ,
                    quiz->ended ? 0 : game_pane_dim(&screen->pane), event) ||
        quiz->ended || (open && answer_keys_handle(&screen->answer, event)))
        return true;
    if (key == PRESS_PAGE_DOWN || (!open && (key == PRESS_ENTER || key == ' ')))
        go_on(screen, warned);
    else if (key == PRESS_PAGE_UP)
        paged_text_turn(&screen->text, -1);
    else if (key != 'i')
        game_pane_handle_view(&screen->pane, event);
    else if (!quiz_session_hint(quiz, &error))
        app_warn(screen->app, &error);
    return true;
}

static void draw_title(const QuizSession *quiz, Frame *frame)
{
    char right[100] = "";
    size_t length = quiz_length(&quiz->terms);
    if (!quiz->ended)
        text_append(right, sizeof right, "question %zu", quiz->index + 1);
    if (!quiz->ended && length > 0)
        text_append(right, sizeof right, " of %zu", length);
    if (quiz->answered > 0)
        text_append(right, sizeof right, "   score %zu/%zu", quiz->score, quiz->answered);
    screen_layout_title(
        frame, quiz->sheet ? text_phrase("Quiz for %s", quiz->terms.student).text : "Practice quiz",
        right);
}

static void draw_question(QuizScreen *screen, Frame *frame, KeyLine *keys)
{
    const QuizSession *quiz = screen->quiz;
    ScreenLayout layout = screen_layout_of(frame, PANEL_COLUMNS);
    game_pane_draw(&screen->pane, frame, layout.picture);
    paged_text_draw(&screen->text, frame, layout.panel,
                    quiz->sheet ? "Only your first answer counts." : "");
    if (quiz_session_takes_answer(quiz)) {
        answer_keys_draw_status(quiz->view, frame, layout.status);
        answer_keys_list(keys, quiz->view, "arrows");
        if (!quiz->sheet)
            key_line_add(keys, "i", "hint");
        key_line_add(keys, "PgDn", quiz->sheet ? "skip" : "show answer");
        status_line_aim_keys(keys, &quiz->view->aim);
        if (!quiz->sheet && quiz->attempt.answer.count > 0)
            key_line_add(keys, "u", "undo");
    } else {
        Phrase status = quiz->sheet
                            ? text_phrase("Saved in %s", quiz->path)
                            : text_phrase("To learn more: unitcover lesson %s", quiz->item.lesson);
        frame_text_write(frame, &layout.status, PEN(QUIET), status.text);
        key_line_add(keys, "Enter", "next");
    }
    status_line_view_keys(keys, quiz->view);
}

static void draw(Screen *base, Frame *frame)
{
    QuizScreen *screen = (QuizScreen *)base;
    KeyLine keys = {0};
    read_text(screen);
    draw_title(screen->quiz, frame);
    if (screen->quiz->ended) {
        int width = frame->columns - 4 < RESULT_COLUMNS ? frame->columns - 4 : RESULT_COLUMNS;
        TextBlock block = text_block_new(frame, width);
        side_panel_passage(&block, &screen->text.passage);
        text_block_draw(&block, frame, (Rect){2, 2, width, frame->rows - 3}, 0);
        text_block_free(&block);
    } else {
        draw_question(screen, frame, &keys);
    }
    screen_layout_keys(frame, &keys, app_leaving_verb(screen->app));
}

static void close_screen(Screen *base)
{
    QuizScreen *screen = (QuizScreen *)base;
    quiz_session_free(screen->quiz);
    free(screen);
}

Screen *quiz_screen_new(App *app, QuizSession *quiz)
{
    if (!quiz)
        return NULL;
    QuizScreen *screen = must_allocate(1, sizeof *screen);
    screen->base = (Screen){.draw = draw, .handle = handle, .close = close_screen};
    screen->app = app;
    screen->quiz = quiz;
    screen->pane = (GamePane){.app = app, .view = quiz->view, .aimed = aimed, .context = screen};
    screen->text.view = quiz->view;
    screen->answer = (AnswerKeys){&screen->pane, &screen->text, take_answer, screen};
    if (quiz->answered > 0 && !quiz->ended)
        app_tell(app, "Resumed from %s, with your earlier answers.", quiz->path);
    return &screen->base;
}
