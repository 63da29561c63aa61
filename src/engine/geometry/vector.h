/* Floating-point vectors of any dimension, and orthonormal bases: what players think in. */
#pragma once

#include "engine/geometry/space.h"

/* One more than a point has, for a dependence among MAX_DIM + 1 vectors. */
#define VECTOR_MAX_DIM (MAX_DIM + 1)

double vector_dot(const double *a, const double *b, int dim);
double vector_length(const double *v, int dim);
void vector_scale(double *v, double factor, int dim);
/* v += factor * w. The two must not overlap. */
void vector_add_scaled(double *restrict v, double factor, const double *restrict w, int dim);
/* Scales to length 1 and returns the old length. Zero becomes the first axis. */
double vector_normalise(double *v, int dim);
void vector_set_axis(double *v, int axis, int dim);

typedef struct {
    int dim, count;
    double
        *rows; /* `count` unit vectors at right angles, in storage for as many as will be added */
} Basis;

static inline double *basis_row(const Basis *basis, int i)
{
    return basis->rows + (long)i * basis->dim;
}

/* Leaves the part of `v` that is at right angles to the basis, and returns its length. */
double basis_remove_from(const Basis *basis, double *v);
/* Adds the new direction in `v`, unless that is shorter than `least`. */
bool basis_extend(Basis *basis, const double *v, double least);
/* A unit vector at right angles to a basis that is not yet full. */
void basis_complement(const Basis *basis, double *out);
