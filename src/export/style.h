/* What each role looks like on paper. Weight, dashes and markers tell roles apart without colour.
 */
#pragma once

#include "scene/scene.h"

typedef enum {
    COLOUR_WHITE,
    COLOUR_BLACK,
    COLOUR_SLATE,
    COLOUR_SILVER,
    COLOUR_RED,
    COLOUR_AMBER,
    COLOUR_BLUE,
    COLOUR_GREEN,
    COLOUR_PURPLE,
    COLOUR_BROWN,
    COLOUR_TEAL,
    COLOUR_COUNT,
} Colour;

typedef struct {
    const char *name;
    const char *hex; /* "1F5FA8" */
} ColourCode;

extern const ColourCode colour_codes[COLOUR_COUNT];

typedef enum {
    MARKER_SOLID,
    MARKER_HOLLOW,
    MARKER_RINGED,
    MARKER_PLUS,
    MARKER_CROSS,
    MARKER_DIAMOND,
} Marker;

typedef struct {
    Colour colour;
    double width; /* of its lines, in points */
    double tint;  /* the opacity of its inside */
    Marker marker;
    double marker_radius;
    double dash, gap;
} Style;

Style style_of(const Shape *shape);
