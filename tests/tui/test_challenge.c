/* Every challenge is won on the real screen, by typing its points. */
#include "support/test.h"

#include <stdio.h>
#include <string.h>

#include "app/screens/play_screen.h"
#include "app/session/next_game.h"
#include "app/session/saved_games.h"
#include "base/array.h"
#include "cli/native_host.h"
#include "engine/alice/alice.h"
#include "support/headless_app.h"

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

static HeadlessApp begin(const Challenge *challenge)
{
    HeadlessApp headless = headless_app_open(80, 24);
    Error error;
    headless_app_show(&headless,
                      play_screen_new(headless.app, next_game_challenge(app_context(headless.app),
                                                                        challenge, &error)),
                      &error);
    return headless;
}

static Record saved_record(void)
{
    Record record;
    Host host = native_host(NULL);
    SavedGames games = saved_games_list(&host);
    assert_int_equal(games.count, 1);
    assert_true(record_load(games.paths[0], &record, NULL));
    saved_games_free(&games);
    return record;
}

static void show(HeadlessApp *headless, const char *point)
{
    headless_app_type(headless, ":");
    headless_app_type(headless, point);
    headless_app_type(headless, "\n");
    headless_app_type(headless, "z"); /* which does nothing, but waits for Bob */
}

static void show_champions_point(HeadlessApp *headless, const Challenge *challenge)
{
    Record record = saved_record();
    Plan plan;
    assert_true(alice_move(champion(challenge), game_position(record.game), &plan, NULL, NULL));
    record_clear(&record);
    char point[2 * COORD_TEXT_SIZE + 1];
    snprintf(point, sizeof point, "%s %s", coord_text(plan.point[0]).text,
             challenge->dim > 1 ? coord_text(plan.point[1]).text : "");
    show(headless, point);
}

static void show_a_corner_of_a_new_tile(HeadlessApp *headless)
{
    Record record = saved_record();
    int corner = 0;
    while (position_covers(game_position(record.game),
                           POINT(1 + (corner & 1), 1 + (corner >> 1 & 1), 1 + (corner >> 2))))
        corner++;
    record_clear(&record);
    char point[40];
    snprintf(point, sizeof point, "%d %d %d", 1 + (corner & 1), 1 + (corner >> 1 & 1),
             1 + (corner >> 2));
    show(headless, point);
}

TEST(every_challenge_can_be_won)
{
    for (const Challenge *challenge = challenges; challenge->title; challenge++) {
        HeadlessApp headless = begin(challenge);
        for (size_t i = 0; i < challenge->balls; i++) {
            if (strcmp(challenge->bob, "grid") == 0 && i < COUNT_OF(seven_cells))
                show(&headless, seven_cells[i]);
            else if (challenge->dim == 3)
                show_a_corner_of_a_new_tile(&headless);
            else
                show_champions_point(&headless, challenge);
        }
        headless_app_expect(&headless, "Challenge won");
        Record record = saved_record();
        assert_true(record.finished);
        assert_int_equal(game_position(record.game)->ball_count, challenge->balls);
        assert_int_equal(record.optimum.upper, 1);
        record_clear(&record);
        headless_app_close(&headless);
    }
}

/* These two play the first challenge: 2 on the line. */

TEST(points_that_need_two_balls_do_not_win)
{
    HeadlessApp headless = begin(challenges);
    show(&headless, "0");
    show(&headless, "2.000000001");
    headless_app_type(&headless, "d");
    headless_app_expect(&headless, "Challenge not met");
    headless_app_close(&headless);
}

TEST(a_win_can_be_taken_back_and_made_again)
{
    HeadlessApp headless = begin(challenges);
    show(&headless, "0");
    show(&headless, "2");
    headless_app_expect(&headless, "Challenge won");
    headless_app_type(&headless, "uu");
    headless_app_expect(&headless, "show p2");
    headless_app_type(&headless, "r");
    headless_app_expect(&headless, "Challenge won");
    headless_app_close(&headless);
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
