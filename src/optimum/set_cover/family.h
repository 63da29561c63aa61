/* A set cover problem: which few of these sets hold every element? */
#pragma once

#include "optimum/effort.h"
#include "optimum/lists.h"

typedef struct {
    Lists sets;     /* each in rising order */
    Lists holders;  /* for each element, its sets; none for an element that needs no cover */
    Numbers labels; /* for each set, its place among the sets that the first family came from */
} Family;

/* Keeps the sets that are not empty and lie in no other, unless the effort runs out first.
 * Without `labels` they are numbered in order. False without memory; clear it either way. */
bool family_init(Family *family, const Lists *sets, const uint32_t *labels, uint32_t element_count,
                 Effort *effort);
/* What is left to do once `taken` is in the cover, using no set that is `banned`. */
bool family_remainder(Family *rest, const Family *family, uint32_t taken, const uint32_t *banned,
                      Effort *effort);
void family_clear(Family *family);

/* How many elements have a set. */
size_t family_needy_count(const Family *family);
