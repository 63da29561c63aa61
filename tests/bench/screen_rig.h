/* The game's own screen on a pseudo-terminal, with a thread at the other end that plays the
 * terminal: it takes all output at once, as ssh does, and answers what it is asked. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>

#include "tui/terminal/terminal.h"
#include "tui/tui.h"

typedef struct {
    const char *name, *alice;
    int dim;
    const char *setup; /* the keys that lead to the position, and turn on what is off */
    const char *keys;  /* pressed at random; they come in pairs that undo each other */
    bool moves;        /* whether Alice answers within a frame, so that moves can be timed too */
} Trial;

typedef struct {
    DisplayOptions display;
    Terminal *terminal;
    Host host;
    Tui tui;
    const Frame *frame; /* the last one */

    int keyboard, saved_output;
    pthread_t reader;
    atomic_size_t bytes, checks;   /* that the reader has taken */
    _Atomic double bytes_a_second; /* of the connection, which delays the answers */
    _Atomic double delivered_at;   /* when the last byte so far would have arrived */
} Rig;

/* Until rig_close(), standard output is the pseudo-terminal. */
void rig_open(Rig *rig, Graphics graphics, int columns, int rows);
void rig_close(Rig *rig);

void rig_start_game(Rig *rig, const Trial *trial);
void rig_end_game(Rig *rig);
/* Changes the window until the picture has this many pixels. */
void rig_fit_picture(Rig *rig, int width, int height);

/* Returns the milliseconds from typing the key until the last byte of its frame is written. */
double rig_press(Rig *rig, char key);
/* Waits until the reader has taken all output. */
void rig_catch_up(Rig *rig);
/* Holds keys down for a while, through the program's own loop. Returns the seconds from the last
 * key until the last byte has arrived. */
double rig_hold_keys(Rig *rig, const char *keys, int count, double seconds_apart);
