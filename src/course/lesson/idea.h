/* What a question tests, and which step of a lesson teaches it.
 *
 * The lesson says both, in a comment under the step, so the link moves with the step:
 *
 *     ## D3 cannot cover both
 *     // idea case: D3 cannot cover both candidates
 *
 * The word after "idea" is a kind of question on that lesson, or the name of an Alice. */
#pragma once

#include "base/text.h"

typedef struct {
    Phrase title;
    const char *lesson;
    char word[16];
    size_t step; /* counted from 1 */
    Phrase heading;
} Idea;

/* Among the built-in lessons. If `lesson` is NULL, the first that has the word. */
bool idea_find(const char *lesson, const char *word, Idea *idea);
