/* The move that a person is about to make: Bob's centre, or Alice's point. */
#pragma once

#include "tui/game/board.h"

typedef enum {
    AIM_IGNORED,
    AIM_MOVED,
    AIM_CHOSEN, /* by Enter or by a click on it */
} AimReply;

/* Past this dimension, a centre's two coordinates in the picture say more than its first four. */
#define AIM_MOST_LISTED_DIM 4

typedef struct {
    Coord at[MAX_DIM];
    Coord before_typing[MAX_DIM];
    const Board *board;
    bool free_ball; /* it is a ball, but no move: there is no point to cover */
    size_t snap;    /* the snap_place() that `s` went to last */
    bool clicked;   /* the button went down on it, and has not moved */
    /* Told when typing moves it, and when Enter then chooses it. */
    void (*typed)(void *context, bool chosen);
    void *context;
} Aim;

/* Whether it is a centre, and not a point of Alice's. */
bool aim_is_ball(const Aim *aim);
/* `at` may be NULL, for the origin. */
void aim_at(Aim *aim, const Coord *at);
AimReply aim_handle(Aim *aim, const Event *event);
