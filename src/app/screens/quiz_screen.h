/* The screen on which a quiz is taken. */
#pragma once

#include "app/screen.h"
#include "app/session/quiz_session.h"

/* Takes over the session. NULL passes on the failure to make one. */
Screen *quiz_screen_new(App *app, QuizSession *quiz);
/* If its homework is at a puzzle, that will open, with the moves of a link. */
void quiz_screen_resume_puzzle(Screen *screen, const char *moves);
