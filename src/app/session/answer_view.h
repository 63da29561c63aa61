/* A question on show, for lessons and quizzes alike: its position and its aim. */
#pragma once

#include "app/session/game_view.h"
#include "course/question/attempt.h"

/* Shows the attempt, which is not copied. The view must have been released before it changed.
 * `alice` is as for game_view_show(), and holds only until the answer adds a point. */
void answer_view_show(GameView *view, const Attempt *attempt, const AliceType *alice);

/* The answer so far without its last move. */
QuestionAnswer answer_view_undone(const Attempt *attempt);
