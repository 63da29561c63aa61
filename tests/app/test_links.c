/* Links and opened files, and the pointers that only a browser has. */
#include "support/test.h"

#include <string.h>

#include "app/link.h"
#include "app/session/saved_games.h"
#include "base/array.h"
#include "base/assets.h"
#include "base/random.h"
#include "support/memory_host.h"

#define FIRST_GAME "games/2026-03-02-101500-planar.jsonl"

static const Surface surface = {{400, 400}, 12, {6, 12}, false};
static Host host;

static App *open_link(const char *link)
{
    App *app = app_new(&host);
    if (!link_open(app, link))
        fail_msg("%s", read_page(app));
    read_page(app);
    return app;
}

static App *open_afresh(const char *link)
{
    host = memory_host();
    return open_link(link);
}

/* As a browser does it: nothing is left but the storage and the link. */
static App *reload(App *app)
{
    char link[PAGE_LINK_SIZE];
    text_copy(link, sizeof link, app_page(app)->link);
    app_free(app, NULL);
    return open_link(link);
}

TEST(a_reload_comes_back_to_the_same_place)
{
    static const char *const rows[][3] = {
        {"play?alice=hemisphere&dim=3", "Enter Enter", "cover p3"},
        {"play", "Enter Enter Enter Enter", "4 disks where one is enough"},
        {"play?alice=human&bob=grid", "Enter d", "Game over"},
        {"play", "Enter Enter Enter Enter p → →", "move 3 of 8"},
        {"replay?sample=pentagon&move=2", "→", "move 3 of"},
        {"lesson?name=planar&step=9", "G 4 Enter", "step 4 of"},
        {"quiz?student=%C3%89va%20%26%20co&questions=6", "PgDn PgDn", "question 2 of 6"},
        {"quiz?lesson=planar&lesson=hex", "PgDn Enter PgDn Enter", "question 3   score 0/2"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        App *app = open_afresh(rows[i][0]);
        press_keys(app, rows[i][1]);
        app = reload(reload(app));
        assert_contains(read_page(app), rows[i][2]);
        press_keys(app, "q");
        assert_contains(read_page(app), "Lower bounds");
        app_free(app, NULL);
    }
}

TEST(a_bad_link_says_why_over_the_menu)
{
    static const char *const rows[][2] = {
        {"nothing", "'nothing' names no screen"},
        {"play?dim=0", "dim must be a whole number from 1 to 512"},
        {"play?dim=-3", "dim must be"},
        {"play?alice=zork", "no Alice 'zork'"},
        {"play?bob=exec%3Atouch%20x", "never runs a program"},
        {"play?alice=exec:true", "never runs a program"},
        {"play?colour=red", "unknown part 'colour'"},
        {"play?alice", "'alice' has no value"},
        {"play?_saved=games/none.jsonl", "no such file"},
        {"lesson?name=planar&step=999", "step must be"},
        {"lesson?name=%01%03x", "no lesson '??x'"},
        {"quiz?questions=101", "questions must be"},
        {"replay", "no sample game"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        host = memory_host();
        App *app = app_new(&host);
        assert_false(link_open(app, rows[i][0]));
        assert_contains(read_page(app), rows[i][1]);
        assert_int_equal(app_page(app)->kind, PAGE_MENU);
        app_free(app, NULL);
    }
}

TEST(no_damage_to_a_link_does_harm)
{
    static const char *const links[] = {
        "play?alice=hemisphere&dim=3&seed=4&epsilon=0.01&speed=2", "replay?sample=pentagon&move=2",
        "lesson?name=rules&step=3&_tries=0123", "quiz?lesson=hex&_seed=5&_answered=2&_score=1"};
    Random random = random_stream(1, 0);
    for (int trial = 0; trial < 300; trial++) {
        char link[100];
        text_copy(link, sizeof link, links[trial % COUNT_OF(links)]);
        link[random_below(&random, strlen(link))] = "&=?%_9 \xff"[random_below(&random, 9)];
        host = memory_host();
        App *app = app_new(&host);
        bool opened = link_open(app, link);
        assert_int_equal(strstr(read_page(app), "cannot be opened") == NULL, opened);
        app_free(app, NULL);
    }
}

TEST(a_game_that_is_open_twice_loses_neither_line)
{
    App *first = open_afresh("play"), *second = open_link(app_page(first)->link);
    press_keys(first, "→ Enter");
    press_keys(second, "↑ Enter");
    press_keys(first, "Enter");
    assert_contains(memory_host_file(FIRST_GAME), "{\"ball\":[\"0.05\",\"0\"]}");
    assert_contains(memory_host_file("games/2026-03-02-101500-planar_2.jsonl"),
                    "{\"ball\":[\"0\",\"0.05\"]}");
    app_free(first, NULL);
    app_free(second, NULL);
}

static void open_text(App *app, const char *text, const char *words)
{
    link_open_file(app, "mine", text, strlen(text));
    assert_contains(read_page(app), words);
}

TEST(an_opened_file_is_known_by_what_it_holds_and_survives_a_reload)
{
    char sheet[4000];
    App *app = open_afresh("quiz?student=ada&questions=2");
    press_keys(app, "PgDn PgDn");
    text_copy(sheet, sizeof sheet, memory_host_file("quiz-ada.jsonl"));
    app_free(app, NULL);
    const char *const rows[][2] = {{sheet, "question 2 of 2"},
                                   {asset_find("games", "pentagon")->text, "move 1 of 10"},
                                   {"# Mine\n## One\nWords.\n", "Words."}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        app = open_afresh("");
        open_text(app, rows[i][0], rows[i][1]);
        app = reload(app);
        assert_contains(read_page(app), rows[i][1]);
        open_text(app, "", "mine cannot be opened: it is empty");
        open_text(app, "{\"format\":3}\n", "mine cannot be opened: line 1");
        open_text(app, "# T\n## S\n@what\n", "mine cannot be opened: line 3");
        assert_contains(read_page(app), rows[i][1]);
        app_free(app, NULL);
    }
}

TEST(a_game_that_an_editor_saved_with_a_byte_order_mark_opens)
{
    char game[4000] = "\uFEFF";
    text_append(game, sizeof game, "%s", asset_find("games", "pentagon")->text);
    App *app = open_afresh("");
    open_text(app, game, "move 1 of 10");
    app_free(app, NULL);
}

TEST(an_opened_lesson_is_downloaded_as_it_was_written)
{
    static const char lesson[] = "# Mine\n@prove 1 = 1\n// a note\n## One\nWords.\n";
    char printed[200] = "";
    App *app = open_afresh("");
    open_text(app, lesson, "Words.");
    FILE *stream = fmemopen(printed, sizeof printed, "w");
    assert_true(app_print_file(app, stream, NULL));
    fclose(stream);
    assert_string_equal(printed, lesson);
    app_free(app, NULL);
}

static void skip_questions(const char *keys, char sheet[4000])
{
    App *app = open_afresh("quiz?student=ada&questions=4");
    press_keys(app, keys);
    text_copy(sheet, 4000, memory_host_file("quiz-ada.jsonl"));
    app_free(app, NULL);
}

TEST(after_a_sheet_is_opened_the_id_finds_the_most_answers)
{
    char one[4000], two[4000], greeted[4000] = "Dear teacher,\n";
    skip_questions("PgDn PgDn", one);
    skip_questions("PgDn PgDn Enter PgDn PgDn", two);
    text_append(greeted, sizeof greeted, "%s", one);
    const char *const rows[][3] = {
        {one, two, "question 3 of 4"}, {two, one, "question 3 of 4"}, {greeted, "", "1 of 4"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        App *app = open_afresh("");
        for (size_t k = 0; k < 2; k++)
            link_open_file(app, "mine", rows[i][k], strlen(rows[i][k]));
        assert_true(link_open(app, "quiz?student=ada&questions=4"));
        assert_contains(read_page(app), rows[i][2]);
        app_free(app, NULL);
    }
}

/* `at` is in the scene. */
static void point(App *app, PointerKind kind, bool is_finger, Vec2 at)
{
    app_page(app);
    Vec2 place = viewport_to_device(app_picture(app, &surface).view, at);
    app_pointer(app, (Pointer){kind, place, 1, .is_finger = is_finger});
}

TEST(a_finger_aims_from_anywhere_and_never_places)
{
    App *app = open_afresh("play");
    for (int tap = 0; tap < 3; tap++) {
        point(app, POINTER_PRESS, true, (Vec2){0.3, 0.4});
        point(app, POINTER_RELEASE, true, (Vec2){0.3, 0.4});
        assert_contains(read_page(app), "cover p1:\ncentre (0.3, 0.4)");
    }
    point(app, POINTER_PRESS, true, (Vec2){-0.8, -0.8});
    point(app, POINTER_DRAG, true, (Vec2){-0.6, -0.9});
    point(app, POINTER_RELEASE, true, (Vec2){-0.6, -0.9});
    assert_contains(read_page(app), "cover p1:\ncentre (0.5, 0.3)");
    app_free(app, NULL);
}

TEST(the_aim_follows_a_hovering_pointer_until_it_is_aimed_on_purpose)
{
    App *app = open_afresh("play");
    point(app, POINTER_HOVER, false, (Vec2){0.3, 0.4});
    assert_contains(read_page(app), "centre (0.3, 0.4)");
    point(app, POINTER_HOVER, false, (Vec2){90, 0});
    assert_contains(read_page(app), "centre (0, 0)");
    point(app, POINTER_HOVER, false, (Vec2){0.5, 0});
    point(app, POINTER_PRESS, false, (Vec2){0.5, 0});
    point(app, POINTER_RELEASE, false, (Vec2){0.5, 0});
    point(app, POINTER_HOVER, false, (Vec2){90, 0});
    assert_contains(read_page(app), "cover p1:\ncentre (0.5, 0)");
    press_keys(app, "Enter →");
    Phrase aimed = text_phrase("%s", app_page(app)->status.paragraphs[1].text);
    point(app, POINTER_HOVER, false, (Vec2){0.3, 0.4});
    assert_contains(read_page(app), aimed.text);
    app_free(app, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_reload_comes_back_to_the_same_place),
        cmocka_unit_test(a_bad_link_says_why_over_the_menu),
        cmocka_unit_test(no_damage_to_a_link_does_harm),
        cmocka_unit_test(a_game_that_is_open_twice_loses_neither_line),
        cmocka_unit_test(an_opened_file_is_known_by_what_it_holds_and_survives_a_reload),
        cmocka_unit_test(a_game_that_an_editor_saved_with_a_byte_order_mark_opens),
        cmocka_unit_test(an_opened_lesson_is_downloaded_as_it_was_written),
        cmocka_unit_test(after_a_sheet_is_opened_the_id_finds_the_most_answers),
        cmocka_unit_test(a_finger_aims_from_anywhere_and_never_places),
        cmocka_unit_test(the_aim_follows_a_hovering_pointer_until_it_is_aimed_on_purpose),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
