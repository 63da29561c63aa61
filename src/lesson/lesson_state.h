/* A lesson played up to one of its steps.
 *
 * A stage follows from the lesson and from where the class has put its disks, so walking back is
 * only setting up an earlier one. */
#pragma once

#include "lesson/lesson.h"
#include "lesson/slide.h"
#include "match/match.h"

/* Where the class has the ghost of one step. Until it is `made`, the lesson's own place is used. */
typedef struct {
    bool made;
    Coord centre[LESSON_MOST_DIM];
} Choice;

typedef struct {
    Match *match;
    Scope scope;
    Slide slide;
    bool paragraph_is_open;
    const Choice *choice; /* of the step being played; may be NULL */
    size_t line;          /* of the file, for errors */
} LessonState;

/* `choices` has one for each step; those before `step` must be legal. An error names the line. */
LessonState *lesson_state_new(const Lesson *lesson, size_t step, const Choice *choices,
                              Error *error);
void lesson_state_free(LessonState *state);

/* Plays the whole lesson with its own choices, to find its mistakes before a class does. */
bool lesson_state_rehearse(const Lesson *lesson, Error *error);
