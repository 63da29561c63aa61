#include "picture/draw/role_style.h"

#define HEAVIEST 3.2
#define FAR_OPACITY 0.55
#define TRACE_OPACITY 0.5

static const struct {
    Ink ink;
    double width, dash, gap, tint;
    Marker marker;
    double marker_radius;
    Symbol symbol;
    char ascii_line, ascii_tint;
} roles[ROLE_COUNT] = {
    [ROLE_GLOBE] = {INK_QUIET, 0.8, 0, 0, 0.42, MARKER_SOLID, 1.8, {'+', '+'}, 0, 0},
    [ROLE_GRID] = {INK_FAINT, 0.5, 0, 0, 0, MARKER_SOLID, 1.3, {'+', '+'}, 0, 0},
    [ROLE_TILE] = {INK_FAINT, 0.5, 0, 0, 0, MARKER_SOLID, 1.3, {'+', '+'}, '.', 0},
    [ROLE_TILE_LIT] = {INK_CASE, 0.8, 0, 0, 0.2, MARKER_SOLID, 1.8, {'+', '+'}, 0, '~'},
    [ROLE_CASE] = {INK_CASE, 0.5, 0, 0, 0.2, MARKER_SOLID, 1.8, {U'▪', '='}, ',', '~'},
    [ROLE_OPEN] = {INK_PENDING, 0.7, 0, 0, 0.3, MARKER_TRIANGLE, 3.6, {U'▲', '^'}, '^', '^'},
    [ROLE_BALL] = {INK_BALL, 1.4, 0, 0, 0.16, MARKER_PLUS, 2.6, {U'·', '.'}, 0, '`'},
    [ROLE_SERIES] = {INK_BALL, 1.8, 0, 0, 0.85, MARKER_SOLID, 2.6, {U'●', '*'}, 0, '^'},
    [ROLE_CONSTRUCTION] =
        {INK_CONSTRUCTION, 0.9, 4, 2.4, 0.04, MARKER_SOLID, 2, {U'▪', '='}, '.', 0},
    [ROLE_FREE] = {INK_PENDING, 2.4, 0, 0, 0.26, MARKER_SOLID, 3, {U'▪', '='}, '=', '^'},
    [ROLE_WITNESS] = {INK_WITNESS, 2.4, 0, 0, 0.09, MARKER_PLUS, 3.4, {U'▪', '#'}, '#', 0},
    [ROLE_MEASURE] = {INK_TEXT, 0.9, 0, 0, 0.12, MARKER_SOLID, 1.8, {U'▪', '+'}, 0, '`'},
    [ROLE_MAGNIFIER] = {INK_QUIET, 1.2, 0, 0, 0.1, MARKER_SOLID, 1.8, {'+', '+'}, 0, 0},
    [ROLE_PREVIEW] = {INK_PREVIEW, 1.3, 9, 3.5, 0.07, MARKER_PLUS, 4, {U'✛', 'X'}, ':', 0},
    [ROLE_ILLEGAL] = {INK_BAD, 1.3, 1.5, 4, 0, MARKER_CROSS, 4, {U'✗', '!'}, '!', 0},
    [ROLE_CANDIDATE] = {INK_CONSTRUCTION, 0.9, 0, 0, 0, MARKER_HOLLOW, 3.4, {U'○', 'O'}, '.', 0},
    [ROLE_RULED_OUT] = {INK_CONSTRUCTION, 0.9, 0, 0, 0, MARKER_CROSS, 3.8, {U'×', 'x'}, '.', 0},
    [ROLE_REPLY] = {INK_PENDING, 0.9, 0, 0, 0, MARKER_DIAMOND, 5.4, {U'◇', '?'}, '.', 0},
    [ROLE_POINT] = {INK_POINT, 0.9, 0, 0, 0, MARKER_SOLID, 3.2, {U'●', '*'}, '.', 0},
    [ROLE_PENDING] = {INK_PENDING, 0.9, 0, 0, 0, MARKER_RINGED, 5.2, {U'◉', '@'}, '.', 0},
};

static Ink tint_ink_of(Role role, Ink line)
{
    if (role == ROLE_GLOBE)
        return INK_GLOBE;
    /* Her red point and circle lie on the free part, and must stand out from it. */
    if (role == ROLE_FREE)
        return INK_CONSTRUCTION;
    return line < INK_CASE ? INK_QUIET : line;
}

static RoleStyle plain_style(Role role, size_t shade)
{
    Ink ink = roles[role].ink;
    char ascii_tint = roles[role].ascii_tint;
    if (ink == INK_BALL)
        ink += shade % BALL_INKS;
    if (role == ROLE_CASE || role == ROLE_TILE_LIT) {
        ink += shade % CASE_INKS;
        ascii_tint = "~,=;-"[shade % CASE_INKS];
    }
    bool is_rim = (roles[role].tint > 0.15 && roles[role].width < 1.5) || role == ROLE_MAGNIFIER;
    return (RoleStyle){
        .line = {ink, 1, roles[role].width, roles[role].dash, roles[role].gap, is_rim,
                 roles[role].ascii_line},
        .tint = {.ink = tint_ink_of(role, ink), .opacity = roles[role].tint, .ascii = ascii_tint},
        .marker_pen = {.ink = ink, .opacity = 1},
        .marker = roles[role].marker,
        .marker_radius = roles[role].marker_radius,
        .symbol = roles[role].symbol,
        .lettering = {ink == INK_FAINT ? INK_QUIET : ink, ALIGN_CENTRE, true,
                      role == ROLE_PENDING || role == ROLE_WITNESS},
        .bold = ink != INK_FAINT && role != ROLE_MEASURE,
        .moves = role == ROLE_PREVIEW || role == ROLE_ILLEGAL || role == ROLE_REPLY,
    };
}

RoleStyle role_style_of(const Shape *shape)
{
    RoleStyle style = plain_style(shape->role, shape->shade);
    if (shape->role == ROLE_CONSTRUCTION && shape->vertex_count == 2)
        style.line.dash = style.line.gap = 0;
    if (shape->heavy) {
        style.line.width = fmin(style.line.width * 2.3, HEAVIEST);
        style.line.is_rim = false;
        style.bold = true;
    }
    if (shape->far) {
        style.line =
            (Pen){style.line.ink, FAR_OPACITY, fmin(style.line.width, 1), 2.4, 3.2, false, '.'};
        style.tint.opacity *= FAR_OPACITY;
        style.marker_pen.opacity = FAR_OPACITY;
    }
    if (shape->trace) {
        style.line = (Pen){style.line.ink, TRACE_OPACITY, 0.8, .ascii = '.'};
        style.marker = MARKER_SOLID;
        style.marker_radius = 2;
        style.marker_pen.opacity = TRACE_OPACITY;
        style.symbol = (Symbol){U'•', '\''};
    }
    if (shape->far && shape->role == ROLE_POINT) {
        style.symbol = (Symbol){U'•', '\''};
        style.lettering.ink = INK_QUIET;
    }
    return style;
}
