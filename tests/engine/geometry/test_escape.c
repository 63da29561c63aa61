#include "base/random.h"
#include "engine/geometry/escape.h"
#include "engine/geometry/vector.h"
#include "support/test.h"

#include <math.h>

enum { MOST = 9 };

static double assert_escapes(const double *units, int k)
{
    double v[MOST], worst = -1;
    Escape escape = escape_direction(units, k, v);
    assert_near(vector_length(v, k), 1, 1e-12);
    for (int i = 0; i <= k; i++)
        worst = fmax(worst, vector_dot(units + (size_t)i * k, v, k));
    assert_true(worst <= (escape == ESCAPE_FACET ? 1.0 / k : 0) + 1e-10);
    return worst;
}

TEST(the_regular_simplex_is_the_tight_case)
{
    double a = 1 / sqrt(3), b = sqrt(3) / 2;
    assert_near(assert_escapes((double[]){1, 0, -0.5, b, -0.5, -b}, 2), 1.0 / 2, 1e-12);
    assert_near(assert_escapes((double[]){a, a, a, a, -a, -a, -a, a, -a, -a, -a, a}, 3), 1.0 / 3,
                1e-12);
}

/* Random vectors, with some replaced by near copies or opposites of earlier ones. */
static void degenerate_units(Random *random, double *units, int k)
{
    for (size_t i = 0; i <= (size_t)k; i++) {
        double *unit = units + i * k;
        random_direction(random, unit, k);
        if (i == 0 || random_below(random, 3))
            continue;
        vector_scale(unit, pow(10, -(double)random_below(random, 19)), k);
        vector_add_scaled(unit, random_below(random, 2) ? 1 : -1,
                          units + random_below(random, i) * k, k);
        vector_normalise(unit, k);
    }
}

TEST(any_vectors_are_escaped_however_dependent)
{
    for (uint64_t seed = 0; seed < 30000; seed++) {
        Random random = random_stream(seed, 0);
        double units[MOST * (MOST + 1)];
        int k = 2 + (int)(seed % (MOST - 1));
        degenerate_units(&random, units, k);
        assert_escapes(units, k);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_regular_simplex_is_the_tight_case),
        cmocka_unit_test(any_vectors_are_escaped_however_dependent),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
