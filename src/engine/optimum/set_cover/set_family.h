/* A set cover problem: which few of these sets hold every element? */
#pragma once

#include "engine/optimum/effort.h"
#include "engine/optimum/id_list.h"

typedef struct {
    IdLists sets;    /* each in rising order */
    IdLists holders; /* for each element, its sets; none for an element that needs no cover */
    IdList labels;   /* for each set, its place among the sets that the first family came from */
} SetFamily;

/* Keeps the sets that are not empty and lie in no other, unless the effort runs out first.
 * Without `labels` they are numbered in order. False without memory; clear it either way. */
bool set_family_init(SetFamily *family, const IdLists *sets, const uint32_t *labels,
                     uint32_t element_count, Effort *effort);
/* What is left to do once `taken` is in the cover, using no set that is `banned`. */
bool set_family_remainder(SetFamily *rest, const SetFamily *family, uint32_t taken,
                          const uint32_t *banned, Effort *effort);
void set_family_clear(SetFamily *family);

/* How many elements have a set. */
size_t set_family_element_count(const SetFamily *family);
