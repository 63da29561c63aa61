/* A sampled minimax of the hunt. What it finds is evidence, not proof.
 *
 * It values a position by Bob's slack: how far off each of his remaining centres may be, with the
 * game still sealed in time. It asks whether he can keep a given slack by letting him play disks
 * that are smaller by that much. A negative slack gives him larger ones. */
#pragma once

#include "base/cancel.h"
#include "base/error.h"
#include "engine/hunt/seal.h"

/* The search looks this many disks ahead. */
#define MINIMAX_MAX_DISKS 3

#define FINE_STEP 0.01
/* Slack is counted in fine steps. The least makes up for the gaps in Bob's grid of centres: a loss
 * even with that is a loss between them too. More than the most is of no use to anyone. */
enum { LEAST_SLACK = -4, MOST_SLACK = 20 };

/* A window of centres is this many steps from its middle to its rim, at most. */
#define WINDOW_STEPS 20

typedef struct {
    Vec2 at;
    double hope; /* no threat seen so far leaves it less slack than this */
} CentreSample;

typedef struct {
    size_t count;
    CentreSample samples[4 * WINDOW_STEPS * WINDOW_STEPS];
} CentreSamples;

typedef struct {
    long positions_left;
    const Cancel *cancel;
    Vec2 last_refutation[MINIMAX_MAX_DISKS]; /* by the disks that Bob had left */
} Minimax;

/* Its budget is a number of positions, so its results do not depend on the machine. */
Minimax minimax_new(const OpenRegion *region, const Cancel *cancel);
/* For the end of a move, whose result means nothing if it was cancelled. */
bool minimax_not_cancelled(const Cancel *cancel, Error *error);

/* All that is sampled for a point when Bob has 2 or 3 disks left. */
void minimax_centres(Vec2 point, int disks, CentreSamples *centres);
/* Whether from one of those so many disks seal the game. The region has the pending point. */
bool minimax_can_defend(Minimax *search, const OpenRegion *region, Vec2 point, int disks,
                        int slack);
/* Whether this centre still defends with a disk of the true size. That is not implied: Alice's
 * samples follow the rim of the disk, and now and then one of the true ones finds what the others
 * missed. */
bool minimax_confirm(Minimax *search, const OpenRegion *region, Vec2 centre, int disks);

typedef struct {
    Vec2 centre;  /* within 1 of the point, up to rounding */
    int disks;    /* how many seal the game, this one included; 0 if no defence was found */
    double slack; /* how far off each of their centres may be */
} Defence;

/* Bob's move. The region has the pending point, and its reach is not lost. With no defence of
 * `most_disks` or fewer, the centre is the nearest miss. The result means nothing if it was
 * cancelled. */
Defence defence_find(const OpenRegion *region, Vec2 point, int most_disks, const Cancel *cancel);

#define HUNTER_TARGET 4

/* Alice's move. The region has a disk, and is not sealed. The result means nothing if it was
 * cancelled. */
Vec2 attack_find(const OpenRegion *region, const Cancel *cancel);
