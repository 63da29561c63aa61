/* The words about an answer, as paragraphs of a slide. Lessons and quizzes share them. */
#pragma once

#include "course/lesson/slide.h"
#include "course/question/attempt.h"

/* Replaces the slide by all the words of a question that belongs to no lesson. */
void feedback_slide(Slide *slide, const Attempt *attempt);

/* These add one paragraph, unless there is nothing to say or the slide is full. */
void feedback_add(Slide *slide, ParagraphTone tone, const char *text);
void feedback_add_verdict(Slide *slide, const Attempt *attempt, bool with_reason);
void feedback_add_hint(Slide *slide, const char *words);
