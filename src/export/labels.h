/* Finds each label a place that is clear of markers, outlines and other labels. */
#pragma once

#include "export/ink.h"

#define MAX_LABELS 100

typedef struct {
    Text text;
    Colour colour;
    Vec2 at;         /* the middle of its baseline */
    Box box;         /* holds all of its letters */
    bool has_leader; /* it stands so far off that a line must point the way */
    Vec2 leader[2];
} Label;

typedef struct {
    Label items[MAX_LABELS];
    size_t count;
} Labels;

extern const Pen leader_pen;

/* `ink` holds the painted scene, and receives the labels. A label with no clear place is left out,
 * and so are the names of points and balls where there are too many to read. */
void labels_place(const Scene *scene, const Page *page, Ink *ink, Labels *labels);
