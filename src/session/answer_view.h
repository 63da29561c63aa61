/* A question on show, for lessons and quizzes alike: its position and its aim. */
#pragma once

#include "question/attempt.h"
#include "session/game_view.h"

/* Whether the answer is known by now, so that nothing need stay hidden. */
static inline bool answer_view_is_settled(const Attempt *attempt)
{
    return attempt->outcome == ATTEMPT_RIGHT || attempt->outcome == ATTEMPT_REVEALED;
}

/* Shows the attempt, which is not copied. The view must have been released before it changed.
 * `alice` is as for game_view_show(), and holds only until the answer adds a point. */
void answer_view_show(GameView *view, const Attempt *attempt, const AliceType *alice);

/* The answer so far without its last move. */
QuestionAnswer answer_view_undone(const Attempt *attempt);
