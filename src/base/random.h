/* A seeded generator of our own (SplitMix64), so a seed means the same game on every machine. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* One seed gives many unrelated streams: a player takes one a move, and so needs no memory. */
Random random_stream(uint64_t seed, uint64_t stream);

uint64_t random_bits(Random *random);
/* Uniform on 0 .. bound - 1. The second is for bounds that may not fit in 32 bits. */
size_t random_below(Random *random, size_t bound);
uint64_t random_below_large(Random *random, uint64_t bound);
/* Uniform on [low, high). */
double random_between(Random *random, double low, double high);
/* Uniform on the unit sphere. */
void random_direction(Random *random, double *out, int dim);
