/* Where a game against the hunter was lost, as far as a sampled search can tell. */
#pragma once

#include "base/cancel.h"
#include "base/error.h"
#include "engine/game/position.h"

typedef struct {
    bool found;      /* false if no disk so far has lost the target */
    size_t ball;     /* the first disk after which the search finds no defence, counted from 0 */
    size_t moves;    /* position_rewind() to this many moves has Bob about to place it */
    Coord better[2]; /* the centre that the sealer would have played instead */
} Review;

/* The game is in the plane, and its points are the hunter's. This may take a second, and fails only
 * when cancelled. */
bool review_game(const Position *position, Review *review, const Cancel *cancel, Error *error);
