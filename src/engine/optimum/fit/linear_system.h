/* Exact linear equations, by Dixon's lifting: solved once modulo a prime, then digit by digit in
 * that base. Elimination with long integers would take minutes for 512 unknowns. */
#pragma once

#include "base/cancel.h"
#include "engine/optimum/rational.h"

typedef enum {
    LINEAR_SOLVED,
    LINEAR_SINGULAR, /* x is then a vector other than zero that the matrix sends to zero */
    LINEAR_STOPPED,  /* cancelled, or out of memory */
} LinearOutcome;

/* Solves matrix x = right, for x->dim unknowns and at most MAX_DIM + 1. The matrix is symmetric
 * and positive semidefinite, with entries below 2^126 in size. */
LinearOutcome linear_system_solve(const Wide *matrix, const Wide *right, RationalPoint *x,
                                  const Cancel *cancel);
