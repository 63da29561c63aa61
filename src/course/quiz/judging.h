/* One way to judge every item of a quiz, whether a recipe or a script has made it. */
#pragma once

#include "course/lesson/lesson_state.h"
#include "course/quiz/recipes/recipe.h"

/* Fills in the rest of an item from its script. False if that cannot be played with its seed. */
bool judging_pose(QuizItem *item);

/* The attempt, and if `slide` is not NULL its words and drawings. The input may hold any answer. */
void judging_judge(const QuizItem *item, const StepInput *input, Attempt *attempt, Slide *slide);
/* For an answer that has no second try. Unless it is right, a solution is shown; but not that of a
 * puzzle. */
void judging_review(const QuizItem *item, const QuestionAnswer *answer, Attempt *attempt,
                    Slide *slide);
