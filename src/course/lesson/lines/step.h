/* What the lines of a step read and change. */
#pragma once

#include "course/lesson/expression/scope.h"
#include "course/lesson/lesson.h"
#include "course/lesson/slide.h"
#include "course/question/attempt.h"
#include "engine/match/match.h"

/* What the class has done at a step. */
typedef struct {
    bool made;                     /* until then, the lesson's own place is used for `centre` */
    Coord centre[LESSON_MOST_DIM]; /* of the disk; in a question, the cursor */
    QuestionAnswer answer;
    bool wants_hint, revealed;
} StepInput;

typedef struct {
    Match *match;
    Scope scope;
    Slide slide;
    Attempt *attempt; /* NULL unless this step asks a question */
    bool paragraph_is_open;
    const StepInput *input; /* of the step being played; may be NULL */
    size_t line;            /* of the file, for errors */
} LessonState;
