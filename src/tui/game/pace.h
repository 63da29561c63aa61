/* The beat of a game that plays by itself. Times are in seconds, as from clock_seconds(). */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "tui/draw/paint.h"
#include "tui/terminal/event.h"

typedef struct {
    bool running;
    double speed; /* moves a second */
    double last_move;
} Pace;

/* Paused. A `speed` of 0 is the usual one. */
Pace pace_new(double speed);
void pace_start(Pace *pace, double now);
void pace_pause(Pace *pace);

/* How many moves have fallen due since the last call. */
size_t pace_take(Pace *pace, double now);
/* The seconds until the next does, or INFINITY. */
double pace_wait(const Pace *pace, double now);

/* The keys for slower and faster. False for any other. */
bool pace_handle(Pace *pace, const Event *event);
/* Goes on along a status line. */
void pace_draw(const Pace *pace, Frame *frame, Rect *line);
