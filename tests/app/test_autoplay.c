#include "support/test.h"

#include <math.h>

#include "app/session/autoplay.h"

static Autoplay started(double speed)
{
    Autoplay autoplay = autoplay_new(speed);
    autoplay_start(&autoplay, 100);
    return autoplay;
}

TEST(nothing_falls_due_while_paused)
{
    Autoplay autoplay = autoplay_new(0);
    assert_int_equal(autoplay_take(&autoplay, 1000), 0);
    assert_true(isinf(autoplay_wait(&autoplay, 1000)));
    autoplay_start(&autoplay, 1000);
    assert_int_equal(autoplay_take(&autoplay, 1000.5), 0);
    assert_int_equal(autoplay_take(&autoplay, 1001), 1);
    autoplay.running = false;
    assert_int_equal(autoplay_take(&autoplay, 1002), 0);
}

TEST(moves_keep_to_the_speed_however_often_they_are_asked_for)
{
    static const double speeds[] = {0.125, 1, 3, 100, 4096};
    for (int i = 0; i < 5; i++) {
        for (int asks_a_second = 7; asks_a_second < 500; asks_a_second *= 3) {
            Autoplay autoplay = started(speeds[i]);
            size_t moves = 0;
            for (int ask = 1; ask <= 80 * asks_a_second; ask++)
                moves += autoplay_take(&autoplay, 100 + (double)ask / asks_a_second);
            assert_near((double)moves, 80 * speeds[i], 1);
        }
    }
}

TEST(a_stall_is_not_made_up_for)
{
    Autoplay slow = started(1), fast = started(100);
    assert_int_equal(autoplay_take(&slow, 3700), 1);
    assert_int_equal(autoplay_take(&slow, 3700.9), 0);
    assert_in_range(autoplay_take(&fast, 3700), 1, 50);
    assert_int_equal(autoplay_take(&fast, 3700), 0);
}

TEST(the_wait_ends_with_the_next_move_but_never_spins)
{
    Autoplay slow = started(0.5), fast = started(100000);
    assert_near(autoplay_wait(&slow, 100.5), 1.5, 1e-9);
    assert_true(autoplay_wait(&fast, 100) > 0.01);
}

TEST(the_speed_halves_and_doubles_within_limits)
{
    Autoplay autoplay = autoplay_new(4);
    autoplay_change_speed(&autoplay, false);
    assert_true(autoplay.speed == 2);
    autoplay_change_speed(&autoplay, true);
    assert_true(autoplay.speed == 4);
    for (int i = 0; i < 2000; i++)
        autoplay_change_speed(&autoplay, true);
    assert_true(isfinite(autoplay.speed));
    for (int i = 0; i < 2000; i++)
        autoplay_change_speed(&autoplay, false);
    assert_true(autoplay.speed > 0.1 && autoplay.speed < 1);
}

TEST(slower_is_never_faster)
{
    Autoplay autoplay = autoplay_new(0.01);
    autoplay_change_speed(&autoplay, false);
    assert_true(autoplay.speed <= 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_falls_due_while_paused),
        cmocka_unit_test(moves_keep_to_the_speed_however_often_they_are_asked_for),
        cmocka_unit_test(a_stall_is_not_made_up_for),
        cmocka_unit_test(the_wait_ends_with_the_next_move_but_never_spins),
        cmocka_unit_test(the_speed_halves_and_doubles_within_limits),
        cmocka_unit_test(slower_is_never_faster),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
