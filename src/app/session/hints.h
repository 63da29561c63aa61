/* Advice from a search: a hint during a game, and a review after a lost hunt. */
#pragma once

#include "app/worker.h"
#include "engine/game/game.h"
#include "engine/match/review.h"

typedef enum { ADVICE_NONE, ADVICE_HINT, ADVICE_REVIEW } Advice;

typedef struct {
    Worker worker;
    Game *game; /* its own copy, so the real one is free to move on */
    Advice wanted;
    bool given;
    Coord hint[2];
    Review review;
} Hints;

/* A hint needs bob_for_hints(). */
void hints_ask(Hints *hints, Advice advice, const Position *position);
void hints_forget(Hints *hints);

/* What it is still working on, and what it has ready. */
Advice hints_in_progress(Hints *hints);
Advice hints_ready(Hints *hints);
