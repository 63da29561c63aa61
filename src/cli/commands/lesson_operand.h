/* A lesson as the command line names it: a built-in one, or a file. */
#pragma once

#include "cli/command.h"
#include "course/lesson/lesson.h"

/* Reads and rehearses it. A failure is printed, and leaves `lesson` NULL. */
Status lesson_operand_read(const char *name, Lesson **lesson);
