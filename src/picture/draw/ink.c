#include "picture/draw/ink.h"

#include <math.h>

static const struct {
    const char *name;
    int dark, light;
} inks[INK_COUNT] = {
    [INK_TEXT] = {"ink", 0xEEEEEE, 0x121212},
    [INK_PAPER] = {"paper", 0x121212, 0xFFFFFF},
    [INK_FAINT] = {"faint", 0x949494, 0x767676},
    [INK_ACCENT] = {"accent", 0x87D7FF, 0x005FAF},
    [INK_BAD] = {"bad", 0xFF9090, 0xD70000},
    [INK_POINT] = {"point", 0xFFFFFF, 0x121212},
    [INK_PREVIEW] = {"preview", 0xFFFFFF, 0x121212},
    [INK_WITNESS] = {"offline", 0xFFD040, 0xB06400},
    [INK_CONSTRUCTION] = {"construction", 0xFFA5E6, 0xA81880},
    [INK_GOOD] = {"good", 0x80F088, 0x106A20},
    [INK_QUIET] = {"quiet", 0xBCBCBC, 0x4E4E4E},
    [INK_PENDING] = {"pending", 0xFF7464, 0xD01818},
    [INK_GLOBE] = {"globe", 0xD4C8A4, 0xF4C430},
    [INK_BALL] = {"ballA", 0x5CA8FF, 0x1668D0},
    [INK_BALL + 1] = {"ballB", 0x28D4B4, 0x00846C},
    [INK_BALL + 2] = {"ballC", 0xBC9CFF, 0x8048C4},
    [INK_BALL + 3] = {"ballD", 0xACD850, 0x4C7200},
    [INK_BALL + 4] = {"ballE", 0x68DCFF, 0x006890},
};

int ink_rgb(Theme theme, Ink ink)
{
    return theme == THEME_LIGHT ? inks[ink].light : inks[ink].dark;
}

int ink_tint_rgb(Theme theme, Ink ink, double opacity)
{
    int over = ink_rgb(theme, ink), under = ink_rgb(theme, INK_PAPER), mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |=
            (int)lround((over >> shift & 0xFF) * opacity + (under >> shift & 0xFF) * (1 - opacity))
            << shift;
    return mixed;
}

const char *ink_name(Ink ink)
{
    return inks[ink].name;
}
