#include "tui/terminal/palette.h"

#include <stdlib.h>
#include <string.h>

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232 };

/* Of the eight basic colours, blue cannot be read on black, nor green, yellow and cyan on white. */
static const struct {
    uint8_t dark, light;
    Weight without_colour;
} basic[INK_COUNT] = {
    [INK_TEXT] = {WHITE, BLACK, WEIGHT_NORMAL},
    [INK_PAPER] = {BLACK, WHITE, WEIGHT_NORMAL},
    [INK_QUIET] = {WHITE, BLACK, WEIGHT_NORMAL},
    [INK_FAINT] = {WHITE, BLACK, WEIGHT_DIM},
    [INK_ACCENT] = {CYAN, BLUE, WEIGHT_BOLD},
    [INK_GOOD] = {GREEN, BLUE, WEIGHT_NORMAL},
    [INK_BAD] = {RED, RED, WEIGHT_BOLD},
    [INK_POINT] = {WHITE, BLACK, WEIGHT_BOLD},
    [INK_PENDING] = {RED, RED, WEIGHT_BOLD},
    [INK_CONSTRUCTION] = {MAGENTA, MAGENTA, WEIGHT_NORMAL},
    [INK_PREVIEW] = {WHITE, BLACK, WEIGHT_BOLD},
    [INK_WITNESS] = {YELLOW, RED, WEIGHT_BOLD},
    [INK_GLOBE] = {YELLOW, BLACK, WEIGHT_NORMAL},
    [INK_BALL] = {CYAN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 1] = {GREEN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 2] = {CYAN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 3] = {GREEN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 4] = {CYAN, BLUE, WEIGHT_NORMAL},
};

/* Each tint's standard colours by level, in the order of Ink: for the dark theme, then the light.
 * There are few dark ones, so some are of another hue. */
static const uint8_t standard_tints[TINT_INKS][2][TINT_LEVELS] = {
    {{58, 94, 136, 137}, {223, 222, 180, 179}}, {{53, 89, 132, 133}, {225, 182, 212, 169}},
    {{17, 19, 20, 21}, {194, 151, 108, 71}},    {{237, 239, 240, 242}, {253, 251, 145, 247}},
    {{52, 88, 124, 131}, {224, 217, 210, 174}}, {{236, 238, 241, 243}, {230, 229, 228, 186}},
    {{24, 25, 26, 32}, {153, 117, 111, 75}},    {{23, 29, 30, 36}, {158, 122, 79, 73}},
    {{54, 60, 97, 98}, {189, 183, 141, 140}},   {{22, 28, 64, 70}, {193, 192, 149, 143}},
    {{18, 31, 38, 39}, {195, 159, 116, 74}},
};

static int colour_distance(int a, int b)
{
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8)
        sum += abs((a >> shift & 0xFF) - (b >> shift & 0xFF));
    return sum;
}

static Swatch swatch_of_ink(Theme theme, Ink ink)
{
    static Swatch known[2][INK_COUNT];
    Swatch *best = &known[theme == THEME_LIGHT][ink];
    if (best->colour)
        return *best;
    *best = (Swatch){FIRST_OF_CUBE, ink_rgb(theme, ink)};
    for (int colour = FIRST_OF_CUBE; colour < 256; colour++)
        if (colour_distance(palette_rgb(colour), best->rgb) <
            colour_distance(palette_rgb(best->colour), best->rgb))
            best->colour = colour;
    return *best;
}

Swatch palette_swatch(Theme theme, Tint tint)
{
    static const double opacities[2][TINT_LEVELS] = {{0.24, 0.35, 0.45, 0.55},
                                                     {0.14, 0.28, 0.42, 0.55}};
    if (tint == TINT_NONE)
        return swatch_of_ink(theme, INK_PAPER);
    int light = theme == THEME_LIGHT, level = tint_level(tint) - 1;
    return (Swatch){standard_tints[tint_ink(tint) - INK_CASE][light][level],
                    ink_tint_rgb(theme, tint_ink(tint), opacities[light][level])};
}

CellColours palette_colours(ColourDepth depth, Theme theme, int ink, Tint tint)
{
    if (depth == COLOURS_256)
        return (CellColours){ink < INK_COUNT ? swatch_of_ink(theme, ink)
                                             : palette_swatch(theme, ink - INK_COUNT),
                             palette_swatch(theme, tint), WEIGHT_NORMAL, WEIGHT_BOLD};
    bool light = theme == THEME_LIGHT;
    ink = ink < INK_COUNT ? ink : INK_TEXT;
    CellColours colours = {{.colour = light ? basic[ink].light : basic[ink].dark},
                           {.colour = light ? WHITE : BLACK},
                           basic[ink].without_colour,
                           WEIGHT_BOLD};
    /* Many terminals show the basic colours paler when bold: good on black, bad on white. */
    if (depth == COLOURS_8 && light)
        colours.weight = colours.strong = ink == INK_FAINT ? WEIGHT_DIM : WEIGHT_NORMAL;
    else if (depth == COLOURS_8 && colours.foreground.colour == MAGENTA)
        colours.weight = WEIGHT_BOLD;
    return colours;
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
