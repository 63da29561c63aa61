/* A lesson being taught: the step, where the class has put its disks, and its answers.
 *
 * To visit every step: take the text and the scene of `view`, and go on while there is more. */
#pragma once

#include "app/page.h"
#include "app/session/finished_lessons.h"
#include "app/view/game_view.h"
#include "course/lesson/lesson_state.h"

typedef enum { TRY_NONE, TRY_RIGHT, TRY_MISSED, TRY_IMPOSSIBLE } FirstTry;

typedef struct {
    Lesson *lesson;
    size_t step;
    StepInput inputs[LESSON_MOST_STEPS];
    FirstTry first_tries[LESSON_MOST_STEPS];
    LessonState *state; /* the view shows its game; its slide follows the aim */
    GameView *view;
    bool short_route; /* it passes over the optional steps */
    Annotations trail;
    double sweep_end;  /* a sweep runs while the step's `swept` is less */
    double sweep_time; /* of its last frame; NAN before the first */
} LessonSession;

/* Takes over the lesson, even on failure. NULL passes on the failure to read one. */
LessonSession *lesson_session_new(SessionContext *context, Lesson *lesson, Error *error);
void lesson_session_free(LessonSession *session);

/* Whether the step has a question that is neither answered rightly nor revealed. */
bool lesson_session_is_asking(const LessonSession *session);
bool lesson_session_has_more(const LessonSession *session);
/* Forward reveals the answer if it is asking, and otherwise takes a step. Back undoes either. */
bool lesson_session_go_on(LessonSession *session, Error *error);
bool lesson_session_go_back(LessonSession *session, Error *error);
/* To the first step, with every question to be asked again. */
bool lesson_session_restart(LessonSession *session, Error *error);
/* A disk that misses its point bars the way forward, but not the way back. */
bool lesson_session_go_to(LessonSession *session, size_t step, Error *error);
/* Call it when the view's aim has moved. */
bool lesson_session_follow_aim(LessonSession *session, Error *error);

/* Moves the step's sweep on. Returns the seconds until its next frame, or INFINITY. */
double lesson_session_sweep(LessonSession *session, double now);
bool lesson_session_is_sweeping(const LessonSession *session);
/* Stops the sweep where it is, or lets it run again. */
void lesson_session_switch_sweep(LessonSession *session);

/* These two are for a step that is asking. `answer` is the whole answer so far. */
bool lesson_session_answer(LessonSession *session, const QuestionAnswer *answer, Error *error);
bool lesson_session_hint(LessonSession *session, Error *error);

LessonScore lesson_session_score(const LessonSession *session);
/* Whether it is at its end, with no question left out on the way. */
bool lesson_session_is_finished(const LessonSession *session);
