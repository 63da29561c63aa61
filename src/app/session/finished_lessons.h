/* Which built-in lessons and puzzles a person has finished. The file finished-lessons.txt, beside
 * the folder of saved games, has a line for each time: the name, the score, and the number of
 * questions. */
#pragma once

#include "app/host.h"

typedef struct {
    size_t right, questions; /* right at the first try */
} LessonScore;

bool finished_lessons_add(const Host *host, const char *name, LessonScore score, Error *error);
/* False if it was never finished. Otherwise gives the best score. */
bool finished_lessons_find(const Host *host, const char *name, LessonScore *best);
