#include "tui/terminal/palette.h"

#include <string.h>

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232 };

typedef struct {
    uint8_t dark, light;
} Shades;

/* Of the eight basic colours, blue cannot be read on black, nor green, yellow and cyan on white. */
static const struct {
    Shades of_256, of_8;
    Weight without_colour;
} inks[INK_COUNT] = {
    [INK_TEXT] = {{255, 232}, {WHITE, BLACK}, WEIGHT_NORMAL},
    [INK_QUIET] = {{250, 239}, {WHITE, BLACK}, WEIGHT_NORMAL},
    [INK_FAINT] = {{246, 243}, {WHITE, BLACK}, WEIGHT_DIM},
    [INK_ACCENT] = {{117, 25}, {CYAN, BLUE}, WEIGHT_BOLD},
    [INK_GOOD] = {{120, 22}, {GREEN, BLUE}, WEIGHT_NORMAL},
    [INK_BAD] = {{210, 160}, {RED, RED}, WEIGHT_BOLD},
    [INK_POINT] = {{223, 52}, {YELLOW, BLACK}, WEIGHT_BOLD},
    [INK_PENDING] = {{214, 160}, {RED, RED}, WEIGHT_BOLD},
    [INK_WORKING] = {{219, 90}, {MAGENTA, MAGENTA}, WEIGHT_NORMAL},
    [INK_GHOST] = {{231, 232}, {WHITE, BLACK}, WEIGHT_BOLD},
    [INK_WITNESS] = {{220, 94}, {YELLOW, RED}, WEIGHT_BOLD},
    [INK_BALL] = {{75, 26}, {CYAN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 1] = {{80, 23}, {GREEN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 2] = {{147, 56}, {CYAN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 3] = {{153, 18}, {GREEN, BLUE}, WEIGHT_NORMAL},
};

/* Each tint is a standard colour, and the softer one that it stands in for. */
static const struct {
    Swatch dark, light;
} tints[TINT_COUNT] = {
    [TINT_NONE] = {{233, 0x121212}, {231, 0xFFFFFF}},
    [TINT_COVERED] = {{17, 0x1B2C44}, {195, 0xD6E9FB}},
    [TINT_GHOST] = {{237, 0x333336}, {254, 0xE4E4E4}},
    [TINT_WITNESS] = {{58, 0x423914}, {230, 0xFFF0B8}},
    [TINT_OPEN] = {{52, 0x4C2024}, {224, 0xFFD7D7}},
    [TINT_CASE] = {{22, 0x1F4022}, {194, 0xD2F0CC}},
    [TINT_CASE + 1] = {{53, 0x4A2248}, {225, 0xF8D7F4}},
    [TINT_CASE + 2] = {{23, 0x0F4448}, {223, 0xFFDDB8}},
    [TINT_CASE + 3] = {{54, 0x342B68}, {189, 0xDAD5FF}},
};

static int shade(Shades shades, Theme theme)
{
    return theme == THEME_LIGHT ? shades.light : shades.dark;
}

Swatch palette_swatch(Theme theme, Tint tint)
{
    return theme == THEME_LIGHT ? tints[tint].light : tints[tint].dark;
}

Look palette_look(ColourDepth depth, Theme theme, Ink ink, Tint tint)
{
    if (depth == COLOURS_256)
        return (Look){shade(inks[ink].of_256, theme), palette_swatch(theme, tint).colour,
                      WEIGHT_NORMAL, WEIGHT_BOLD};
    Look look = {shade(inks[ink].of_8, theme), shade((Shades){BLACK, WHITE}, theme),
                 inks[ink].without_colour, WEIGHT_BOLD};
    /* Many terminals show the basic colours paler when bold: good on black, bad on white. */
    if (depth == COLOURS_8 && theme == THEME_LIGHT)
        look.weight = look.strong = ink == INK_FAINT ? WEIGHT_DIM : WEIGHT_NORMAL;
    else if (depth == COLOURS_8 && look.foreground == MAGENTA)
        look.weight = WEIGHT_BOLD;
    return look;
}

int palette_rgb(int colour)
{
    static const int levels[] = {0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF};
    if (colour >= FIRST_GREY)
        return (8 + 10 * (colour - FIRST_GREY)) * 0x010101;
    int cube = colour - FIRST_OF_CUBE;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}

Theme palette_theme_of(const char *colorfgbg)
{
    const char *background = colorfgbg ? strrchr(colorfgbg, ';') : NULL;
    bool white = background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0);
    return white ? THEME_LIGHT : THEME_DARK;
}
