/* A quiz being taken. Practice has hints and further tries. With a student's ID it has neither, and
 * each answer is on the sheet before it is judged on screen. */
#pragma once

#include <limits.h>

#include "app/view/game_view.h"
#include "course/quiz/homework_file.h"
#include "course/quiz/judging.h"
#include "course/quiz/sheet_writer.h"

typedef struct {
    GameView *view;
    QuizTerms terms;
    HomeworkFile *homework; /* of the terms */
    SheetWriter *sheet;     /* NULL for practice */
    char path[PATH_MAX];
    size_t index;           /* of the question on show */
    size_t answered, score; /* only first answers count */
    bool ended;             /* the result is on show */
    QuizItem item;
    StepInput input;
    Attempt attempt;
    Slide slide;
} QuizSession;

/* A student's sheet is started or resumed at `path`; if that is NULL, under its usual name. */
QuizSession *quiz_session_new(SessionContext *context, const QuizTerms *terms, const char *path,
                              Error *error);
/* Takes over the homework, even on failure; NULL passes on one. If `student` is NULL, the session
 * waits for quiz_session_sign(). */
QuizSession *quiz_session_of_homework(SessionContext *context, HomeworkFile *homework,
                                      const char *student, const char *path, Error *error);
bool quiz_session_sign(QuizSession *quiz, const char *student, Error *error);
static inline bool quiz_session_needs_student(const QuizSession *quiz)
{
    return quiz->homework && !quiz->sheet;
}
void quiz_session_free(QuizSession *quiz);

/* Whether the question on show still takes an answer, or a move of one. */
bool quiz_session_takes_answer(const QuizSession *quiz);

/* The whole answer so far; NULL gives the question up, and shows a solution. A student's answer may
 * only grow. After a failure nothing has changed. */
bool quiz_session_answer(QuizSession *quiz, const QuestionAnswer *answer, Error *error);
bool quiz_session_hint(QuizSession *quiz, Error *error);
/* Call it when the aim has moved: the words and drawings of a script may follow it. */
void quiz_session_follow_aim(QuizSession *quiz);
/* To the next question, or after the last to the result. This one must have had an answer. */
void quiz_session_go_on(QuizSession *quiz);

/* Shows a judged item on a released view, as a session does. Nothing is copied. */
void quiz_session_show(GameView *view, const QuizItem *item, const Attempt *attempt,
                       const Slide *slide, bool takes_answer);
