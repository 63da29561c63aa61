/* A growing list of balls that finds one over a given point without trying them all. */
#pragma once

#include "engine/geometry/ball_tree.h"

#define MAX_GUESSES 64

typedef struct BallIndex BallIndex;

/* NULL without memory. */
BallIndex *ball_index_new(const Space *space);
void ball_index_free(BallIndex *index);

size_t ball_index_count(const BallIndex *index);
/* All centres in the order they came, `dim` coordinates each; valid until the next addition. */
const Coord *ball_index_centres(const BallIndex *index);

/* False without memory, and then nothing has changed. `centre` is not one of the index's own. */
bool ball_index_add(BallIndex *index, const Coord *centre);
/* Keeps the first `count` balls. */
void ball_index_truncate(BallIndex *index, size_t count);

/* The number of some ball that covers the point, or NO_BALL. */
size_t ball_index_find(const BallIndex *index, const Coord *point);

/* For each of up to MAX_GUESSES points, names a ball that is worth trying first: most often it
 * covers the point if any does. Asked together, their waits for memory overlap. False if the index
 * has no guesses to offer. */
bool ball_index_guess(const BallIndex *index, const Coord *points, size_t count, uint32_t *guesses);
