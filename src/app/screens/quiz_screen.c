#include "app/screens/quiz_screen.h"

#include "app/input/aim_input.h"
#include "app/input/answer_input.h"
#include "app/input/view_input.h"
#include "app/view/game_text.h"

typedef struct {
    QuestionScreen base;
    QuizSession *quiz;
    bool may_play; /* the cursor has moved, or the student was warned that it has not */
} QuizScreen;

static QuizSession *session_of(const Screen *screen)
{
    return ((const QuizScreen *)screen)->quiz;
}

static bool take_answer(Screen *screen, const QuestionAnswer *answer, Error *error)
{
    app_start_text(screen->app);
    ((QuizScreen *)screen)->may_play = false;
    return quiz_session_answer(session_of(screen), answer, error);
}

/* One key both answers and leads to the next question. One press too many must not cost a mark. */
static void aimed(Screen *screen, bool chosen)
{
    QuizScreen *state = (QuizScreen *)screen;
    bool too_early = chosen && state->quiz->sheet && !state->may_play;
    state->may_play = true;
    if (too_early)
        app_tell(screen->app, "Aim first. %s again plays here.", action_mention(ACTION_PLACE).text);
    else
        answer_input_aimed(screen, chosen);
}

static bool act(Screen *screen, Action action, size_t number)
{
    QuizSession *quiz = session_of(screen);
    Error error;
    bool done = true;
    if (quiz_session_takes_answer(quiz) && answer_input_act(screen, action, number))
        return true;
    if (action == ACTION_NEXT_QUESTION) {
        quiz_session_go_on(quiz);
        app_start_text(screen->app);
        screen->camera = (Camera){0}; /* the next picture is of another game */
    } else if (action == ACTION_SKIP && !app_confirm(screen->app)) {
        app_tell(screen->app, "%s again skips this question. It then scores 0.",
                 action_mention(action).text);
    } else if (action == ACTION_SKIP || action == ACTION_REVEAL) {
        done = take_answer(screen, NULL, &error);
    } else if (action == ACTION_HINT) {
        done = quiz_session_hint(quiz, &error);
    } else {
        return false;
    }
    if (!done)
        app_warn(screen->app, &error);
    return true;
}

static void offer(Screen *screen, Offers *offers)
{
    const QuizSession *quiz = session_of(screen);
    if (quiz->ended)
        return;
    if (quiz_session_takes_answer(quiz)) {
        answer_input_offer(screen, offers);
        offers_allow(offers, ACTION_HINT, !quiz->sheet)->refused = quiz->sheet;
        offers_list(offers, quiz->sheet ? ACTION_SKIP : ACTION_REVEAL, NULL);
        aim_input_offer_more(screen, offers);
        if (quiz->attempt.answer.count > 0)
            offers_allow(offers, ACTION_UNDO, !quiz->sheet)->refused = quiz->sheet;
    } else {
        offers_list(offers, ACTION_NEXT_QUESTION, NULL);
    }
    offers_allow(offers, ACTION_TURN_TEXT, false);
    view_input_offer(screen, offers);
}

static void write_result(const QuizSession *quiz, Passage *passage)
{
    passage_add(passage, TONE_HEADING, "The quiz is complete");
    passage_add(passage, TONE_PLAIN, STRONG("Your score: %zu of %zu."), quiz->score,
                quiz->answered);
    if (!quiz->sheet) {
        passage_add(passage, TONE_PLAIN, "Only the first answer to each question counts.");
        return;
    }
    char missed[600] = "";
    for (size_t i = 0; i < quiz->answered; i++)
        if (!sheet_writer_marks(quiz->sheet)->right[i])
            text_list(missed, sizeof missed, text_phrase("%zu", i + 1).text);
    if (missed[0])
        passage_add(passage, TONE_PLAIN, "Not right: question%s %s.",
                    text_plural(quiz->answered - quiz->score), missed);
    if (quiz->view->context->host->typed_path)
        passage_add(passage, TONE_PLAIN,
                    "Your answer sheet is " STRONG("%s") ". Give that file to your teacher.",
                    quiz->path);
    else
        passage_add(passage, TONE_PLAIN,
                    STRONG("Download your answer sheet,") " and give that file to your teacher.");
}

static void write_title(const QuizSession *quiz, Page *page)
{
    size_t length = quiz_length(&quiz->terms), size = sizeof page->progress;
    text_append(page->title, sizeof page->title, "%s%s",
                quiz->sheet ? "Quiz for " : "Practice quiz", quiz->terms.student);
    if (!quiz->ended)
        text_append(page->progress, size, "question %zu", quiz->index + 1);
    if (!quiz->ended && length > 0)
        text_append(page->progress, size, " of %zu", length);
    if (quiz->answered > 0)
        text_append(page->progress, size, "   score %zu/%zu", quiz->score, quiz->answered);
}

static void write_link(const QuizSession *quiz, Page *page)
{
    const QuizTerms *terms = &quiz->terms;
    text_copy(page->link, sizeof page->link, "quiz");
    if (quiz->sheet)
        page_link(page, "student", "%s", terms->student);
    if (terms->question_count)
        page_link(page, "questions", "%zu", terms->question_count);
    for (size_t i = 0; terms->lessons && quiz_lesson(terms, i); i++)
        page_link(page, "lesson", "%s", quiz_lesson(terms, i));
    if (quiz->sheet) {
        page_link(page, "_saved", "%s", quiz->path);
        page->file = sheet_writer_usual_name(terms);
    } else {
        page_link(page, "_seed", "%llu", (unsigned long long)terms->seed);
        page_link(page, "_answered", "%zu", quiz->answered);
        page_link(page, "_score", "%zu", quiz->score);
    }
}

static bool print(Screen *screen, FILE *stream, Error *error)
{
    const SheetWriter *sheet = session_of(screen)->sheet;
    return sheet ? sheet_writer_print(sheet, stream) : FAIL(error, "practice has no answer sheet");
}

static void describe(Screen *screen, Page *page)
{
    const QuizSession *quiz = session_of(screen);
    page_reset(page, quiz->ended ? PAGE_TEXT : PAGE_SLIDE);
    write_title(quiz, page);
    write_link(quiz, page);
    if (quiz->ended) {
        write_result(quiz, &page->text);
        return;
    }
    screen_compose(screen, page);
    page->footnote = quiz->sheet ? "Only your first answer counts." : "";
    game_text_slide(screen->view, page);
    if (quiz_session_takes_answer(quiz))
        answer_input_write_status(screen->view, page);
    else if (!screen->view->context->host->typed_path)
        passage_add(&page->status, TONE_QUIET,
                    quiz->sheet ? "Your answer is saved." : "To learn more, see the lesson '%s'.",
                    quiz->item.lesson);
    else if (quiz->sheet)
        passage_add(&page->status, TONE_QUIET, "Saved in %s", quiz->path);
    else
        passage_add(&page->status, TONE_QUIET, "To learn more: unitcover lesson %s",
                    quiz->item.lesson);
}

static void close_screen(Screen *screen)
{
    quiz_session_free(session_of(screen));
}

Screen *quiz_screen_new(App *app, QuizSession *quiz)
{
    static const ScreenType type = {.offer = offer,
                                    .act = act,
                                    .describe = describe,
                                    .aimed = aimed,
                                    .print = print,
                                    .close = close_screen};
    if (!quiz)
        return NULL;
    unsigned topics = quiz->sheet ? TOPIC_MARKED_QUIZ : TOPIC_QUIZ | TOPIC_QUESTION;
    QuizScreen *made =
        screen_new(sizeof *made, &type, app, quiz->view, topics | TOPIC_AIM | TOPIC_VIEW);
    made->base.take = take_answer;
    made->quiz = quiz;
    bool named = app_context(app)->host->typed_path && quiz->sheet;
    if (quiz->answered > 0 && !quiz->ended)
        app_tell(app, "Resumed%s%s, with your earlier answers.", named ? " from " : "",
                 named ? quiz->path : "");
    return &made->base.screen;
}
