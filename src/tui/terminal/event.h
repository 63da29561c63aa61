/* What a person, or the world, does to a screen. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    EVENT_NONE, /* time passed, the window changed or another thread called: just draw again */
    EVENT_KEY,
    EVENT_PRESS, /* the left button; these three and the wheel have a place */
    EVENT_DRAG,
    EVENT_RELEASE,
    EVENT_WHEEL_UP,
    EVENT_WHEEL_DOWN,
    EVENT_QUIT, /* a signal, or the terminal is gone; it repeats from then on */
} EventKind;

/* Keys that are not characters lie beyond Unicode. */
enum {
    PRESS_UP = 0x110000,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_ENTER,
    PRESS_ESCAPE,
    PRESS_BACKSPACE,
    PRESS_TAB,
};

typedef struct {
    EventKind kind;
    uint32_t key;    /* 0 in any other kind of event than EVENT_KEY */
    bool shift;      /* on an arrow or Tab; a letter is simply a capital */
    int column, row; /* from 0 */
    double dx, dy;   /* in cells, from the middle of that cell; 0 unless pixels are reported */
} Event;
