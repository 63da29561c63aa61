#include "../support/test.h"

#include <stdlib.h>

#include "base/random.h"
#include "tui/terminal/quantiser.h"

enum { SIDE = 200, PIXELS = SIDE * SIDE, COLOURS = 216 };

static uint32_t pixels[PIXELS], colours[COLOURS];
static uint8_t numbers[PIXELS];

static void reduce(void)
{
    quantiser_reduce((PixelBlock){pixels, SIDE, SIDE, SIDE}, COLOURS, colours, numbers);
}

/* The largest difference in a channel. */
static int error_at(int i)
{
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        int error =
            abs((int)(pixels[i] >> shift & 0xFF) - (int)(colours[numbers[i]] >> shift & 0xFF));
        most = error > most ? error : most;
    }
    return most;
}

TEST(few_colours_are_all_kept)
{
    for (int i = 0; i < PIXELS; i++)
        pixels[i] =
            0xFF000000 | (uint32_t)(i % 6 * 50 << 16 | i / 6 % 6 * 50 << 8 | i / 36 % 6 * 50);
    reduce();
    for (int i = 0; i < PIXELS; i++)
        assert_int_equal(colours[numbers[i]], pixels[i]);
}

TEST(a_shaded_area_takes_no_colour_from_the_paper_or_from_a_short_line)
{
    Random random = random_stream(1, 0);
    for (int i = 0; i < PIXELS; i++) {
        uint32_t x = i % SIDE, y = i / SIDE;
        pixels[i] = 0xFF000000 | (y < SIDE / 2 ? (x / 2) << 16 | y << 8 | (x + y) / 2 : 0x121212);
    }
    for (int i = PIXELS - 10; i < PIXELS; i++)
        pixels[i] = 0xFF000000 | (uint32_t)random_below(&random, 1 << 24);
    reduce();
    for (int i = 0; i < PIXELS; i++)
        assert_in_range(error_at(i), 0, pixels[i] == 0xFF121212 ? 0 : i < PIXELS / 2 ? 12 : 24);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(few_colours_are_all_kept),
        cmocka_unit_test(a_shaded_area_takes_no_colour_from_the_paper_or_from_a_short_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
