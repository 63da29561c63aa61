#include "engine/geometry/kissing.h"
#include "support/test.h"

#include <math.h>

#include "base/array.h"
#include "engine/match/bounds.h"

TEST(volume_radii_are_the_papers_table)
{
    const double table[][4] = {{0, 0.5, 0.957, 1.344}, {0, 0.5, 0.879, 1.161}};
    for (int dim = 2; dim <= 3; dim++) {
        VolumeBound volume = bounds_volume(dim);
        assert_int_equal(volume.lower, 3);
        for (int t = 0; t < 4; t++) /* the paper cuts digits off, and does not round */
            assert_near(floor(1000 * volume.radii[t]) / 1000, table[dim - 2][t], 1e-12);
    }
}

TEST(lower_bounds_improve_on_each_other)
{
    for (int dim = 1; dim <= MAX_DIM; dim++) {
        VolumeBound volume = bounds_volume(dim);
        assert_in_range(volume.lower, 2, COUNT_OF(volume.radii) - 1);
        assert_true(volume.radii[volume.lower - 1] <= 1 && volume.radii[volume.lower] > 1);
        assert_in_range(bounds_paper_lower(dim), volume.lower, bounds_lower(dim));
        assert_int_equal(bounds_lower(dim) - bounds_paper_lower(dim), dim > 3);
    }
}

TEST(rankin_matches_its_closed_forms)
{
    assert_near(bounds_rankin(2), 2 * M_PI / (4 - M_PI), 1e-10);
    assert_near(bounds_rankin(3), 8 + 6 * M_SQRT2, 1e-10);
    assert_near(bounds_rankin(4), 32.7692, 1e-4);
    assert_near(bounds_rankin(8), 309.332, 1e-3);
}

TEST(rankin_approaches_its_asymptote)
{
    for (int dim = 32; dim <= MAX_DIM; dim *= 2) {
        double asymptote = sqrt(M_PI / 8) * pow(dim, 1.5) * pow(2, dim / 2.0);
        assert_near(bounds_rankin(dim) / asymptote, 1, 5.0 / dim);
    }
}

TEST(upper_bounds_lie_above_lower_bounds)
{
    for (int dim = 2; dim <= 24; dim++) {
        int centered = bounds_centered_ratio(dim), kissing = kissing_number(dim);
        if (kissing)
            assert_in_range(kissing, bounds_lower(dim), (int)bounds_rankin(dim));
        if (centered)
            assert_in_range(centered, bounds_lower(dim), kissing);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(volume_radii_are_the_papers_table),
        cmocka_unit_test(lower_bounds_improve_on_each_other),
        cmocka_unit_test(rankin_matches_its_closed_forms),
        cmocka_unit_test(rankin_approaches_its_asymptote),
        cmocka_unit_test(upper_bounds_lie_above_lower_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
