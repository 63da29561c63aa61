#include "app/screens/quiz_screen.h"

#include "app/app.h"
#include "app/input/aim_input.h"
#include "app/input/answer_input.h"
#include "app/input/view_input.h"
#include "app/screens/puzzle_screen.h"
#include "app/view/game_text.h"

typedef struct {
    QuestionScreen base;
    QuizSession *quiz;
    bool may_play;           /* the cursor has moved, or the student was warned that it has not */
    bool has_asked;          /* for the ID */
    QuestionAnswer lost_try; /* the last at a puzzle, which goes on the sheet if that is skipped */
    char linked_moves[PAGE_LINK_SIZE];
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
    quiz_session_follow_aim(state->quiz);
}

static bool sign(Screen *screen, const char *student, Error *error)
{
    app_start_text(screen->app);
    return quiz_session_sign(session_of(screen), student, error);
}

static void ask_for_student(Screen *screen)
{
    ((QuizScreen *)screen)->has_asked = true;
    app_ask(screen->app, &(PromptRequest){"Your student ID:", sign, NULL}, "");
}

static bool is_at_puzzle(const QuizSession *quiz)
{
    return quiz_session_takes_answer(quiz) && quiz->item.script.is_puzzle;
}

/* Only the first win counts. */
static bool take_try(Screen *screen, const Puzzle *puzzle, Error *error)
{
    if (!is_at_puzzle(session_of(screen)))
        return true;
    if (puzzle->outcome == ATTEMPT_RIGHT)
        return take_answer(screen, &puzzle->moves, error);
    ((QuizScreen *)screen)->lost_try = puzzle->moves;
    return true;
}

static void write_link(const Screen *screen, Page *page)
{
    const QuizSession *quiz = session_of(screen);
    const QuizTerms *terms = &quiz->terms;
    const HomeworkFile *homework = quiz->homework;
    text_copy(page->link, sizeof page->link, homework ? "homework" : "quiz");
    if (homework && homework->name)
        page_link(page, "name", "%s", homework->name);
    if (quiz->sheet)
        page_link(page, "student", "%s", terms->student);
    if (terms->question_count)
        page_link(page, "questions", "%zu", terms->question_count);
    for (size_t i = 0; terms->lessons && quiz_lesson(terms, i); i++)
        page_link(page, "lesson", "%s", quiz_lesson(terms, i));
    if (homework && !homework->name)
        page_link(page, "_digest", "%llu", (unsigned long long)homework->digest);
    if (quiz->sheet) {
        page_link(page, "_saved", "%s", quiz->path);
    } else if (!homework) {
        page_link(page, "_seed", "%llu", (unsigned long long)terms->seed);
        page_link(page, "_answered", "%zu", quiz->answered);
        page_link(page, "_score", "%zu", quiz->score);
    }
}

static void open_puzzle(Screen *screen, const char *moves)
{
    const Script *script = &session_of(screen)->item.script;
    Screen *puzzle = puzzle_screen_set((PuzzleSetter){screen, take_try, write_link}, script->lesson,
                                       script->step);
    puzzle_screen_resume(puzzle, moves);
    app_open(screen->app, puzzle);
}

void quiz_screen_resume_puzzle(Screen *screen, const char *moves)
{
    text_copy(((QuizScreen *)screen)->linked_moves, PAGE_LINK_SIZE, moves);
}

/* These need the screen to be on top. */
static double update(Screen *screen)
{
    QuizScreen *state = (QuizScreen *)screen;
    if (quiz_session_needs_student(state->quiz) && !state->has_asked)
        ask_for_student(screen);
    if (state->linked_moves[0] && is_at_puzzle(state->quiz))
        open_puzzle(screen, state->linked_moves);
    state->linked_moves[0] = '\0';
    return INFINITY;
}

/* Also after a puzzle, if that was won. */
static void go_on(Screen *screen)
{
    if (quiz_session_takes_answer(session_of(screen)))
        return;
    quiz_session_go_on(session_of(screen));
    app_start_text(screen->app);
    screen->camera = (Camera){0}; /* the next picture is of another game */
    ((QuizScreen *)screen)->lost_try.count = 0;
}

static bool act(Screen *screen, Action action, size_t number)
{
    QuizSession *quiz = session_of(screen);
    Error error;
    bool done = true;
    const QuestionAnswer *lost_try = &((QuizScreen *)screen)->lost_try;
    if (quiz_session_takes_answer(quiz) && !is_at_puzzle(quiz) &&
        answer_input_act(screen, action, number))
        return true;
    if (action == ACTION_NEXT_QUESTION) {
        go_on(screen);
    } else if (action == ACTION_BEGIN && quiz_session_needs_student(quiz)) {
        ask_for_student(screen);
    } else if (action == ACTION_BEGIN) {
        open_puzzle(screen, "");
    } else if (action == ACTION_SKIP && !app_confirm(screen->app)) {
        app_tell(screen->app, "%s again skips this question. It then scores 0.",
                 action_mention(action).text);
    } else if (action == ACTION_SKIP || action == ACTION_REVEAL) {
        done = take_answer(screen, lost_try->count ? lost_try : NULL, &error);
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
    if (quiz_session_needs_student(quiz))
        offers_list(offers, ACTION_BEGIN, NULL);
    if (quiz->ended || quiz_session_needs_student(quiz))
        return;
    if (is_at_puzzle(quiz)) {
        offers_list(offers, ACTION_BEGIN, "play");
        offers_list(offers, ACTION_SKIP, NULL);
    } else if (quiz_session_takes_answer(quiz)) {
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
    passage_add(passage, TONE_HEADING, "The %s is complete", quiz->homework ? "homework" : "quiz");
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
    if (quiz->homework)
        text_append(page->title, sizeof page->title, "%s%s%s", quiz->terms.student,
                    quiz->sheet ? ": " : "", quiz->homework->lesson->title);
    else
        text_append(page->title, sizeof page->title, "%s%s",
                    quiz->sheet ? "Quiz for " : "Practice quiz", quiz->terms.student);
    if (quiz_session_needs_student(quiz))
        return;
    if (!quiz->ended)
        text_append(page->progress, size, "question %zu", quiz->index + 1);
    if (!quiz->ended && length > 0)
        text_append(page->progress, size, " of %zu", length);
    if (quiz->answered > 0)
        text_append(page->progress, size, "   score %zu/%zu", quiz->score, quiz->answered);
}

static bool print(Screen *screen, FILE *stream, Error *error)
{
    const SheetWriter *sheet = session_of(screen)->sheet;
    return sheet ? sheet_writer_print(sheet, stream) : FAIL(error, "practice has no answer sheet");
}

static void write_welcome(const HomeworkFile *homework, Passage *passage)
{
    passage_add(passage, TONE_HEADING, "%s", homework->lesson->title);
    passage_add(passage, TONE_PLAIN, "%s", homework->lesson->summary);
    passage_add(passage, TONE_PLAIN,
                "It has %zu task%s, and each earns 1 mark. At a question, only your first answer "
                "counts. At a puzzle, try as often as you like.",
                homework->count, text_plural(homework->count));
    passage_add(passage, TONE_PLAIN,
                "Each answer is saved at once. To continue later, give the same ID. At the end you "
                "get " STRONG("one file to hand in."));
}

static void write_status(const QuizSession *quiz, Page *page)
{
    bool has_files = quiz->view->context->host->typed_path;
    Idea idea = {.lesson = NULL};
    if (is_at_puzzle(quiz)) {
        passage_add(&page->status, TONE_PLAIN, STRONG("A puzzle:") " try as often as you like.");
        return;
    }
    if (quiz_session_takes_answer(quiz)) {
        page->footnote = quiz->sheet ? "Only your first answer counts." : "";
        answer_input_write_status(quiz->view, page);
        return;
    }
    idea_find(quiz->item.lesson, quiz->item.idea.text, &idea);
    if (quiz->homework)
        game_text_idea(&idea, page);
    if (quiz->sheet)
        passage_add(&page->status, TONE_QUIET, has_files ? "Saved in %s" : "Your answer is saved.",
                    quiz->path);
    else
        passage_add(&page->status, TONE_QUIET,
                    has_files ? "To learn more: unitcover lesson %s --step %zu"
                              : "To learn more, see the lesson '%s', step %zu.",
                    quiz->item.lesson, idea.step);
}

static void describe(Screen *screen, Page *page)
{
    const QuizSession *quiz = session_of(screen);
    bool welcomes = quiz_session_needs_student(quiz);
    page_reset(page, quiz->ended || welcomes ? PAGE_TEXT : PAGE_SLIDE);
    write_title(quiz, page);
    write_link(screen, page);
    if (quiz->sheet)
        page->file = sheet_writer_usual_name(&quiz->terms);
    if (welcomes) {
        write_welcome(quiz->homework, &page->text);
    } else if (quiz->ended) {
        write_result(quiz, &page->text);
    } else {
        screen_compose(screen, page);
        game_text_slide(screen->view, page);
        write_status(quiz, page);
    }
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
                                    .update = update,
                                    .resume = go_on,
                                    .print = print,
                                    .close = close_screen};
    if (!quiz)
        return NULL;
    unsigned topics =
        quiz->sheet || quiz->homework ? TOPIC_MARKED_QUIZ : TOPIC_QUIZ | TOPIC_QUESTION;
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
