/* What each role looks like, on every device. No two differ by colour alone. */
#pragma once

#include "picture/draw/device.h"

typedef enum {
    MARKER_SOLID,
    MARKER_HOLLOW,
    MARKER_RINGED,
    MARKER_PLUS,
    MARKER_CROSS,
    MARKER_DIAMOND,
    MARKER_TRIANGLE,
} Marker;

typedef struct {
    Pen line, tint;
    Pen marker_pen; /* a filling */
    Marker marker;
    double marker_radius;
    Symbol symbol;
    Lettering lettering;
    bool bold;
    bool moves; /* with Bob's aim. Labels do not make way for it, or they would never rest */
} RoleStyle;

RoleStyle role_style_of(const Shape *shape);
