/* Finds each label a place that is clear of markers and other labels, and of lines if it can. */
#pragma once

#include "draw/canvas.h"

#define MAX_LABELS 160

typedef struct {
    const Shape *shape;
    Box anchor; /* its marker, or just its place */
} LabelRequest;

/* All zero is empty. */
typedef struct {
    LabelRequest items[MAX_LABELS];
    size_t count;
    bool crowded; /* points and balls have too many names to read, and get none */
} LabelList;

void label_placement_add(LabelList *list, const Shape *shape, Box anchor);
/* Comes after all else on the canvas. A label with no place is left out. */
void label_placement_draw(const LabelList *list, Canvas *canvas);
