/* The words about an answer, as paragraphs of a slide. Lessons and quizzes share them. */
#pragma once

#include "course/lesson/slide.h"
#include "course/question/attempt.h"

/* Replaces the slide by all the words of a question that belongs to no lesson. */
void feedback_slide(Slide *slide, const Attempt *attempt);

void feedback_add_verdict(Slide *slide, const Attempt *attempt, bool with_reason);
void feedback_add_hint(Slide *slide, const char *words);
