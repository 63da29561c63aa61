/* A homework as --homework names it: a ready one, or a file. */
#pragma once

#include "cli/command.h"
#include "course/quiz/homework_file.h"

/* Without the option it gives NULL. A failure is printed. */
Status homework_option_read(const Arguments *arguments, HomeworkFile **homework);
