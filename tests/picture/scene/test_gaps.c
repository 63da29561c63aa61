/* The gaps that a picture lists for the magnifier, against the formulas of the proofs. */
#include "support/test.h"

#include <string.h>

#include "support/awkward.h"
#include "support/composed.h"

/* Against Centered. */
static void check_gap(Pairing pairing, int moves, const char *point, const char *ball, double size)
{
    Composed composed = {0};
    pairing.bob = "centered";
    Match *match = test_match(pairing);
    for (int i = 0; i < moves; i++)
        assert_true(match_step(match, NULL));
    const Scene *scene = composed_draw(&composed, match, NULL, 0, 0);
    size_t i = 0;
    while (i < scene->gap_count && strcmp(scene->gaps[i].point, point) != 0)
        i++;
    assert_true(i < scene->gap_count);
    assert_string_equal(scene->gaps[i].ball, ball);
    assert_near(scene->gaps[i].size, size, 1e-8);
    composed_free(&composed);
    match_free(match);
}

TEST(q_is_just_outside_the_first_disk)
{
    check_gap((Pairing){.alice = "planar"}, 5, "q", "D1", sqrt(1 + 0.35 * 0.35) - 1);
}

TEST(the_epsilon_of_the_paper_leaves_its_square)
{
    check_gap((Pairing){.alice = "planar", .epsilon = COORD_ONE / 100}, 3, "p2", "D1", 0.0001);
}

TEST(in_space_the_first_pole_clears_a_centred_ball_by_epsilon)
{
    check_gap((Pairing){.alice = "hemisphere-plus", .dim = 3}, 3, "p2", "B1", 0.02);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(q_is_just_outside_the_first_disk),
        cmocka_unit_test(the_epsilon_of_the_paper_leaves_its_square),
        cmocka_unit_test(in_space_the_first_pole_clears_a_centred_ball_by_epsilon),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
