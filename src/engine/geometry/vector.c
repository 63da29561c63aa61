#include "engine/geometry/vector.h"

#include <math.h>
#include <string.h>

/* Loops run in blocks of this many independent lanes, which compilers turn into vector code. */
enum { LANES = 4 };

double vector_dot(const double *a, const double *b, int dim)
{
    double sums[LANES] = {0};
    int i = 0;
    for (; i + LANES <= dim; i += LANES)
        for (int lane = 0; lane < LANES; lane++)
            sums[lane] += a[i + lane] * b[i + lane];
    for (; i < dim; i++)
        sums[0] += a[i] * b[i];
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

double vector_length(const double *v, int dim)
{
    return sqrt(vector_dot(v, v, dim));
}

void vector_scale(double *v, double factor, int dim)
{
    for (int i = 0; i < dim; i++)
        v[i] *= factor;
}

void vector_add_scaled(double *restrict v, double factor, const double *restrict w, int dim)
{
    int i = 0;
    for (; i + LANES <= dim; i += LANES)
        for (int lane = 0; lane < LANES; lane++)
            v[i + lane] += factor * w[i + lane];
    for (; i < dim; i++)
        v[i] += factor * w[i];
}

double vector_normalise(double *v, int dim)
{
    double length = vector_length(v, dim);
    if (length > 0)
        vector_scale(v, 1 / length, dim);
    else
        vector_set_axis(v, 0, dim);
    return length;
}

void vector_set_axis(double *v, int axis, int dim)
{
    for (int i = 0; i < dim; i++)
        v[i] = i == axis;
}

double basis_remove_from(const Basis *basis, double *v)
{
    /* When little is left after one pass, that little is mostly rounding error along the basis. */
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < basis->count; i++) {
            const double *row = basis_row(basis, i);
            vector_add_scaled(v, -vector_dot(v, row, basis->dim), row, basis->dim);
        }
    }
    return vector_length(v, basis->dim);
}

bool basis_extend(Basis *basis, const double *v, double least)
{
    double rest[VECTOR_MAX_DIM];
    memcpy(rest, v, basis->dim * sizeof *v);
    if (basis_remove_from(basis, rest) < least)
        return false;
    vector_normalise(rest, basis->dim);
    memcpy(basis_row(basis, basis->count++), rest, basis->dim * sizeof *rest);
    return true;
}

/* Starts from the axis that lies least within the basis, of which 1/sqrt(dim) or more is left. */
void basis_complement(const Basis *basis, double *out)
{
    double within[VECTOR_MAX_DIM] = {0};
    for (int i = 0; i < basis->count; i++) {
        const double *row = basis_row(basis, i);
        for (int axis = 0; axis < basis->dim; axis++)
            within[axis] += row[axis] * row[axis];
    }
    int best = 0;
    for (int axis = 1; axis < basis->dim; axis++)
        if (within[axis] < within[best] - 1e-6)
            best = axis;
    vector_set_axis(out, best, basis->dim);
    basis_remove_from(basis, out);
    vector_normalise(out, basis->dim);
}
