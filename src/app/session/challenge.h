/* Tasks for a person as Alice: make this Bob pay so many balls, with points that fit in one. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *title;
    const char *bob, *space;
    int dim;
    size_t balls;
    const char *hint;
} Challenge;

/* Ends with a row whose title is NULL. */
extern const Challenge challenges[];
