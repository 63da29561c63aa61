/* A lesson being taught: the step, and where the class has put its disks.
 *
 * To visit every step: take the text, and the scene of `view`, and go on while there is more. */
#pragma once

#include "lesson/lesson_state.h"
#include "session/game_view.h"
#include "session/passage.h"

typedef struct {
    Lesson *lesson;
    size_t step;
    StepInput inputs[LESSON_MOST_STEPS];
    LessonState *state; /* the view shows its game; its slide follows the aim */
    GameView *view;
} LessonSession;

/* Takes over the lesson, even on failure. NULL passes on the failure to read one. */
LessonSession *lesson_session_new(SessionContext *context, Lesson *lesson, Error *error);
void lesson_session_free(LessonSession *session);

/* The heading, and then the paragraphs. */
void lesson_session_text(const LessonSession *session, Passage *passage);

bool lesson_session_has_more(const LessonSession *session);
bool lesson_session_go_on(LessonSession *session, Error *error);
/* A disk that misses its point bars the way forward, but not the way back. */
bool lesson_session_go_to(LessonSession *session, size_t step, Error *error);
/* Call it when the view's aim has moved. */
bool lesson_session_follow_aim(LessonSession *session, Error *error);
