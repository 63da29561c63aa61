/* A match as the composer draws it. */
#pragma once

#include "engine/match/match.h"
#include "picture/scene/composer.h"

/* Starts as all zero. */
typedef struct {
    Composer composer;
    Projection projection;
    Scene scene;
} Composed;

/* The usual view, with Alice's construction, turned by these angles. `aim` may be NULL. */
const Scene *composed_draw(Composed *composed, const Match *match, const Coord *aim, double turn,
                           double tilt);
void composed_free(Composed *composed);
