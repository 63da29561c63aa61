/* Every built-in puzzle is played on the real screen, at 80 by 24, with the keys that aim. */
#include "support/test.h"

#include <string.h>

#include "app/link.h"
#include "app/screens/menu_screen.h"
#include "app/screens/puzzle_screen.h"
#include "base/array.h"
#include "base/assets.h"
#include "support/headless_app.h"
#include "support/memory_host.h"

#define MORE_TEXT "for more text"

static HeadlessApp begin(const char *name)
{
    HeadlessApp headless = headless_app_open(80, 24);
    Error error;
    headless_app_show(
        &headless, puzzle_screen_new(headless.app, puzzle_built_in(name, &error), &error), &error);
    return headless;
}

static const GameView *view_of(HeadlessApp *headless)
{
    headless_app_look(headless);
    return headless->app->stack[headless->app->depth - 1]->view;
}

/* Presses the two keys that bring the aim nearest, for as long as any bring it nearer. */
static void aim_with_keys(HeadlessApp *headless, const Coord *target)
{
    static const struct {
        const char *key;
        int right, up, nearer;
        bool fine;
    } steps[] = {{"", 0, 0, 0, false},   {"h", -1, 0, 0, false}, {"l", 1, 0, 0, false},
                 {"k", 0, 1, 0, false},  {"j", 0, -1, 0, false}, {"z", 0, 0, 1, false},
                 {"Z", 0, 0, -1, false}, {"H", -1, 0, 0, true},  {"L", 1, 0, 0, true},
                 {"K", 0, 1, 0, true},   {"J", 0, -1, 0, true}};
    const Aim *aim = &view_of(headless)->aim;
    for (Phrase best = {" "}; best.text[0]; headless_app_type(headless, best.text)) {
        double least = space_distance(aim->position->space, aim->at, target);
        best.text[0] = '\0';
        for (size_t i = 0; i < COUNT_OF(steps) * COUNT_OF(steps); i++) {
            size_t pair[] = {i / COUNT_OF(steps), i % COUNT_OF(steps)};
            Aim moved = *aim;
            for (size_t *k = pair; k < pair + 2; k++)
                aim_step(&moved, steps[*k].right, steps[*k].up, steps[*k].nearer, steps[*k].fine);
            double distance = space_distance(aim->position->space, moved.at, target);
            if (distance < least - 1e-9) {
                least = distance;
                best = text_phrase("%s%s", steps[pair[0]].key, steps[pair[1]].key);
            }
        }
    }
}

static void assert_says(HeadlessApp *headless, const char *name, const char *text)
{
    const char *screen = headless_app_look(headless);
    if (!strstr(screen, text) || strstr(screen, MORE_TEXT))
        fail_msg("puzzle %s should say '%s', and all of its text:\n%s", name, text, screen);
}

static void win(HeadlessApp *headless, const char *name)
{
    Lesson *lesson = puzzle_built_in(name, NULL);
    Puzzle *guide = puzzle_new(lesson, 0, NULL, NULL);
    while (guide->outcome == ATTEMPT_OPEN) {
        Coord move[LESSON_MOST_DIM];
        headless_app_type(headless, "i");
        assert_says(headless, name, "Hint:");
        assert_true(app_page(headless->app)->has_picture);
        assert_true(puzzle_solution_move(guide, move, NULL));
        aim_with_keys(headless, move);
        assert_true(puzzle_move(guide, view_of(headless)->aim.at, NULL));
        headless_app_type(headless, "\n");
    }
    assert_says(headless, name, "Solved.");
    puzzle_free(guide);
    lesson_free(lesson);
}

TEST(every_puzzle_is_won_with_the_keys_and_names_its_step)
{
    for (size_t i = 0; puzzle_name(i); i++) {
        HeadlessApp headless = begin(puzzle_name(i));
        assert_false(puzzle_screen_was_won(headless.host, puzzle_name(i)));
        win(&headless, puzzle_name(i));
        assert_says(&headless, puzzle_name(i), "Lesson ");
        assert_true(puzzle_screen_was_won(headless.host, puzzle_name(i)));
        headless_app_close(&headless);
    }
}

TEST(enter_alone_loses_every_puzzle)
{
    for (size_t i = 0; puzzle_name(i); i++) {
        HeadlessApp headless = begin(puzzle_name(i));
        for (size_t presses = 0; presses <= QUESTION_MOST_MOVES; presses++)
            headless_app_type(&headless, "\n");
        assert_says(&headless, puzzle_name(i), "Not solved.");
        assert_false(puzzle_screen_was_won(headless.host, puzzle_name(i)));
        headless_app_close(&headless);
    }
}

TEST(a_win_leads_to_the_real_alice_and_then_to_the_next_puzzle)
{
    HeadlessApp headless = begin("only-r");
    win(&headless, "only-r");
    headless_app_type(&headless, "\n");
    headless_app_expect(&headless, "plays q as p4");
    headless_app_type(&headless, "qn");
    headless_app_expect(&headless, "never turns");
    headless_app_close(&headless);
}

TEST(a_refused_move_costs_nothing_and_a_win_can_be_taken_back)
{
    HeadlessApp headless = begin("unturned");
    headless_app_type(&headless, ":1 1\n");
    headless_app_expect(&headless, "D1 misses p1");
    headless_app_type(&headless, ":0.5 0.5\n");
    headless_app_expect(&headless, "Solved.");
    headless_app_type(&headless, "u");
    headless_app_expect(&headless, "cover p1");
    headless_app_type(&headless, "\n");
    headless_app_expect(&headless, "Solved.");
    headless_app_close(&headless);
}

TEST(points_that_need_two_balls_do_not_win)
{
    HeadlessApp headless = begin("line");
    headless_app_type(&headless, "\n:2.000000001\n");
    headless_app_expect(&headless, "Not solved.");
    headless_app_type(&headless, "u:2\n");
    headless_app_expect(&headless, "Solved.");
    headless_app_close(&headless);
}

TEST(the_menu_ticks_a_puzzle_that_was_won)
{
    HeadlessApp headless = headless_app_open(80, 24);
    headless_app_show(&headless, menu_screen_new(headless.app, TAB_PUZZLES), NULL);
    assert_null(strstr(headless_app_look(&headless), "✓"));
    headless_app_type(&headless, "\n\n:2\nq");
    headless_app_expect(&headless, "✓ Make Centered pay 2");
    headless_app_close(&headless);
}

static void reload(App *app)
{
    char link[PAGE_LINK_SIZE];
    text_copy(link, sizeof link, app_page(app)->link);
    assert_true(link_open(app, ""));
    assert_true(link_open(app, link));
}

TEST(a_link_keeps_the_moves_of_a_built_in_puzzle_and_of_a_file)
{
    const Asset *file = asset_find("puzzles", "hex-w");
    for (int from_file = 0; from_file < 2; from_file++) {
        Host host = memory_host();
        App *app = app_new(&host);
        assert_true(from_file ? link_open_file(app, "mine.txt", file->text, file->size)
                              : link_open(app, "puzzle?name=hex-w"));
        press_keys(app, ": 1 , - 0 . 5 Enter");
        reload(app);
        press_keys(app, "← ← ← Enter");
        assert_non_null(strstr(read_page(app), "Solved."));
        reload(app);
        assert_non_null(strstr(read_page(app), "Solved."));
        assert_false(link_open(app, "puzzle?name=none"));
        assert_true(link_open(app, "puzzle?name=hex-w&_moves=9_9_x_1"));
        assert_non_null(strstr(read_page(app), "cover p1"));
        assert_true(app_free(app, NULL));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_puzzle_is_won_with_the_keys_and_names_its_step),
        cmocka_unit_test(enter_alone_loses_every_puzzle),
        cmocka_unit_test(a_win_leads_to_the_real_alice_and_then_to_the_next_puzzle),
        cmocka_unit_test(a_refused_move_costs_nothing_and_a_win_can_be_taken_back),
        cmocka_unit_test(points_that_need_two_balls_do_not_win),
        cmocka_unit_test(the_menu_ticks_a_puzzle_that_was_won),
        cmocka_unit_test(a_link_keeps_the_moves_of_a_built_in_puzzle_and_of_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
