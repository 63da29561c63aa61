/* What every screen has around its picture: a title bar, a panel, a status line and the keys. */
#pragma once

#include "tui/frame_text.h"
#include "tui/terminal/event.h"

#define LEAST_COLUMNS 40
#define LEAST_ROWS 12

typedef struct {
    Rect picture, panel, status;
} ScreenLayout;

/* The panel is `panel_columns` wide at 80 columns, and grows with the window. In a narrow window it
 * goes under the picture. This also draws the rule between them. */
ScreenLayout screen_layout_of(Frame *frame, int panel_columns);

void screen_layout_title(Frame *frame, const char *title, const char *right);

typedef struct {
    const char *key, *does;
} KeyHint;

typedef struct {
    KeyHint hints[16];
    size_t count;
} KeyLine;

void key_line_add(KeyLine *keys, const char *key, const char *does);
/* Shows the first keys that fit, and always those for help and for `leaving`. */
void screen_layout_keys(Frame *frame, const KeyLine *keys, const char *leaving);

/* A bar that is filled up to `done` of `total`, and the count that a click on it stands for. */
void screen_layout_timeline(Frame *frame, Rect bar, size_t done, size_t total);
size_t screen_layout_timeline_at(Rect bar, int column, size_t total);
bool screen_layout_timeline_is_hit(Rect bar, const Event *event);
/* The way that a key steps along a timeline: 1, -1, or 0 if it does not. */
int screen_layout_step_of(const Event *event);
