/* A sampled minimax of the hunt. What it finds is evidence, not proof.
 *
 * It values a position by Bob's slack: how far off each of his remaining centres may be, with the
 * game still sealed in time. It asks whether he can keep a given slack by letting him play disks
 * that are smaller by that much. A negative slack gives him larger ones. */
#pragma once

#include "base/cancel.h"
#include "base/error.h"
#include "engine/hunt/samples.h"

/* The search looks this many disks ahead. */
#define MINIMAX_MAX_DISKS 3

/* Slack is counted in fine steps. The least makes up for the gaps in Bob's grid of centres: a loss
 * even with that is a loss between them too. More than the most is of no use to anyone. */
enum { LEAST_SLACK = -4, MOST_SLACK = 20 };

typedef struct {
    long positions_left;
    const Cancel *cancel;
    Vec2 last_refutation[MINIMAX_MAX_DISKS]; /* by the disks that Bob had left */
} Minimax;

/* Its budget is a number of positions, so its answers do not depend on the machine. */
Minimax minimax_new(const OpenRegion *region, const Cancel *cancel);
/* Out of budget, or cancelled. From then on no defence is found. */
bool minimax_stopped(const Minimax *search);
/* For the end of a move, whose result means nothing if it was. */
bool minimax_not_cancelled(const Cancel *cancel, Error *error);

/* All that is sampled for a point when Bob has 2 or 3 disks left, and the gap between them. */
void minimax_centres(Vec2 point, int disks, CentreSamples *centres);
double minimax_centre_step(int disks);

/* Finds one of `centres` from which 2 or 3 disks, this one included, seal the game with `slack`, or
 * returns NULL. The region has the pending point. Centres that fail are dropped, so a call for more
 * slack goes on where this one ended. */
CentreSample *minimax_defend(Minimax *search, const OpenRegion *region, int disks, int slack,
                             CentreSamples *centres);
/* Whether any of minimax_centres() is enough. */
bool minimax_can_defend(Minimax *search, const OpenRegion *region, Vec2 point, int disks,
                        int slack);
/* Whether this centre still defends with a disk of the true size. That is not implied: Alice's
 * samples follow the rim of the disk, and now and then one of the true ones finds what the others
 * missed.
 */
bool minimax_confirm(Minimax *search, const OpenRegion *region, Vec2 centre, int disks);
