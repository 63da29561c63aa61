#include "engine/optimum/rational.h"

#include <stdlib.h>

RationalPoint *rational_new(int dim)
{
    RationalPoint *point = malloc(sizeof *point + dim * sizeof(mpz_t));
    if (!point)
        return NULL;
    point->dim = dim;
    mpz_init_set_ui(point->denominator, 1);
    for (int i = 0; i < dim; i++)
        mpz_init(point->numerators[i]);
    return point;
}

RationalPoint *rational_copy(const RationalPoint *point)
{
    RationalPoint *copy = rational_new(point->dim);
    if (!copy)
        return NULL;
    mpz_set(copy->denominator, point->denominator);
    for (int i = 0; i < point->dim; i++)
        mpz_set(copy->numerators[i], point->numerators[i]);
    return copy;
}

void rational_free(RationalPoint *point)
{
    if (!point)
        return;
    mpz_clear(point->denominator);
    for (int i = 0; i < point->dim; i++)
        mpz_clear(point->numerators[i]);
    free(point);
}

void integer_set(mpz_t integer, Wide value)
{
    Wide size = value < 0 ? -value : value;
    const uint64_t words[] = {(uint64_t)size, (uint64_t)(size >> 64)};
    mpz_import(integer, 2, -1, sizeof words[0], 0, 0, words);
    if (value < 0)
        mpz_neg(integer, integer);
}

int64_t integer_get(const mpz_t integer)
{
    uint64_t size = 0;
    mpz_export(&size, NULL, -1, sizeof size, 0, 0, integer);
    return mpz_sgn(integer) * (int64_t)size;
}

bool rational_round(const RationalPoint *point, Coord *out)
{
    bool exact = true;
    mpz_t whole, rest;
    mpz_inits(whole, rest, NULL);
    for (int i = 0; i < point->dim; i++) {
        mpz_fdiv_qr(whole, rest, point->numerators[i], point->denominator);
        exact = exact && mpz_sgn(rest) == 0;
        mpz_mul_2exp(rest, rest, 1);
        out[i] = integer_get(whole) + (mpz_cmp(rest, point->denominator) >= 0);
    }
    mpz_clears(whole, rest, NULL);
    return exact;
}

void rational_approximate(const RationalPoint *point, RationalPoint *nearest)
{
    for (int i = 0; i < point->dim; i++) {
        mpz_ptr value = nearest->numerators[i];
        mpz_fdiv_q_2exp(value, point->denominator, 1);
        mpz_addmul(value, point->numerators[i], nearest->denominator);
        mpz_fdiv_q(value, value, point->denominator);
    }
}

void rational_spare(const Space *space, const RationalPoint *centre, const Coord *point,
                    mpz_t spare)
{
    mpz_t offset, previous;
    mpz_inits(offset, previous, NULL);
    integer_set(spare, space->radius);
    mpz_mul(spare, spare, centre->denominator);
    mpz_mul(spare, spare, spare);
    for (int i = 0; i < space->dim; i++) {
        mpz_swap(previous, offset);
        integer_set(offset, point[i]);
        mpz_mul(offset, offset, centre->denominator);
        mpz_sub(offset, offset, centre->numerators[i]);
        mpz_submul(spare, offset, offset);
    }
    if (space->kind == SPACE_HEX)
        mpz_submul(spare, offset, previous);
    mpz_clears(offset, previous, NULL);
}

static bool cube_covers(const Space *space, const RationalPoint *centre, const Coord *point)
{
    mpz_t offset, radius;
    mpz_inits(offset, radius, NULL);
    integer_set(radius, space->radius);
    mpz_mul(radius, radius, centre->denominator);
    bool covers = true;
    for (int i = 0; i < space->dim && covers; i++) {
        integer_set(offset, point[i]);
        mpz_mul(offset, offset, centre->denominator);
        mpz_sub(offset, offset, centre->numerators[i]);
        covers = mpz_cmpabs(offset, radius) <= 0;
    }
    mpz_clears(offset, radius, NULL);
    return covers;
}

bool rational_covers(const Space *space, const RationalPoint *centre, const Coord *point)
{
    if (!space_is_round(space))
        return cube_covers(space, centre, point);
    mpz_t spare;
    mpz_init(spare);
    rational_spare(space, centre, point, spare);
    bool covers = mpz_sgn(spare) >= 0;
    mpz_clear(spare);
    return covers;
}
