/* Finds each label a place that is clear of markers and other labels, and of lines if it can. */
#pragma once

#include "picture/draw/canvas.h"

#define MAX_LABELS 160

typedef struct {
    const Shape *shape;
    Box anchor; /* its marker, or just its place */
    bool is_on_segment;
    Vec2 ends[2];
} LabelRequest;

typedef struct {
    double type_size;
    LabelRequest items[MAX_LABELS];
    size_t count;
    bool crowded; /* points and balls have too many names to read, and get none */
} LabelList;

void label_placement_add(LabelList *list, LabelRequest request);
/* Sets a text that is aligned: exactly at its place, whatever lies there. */
void label_placement_draw_fixed(const LabelList *list, Canvas *canvas, const Shape *shape);
/* Comes after all else on the canvas. A label with no place is left out. */
void label_placement_draw(const LabelList *list, Canvas *canvas);
