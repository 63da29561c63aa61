#include "app/session/quiz_session.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "app/session/game_text.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "course/lesson/feedback.h"

static void show(QuizSession *quiz)
{
    feedback_slide(&quiz->slide, &quiz->attempt);
    answer_view_show(quiz->view, &quiz->attempt, NULL);
    if (!quiz_session_takes_answer(quiz))
        quiz->view->aim.kind = AIM_NONE;
}

static void ask(QuizSession *quiz)
{
    size_t length = quiz_length(&quiz->terms);
    quiz->ended = length > 0 && quiz->answered == length;
    if (quiz->ended) {
        quiz->view->aim.kind = AIM_NONE;
        return;
    }
    game_view_release(quiz->view);
    quiz->index = quiz->answered;
    quiz_item(&quiz->terms, quiz->index, &quiz->item);
    attempt_judge(&quiz->attempt, &quiz->item.question, NULL);
    quiz->view->title = quiz->item.title;
    quiz->view->overlays = (Overlays){0};
    quiz->view->choice.overview = quiz->attempt.game.settings.space.dim == 3;
    show(quiz);
}

static bool open_sheet(QuizSession *quiz, const char *path, Error *error)
{
    Phrase usual = sheet_writer_usual_name(&quiz->terms);
    text_copy(quiz->path, sizeof quiz->path, path ? path : usual.text);
    quiz->sheet = sheet_writer_open(path ? path : usual.text, &quiz->terms, error);
    if (!quiz->sheet) {
        error_prefix(error, "%s", quiz->path);
        return false;
    }
    text_clean(quiz->path);
    quiz->answered = sheet_writer_marks(quiz->sheet)->answered;
    quiz->score = sheet_writer_marks(quiz->sheet)->score;
    return true;
}

QuizSession *quiz_session_new(SessionContext *context, const QuizTerms *terms, const char *path,
                              Error *error)
{
    QuizSession *quiz = must_allocate(1, sizeof *quiz);
    quiz->view = game_view_new(context);
    quiz->view->slide = &quiz->slide;
    quiz->terms = *terms;
    if (!terms->student[0] && !terms->seed)
        quiz->terms.seed = (uint64_t)time(NULL) << 20 ^ (uint64_t)getpid();
    if (terms->student[0] && !open_sheet(quiz, path, error)) {
        quiz_session_free(quiz);
        return NULL;
    }
    ask(quiz);
    return quiz;
}

void quiz_session_free(QuizSession *quiz)
{
    game_view_free(quiz->view);
    if (quiz->sheet)
        sheet_writer_close(quiz->sheet);
    free(quiz);
}

bool quiz_session_takes_answer(const QuizSession *quiz)
{
    return !quiz->ended && (quiz->sheet ? quiz->attempt.outcome == ATTEMPT_OPEN
                                        : !attempt_is_solved(&quiz->attempt));
}

bool quiz_session_answer(QuizSession *quiz, const QuestionAnswer *answer, Error *error)
{
    if (!quiz_session_takes_answer(quiz))
        return FAIL(error, "this question has its answer");
    if (quiz->sheet && answer && answer->count <= quiz->attempt.answer.count)
        return FAIL(error, "in a marked quiz, no move can be taken back");
    Attempt *judged = must_allocate(1, sizeof *judged);
    if (answer)
        attempt_judge(judged, &quiz->item.question, answer);
    else
        attempt_reveal(judged, &quiz->item.question);
    bool counts = judged->outcome != ATTEMPT_OPEN && quiz->answered == quiz->index;
    bool saved = !counts || !quiz->sheet || sheet_writer_add(quiz->sheet, answer, error);
    if (saved) {
        quiz->answered += counts;
        quiz->score += counts && judged->outcome == ATTEMPT_RIGHT;
        if (quiz->sheet && judged->outcome == ATTEMPT_WRONG)
            attempt_explain(judged);
        game_view_release(quiz->view);
        quiz->attempt = *judged;
        show(quiz);
    } else {
        error_prefix(error, "your answer is not saved, so try again: %s", quiz->path);
    }
    free(judged);
    return saved;
}

bool quiz_session_hint(QuizSession *quiz, Error *error)
{
    if (quiz->sheet)
        return FAIL(error, "a marked quiz has no hints");
    if (quiz_session_takes_answer(quiz))
        attempt_hint(&quiz->attempt, quiz->view->aim.kind == AIM_NONE ? NULL : quiz->view->aim.at);
    feedback_slide(&quiz->slide, &quiz->attempt);
    return true;
}

void quiz_session_go_on(QuizSession *quiz)
{
    if (quiz->answered > quiz->index)
        ask(quiz);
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
    passage_add(passage, TONE_PLAIN,
                "Your answer sheet is " STRONG("%s") ". Give that file to your teacher.",
                quiz->path);
}

void quiz_session_text(const QuizSession *quiz, Passage *passage)
{
    if (quiz->ended)
        write_result(quiz, passage);
    else
        game_text_slide(quiz->view, passage);
}
