/* The beat of a game that plays by itself. Times are in seconds, as from clock_seconds(). */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "tui/frame_text.h"
#include "tui/terminal/event.h"

typedef struct {
    bool running;
    double speed; /* moves a second */
    double last_move;
} Autoplay;

/* Paused. A `speed` of 0 is the usual one. */
Autoplay autoplay_new(double speed);
void autoplay_start(Autoplay *autoplay, double now);
void autoplay_pause(Autoplay *autoplay);

/* How many moves have fallen due since the last call. */
size_t autoplay_take(Autoplay *autoplay, double now);
/* The seconds until the next does, or INFINITY. */
double autoplay_wait(const Autoplay *autoplay, double now);

/* The keys for slower and faster. False for any other. */
bool autoplay_handle(Autoplay *autoplay, const Event *event);
/* Goes on along a status line. */
void autoplay_draw(const Autoplay *autoplay, Frame *frame, Rect *line);
