#include "base/random.h"

#include <math.h>

Random random_stream(uint64_t seed, uint64_t stream)
{
    Random random = {seed};
    random.state = random_bits(&random) + stream;
    random.state = random_bits(&random);
    return random;
}

uint64_t random_bits(Random *random)
{
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94D049BB133111EB);
    return bits ^ (bits >> 31);
}

size_t random_below(Random *random, size_t bound)
{
    return (size_t)random_below_large(random, bound);
}

uint64_t random_below_large(Random *random, uint64_t bound)
{
    return (uint64_t)((unsigned __int128)random_bits(random) * bound >> 64);
}

double random_between(Random *random, double low, double high)
{
    return low + (high - low) * (double)(random_bits(random) >> 11) * 0x1p-53;
}

/* Box and Muller's transform. */
static double random_normal(Random *random)
{
    double size = sqrt(-2 * log(1 - random_between(random, 0, 1)));
    return size * cos(random_between(random, 0, 2 * M_PI));
}

void random_direction(Random *random, double *out, int dim)
{
    double squared = 0;
    while (squared == 0) {
        for (int i = 0; i < dim; i++) {
            out[i] = random_normal(random);
            squared += out[i] * out[i];
        }
    }
    for (int i = 0; i < dim; i++)
        out[i] /= sqrt(squared);
}
