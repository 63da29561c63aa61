#include "../support/test.h"

#include <math.h>

#include "tui/terminal/palette.h"

/* Luminance and contrast as WCAG 2 defines them. */
static double luminance(int rgb)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        double level = (rgb >> (8 * i) & 0xFF) / 255.0;
        sum += weights[i] * (level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(int a, int b)
{
    double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return fmax(ratio, 1 / ratio);
}

TEST(colour_numbers_are_xterms)
{
    assert_int_equal(palette_rgb(16), 0x000000);
    assert_int_equal(palette_rgb(110), 0x87AFD7);
    assert_int_equal(palette_rgb(231), 0xFFFFFF);
    assert_int_equal(palette_rgb(244), 0x808080);
}

TEST(every_ink_can_be_read_on_every_pale_tint)
{
    for (Theme theme = THEME_DARK; theme <= THEME_LIGHT; theme++)
        for (Ink ink = 0; ink < INK_COUNT; ink++)
            for (Tint tint = 0; tint_level(tint) <= 1 && ink != INK_PAPER && ink != INK_GLOBE;
                 tint++) {
                CellColours colours = palette_colours(COLOURS_256, theme, ink, tint);
                int rgb = palette_rgb(colours.foreground.colour);
                double allowance = ink == INK_FAINT ? 1 : 0;
                double soft = contrast(rgb, palette_swatch(theme, tint).rgb);
                double standard = contrast(rgb, palette_rgb(colours.background.colour));
                if (soft + allowance < (tint == TINT_NONE ? 4.5 : 3.5) ||
                    standard + allowance < 2.5)
                    fail_msg("theme %d, ink %d on tint %d: %.2f, %.2f", theme, ink, tint, soft,
                             standard);
            }
}

TEST(tints_and_balls_differ)
{
    for (Theme theme = THEME_DARK; theme <= THEME_LIGHT; theme++) {
        for (Tint a = 0; a < TINT_COUNT; a++)
            for (Tint b = 0; b < a; b++)
                assert_int_not_equal(
                    palette_colours(COLOURS_256, theme, INK_TEXT, a).background.colour,
                    palette_colours(COLOURS_256, theme, INK_TEXT, b).background.colour);
        for (Ink a = INK_BALL; a < INK_COUNT; a++)
            for (Ink b = INK_BALL; b < a; b++)
                assert_int_not_equal(
                    palette_colours(COLOURS_256, theme, a, TINT_NONE).foreground.colour,
                    palette_colours(COLOURS_256, theme, b, TINT_NONE).foreground.colour);
    }
}

TEST(softening_a_tint_changes_no_ink)
{
    for (Theme theme = THEME_DARK; theme <= THEME_LIGHT; theme++)
        for (Ink ink = 0; ink < INK_COUNT; ink++)
            for (Tint tint = TINT_NONE + 1; tint < TINT_COUNT; tint++)
                assert_int_not_equal(
                    palette_colours(COLOURS_256, theme, ink, tint).foreground.colour,
                    palette_swatch(theme, tint).colour);
}

TEST(eight_colours_hide_no_ink)
{
    for (Theme theme = THEME_DARK; theme <= THEME_LIGHT; theme++)
        for (Ink ink = 0; ink < INK_COUNT; ink++) {
            CellColours colours = palette_colours(COLOURS_8, theme, ink, TINT_CASE);
            assert_in_range(colours.foreground.colour, 0, 7);
            assert_true(ink == INK_PAPER || colours.foreground.colour != colours.background.colour);
        }
}

TEST(colorfgbg_ends_with_the_background)
{
    assert_int_equal(palette_theme_of("0;15"), THEME_LIGHT);
    assert_int_equal(palette_theme_of("0;default;7"), THEME_LIGHT);
    assert_int_equal(palette_theme_of("15;0"), THEME_DARK);
    assert_int_equal(palette_theme_of("15"), THEME_DARK);
    assert_int_equal(palette_theme_of(NULL), THEME_DARK);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(colour_numbers_are_xterms),
        cmocka_unit_test(every_ink_can_be_read_on_every_pale_tint),
        cmocka_unit_test(tints_and_balls_differ),
        cmocka_unit_test(softening_a_tint_changes_no_ink),
        cmocka_unit_test(eight_colours_hide_no_ink),
        cmocka_unit_test(colorfgbg_ends_with_the_background),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
