/* Are the points of a game really those of the Alice that its settings name? */
#pragma once

#include "engine/alice/alice.h"

typedef struct {
    const AliceType *alice; /* NULL if the settings name no strategy that can play under them */
    size_t genuine_points;  /* how many points, from the first, are her replies */
    bool complete;          /* all of them are, and she has no more to play */
} Audit;

/* Replays her decisions, so it takes as long as her part of the game did. */
bool audit_points(const Position *position, Audit *audit, const Cancel *cancel, Error *error);
