/* An answer sheet earns 1 for each right answer, if it is the quiz that was set. */
#include <stdlib.h>

#include "base/must_allocate.h"
#include "course/mark/file_mark.h"
#include "course/quiz/sheet_reader.h"

static const char *mistake_of(const QuizItem *item, const Attempt *attempt)
{
    switch (attempt->failed) {
    case GOAL_UNCOVERED: return "Bob already covers the point";
    case GOAL_FITS: return "The points no longer fit in one ball";
    case GOAL_COVERS: return "The disk misses a point";
    case GOAL_SEALS: return "Alice still has an open place";
    }
    if (script_is_set(&item->script))
        return item->script.is_puzzle ? "The puzzle is not solved" : "The answer is not right";
    if (attempt->question.form != QUESTION_NUMBER)
        return question_is_aimed(&attempt->question) ? "The move is against the rules"
                                                     : "The choice is wrong";
    return attempt->answer.number < attempt->question.solution.number ? "The number is too small"
                                                                      : "The number is too large";
}

static void keep_task(void *mark, const QuizItem *item, const Attempt *attempt)
{
    TaskMark task = {
        .lesson = item->lesson, .idea = item->idea, .right = attempt->outcome == ATTEMPT_RIGHT};
    if (attempt->outcome == ATTEMPT_WRONG) {
        task.mistake = mistake_of(item, attempt);
        task.answer = must_allocate(1, sizeof *task.answer);
        *task.answer = attempt->answer;
    }
    file_mark_add_task(mark, task);
}

static size_t marks_set(const Assignment *assignment)
{
    return assignment->sets_quiz ? quiz_length(&assignment->quiz) : 0;
}

static bool is_the_quiz_set(const QuizTerms *terms, const Assignment *assignment, Error *reason)
{
    return !assignment->sets_quiz || quiz_same_terms(terms, &assignment->quiz) ||
           FAIL(reason, "the sheet is for %s, not %s", quiz_terms_phrase(terms).text,
                quiz_terms_phrase(&assignment->quiz).text);
}

static bool mark_sheet(const Contents *contents, const Assignment *assignment, FileMark *mark)
{
    if (!sheet_reader_recognises(contents->bytes, contents->size))
        return false;
    SheetMarks sheet;
    bool genuine =
        sheet_reader_visit(contents->stream, assignment->quiz.homework,
                           assignment->wants_tasks ? keep_task : NULL, mark, &sheet, &mark->reason);
    mark->terms = sheet.terms;
    mark->digest = sheet.digest;
    if (*sheet.terms.student && !assignment->sets_quiz)
        mark->max_score = quiz_length(&sheet.terms);
    if (!genuine || !is_the_quiz_set(&sheet.terms, assignment, &mark->reason)) {
        file_mark_clear(mark);
        return true;
    }
    mark->valid = sheet.answered > 0;
    mark->score = sheet.score;
    error_set(&mark->reason, "%s", sheet.reason);
    if (sheet.first_other_line)
        mark->remark = text_phrase("line %zu is no part of the sheet, so such lines were left out",
                                   sheet.first_other_line);
    return true;
}

const WorkKind sheet_work = {"an answer sheet", "answers", marks_set, mark_sheet};
