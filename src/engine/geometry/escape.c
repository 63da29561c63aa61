#include "engine/geometry/escape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "engine/geometry/vector.h"

/* Every step asks only for a vector at right angles to some others. That always exists and is
 * stable to compute, so vectors that are dependent, or nearly, need no case of their own. */
#define NEGLIGIBLE 1e-12

static const double *unit(const double *units, int k, int i)
{
    return units + (size_t)i * k;
}

static int least_of(const double *values, int count, double sign)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        if (sign * values[i] < sign * values[best])
            best = i;
    return best;
}

/* Weights, not all zero, with sum of weights[i] u(i) = 0. The largest in size is positive. */
static void find_dependence(const double *units, int k, Basis basis, double *weights)
{
    for (int axis = 0; axis < k; axis++) {
        for (int i = 0; i <= k; i++)
            weights[i] = unit(units, k, i)[axis];
        basis_extend(&basis, weights, NEGLIGIBLE);
    }
    basis_complement(&basis, weights);
    if (-weights[least_of(weights, k + 1, 1)] > weights[least_of(weights, k + 1, -1)])
        vector_scale(weights, -1, k + 1);
}

static double worst_product(const double *units, int k, const double *v, double sign)
{
    double worst = -INFINITY;
    for (int i = 0; i <= k; i++)
        worst = fmax(worst, sign * vector_dot(unit(units, k, i), v, k));
    return worst;
}

Escape escape_direction(const double *units, int k, double *v)
{
    double *rows = malloc(sizeof *rows * (k + 1) * (k + 1));
    if (!rows)
        return ESCAPE_NO_MEMORY;
    double weights[VECTOR_MAX_DIM], along[VECTOR_MAX_DIM];
    find_dependence(units, k, (Basis){k + 1, 0, rows}, weights);
    int lightest = least_of(weights, k + 1, 1), heaviest = least_of(weights, k + 1, -1);
    if (lightest == heaviest) /* all weights are equal */
        heaviest = k;
    bool surrounded = weights[lightest] > NEGLIGIBLE;

    /* Surrounded: the normal of the facet opposite the lightest vector. Otherwise: the normal of
     * all vectors but these two, whose products with it the dependence forces to share a sign. */
    Basis basis = {k, 0, rows};
    for (int i = 0; i <= k; i++) {
        if (i == lightest || i == heaviest)
            continue;
        memcpy(along, unit(units, k, i), k * sizeof *along);
        if (surrounded)
            vector_add_scaled(along, -1, unit(units, k, heaviest), k);
        basis_extend(&basis, along, NEGLIGIBLE);
    }
    basis_complement(&basis, v);
    free(rows);
    if (worst_product(units, k, v, -1) < worst_product(units, k, v, 1))
        vector_scale(v, -1, k);
    return surrounded ? ESCAPE_FACET : ESCAPE_OPEN_SIDE;
}
