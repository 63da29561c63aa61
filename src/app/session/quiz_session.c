#include "app/session/quiz_session.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/text.h"

void quiz_session_show(GameView *view, const QuizItem *item, const Attempt *attempt,
                       const Slide *slide, bool takes_answer)
{
    game_view_set_slide(view, slide, &attempt->game.settings.space);
    view->title = item->title;
    view->choice.overview |= !script_is_set(&item->script) && attempt->game.settings.space.dim == 3;
    view->attempt = NULL;
    if (item->script.is_puzzle)
        game_view_show(view, POSITION_OF(&attempt->game), NULL, NULL, NULL);
    else
        game_view_show_attempt(view, attempt, NULL);
    if (!takes_answer || item->script.is_puzzle)
        view->aim.kind = AIM_NONE;
}

static void show(QuizSession *quiz)
{
    quiz_session_show(quiz->view, &quiz->item, &quiz->attempt, &quiz->slide,
                      quiz_session_takes_answer(quiz));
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
    quiz->input = (StepInput){0};
    judging_judge(&quiz->item, &quiz->input, &quiz->attempt, &quiz->slide);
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

QuizSession *quiz_session_of_homework(SessionContext *context, HomeworkFile *homework,
                                      const char *student, const char *path, Error *error)
{
    if (!homework)
        return NULL;
    QuizSession *quiz = must_allocate(1, sizeof *quiz);
    quiz->view = game_view_new(context);
    quiz->terms.homework = quiz->homework = homework;
    text_copy(quiz->path, sizeof quiz->path, path ? path : "");
    if (!student || quiz_session_sign(quiz, student, error))
        return quiz;
    quiz_session_free(quiz);
    return NULL;
}

bool quiz_session_sign(QuizSession *quiz, const char *student, Error *error)
{
    char path[PATH_MAX];
    text_copy(path, sizeof path, quiz->path);
    if (quiz_set_student(&quiz->terms, student, error) &&
        open_sheet(quiz, path[0] ? path : NULL, error)) {
        ask(quiz);
        return true;
    }
    text_copy(quiz->path, sizeof quiz->path, path);
    quiz->terms.student[0] = '\0';
    return false;
}

void quiz_session_free(QuizSession *quiz)
{
    game_view_free(quiz->view);
    if (quiz->sheet)
        sheet_writer_close(quiz->sheet);
    homework_file_free(quiz->homework);
    free(quiz);
}

bool quiz_session_takes_answer(const QuizSession *quiz)
{
    return !quiz->ended &&
           (quiz->homework || quiz->sheet ? quiz->sheet && quiz->answered == quiz->index
                                          : !attempt_is_solved(&quiz->attempt));
}

bool quiz_session_answer(QuizSession *quiz, const QuestionAnswer *answer, Error *error)
{
    if (!quiz_session_takes_answer(quiz))
        return FAIL(error, "this question has its answer");
    if (quiz->sheet && answer && answer->count <= quiz->attempt.answer.count)
        return FAIL(error, "in a marked quiz, no move can be taken back");
    StepInput input = {.answer = answer ? *answer : (QuestionAnswer){0}, .revealed = !answer};
    Attempt *judged = must_allocate(1, sizeof *judged);
    judging_judge(&quiz->item, &input, judged, NULL);
    AttemptOutcome outcome = judged->outcome;
    free(judged);
    bool counts = (!answer || outcome != ATTEMPT_OPEN) && quiz->answered == quiz->index;
    if (counts && quiz->sheet && !sheet_writer_add(quiz->sheet, answer, error)) {
        error_prefix(error, "your answer is not saved, so try again: %s", quiz->path);
        return false;
    }
    quiz->answered += counts;
    quiz->score += counts && outcome == ATTEMPT_RIGHT;
    quiz->input = input;
    game_view_release(quiz->view);
    if (counts && quiz->sheet)
        judging_review(&quiz->item, &input.answer, &quiz->attempt, &quiz->slide);
    else
        judging_judge(&quiz->item, &input, &quiz->attempt, &quiz->slide);
    show(quiz);
    return true;
}

/* The attempt's game, which other threads read, stays. */
static void refresh_slide(QuizSession *quiz)
{
    const Aim *aim = &quiz->view->aim;
    Attempt *again = must_allocate(1, sizeof *again);
    quiz->input.made = aim->kind != AIM_NONE;
    space_copy_point(aim->position->space, aim->at, quiz->input.centre);
    judging_judge(&quiz->item, &quiz->input, again, &quiz->slide);
    quiz->attempt.hint = again->hint;
    free(again);
}

bool quiz_session_hint(QuizSession *quiz, Error *error)
{
    if (quiz->sheet)
        return FAIL(error, "a marked quiz has no hints");
    quiz->input.wants_hint = quiz_session_takes_answer(quiz);
    refresh_slide(quiz);
    return true;
}

void quiz_session_follow_aim(QuizSession *quiz)
{
    if (script_is_set(&quiz->item.script) && quiz_session_takes_answer(quiz))
        refresh_slide(quiz);
}

void quiz_session_go_on(QuizSession *quiz)
{
    if (quiz->answered > quiz->index)
        ask(quiz);
}
