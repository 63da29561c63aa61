/* Advice from the sealer's search: a hint during a game, and a review after a lost hunt. */
#pragma once

#include "game/game.h"
#include "match/review.h"
#include "tui/worker.h"

typedef enum { ADVICE_NONE, ADVICE_HINT, ADVICE_REVIEW } Advice;

typedef struct {
    Worker *worker;
    Game *game; /* its own copy, so the real one is free to move on */
    Advice wanted;
    bool given;
    Coord hint[2];
    Review review;
} Coach;

void coach_init(Coach *coach, App *app);
void coach_free(Coach *coach);

/* Whether the sealer can play there. */
bool coach_can_hint(const Space *space);
void coach_ask(Coach *coach, Advice advice, const Position *position);
void coach_forget(Coach *coach);

/* What it is still working on, and what it has ready. */
Advice coach_working_on(Coach *coach);
Advice coach_ready(Coach *coach);
