#include "support/test.h"

#include "base/random.h"
#include "engine/optimum/set_cover.h"
#include "support/brute_optimum.h"

enum { MAX_SETS = 120 };

typedef struct {
    uint32_t element_count, masks[MAX_SETS];
    IdLists sets;
} Problem;

static void add_set(Problem *problem, uint32_t mask)
{
    problem->masks[id_lists_count(&problem->sets)] = mask;
    for (uint32_t i = 0; i < problem->element_count; i++)
        if (mask >> i & 1)
            assert_true(id_list_add(&problem->sets.items, i));
    assert_true(id_lists_close(&problem->sets));
}

/* Checks the cover, and that the bounds hold `fewest`. Says whether they met. */
static bool solve(const Problem *problem, size_t fewest, int64_t steps)
{
    SetCover best = {.upper = problem->element_count + 1};
    assert_true(
        set_cover_solve(&problem->sets, problem->element_count, &best, &(Effort){steps, 0}));
    assert_in_range(fewest, best.lower, best.upper);
    if (best.upper <= problem->element_count) {
        uint32_t covered = 0;
        assert_int_equal(best.labels.count, best.upper);
        for (size_t i = 0; i < best.upper; i++)
            covered |= problem->masks[best.labels.items[i]];
        assert_int_equal(covered, (UINT32_C(1) << problem->element_count) - 1);
    }
    id_list_clear(&best.labels);
    return best.lower == best.upper;
}

TEST(bounds_hold_wherever_the_steps_run_out_and_meet_if_they_do_not)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        Random random = random_stream(seed, 0);
        Problem problem = {.element_count = 13};
        for (uint32_t i = 0; i < 13 + seed % 40; i++) {
            uint32_t mask = UINT32_C(1) << i % 13;
            for (uint64_t more = 1 + seed % 5; more > 0; more--)
                mask |= UINT32_C(1) << random_below(&random, 13);
            add_set(&problem, mask);
        }
        size_t fewest = brute_set_cover(problem.masks, id_lists_count(&problem.sets), 13);
        for (int64_t steps = 500; steps < 500000; steps += steps / 2)
            solve(&problem, fewest, steps);
        assert_true(solve(&problem, fewest, EFFORT_UNLIMITED));
        id_lists_clear(&problem.sets);
    }
}

/* Each triangle takes two of its edges, where the relaxation pays for one and a half. */
TEST(branching_closes_the_gap_that_the_dual_bound_leaves)
{
    Problem problem = {.element_count = 24};
    for (int corner = 0; corner < 24; corner++)
        add_set(&problem, (UINT32_C(7) << corner / 3 * 3) ^ (UINT32_C(1) << corner));
    assert_true(solve(&problem, 16, EFFORT_UNLIMITED));
    id_lists_clear(&problem.sets);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bounds_hold_wherever_the_steps_run_out_and_meet_if_they_do_not),
        cmocka_unit_test(branching_closes_the_gap_that_the_dual_bound_leaves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
