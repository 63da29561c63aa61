#include "../support/test.h"

#include <string.h>
#include <zlib.h>

#include "base/random.h"
#include "tui/terminal/rgb_packer.h"

enum { STRIDE = 600, MOST_HEIGHT = 200, PIXELS = STRIDE * MOST_HEIGHT };

static void assert_unpacks(const unsigned char *packed, size_t size, PixelBlock block)
{
    static unsigned char rgb[3 * PIXELS];
    uLongf length = sizeof rgb;
    assert_int_equal(uncompress(rgb, &length, packed, size), Z_OK);
    assert_int_equal(length, 3 * block.width * block.height);
    const unsigned char *next = rgb;
    for (int y = 0; y < block.height; y++)
        for (int x = 0; x < block.width; x++, next += 3)
            assert_int_equal(next[0] << 16 | next[1] << 8 | next[2],
                             block.pixels[y * STRIDE + x] & 0xFFFFFF);
}

static void scatter(uint32_t *pixels, int count, Random *random)
{
    for (int i = 0; i < count; i++)
        pixels[random_below(random, PIXELS)] = 0xFF000000 | (uint32_t)random_below(random, 1 << 24);
}

/* Flat pictures and noise, which grows when it is compressed. */
TEST(zlib_reads_back_every_image_of_a_changing_series)
{
    static uint32_t pixels[PIXELS], before[PIXELS];
    Random random = random_stream(1, 0);
    RgbPacker *packer = rgb_packer_new();
    for (int series = 0; series < 20; series++) {
        PixelBlock block = {pixels, 1 + (int)random_below(&random, STRIDE),
                            1 + (int)random_below(&random, MOST_HEIGHT), STRIDE};
        memset(pixels, 0xFF, sizeof pixels);
        scatter(pixels, series % 2 ? 5 * PIXELS : 0, &random);
        for (int image = 0; image < 5; image++) {
            size_t size;
            const unsigned char *packed =
                rgb_packer_pack(packer, block, image ? before : NULL, &size);
            assert_unpacks(packed, size, block);
            memcpy(before, pixels, sizeof pixels);
            scatter(pixels, 2 * image, &random);
        }
    }
    rgb_packer_free(packer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(zlib_reads_back_every_image_of_a_changing_series),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
