#include "support/brute_optimum.h"

#include <gmp.h>
#include <stdlib.h>

#include "support/test.h"

/* An equation for each of d + 1 points, and one for the sum of their weights. */
enum { MAX_ROWS = BRUTE_MAX_DIM + 2 };

typedef struct {
    size_t count;
    mpq_t distances[BRUTE_MAX_POINTS][BRUTE_MAX_POINTS], radius; /* all squared */
    mpq_t rows[MAX_ROWS][MAX_ROWS + 1];
    mpq_t factor, term;
} Brute;

static void add_product(Brute *brute, mpq_t sum, Coord a, Coord b)
{
    mpq_set_si(brute->factor, a, 1);
    mpq_set_si(brute->term, b, 1);
    mpq_mul(brute->term, brute->term, brute->factor);
    mpq_add(sum, sum, brute->term);
}

static void measure(Brute *brute, const Space *space, const Coord *a, const Coord *b, mpq_t out)
{
    for (int axis = 0; axis < space->dim; axis++)
        add_product(brute, out, a[axis] - b[axis], a[axis] - b[axis]);
    if (space->kind == SPACE_HEX)
        add_product(brute, out, a[0] - b[0], a[1] - b[1]);
}

static void for_every_fraction(Brute *brute, void (*act)(mpq_ptr))
{
    for (int i = 0; i < BRUTE_MAX_POINTS * BRUTE_MAX_POINTS; i++)
        act(brute->distances[i / BRUTE_MAX_POINTS][i % BRUTE_MAX_POINTS]);
    for (int i = 0; i < MAX_ROWS * (MAX_ROWS + 1); i++)
        act(brute->rows[i / (MAX_ROWS + 1)][i % (MAX_ROWS + 1)]);
    act(brute->radius);
    act(brute->factor);
    act(brute->term);
}

/* Gauss and Jordan: leaves the solution in column `size`, or gives false if there is not one. */
static bool eliminate(Brute *brute, int size)
{
    for (int column = 0; column < size; column++) {
        int pivot = column;
        while (pivot < size && mpq_sgn(brute->rows[pivot][column]) == 0)
            pivot++;
        if (pivot == size)
            return false;
        mpq_inv(brute->factor, brute->rows[pivot][column]);
        for (int k = column; k <= size; k++) {
            mpq_swap(brute->rows[pivot][k], brute->rows[column][k]);
            mpq_mul(brute->rows[column][k], brute->rows[column][k], brute->factor);
        }
        for (int row = 0; row < size; row++) {
            for (int k = size; row != column && k >= column; k--) {
                mpq_mul(brute->term, brute->rows[row][column], brute->rows[column][k]);
                mpq_sub(brute->rows[row][k], brute->rows[row][k], brute->term);
            }
        }
    }
    return true;
}

/* The Cayley-Menger equations: weights w that sum to 1, and sum of w(k) d(i, k) + t = 0 on the rim.
 * Any point i then lies sum of w(k) d(i, k) + t/2 from the centre, squared. */
static uint32_t covered_from_circumcentre(Brute *brute, uint32_t rim)
{
    int members[MAX_ROWS], size = 0;
    for (int i = 0; i < BRUTE_MAX_POINTS; i++)
        if (rim >> i & 1)
            members[size++] = i;
    for (int i = 0; i <= size; i++) {
        for (int k = 0; k <= size; k++) {
            mpq_set_ui(brute->rows[i][k], i != k, 1);
            if (i < size && k < size)
                mpq_set(brute->rows[i][k], brute->distances[members[i]][members[k]]);
        }
        mpq_set_ui(brute->rows[i][size + 1], i == size, 1);
    }
    if (!eliminate(brute, size + 1))
        return 0;
    uint32_t covered = 0;
    for (size_t i = 0; i < brute->count; i++) {
        mpq_div_2exp(brute->factor, brute->rows[size][size + 1], 1);
        for (int k = 0; k < size; k++) {
            mpq_mul(brute->term, brute->rows[k][size + 1], brute->distances[i][members[k]]);
            mpq_add(brute->factor, brute->factor, brute->term);
        }
        covered |= (uint32_t)(mpq_cmp(brute->factor, brute->radius) <= 0) << i;
    }
    return covered;
}

size_t brute_set_cover(const uint32_t *sets, size_t set_count, size_t bit_count)
{
    uint32_t all = (UINT32_C(1) << bit_count) - 1;
    uint8_t fewest[1 << BRUTE_MAX_POINTS];
    fewest[0] = 0;
    for (uint32_t wanted = 1; wanted <= all; wanted++) {
        fewest[wanted] = UINT8_MAX - 1;
        for (size_t i = 0; i < set_count; i++)
            if (sets[i] & wanted & -wanted && fewest[wanted & ~sets[i]] < fewest[wanted])
                fewest[wanted] = (uint8_t)(fewest[wanted & ~sets[i]] + 1);
    }
    return fewest[all];
}

/* Points fit in a cube if no two of them differ by more than its side on any axis. */
static size_t brute_cubes(const Space *space, const Coord *points, size_t count)
{
    uint32_t *sets = calloc((size_t)1 << count, sizeof *sets), apart[BRUTE_MAX_POINTS] = {0};
    assert_non_null(sets);
    for (size_t i = 0; i < count * count * space->dim; i++) {
        size_t a = i % count, b = i / count % count, axis = i / count / count;
        if (llabs(points[a * space->dim + axis] - points[b * space->dim + axis]) >
            2 * space->radius)
            apart[a] |= UINT32_C(1) << b;
    }
    size_t set_count = 0;
    for (uint32_t set = 1; set < UINT32_C(1) << count; set++) {
        bool fits = true;
        for (size_t i = 0; i < count; i++)
            fits = fits && !(set >> i & 1 && apart[i] & set);
        if (fits)
            sets[set_count++] = set;
    }
    size_t fewest = brute_set_cover(sets, set_count, count);
    free(sets);
    return fewest;
}

/* The smallest ball around any points is centred at the circumcentre of at most d + 1 of them. */
size_t brute_optimum(const Space *space, const Coord *points, size_t count)
{
    if (space->kind == SPACE_MAX)
        return brute_cubes(space, points, count);
    Brute brute = {.count = count};
    for_every_fraction(&brute, mpq_init);
    add_product(&brute, brute.radius, space->radius, space->radius);
    for (size_t i = 0; i < count; i++)
        for (size_t k = 0; k < count; k++)
            measure(&brute, space, points + i * space->dim, points + k * space->dim,
                    brute.distances[i][k]);
    uint32_t *sets = calloc((size_t)1 << count, sizeof *sets);
    assert_non_null(sets);
    size_t set_count = 0;
    for (uint32_t rim = 1; rim < UINT32_C(1) << count; rim++)
        if (__builtin_popcount(rim) <= space->dim + 1)
            sets[set_count++] = covered_from_circumcentre(&brute, rim);
    size_t fewest = brute_set_cover(sets, set_count, count);
    free(sets);
    for_every_fraction(&brute, mpq_clear);
    return fewest;
}
