#include "tui/draw/look.h"

typedef struct {
    Ink ink;
    uint8_t style;
    LineStyle line;
    Tint tint;
    uint32_t marker;
    char ascii_marker, ascii_stroke;
} Look;

static const Look looks[ROLE_COUNT] = {
    [ROLE_GRID] = {INK_FAINT, 0, LINE_SOLID, TINT_NONE, '+', '+', 0},
    [ROLE_TILE] = {INK_FAINT, 0, LINE_SOLID, TINT_NONE, '+', '+', '.'},
    [ROLE_TILE_LIT] = {INK_QUIET, 0, LINE_SOLID, TINT_CASE, '+', '+', 0},
    [ROLE_CASE] = {INK_QUIET, 0, LINE_DOTTED, TINT_CASE, U'▪', '=', ','},
    [ROLE_OPEN] = {INK_PENDING, 0, LINE_SOLID, TINT_OPEN, U'▲', '^', '^'},
    [ROLE_BALL] = {INK_BALL, STYLE_BOLD, LINE_SOLID, TINT_COVERED, U'·', '.', 0},
    [ROLE_CONSTRUCTION] = {INK_WORKING, 0, LINE_SOLID, TINT_NONE, U'▪', '=', '.'},
    [ROLE_FREE] = {INK_WORKING, STYLE_BOLD, LINE_THICK, TINT_NONE, U'▪', '=', '='},
    [ROLE_WITNESS] = {INK_WITNESS, STYLE_BOLD, LINE_THICK, TINT_WITNESS, U'▪', '#', '#'},
    [ROLE_GHOST] = {INK_GHOST, STYLE_BOLD, LINE_DASHED, TINT_GHOST, U'✛', 'X', ':'},
    [ROLE_ILLEGAL] = {INK_BAD, STYLE_BOLD, LINE_DOTTED, TINT_NONE, U'✗', '!', '!'},
    [ROLE_CANDIDATE] = {INK_WORKING, STYLE_BOLD, LINE_SOLID, TINT_NONE, U'○', 'O', '.'},
    [ROLE_RULED_OUT] = {INK_WORKING, 0, LINE_SOLID, TINT_NONE, U'×', 'x', '.'},
    [ROLE_ANSWER] = {INK_PENDING, STYLE_BOLD, LINE_SOLID, TINT_NONE, U'◇', '?', '.'},
    [ROLE_POINT] = {INK_POINT, STYLE_BOLD, LINE_SOLID, TINT_NONE, U'●', '*', '.'},
    [ROLE_PENDING] = {INK_PENDING, STYLE_BOLD, LINE_SOLID, TINT_NONE, U'◉', '@', '.'},
};

Brush look_brush(const Shape *shape)
{
    const Look *look = &looks[shape->role];
    Brush brush = {
        .rank = (uint8_t)(shape->role + 1),
        .pen = look_marker_pen(shape->role),
        .line = look->line,
        .ascii = look->ascii_stroke,
        .moving =
            shape->role == ROLE_GHOST || shape->role == ROLE_ILLEGAL || shape->role == ROLE_GRID,
    };
    if (shape->role == ROLE_BALL)
        brush.pen.ink = (uint8_t)(INK_BALL + shape->shade % BALL_INKS);
    if (shape->far) {
        brush.line = brush.line == LINE_THICK ? LINE_SOLID : LINE_DOTTED;
        brush.pen.style = 0;
    }
    return brush;
}

Tint look_tint(const Shape *shape)
{
    Tint tint = looks[shape->role].tint;
    return tint == TINT_CASE ? (Tint)(TINT_CASE + shape->shade % CASE_TINTS) : tint;
}

uint32_t look_marker(Role role, bool far, bool ascii)
{
    if (far && role == ROLE_POINT)
        return ascii ? '\'' : U'•';
    return ascii ? (uint32_t)looks[role].ascii_marker : looks[role].marker;
}

TextStyle look_marker_pen(Role role)
{
    return (TextStyle){(uint8_t)looks[role].ink, TINT_NONE, looks[role].style};
}

TextStyle look_label_pen(const Shape *shape)
{
    TextStyle pen = look_brush(shape).pen;
    if (shape->role == ROLE_PENDING || shape->role == ROLE_WITNESS)
        pen.style |= STYLE_REVERSE;
    if (shape->role == ROLE_CASE)
        pen = BOLD(TEXT);
    if (shape->role == ROLE_GRID || (shape->far && shape->role == ROLE_POINT))
        pen = PEN(QUIET);
    return pen;
}

uint32_t look_pattern(Tint tint, int column, int row, bool ascii)
{
    if (tint == TINT_OPEN)
        return ascii ? '^' : U'░';
    if (tint == TINT_NONE || tint == TINT_GHOST || (column + 2 * row) % 4 != 0)
        return ' ';
    if (tint >= TINT_CASE)
        return (uint32_t) "~,=;"[tint - TINT_CASE];
    return ascii ? '`' : U'·';
}
