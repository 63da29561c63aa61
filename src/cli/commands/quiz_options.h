/* The options with which `quiz` sets a quiz, and `mark` asks for the same one. */
#pragma once

#include "cli/command.h"
#include "course/quiz/quiz.h"

/* `student` is NULL for practice. */
bool quiz_options_read(const Arguments *arguments, const char *student, QuizTerms *terms,
                       Error *error);
