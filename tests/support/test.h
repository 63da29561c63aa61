/* cmocka with the headers that it needs first, and what most tests share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "engine/geometry/space.h"

#define TEST(name) static void name(void **state __attribute__((unused)))
/* scripts/test shows the reason. For a missing tool it starts with "this system has no". */
#define SKIP(reason)                                                                               \
    do {                                                                                           \
        print_message("skipped: %s\n", reason);                                                    \
        skip();                                                                                    \
    } while (0)

/* A point from decimal literals: POINT(0.6, 0.8). */
#define POINT(...)                                                                                 \
    test_point((const double[]){__VA_ARGS__},                                                      \
               sizeof((const double[]){__VA_ARGS__}) / sizeof(double), (Coord[8]){0})
const Coord *test_point(const double *values, size_t count, Coord *out);

Space test_space(SpaceKind kind, int dim);

void assert_near(double value, double expected, double tolerance);
void assert_contains(const char *text, const char *part);
