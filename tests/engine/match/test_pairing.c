#include <math.h>

#include "engine/match/audit.h"
#include "support/awkward.h"
#include "support/test.h"

static void assert_refused(Pairing pairing, const char *advice)
{
    Settings settings;
    Error error;
    assert_false(pairing_resolve(&pairing, &settings, &error));
    assert_contains(error.message, advice);
}

TEST(refusals_say_what_would_work)
{
    assert_refused((Pairing){.alice = "plane"}, "choose from planar, square");
    assert_refused((Pairing){.bob = "centred"}, "choose from centered, grid");
    assert_refused((Pairing){.alice = "planar", .dim = 3}, "hemisphere plays in any");
    assert_refused((Pairing){.alice = "planar", .bob = "partition"}, "try centered");
    assert_refused((Pairing){.alice = "square", .space = "hex"}, "--space square");
    assert_refused((Pairing){.alice = "icosahedron", .bob = "shifted"}, "only in the plane");
    assert_refused((Pairing){.dim = 4, .bob = "charikar"}, "dimensions 2 and 3");
    assert_refused((Pairing){.alice = "hemisphere-plus", .dim = 1}, "dimensions 2 to 512");
    assert_refused((Pairing){.alice = "hemisphere", .dim = 513}, "from 1 to 512");
    assert_refused((Pairing){.alice = "planar", .epsilon = 410000001}, "from 0.001 to 0.41");
    assert_refused((Pairing){.alice = "planar", .epsilon = -1}, "from 0.001 to 0.41");
    assert_refused((Pairing){.alice = "hex", .epsilon = 1}, "leave it out");
    assert_refused((Pairing){.alice = "human", .dim = 3}, "dimensions 1 to 2");
}

TEST(what_is_left_out_follows_from_the_rest)
{
    Settings settings;
    assert_true(pairing_resolve(&(Pairing){.alice = "icosahedron"}, &settings, NULL));
    assert_int_equal(settings.space.dim, 3);
    assert_true(pairing_resolve(&(Pairing){.space = "hex"}, &settings, NULL));
    assert_string_equal(settings.alice, "hex");
    assert_true(pairing_resolve(&(Pairing){.dim = 5}, &settings, NULL));
    assert_string_equal(settings.alice, "hemisphere");
    assert_int_equal(settings.epsilon, COORD_ONE / 20);
    assert_true(pairing_resolve(&(Pairing){.alice = "human", .bob = "partition"}, &settings, NULL));
    assert_int_equal(settings.space.kind, SPACE_SQUARE);
    assert_true(pairing_resolve(&(Pairing){.alice = "human", .space = "cubic"}, &settings, NULL));
    assert_int_equal(settings.space.dim, 3);
}

TEST(epsilon_runs_up_to_the_limits_of_the_proofs)
{
    const AliceType *plain = alice_find("hemisphere"), *plus = alice_find("hemisphere-plus");
    assert_near(coord_to_double(plain->epsilon(2).most), sqrt(2) - 1, 2e-6);
    assert_near(coord_to_double(plus->epsilon(2).most), 2 * sqrt(2) * (1 - 1 / sqrt(3)) - 1, 2e-6);
    assert_near(coord_to_double(plus->epsilon(3).most), sqrt(6) - sqrt(2) - 1, 2e-6);
    for (int dim = 2; dim <= MAX_DIM; dim++) {
        assert_true(plain->epsilon(dim).usual < plain->epsilon(dim).most);
        assert_true(plus->epsilon(dim).usual < plus->epsilon(dim).most);
    }
}

TEST(the_audit_finds_the_first_point_that_is_not_hers)
{
    Audit audit;
    Match *match = test_match((Pairing){.alice = "planar", .bob = "centered"});
    assert_true(match_play_out(match, NULL));
    assert_true(audit_points(match_position(match), &audit, NULL, NULL));
    assert_true(audit.complete && audit.genuine_points == 4);
    match_rewind(match, 4);
    assert_true(audit_points(match_position(match), &audit, NULL, NULL));
    assert_true(!audit.complete && audit.genuine_points == 2);
    assert_true(match_show(match, POINT(0, 1.350000001), NULL));
    assert_true(audit_points(match_position(match), &audit, NULL, NULL));
    assert_true(!audit.complete && audit.genuine_points == 2);
    match_free(match);
}

TEST(a_covering_ball_that_misses_is_refused)
{
    Error error;
    Match *match = test_match((Pairing){.alice = "square", .bob = "centered"});
    for (int i = 0; i < 6; i++)
        assert_true(match_step(match, NULL));
    assert_false(match_apply(match, &(Plan){.done = true, .point = {1, 1}}, &error));
    assert_contains(error.message, "refused");
    assert_null(match_result(match));
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(refusals_say_what_would_work),
        cmocka_unit_test(what_is_left_out_follows_from_the_rest),
        cmocka_unit_test(epsilon_runs_up_to_the_limits_of_the_proofs),
        cmocka_unit_test(the_audit_finds_the_first_point_that_is_not_hers),
        cmocka_unit_test(a_covering_ball_that_misses_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
