/* A lesson as the command line names it: a built-in one, or a file. */
#pragma once

#include "cli/command.h"
#include "course/lesson/lesson.h"

/* Reads and rehearses it. A failure is printed, and leaves `lesson` NULL. */
Status lesson_operand_read(const char *name, Lesson **lesson);
/* Whether a name stands for a file, and not for one of that folder of the assets, even misspelt. */
bool lesson_operand_is_file(const char *folder, const char *name);
