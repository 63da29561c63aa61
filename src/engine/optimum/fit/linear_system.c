#include "engine/optimum/fit/linear_system.h"

#include <stdlib.h>

/* Residues this short let a whole row of products add up in a Wide, to be reduced only once. */
#define FIRST_PRIME ((INT64_C(1) << 53) - 111)

enum { MAX_UNKNOWNS = MAX_DIM + 1, LOW_BITS = 63 };

/* The matrix, and its first `rank` rows and columns as L D L' modulo the prime. */
typedef struct {
    const Wide *matrix;
    int size, rank;
    int64_t prime;
    int64_t *triangles; /* L below the diagonal, L' above it, and the inverse of D on it */
} System;

static int64_t reduce(const System *system, Wide value)
{
    int64_t rest = (int64_t)(value % system->prime);
    return rest < 0 ? rest + system->prime : rest;
}

static int64_t invert(const System *system, int64_t value)
{
    int64_t inverse = 1;
    for (int64_t power = system->prime - 2; power > 0; power /= 2) {
        if (power % 2)
            inverse = reduce(system, (Wide)inverse * value);
        value = reduce(system, (Wide)value * value);
    }
    return inverse;
}

static Wide dot(const int64_t *a, const int64_t *b, int from, int to)
{
    Wide sum = 0;
    for (int i = from; i < to; i++)
        sum += (Wide)a[i] * b[i];
    return sum;
}

static int64_t *triangle_row(const System *system, int i)
{
    return system->triangles + i * system->size;
}

static const Wide *matrix_row(const System *system, int i)
{
    return system->matrix + i * system->size;
}

/* Stops at the first pivot that the prime divides. */
static void factorise(System *system)
{
    for (system->rank = 0; system->rank < system->size; system->rank++) {
        int i = system->rank;
        int64_t *row = triangle_row(system, i), unscaled[MAX_UNKNOWNS];
        for (int k = 0; k < i; k++) {
            int64_t *earlier = triangle_row(system, k);
            unscaled[k] = reduce(system, matrix_row(system, i)[k] - dot(earlier, unscaled, 0, k));
            row[k] = earlier[i] = reduce(system, (Wide)unscaled[k] * earlier[k]);
        }
        int64_t pivot = reduce(system, matrix_row(system, i)[i] - dot(row, unscaled, 0, i));
        if (pivot == 0)
            return;
        row[i] = invert(system, pivot);
    }
}

static void solve_modulo_prime(const System *system, int64_t *v)
{
    for (int i = 0; i < system->rank; i++)
        v[i] = reduce(system, v[i] - dot(triangle_row(system, i), v, 0, i));
    for (int i = system->rank - 1; i >= 0; i--) {
        const int64_t *row = triangle_row(system, i);
        v[i] = reduce(system, (Wide)v[i] * row[i] - dot(row, v, i + 1, system->rank));
    }
}

/* rest -= row . digits, with the row in halves so that each sum fits in a Wide. */
static void subtract_product(mpz_t rest, const Wide *row, const int64_t *digits, int count,
                             mpz_t scratch)
{
    Wide low = 0, high = 0;
    for (int i = 0; i < count; i++) {
        low += (Wide)(int64_t)(row[i] & INT64_MAX) * digits[i];
        high += (Wide)(int64_t)(row[i] >> LOW_BITS) * digits[i];
    }
    integer_set(scratch, low);
    mpz_sub(rest, rest, scratch);
    integer_set(scratch, high);
    mpz_mul_2exp(scratch, scratch, LOW_BITS);
    mpz_sub(rest, rest, scratch);
}

/* `known` is the solution modulo its denominator, and `rests` what that leaves of the right side,
 * divided by the same. This adds a digit. */
static void lift(const System *system, RationalPoint *known, RationalPoint *rests)
{
    int64_t digits[MAX_UNKNOWNS];
    mpz_t prime, scratch;
    mpz_inits(prime, scratch, NULL);
    integer_set(prime, system->prime);
    for (int i = 0; i < system->rank; i++) {
        mpz_mod(scratch, rests->numerators[i], prime);
        digits[i] = integer_get(scratch);
    }
    solve_modulo_prime(system, digits);
    for (int i = 0; i < system->rank; i++) {
        integer_set(scratch, digits[i]);
        mpz_addmul(known->numerators[i], known->denominator, scratch);
        subtract_product(rests->numerators[i], matrix_row(system, i), digits, system->rank,
                         scratch);
        mpz_divexact(rests->numerators[i], rests->numerators[i], prime);
    }
    mpz_mul(known->denominator, known->denominator, prime);
    mpz_clears(prime, scratch, NULL);
}

/* Euclid's algorithm, stopped halfway, finds the factor that makes residue * denominator short. */
static void widen_denominator(mpz_t denominator, const mpz_t residue, const mpz_t modulus)
{
    mpz_t rest, last_rest, factor, last_factor, quotient;
    mpz_inits(rest, last_rest, factor, last_factor, quotient, NULL);
    mpz_mul(rest, residue, denominator);
    mpz_mod(rest, rest, modulus);
    mpz_set(last_rest, modulus);
    mpz_set_ui(factor, 1);
    while (2 * mpz_sizeinbase(rest, 2) > mpz_sizeinbase(modulus, 2)) {
        mpz_fdiv_qr(quotient, last_rest, last_rest, rest);
        mpz_addmul(last_factor, quotient, factor);
        mpz_swap(rest, last_rest);
        mpz_swap(factor, last_factor);
    }
    mpz_mul(denominator, denominator, factor);
    mpz_clears(rest, last_rest, factor, last_factor, quotient, NULL);
}

/* The shortest fractions that agree with what is known, if they are short enough to believe. */
static bool reconstruct(const RationalPoint *known, int count, RationalPoint *x)
{
    size_t bits = mpz_sizeinbase(known->denominator, 2);
    mpz_set_ui(x->denominator, 1);
    for (int i = 0; i < count; i++) {
        widen_denominator(x->denominator, known->numerators[i], known->denominator);
        if (2 * mpz_sizeinbase(x->denominator, 2) > bits)
            return false;
    }
    for (int i = 0; i < count; i++) {
        mpz_mul(x->numerators[i], known->numerators[i], x->denominator);
        mpz_mod(x->numerators[i], x->numerators[i], known->denominator);
        if (2 * mpz_sizeinbase(x->numerators[i], 2) > bits)
            mpz_sub(x->numerators[i], x->numerators[i], known->denominator);
    }
    return true;
}

/* Whether the first `rank` unknowns satisfy the first `rows` equations. */
static bool satisfies(const System *system, int rows, const Wide *right, const RationalPoint *x)
{
    mpz_t sum, entry;
    mpz_inits(sum, entry, NULL);
    for (int i = 0; i < rows && mpz_sgn(sum) == 0; i++) {
        integer_set(entry, right[i]);
        mpz_mul(sum, entry, x->denominator);
        for (int k = 0; k < system->rank; k++) {
            integer_set(entry, matrix_row(system, i)[k]);
            mpz_submul(sum, entry, x->numerators[k]);
        }
    }
    bool holds = mpz_sgn(sum) == 0;
    mpz_clears(sum, entry, NULL);
    return holds;
}

/* Solves the first `rank` equations. The answer is tried ever more rarely as its digits come. */
static bool solve_leading(const System *system, const Wide *right, RationalPoint *x,
                          const Cancel *cancel)
{
    RationalPoint *known = rational_new(system->rank), *rests = rational_new(system->rank);
    bool solved = false;
    for (int i = 0; rests && i < system->rank; i++)
        integer_set(rests->numerators[i], right[i]);
    for (int digits = 1, next_try = 1; known && rests && !solved && !cancel_requested(cancel);
         digits++) {
        lift(system, known, rests);
        if (digits < next_try)
            continue;
        next_try += 1 + digits / 4;
        solved = reconstruct(known, system->rank, x) && satisfies(system, system->rank, right, x);
    }
    rational_free(known);
    rational_free(rests);
    return solved;
}

static int64_t next_prime(int64_t prime)
{
    mpz_t integer;
    mpz_init(integer);
    integer_set(integer, prime);
    mpz_nextprime(integer, integer);
    prime = integer_get(integer);
    mpz_clear(integer);
    return prime;
}

/* A pivot vanishes when its row depends on those before it, or else by a freak of the prime. */
static LinearOutcome solve(System *system, const Wide *right, RationalPoint *x,
                           const Cancel *cancel)
{
    for (;; system->prime = next_prime(system->prime)) {
        factorise(system);
        int rank = system->rank;
        if (rank == system->size)
            return solve_leading(system, right, x, cancel) ? LINEAR_SOLVED : LINEAR_STOPPED;
        if (!solve_leading(system, matrix_row(system, rank), x, cancel))
            return LINEAR_STOPPED;
        if (satisfies(system, rank + 1, matrix_row(system, rank), x)) {
            mpz_neg(x->numerators[rank], x->denominator);
            for (int i = rank + 1; i < system->size; i++)
                mpz_set_ui(x->numerators[i], 0);
            return LINEAR_SINGULAR;
        }
    }
}

LinearOutcome linear_system_solve(const Wide *matrix, const Wide *right, RationalPoint *x,
                                  const Cancel *cancel)
{
    System system = {.matrix = matrix, .size = x->dim, .prime = FIRST_PRIME};
    system.triangles = calloc(x->dim * x->dim + 1, sizeof(int64_t));
    LinearOutcome outcome = system.triangles ? solve(&system, right, x, cancel) : LINEAR_STOPPED;
    free(system.triangles);
    return outcome;
}
