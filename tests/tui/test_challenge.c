/* Every challenge is won on the real screen, by typing its points. */
#include "support/test.h"

#include <stdio.h>
#include <string.h>

#include "alice/alice.h"
#include "base/array.h"
#include "support/desk.h"
#include "tui/game/saved_games.h"
#include "tui/screens/play.h"

/* The hint's disk, centred at (0.7, 0.55), holds these. The arrows reach each in whole steps. */
static const char *const seven_cells[] = {"-0.05 -0.1", "1.45 -0.05", "0.7 1.5", "-0.15 1",
                                          "1.55 0.25",  "0.7 -0.2",   "0.7 0.85"};

/* The adversary whose points win it. */
static const AliceType *champion(const Challenge *challenge)
{
    if (strcmp(challenge->space, "euclidean") != 0)
        return alice_find(challenge->space);
    if (challenge->dim == 1)
        return alice_find("hemisphere");
    return alice_find(strcmp(challenge->bob, "centered") == 0 ? "pentagon" : "planar");
}

static Desk begin(const Challenge *challenge)
{
    Desk desk = desk_open(80, 24);
    Error error;
    desk_show(&desk, play_screen_for_challenge(desk.app, challenge, &error), &error);
    return desk;
}

static Record saved_record(void)
{
    Record record;
    SavedGames games = saved_games_list();
    assert_int_equal(games.count, 1);
    assert_true(record_load(games.paths[0], &record, NULL));
    saved_games_free(&games);
    return record;
}

static void show(Desk *desk, const char *point)
{
    desk_type(desk, ":");
    desk_type(desk, point);
    desk_type(desk, "\n");
    desk_type(desk, "z"); /* which does nothing, but waits for Bob */
}

static void show_champions_point(Desk *desk, const Challenge *challenge)
{
    Record record = saved_record();
    Plan plan;
    assert_true(alice_move(champion(challenge), game_position(record.game), &plan, NULL, NULL));
    record_clear(&record);
    char point[2 * COORD_TEXT_SIZE + 1];
    snprintf(point, sizeof point, "%s %s", coord_text(plan.point[0]).text,
             challenge->dim > 1 ? coord_text(plan.point[1]).text : "");
    show(desk, point);
}

TEST(every_challenge_can_be_won)
{
    for (const Challenge *challenge = challenges; challenge->title; challenge++) {
        Desk desk = begin(challenge);
        for (size_t i = 0; i < challenge->balls; i++) {
            if (strcmp(challenge->bob, "grid") == 0 && i < COUNT_OF(seven_cells))
                show(&desk, seven_cells[i]);
            else
                show_champions_point(&desk, challenge);
        }
        desk_expect(&desk, "Challenge won");
        Record record = saved_record();
        assert_true(record.finished);
        assert_int_equal(game_position(record.game)->ball_count, challenge->balls);
        assert_int_equal(record.optimum.upper, 1);
        record_clear(&record);
        desk_close(&desk);
    }
}

/* These two play the first challenge: 2 on the line. */

TEST(points_that_need_two_balls_do_not_win)
{
    Desk desk = begin(challenges);
    show(&desk, "0");
    show(&desk, "2.000000001");
    desk_type(&desk, "d");
    desk_expect(&desk, "Challenge not met");
    desk_close(&desk);
}

TEST(a_win_can_be_taken_back_and_made_again)
{
    Desk desk = begin(challenges);
    show(&desk, "0");
    show(&desk, "2");
    desk_expect(&desk, "Challenge won");
    desk_type(&desk, "uu");
    desk_expect(&desk, "show p2");
    desk_type(&desk, "r");
    desk_expect(&desk, "Challenge won");
    desk_close(&desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_challenge_can_be_won),
        cmocka_unit_test(points_that_need_two_balls_do_not_win),
        cmocka_unit_test(a_win_can_be_taken_back_and_made_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
