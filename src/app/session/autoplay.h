/* The timing of a game that plays by itself. Times are in seconds. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#define AUTOPLAY_FASTEST 131072

typedef struct {
    bool running;
    double speed; /* moves a second */
    double last_move;
} Autoplay;

/* Paused. A `speed` of 0 is the usual one. */
Autoplay autoplay_new(double speed);
void autoplay_start(Autoplay *autoplay, double now);

/* How many moves have fallen due since the last call. */
size_t autoplay_take(Autoplay *autoplay, double now);
/* The seconds until the next does, or INFINITY. */
double autoplay_wait(const Autoplay *autoplay, double now);

/* Doubles it or halves it, within limits. */
void autoplay_change_speed(Autoplay *autoplay, bool faster);
