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
} INKS[INK_COUNT] = {
    [INK_TEXT] = {{255, 16}, {WHITE, BLACK}, WEIGHT_NORMAL},
    [INK_QUIET] = {{250, 239}, {WHITE, BLACK}, WEIGHT_NORMAL},
    [INK_FAINT] = {{244, 244}, {WHITE, BLACK}, WEIGHT_DIM},
    [INK_ACCENT] = {{117, 25}, {CYAN, BLUE}, WEIGHT_BOLD},
    [INK_GOOD] = {{120, 22}, {GREEN, BLUE}, WEIGHT_NORMAL},
    [INK_BAD] = {{210, 160}, {RED, RED}, WEIGHT_BOLD},
    [INK_POINT] = {{223, 88}, {YELLOW, BLACK}, WEIGHT_BOLD},
    [INK_PENDING] = {{214, 160}, {RED, RED}, WEIGHT_BOLD},
    [INK_WORKING] = {{219, 90}, {MAGENTA, MAGENTA}, WEIGHT_NORMAL},
    [INK_GHOST] = {{231, 16}, {WHITE, BLACK}, WEIGHT_BOLD},
    [INK_WITNESS] = {{220, 94}, {YELLOW, RED}, WEIGHT_BOLD},
    [INK_BALL] = {{75, 26}, {CYAN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 1] = {{80, 23}, {GREEN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 2] = {{147, 56}, {CYAN, BLUE}, WEIGHT_NORMAL},
    [INK_BALL + 3] = {{153, 18}, {GREEN, BLUE}, WEIGHT_NORMAL},
};

static const Shades TINTS[TINT_COUNT] = {
    [TINT_NONE] = {233, 231},    [TINT_COVERED] = {17, 195},  [TINT_GHOST] = {237, 254},
    [TINT_WITNESS] = {58, 230},  [TINT_OPEN] = {52, 224},     [TINT_CASE] = {22, 194},
    [TINT_CASE + 1] = {53, 225}, [TINT_CASE + 2] = {23, 223}, [TINT_CASE + 3] = {54, 189},
};

static int shade(Shades shades, Theme theme)
{
    return theme == THEME_LIGHT ? shades.light : shades.dark;
}

Look palette_look(ColourDepth depth, Theme theme, Ink ink, Tint tint)
{
    if (depth == COLOURS_256)
        return (Look){shade(INKS[ink].of_256, theme), shade(TINTS[tint], theme), WEIGHT_NORMAL};
    Look look = {shade(INKS[ink].of_8, theme), shade((Shades){BLACK, WHITE}, theme),
                 INKS[ink].without_colour};
    /* Many terminals show bold as a paler colour, which helps on black and harms on white. */
    if (depth == COLOURS_8 && theme == THEME_LIGHT && look.weight == WEIGHT_BOLD)
        look.weight = WEIGHT_NORMAL;
    return look;
}

int palette_rgb(int colour)
{
    static const int LEVELS[] = {0x00, 0x5F, 0x87, 0xAF, 0xD7, 0xFF};
    if (colour >= FIRST_GREY)
        return (8 + 10 * (colour - FIRST_GREY)) * 0x010101;
    int cube = colour - FIRST_OF_CUBE;
    return LEVELS[cube / 36] << 16 | LEVELS[cube / 6 % 6] << 8 | LEVELS[cube % 6];
}

Theme palette_theme_of(const char *colorfgbg)
{
    const char *background = colorfgbg ? strrchr(colorfgbg, ';') : NULL;
    bool white = background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0);
    return white ? THEME_LIGHT : THEME_DARK;
}
