#include "support/test.h"

#include <math.h>

#include "tui/game/pace.h"

static Pace started(double speed)
{
    Pace pace = pace_new(speed);
    pace_start(&pace, 100);
    return pace;
}

static bool press(Pace *pace, uint32_t key)
{
    return pace_handle(pace, &(Event){.kind = EVENT_KEY, .key = key});
}

TEST(nothing_falls_due_while_paused)
{
    Pace pace = pace_new(0);
    assert_int_equal(pace_take(&pace, 1000), 0);
    assert_true(isinf(pace_wait(&pace, 1000)));
    pace_start(&pace, 1000);
    assert_int_equal(pace_take(&pace, 1000.5), 0);
    assert_int_equal(pace_take(&pace, 1001), 1);
    pace_pause(&pace);
    assert_int_equal(pace_take(&pace, 1002), 0);
}

TEST(moves_keep_to_the_speed_however_often_they_are_asked_for)
{
    static const double speeds[] = {0.125, 1, 3, 100, 4096};
    for (int i = 0; i < 5; i++) {
        for (int asks_a_second = 7; asks_a_second < 500; asks_a_second *= 3) {
            Pace pace = started(speeds[i]);
            size_t moves = 0;
            for (int ask = 1; ask <= 80 * asks_a_second; ask++)
                moves += pace_take(&pace, 100 + (double)ask / asks_a_second);
            assert_near((double)moves, 80 * speeds[i], 1);
        }
    }
}

TEST(a_stall_is_not_made_up_for)
{
    Pace slow = started(1), fast = started(100);
    assert_int_equal(pace_take(&slow, 3700), 1);
    assert_int_equal(pace_take(&slow, 3700.9), 0);
    assert_in_range(pace_take(&fast, 3700), 1, 50);
    assert_int_equal(pace_take(&fast, 3700), 0);
}

TEST(the_wait_ends_with_the_next_move_but_never_spins)
{
    Pace slow = started(0.5), fast = started(100000);
    assert_near(pace_wait(&slow, 100.5), 1.5, 1e-9);
    assert_true(pace_wait(&fast, 100) > 0.01);
}

TEST(the_keys_halve_and_double_within_limits)
{
    Pace pace = pace_new(4);
    assert_true(press(&pace, '<') && pace.speed == 2);
    assert_true(press(&pace, '>') && pace.speed == 4);
    assert_true(!press(&pace, 'x') && pace.speed == 4);
    for (int i = 0; i < 2000; i++)
        press(&pace, '>');
    assert_true(isfinite(pace.speed));
    for (int i = 0; i < 2000; i++)
        press(&pace, '<');
    assert_true(pace.speed > 0.1 && pace.speed < 1);
}

TEST(slower_is_never_faster)
{
    Pace pace = pace_new(0.01);
    press(&pace, '<');
    assert_true(pace.speed <= 0.01);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_falls_due_while_paused),
        cmocka_unit_test(moves_keep_to_the_speed_however_often_they_are_asked_for),
        cmocka_unit_test(a_stall_is_not_made_up_for),
        cmocka_unit_test(the_wait_ends_with_the_next_move_but_never_spins),
        cmocka_unit_test(the_keys_halve_and_double_within_limits),
        cmocka_unit_test(slower_is_never_faster),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
