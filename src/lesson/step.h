/* What the lines of a step read and change. */
#pragma once

#include "lesson/lesson.h"
#include "lesson/scope.h"
#include "lesson/slide.h"
#include "match/match.h"

/* Where the class has put the disk of a step. Until it is `made`, the lesson's place is used. */
typedef struct {
    bool made;
    Coord centre[LESSON_MOST_DIM];
} StepInput;

typedef struct {
    Match *match;
    Scope scope;
    Slide slide;
    bool paragraph_is_open;
    const StepInput *input; /* of the step being played; may be NULL */
    size_t line;            /* of the file, for errors */
} LessonState;
