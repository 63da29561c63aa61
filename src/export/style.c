#include "export/style.h"

#include "base/array.h"

const ColourCode colour_codes[COLOUR_COUNT] = {
    [COLOUR_WHITE] = {"paper", "FFFFFF"}, [COLOUR_BLACK] = {"ink", "111111"},
    [COLOUR_SLATE] = {"slate", "4A5059"}, [COLOUR_SILVER] = {"silver", "A9AEB6"},
    [COLOUR_RED] = {"brick", "B8281C"},   [COLOUR_AMBER] = {"amber", "B86A00"},
    [COLOUR_BLUE] = {"ocean", "1F5FA8"},  [COLOUR_GREEN] = {"moss", "2A7A3B"},
    [COLOUR_PURPLE] = {"plum", "7440A0"}, [COLOUR_BROWN] = {"earth", "7D5A24"},
    [COLOUR_TEAL] = {"lagoon", "0B7482"},
};

static const Style styles[ROLE_COUNT] = {
    [ROLE_GRID] = {COLOUR_SILVER, 0.4, 0, MARKER_SOLID, 1.1, 0, 0},
    [ROLE_TILE] = {COLOUR_SILVER, 0.6, 0, MARKER_SOLID, 1.2, 0, 0},
    [ROLE_TILE_LIT] = {COLOUR_SLATE, 0.6, 0.1, MARKER_SOLID, 1.8, 0, 0},
    [ROLE_CASE] = {COLOUR_SLATE, 0.3, 0.1, MARKER_SOLID, 1.8, 0, 0},
    [ROLE_OPEN] = {COLOUR_AMBER, 0.4, 0.35, MARKER_SOLID, 1.8, 0, 0},
    [ROLE_BALL] = {COLOUR_BLUE, 0.8, 0.07, MARKER_PLUS, 2.4, 0, 0},
    [ROLE_CONSTRUCTION] = {COLOUR_SLATE, 0.6, 0.04, MARKER_SOLID, 1.4, 2.5, 2},
    [ROLE_FREE] = {COLOUR_AMBER, 2.6, 0.2, MARKER_SOLID, 2.8, 0, 0},
    [ROLE_WITNESS] = {COLOUR_RED, 2, 0.05, MARKER_PLUS, 3.2, 0, 0},
    [ROLE_GHOST] = {COLOUR_BLACK, 1, 0.04, MARKER_PLUS, 3.2, 6, 3},
    [ROLE_ILLEGAL] = {COLOUR_RED, 1, 0, MARKER_CROSS, 3.2, 1, 2.5},
    [ROLE_CANDIDATE] = {COLOUR_BLACK, 0.6, 0, MARKER_HOLLOW, 2.6, 0, 0},
    [ROLE_RULED_OUT] = {COLOUR_SLATE, 0.6, 0, MARKER_CROSS, 3.4, 0, 0},
    [ROLE_ANSWER] = {COLOUR_RED, 0.8, 0, MARKER_DIAMOND, 3.8, 0, 0},
    [ROLE_POINT] = {COLOUR_BLACK, 0.6, 0, MARKER_SOLID, 2.3, 0, 0},
    [ROLE_PENDING] = {COLOUR_RED, 0.8, 0, MARKER_RINGED, 4.8, 0, 0},
};

Style style_of(const Shape *shape)
{
    static const Colour hues[] = {COLOUR_BLUE, COLOUR_GREEN, COLOUR_PURPLE, COLOUR_BROWN,
                                  COLOUR_TEAL};
    /* Neighbouring shades differ most, so that they stay apart in grey. */
    static const double tints[COUNT_OF(hues)] = {0.1, 0.34, 0.18, 0.44, 0.26};

    Style style = styles[shape->role];
    size_t shade = shape->shade % COUNT_OF(hues);
    bool region = shape->role == ROLE_TILE_LIT || shape->role == ROLE_CASE;
    if (region || shape->role == ROLE_BALL)
        style.colour = hues[shade];
    if (region)
        style.tint = tints[shade];
    if (shape->role == ROLE_CONSTRUCTION && shape->vertex_count == 2)
        style.dash = style.gap = 0;
    /* On a rim, a pale lattice point would look like a gap. */
    if (shape->role == ROLE_GRID && shape->kind == SHAPE_DOT)
        style.colour = COLOUR_SLATE;
    return style;
}
