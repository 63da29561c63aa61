#include "tui/terminal/palette.h"

#include <math.h>
#include <string.h>

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };
enum { FIRST_OF_CUBE = 16, FIRST_GREY = 232, SWATCHES = INK_COUNT + TINT_COUNT };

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
    [INK_WORKING] = {MAGENTA, MAGENTA, WEIGHT_NORMAL},
    [INK_GHOST] = {WHITE, BLACK, WEIGHT_BOLD},
    [INK_WITNESS] = {YELLOW, RED, WEIGHT_BOLD},
    [INK_GLOBE] = {YELLOW, BLACK, WEIGHT_NORMAL},
    [INK_BALL] = {CYAN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 1] = {GREEN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 2] = {CYAN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 3] = {GREEN, BLUE, WEIGHT_NORMAL},
    [INK_BALL + 4] = {CYAN, BLUE, WEIGHT_NORMAL},
};

/* Lightness, and two coordinates of hue that hardly depend on how strong it is: a soft colour is
 * better stood in for by a stronger one than by grey. */
static void appearance(int rgb, double out[3])
{
    double red = rgb >> 16, green = rgb >> 8 & 0xFF, blue = rgb & 0xFF;
    double a = red - (green + blue) / 2, b = (green - blue) * sqrt(0.75), strength = hypot(a, b);
    out[0] = 0.3 * red + 0.55 * green + 0.15 * blue;
    out[1] = a * (65 / (strength + 6) + 0.25);
    out[2] = b * (65 / (strength + 6) + 0.25);
}

static Swatch nearest(int rgb, const bool taken[256])
{
    Swatch best = {0, rgb};
    double wanted[3], offered[3], least = INFINITY;
    appearance(rgb, wanted);
    for (int colour = FIRST_OF_CUBE; colour < 256; colour++) {
        appearance(palette_rgb(colour), offered);
        double distance =
            hypot(wanted[0] - offered[0], hypot(wanted[1] - offered[1], wanted[2] - offered[2]));
        if (!taken[colour] && distance < least) {
            least = distance;
            best.colour = colour;
        }
    }
    return best;
}

/* The inks, then the tints. The palest tints are the commonest, so they choose first. */
static const Swatch *swatches_of(Theme theme)
{
    static const double opacities[2][TINT_LEVELS] = {{0.26, 0.39, 0.51, 0.62},
                                                     {0.2, 0.33, 0.45, 0.57}};
    static Swatch both[2][SWATCHES];
    Swatch *swatches = both[theme == THEME_LIGHT];
    if (swatches[0].colour)
        return swatches;
    bool taken[256] = {false};
    for (Ink ink = 0; ink < INK_COUNT; ink++)
        swatches[ink] = nearest(ink_rgb(theme, ink), taken);
    for (Ink ink = 0; ink < INK_COUNT; ink++)
        taken[swatches[ink].colour] = true;
    swatches[INK_OF_TINT(TINT_NONE)] = swatches[INK_PAPER];
    for (Tint tint = TINT_NONE + 1; tint < TINT_COUNT; tint++) {
        double opacity = opacities[theme == THEME_LIGHT][tint_level(tint) - 1];
        int rgb = ink_tint_rgb(theme, tint_ink(tint), opacity);
        /* Among the dark colours only the greys have steps fine enough to shade with. */
        bool grey = tint_ink(tint) == INK_GLOBE && theme != THEME_LIGHT;
        int colour = nearest(grey ? (rgb >> 8 & 0xFF) * 0x010101 : rgb, taken).colour;
        swatches[INK_OF_TINT(tint)] = (Swatch){colour, rgb};
        taken[colour] = true;
    }
    return swatches;
}

Swatch palette_swatch(Theme theme, Tint tint)
{
    return swatches_of(theme)[INK_OF_TINT(tint)];
}

Look palette_look(ColourDepth depth, Theme theme, int ink, Tint tint)
{
    if (depth == COLOURS_256)
        return (Look){swatches_of(theme)[ink], palette_swatch(theme, tint), WEIGHT_NORMAL,
                      WEIGHT_BOLD};
    bool light = theme == THEME_LIGHT;
    ink = ink < INK_COUNT ? ink : INK_TEXT;
    Look look = {{.colour = light ? basic[ink].light : basic[ink].dark},
                 {.colour = light ? WHITE : BLACK},
                 basic[ink].without_colour,
                 WEIGHT_BOLD};
    /* Many terminals show the basic colours paler when bold: good on black, bad on white. */
    if (depth == COLOURS_8 && light)
        look.weight = look.strong = ink == INK_FAINT ? WEIGHT_DIM : WEIGHT_NORMAL;
    else if (depth == COLOURS_8 && look.foreground.colour == MAGENTA)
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
