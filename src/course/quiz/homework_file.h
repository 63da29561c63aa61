/* A homework (docs/homework.md): a file in the lesson language, read as a list of tasks. */
#pragma once

#include "course/quiz/quiz.h"

/* Takes over the lesson, even on failure, and rehearses it. NULL passes on a failure to read it. */
HomeworkFile *homework_file_new(Lesson *lesson, Error *error);
HomeworkFile *homework_file_built_in(const char *name, Error *error);
void homework_file_free(HomeworkFile *homework);

/* Whether the text can only be meant as a homework. Any lesson with a question can serve as one. */
bool homework_file_recognises(const Lesson *lesson);
/* A text of it that is recognised, without its comments; for free(). */
char *homework_file_text(const HomeworkFile *homework);
