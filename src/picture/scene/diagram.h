/* Tables and charts. They are laid out in characters, on a page that the smallest screen can hold:
 * x counts columns from the left, and a row is twice as high as a column is wide. */
#pragma once

#include "base/error.h"
#include "picture/scene/scene.h"

enum { DIAGRAM_COLUMNS = 42, DIAGRAM_ROWS = 18 };

/* Rows count from the top. */
static inline Vec2 diagram_place(double column, double row)
{
    return (Vec2){column, -2 * row};
}

/* Takes everything but the words out of the scene, and fits the view to the page. */
void diagram_start(Scene *scene);
Shape *diagram_text(Scene *scene, Role role, Align align, Vec2 at, const char *format, ...)
    PRINTF_LIKE(5);
/* A tint without an outline, between two opposite corners. */
Shape *diagram_box(Scene *scene, Role role, Vec2 corner, Vec2 opposite);
