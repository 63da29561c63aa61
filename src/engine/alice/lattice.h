/* What the two lattice proofs share (Theorems 4 and 5).
 *
 * Alice opens at the origin. No disk covers both s = (1, 1) and t = (-1, -1), so she plays one that
 * D1 misses; if that is t, everything after it is turned half round. Then she takes the first of a
 * list of candidates that passes its test. */
#pragma once

#include "engine/alice/alice.h"

/* The first rows of both strategies' cases; one row for each candidate follows. */
enum { LATTICE_PLAY_S, LATTICE_PLAY_T, LATTICE_CASE_COUNT };
#define LATTICE_CASES                                                                              \
    [LATTICE_PLAY_S] = {"p2", "D1 misses s: play s"}, [LATTICE_PLAY_T] = {"p2",                    \
                                                                          "D1 covers s: play t"}

typedef struct {
    const char *name;
    int at[2];
    int unless_in;   /* she plays it unless this disk (1 or 2) covers it; 0 on the last candidate */
    int witness[2];  /* the centre of the disk over p1, p2 and it */
    const char *why; /* why neither disk covers it then */
} Candidate;

void lattice_move(const Position *position, const Candidate *candidates, Plan *plan);
void lattice_explain(const Position *position, const Candidate *candidates,
                     const char *next_options, Explanation *explanation);
