/* A question, an answer so far, and all that follows from the two. It is a plain value.
 *
 * To move, to take a move back or to try again, judge another answer. */
#pragma once

#include "course/question/question.h"

typedef enum {
    ATTEMPT_OPEN, /* it needs another move */
    ATTEMPT_RIGHT,
    ATTEMPT_WRONG,
    ATTEMPT_REVEALED, /* the answer is the question's own solution */
} AttemptOutcome;

typedef struct {
    Question question;
    QuestionAnswer answer; /* without any moves after the one that decided it */
    AttemptOutcome outcome;
    QuestionGoal failed;             /* the goal that a wrong answer misses, or 0 */
    QuestionGame game;               /* with the answer's moves, and the replies to them */
    Coord cursor[QUESTION_MOST_DIM]; /* where the aim for the next move starts */
    QuestionNote reason;             /* for the outcome; while it is open, the last reply */
    QuestionNote hint;               /* empty until attempt_hint() */
} Attempt;

/* `answer` may be NULL for none yet, and may be anything at all. `question` and `answer` may be the
 * attempt's own. */
void attempt_judge(Attempt *attempt, const Question *question, const QuestionAnswer *answer);
void attempt_reveal(Attempt *attempt, const Question *question);
/* For a caller with further goals of its own: the answer is wrong after all, or right after all. */
void attempt_overrule(Attempt *attempt, AttemptOutcome outcome);
/* Shows the explanation as well, after a wrong answer for which there is no other try. */
void attempt_explain(Attempt *attempt);
/* Fills in the hint. `cursor` is where the student is aiming, or NULL. */
void attempt_hint(Attempt *attempt, const Coord *cursor);

/* The answer so far with one more move. A move against the rules, such as a disk of Bob's that
 * misses its point, is refused and costs no try. */
bool attempt_extend(const Attempt *attempt, const Coord *move, QuestionAnswer *answer,
                    Error *error);

static inline bool attempt_is_solved(const Attempt *attempt)
{
    return attempt->outcome == ATTEMPT_RIGHT || attempt->outcome == ATTEMPT_REVEALED;
}

/* The game to draw. It points into the attempt. */
static inline Position attempt_position(const Attempt *attempt)
{
    return question_game_position(&attempt->game);
}
