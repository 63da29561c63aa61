#include "tui/terminal/quantiser.h"

#include <math.h>
#include <stdlib.h>

#include "base/must_allocate.h"

/* Colours that share the top six bits of every channel count as one shade. */
#define BINS (1 << 18)

typedef struct {
    uint32_t colour; /* that of its longest run of pixels */
    int longest_run;
    float pixels, weight;
    int distance, nearest; /* squared, to the nearest chosen colour; and its number */
} Shade;

typedef struct {
    uint32_t *places; /* for each bin, 1 + the index of its shade, or 0 */
    Shade *shades;
    size_t count, capacity;
} Histogram;

static uint32_t bin_of(uint32_t colour)
{
    return (colour >> 6 & 0x3F000) | (colour >> 4 & 0xFC0) | (colour >> 2 & 0x3F);
}

static int run_length(const uint32_t *pixels, int most)
{
    int length = 1;
    while (length < most && pixels[length] == pixels[0])
        length++;
    return length;
}

static void count_run(Histogram *histogram, uint32_t colour, int length)
{
    uint32_t *place = &histogram->places[bin_of(colour)];
    if (!*place) {
        MUST_RESERVE(histogram->shades, histogram->capacity, histogram->count + 1);
        histogram->shades[histogram->count++] = (Shade){.distance = 1 << 20};
        *place = (uint32_t)histogram->count;
    }
    Shade *shade = &histogram->shades[*place - 1];
    shade->pixels += (float)length;
    if (length > shade->longest_run) {
        shade->longest_run = length;
        shade->colour = colour;
    }
}

static int squared_distance(uint32_t a, uint32_t b)
{
    int red = (int)(a >> 16 & 0xFF) - (int)(b >> 16 & 0xFF);
    int green = (int)(a >> 8 & 0xFF) - (int)(b >> 8 & 0xFF);
    int blue = (int)(a & 0xFF) - (int)(b & 0xFF);
    return red * red + green * green + blue * blue;
}

/* Each next colour is the shade that is served worst so far: by its distance, times its weight. */
static int choose_colours(Histogram *histogram, int most, uint32_t *colours)
{
    Shade *first = histogram->shades, *end = first + histogram->count, *worst = first;
    for (Shade *shade = first; shade < end; shade++) {
        shade->weight = powf(shade->pixels, 0.75F);
        worst = shade->weight > worst->weight ? shade : worst;
    }
    int number = 0;
    for (; number < most && worst; number++) {
        uint32_t colour = colours[number] = worst->colour;
        float most_harm = 0;
        worst = NULL;
        for (Shade *shade = first; shade < end; shade++) {
            int distance = squared_distance(shade->colour, colour);
            if (distance < shade->distance) {
                shade->distance = distance;
                shade->nearest = number;
            }
            if ((float)shade->distance * shade->weight > most_harm) {
                most_harm = (float)shade->distance * shade->weight;
                worst = shade;
            }
        }
    }
    return number;
}

int quantiser_reduce(PixelBlock block, int most, uint32_t *colours, uint8_t *numbers)
{
    Histogram histogram = {.places = must_allocate(BINS, sizeof(uint32_t))};
    for (int y = 0; y < block.height; y++) {
        const uint32_t *row = block.pixels + (size_t)y * block.stride;
        for (int x = 0, length; x < block.width; x += length) {
            length = run_length(row + x, block.width - x);
            count_run(&histogram, row[x], length);
        }
    }
    int count = histogram.shades ? choose_colours(&histogram, most, colours) : 0;
    for (int y = 0; histogram.shades && y < block.height; y++) {
        const uint32_t *row = block.pixels + (size_t)y * block.stride;
        for (int x = 0; x < block.width; x++)
            *numbers++ = (uint8_t)histogram.shades[histogram.places[bin_of(row[x])] - 1].nearest;
    }
    free(histogram.places);
    free(histogram.shades);
    return count;
}
