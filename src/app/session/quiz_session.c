#include "app/session/quiz_session.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"

static void show(QuizSession *quiz)
{
    slide_of_question(&quiz->slide, &quiz->attempt);
    game_view_show_attempt(quiz->view, &quiz->attempt, NULL);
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
    quiz->sheet = sheet_writer_open(quiz->view->context->host->storage, path ? path : usual.text,
                                    &quiz->terms, error);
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
        quiz->terms.seed = context->host->seed();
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
    slide_of_question(&quiz->slide, &quiz->attempt);
    return true;
}

void quiz_session_go_on(QuizSession *quiz)
{
    if (quiz->answered > quiz->index)
        ask(quiz);
}
