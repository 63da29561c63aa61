/* "What if I had put it there?": lines, their files, and two games side by side. */
#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "app/link.h"
#include "app/screens/menu_screen.h"
#include "app/screens/play_screen.h"
#include "base/random.h"
#include "support/memory_host.h"

#define FIRST "games/2026-03-02-101500-planar.jsonl"
#define SECOND "games/2026-03-02-101500-planar_2.jsonl"
#define WHOLE_GAME "Enter Enter Enter Enter"

static Host host;
static App *app;
static PlaySession *play;

static void start(const char *alice, const char *bob, const char *record)
{
    host = memory_host();
    app = app_new(&host);
    play = play_session_for(app_context(app), &(Pairing){alice, bob, .seed = 1},
                            &(PlayOptions){.record = record}, NULL);
    assert_true(app_open(app, play_screen_new(app, play)));
}

static void expect(const char *keys, const char *words)
{
    press_keys(app, keys);
    assert_contains(read_page(app), words);
}

static size_t count_files(void)
{
    SavedGames games = saved_games_list(&host);
    size_t count = games.count;
    saved_games_free(&games);
    return count;
}

/* The text of the present game, as it would be downloaded. The caller frees it. */
static char *present_game(void)
{
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    assert_true(app_print_file(app, stream, NULL));
    fclose(stream);
    return text;
}

static void assert_holds_present_game(const char *path)
{
    char *text = present_game();
    assert_string_equal(memory_host_file(path), text);
    free(text);
}

TEST(a_finished_game_stays_on_screen_and_in_storage)
{
    start("planar", "human", NULL);
    press_keys(app, WHOLE_GAME);
    char *first = present_game();
    expect("u u u → Enter", "Line 2 of 2 parts from line 1 at D2.");
    assert_holds_present_game(SECOND);
    expect("y", "Line 1 of 2");
    assert_contains(read_page(app), "Game over");
    assert_holds_present_game(FIRST);
    expect("y Enter Enter", "Game over");
    assert_holds_present_game(SECOND);
    expect("u u u Enter r r", "Line 1 of 2");
    assert_contains(read_page(app), "Game over");
    assert_string_equal(memory_host_file(FIRST), first);
    assert_int_equal(count_files(), 2);
    free(first);
    assert_true(app_free(app, NULL));
}

TEST(unfinished_lines_are_kept_without_a_file_for_each)
{
    start("planar", "human", NULL);
    expect("Enter Enter u → Enter u u ↑ Enter", "Line 3 of 3 parts from line 1 at D1.");
    assert_int_equal(count_files(), 1);
    expect("y y", "Line 2 of 3 parts from line 1 at D2.");
    app_free(app, NULL);
}

TEST(a_chosen_file_follows_the_present_line)
{
    start("planar", "human", "chosen.jsonl");
    press_keys(app, WHOLE_GAME);
    assert_int_equal(count_files(), 0);
    char *first = present_game();
    static const char *const keys[] = {"u u u", "→ Enter", "y", "y"};
    for (size_t i = 0; i < 4; i++) {
        press_keys(app, keys[i]);
        assert_holds_present_game("chosen.jsonl");
    }
    assert_string_equal(memory_host_file(FIRST), first);
    free(first);
    app_free(app, NULL);
}

TEST(a_finished_game_that_a_link_opens_again_is_not_overwritten)
{
    start("planar", "human", NULL);
    press_keys(app, WHOLE_GAME);
    char *first = present_game(), *link = strdup(app_page(app)->link);
    app_free(app, NULL);
    app = app_new(&host);
    assert_true(link_open(app, link));
    expect("u → Enter", "Line 2 of 2");
    assert_string_equal(memory_host_file(FIRST), first);
    free(first);
    free(link);
    app_free(app, NULL);
}

static bool is_stored(const char *text)
{
    SavedGames games = saved_games_list(&host);
    size_t copies = 0;
    for (size_t i = 0; i < games.count; i++)
        copies += strcmp(memory_host_file(games.paths[i]), text) == 0;
    saved_games_free(&games);
    return copies == 1;
}

TEST(whatever_is_pressed_each_finished_game_is_stored_once)
{
    static const char *const keys[] = {"Enter", "Enter", "Enter", "→ → → → → Enter", "u", "u u",
                                       "r",     "y",     "d",     "s Enter"};
    static const char *const players[][2] = {
        {"planar", "human"}, {"human", "centered"}, {"human", "human"}};
    for (uint64_t seed = 0; seed < 30; seed++) {
        Random random = random_stream(seed, 0);
        char *finished[60];
        size_t count = 0;
        start(players[seed % 3][0], players[seed % 3][1], NULL);
        for (int i = 0; i < 60; i++) {
            press_keys(app, keys[random_below(&random, 10)]);
            read_page(app);
            assert_false(play->failed);
            if (play_session_turn(play) == TURN_OVER)
                finished[count++] = present_game();
            else if (!play->lines.items[play->lines.present].sealed)
                assert_holds_present_game(play_session_recorder(play)->path);
        }
        assert_true(app_free(app, NULL));
        while (count-- > 0) {
            assert_true(is_stored(finished[count]));
            free(finished[count]);
        }
    }
}

TEST(two_lines_are_one_picture_that_marks_where_they_part)
{
    start("planar", "human", NULL);
    expect(WHOLE_GAME " u u u ↑ Enter Y", "They part at D2, move 4.");
    assert_contains(read_page(app), "move 4 of 8");
    const Scene *scene = app_picture(app, &(Surface){{400, 400}, 12, {6, 12}, false}).scene;
    Vec2 marked[2] = {0};
    size_t count = 0;
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++)
        if (shape->heavy) {
            assert_true(text_starts_with(shape->label, "D2"));
            marked[count++ % 2] = shape->at;
        }
    assert_int_equal(count, 2);
    assert_true(marked[1].x - marked[0].x > 2);
    assert_near(marked[1].y - marked[0].y, 0.05, 1e-9);
    expect("End", "4 disks where one is enough");
    expect("q", "Line 2 of 2");
    app_free(app, NULL);
}

TEST(leaving_tries_a_failed_save_once_more)
{
    start("planar", "human", NULL);
    memory_host_is_full = true;
    expect(WHOLE_GAME, "Not saved");
    char *game = present_game();
    memory_host_is_full = false;
    press_keys(app, "q");
    assert_false(app_is_running(app));
    assert_true(app_free(app, NULL));
    assert_string_equal(memory_host_file(FIRST), game);
    free(game);
}

TEST(a_finished_game_whose_save_failed_is_stored_later_with_its_ending)
{
    static const char *const keys[][2] = {
        {"", "u q"}, {"u", "→ Enter q"}, {"u → Enter", "q"}, {"u u → Enter", "q"}};
    for (size_t i = 0; i < 8; i++) {
        start("planar", "human", i < 4 ? NULL : "chosen.jsonl");
        memory_host_is_full = true;
        press_keys(app, WHOLE_GAME);
        char *game = present_game();
        press_keys(app, keys[i % 4][0]);
        memory_host_is_full = false;
        press_keys(app, keys[i % 4][1]);
        assert_true(app_free(app, NULL));
        assert_true(is_stored(game));
        free(game);
    }
}

TEST(the_list_says_who_played_and_leaves_out_games_with_no_move)
{
    start("planar", "human", NULL);
    press_keys(app, WHOLE_GAME " a Enter Enter Enter Enter u → Enter u u → Enter q");
    app_free(app, NULL);
    app = app_new(&host);
    play = play_session_for(app_context(app), &(Pairing){"hex", "human", .seed = 1},
                            &(PlayOptions){0}, NULL);
    play_session_update(play);
    play_session_free(play);
    assert_true(app_open(app, menu_screen_new(app, TAB_REPLAY)));
    const Row *rows = app_page(app)->lists[LIST_ITEMS].rows;
    assert_int_equal(count_files(), 5);
    assert_string_equal(rows[0].text, "planar vs human, d=2: unfinished");
    assert_string_equal(rows[3].text, "planar vs human, d=2: 4 disks");
    assert_contains(rows[4].text, "Sample");
    app_free(app, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_finished_game_stays_on_screen_and_in_storage),
        cmocka_unit_test(unfinished_lines_are_kept_without_a_file_for_each),
        cmocka_unit_test(a_chosen_file_follows_the_present_line),
        cmocka_unit_test(a_finished_game_that_a_link_opens_again_is_not_overwritten),
        cmocka_unit_test(whatever_is_pressed_each_finished_game_is_stored_once),
        cmocka_unit_test(two_lines_are_one_picture_that_marks_where_they_part),
        cmocka_unit_test(leaving_tries_a_failed_save_once_more),
        cmocka_unit_test(a_finished_game_whose_save_failed_is_stored_later_with_its_ending),
        cmocka_unit_test(the_list_says_who_played_and_leaves_out_games_with_no_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
