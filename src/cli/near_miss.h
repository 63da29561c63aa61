/* Which of some known words a mistyped one was meant to be. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *typed;
    const char *meant; /* NULL until a word comes close enough */
    size_t slips;
} NearMiss;

/* Of equally close words, the first stays. */
void near_miss_consider(NearMiss *miss, const char *word);
