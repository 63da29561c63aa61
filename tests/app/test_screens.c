/* Every screen through the application's own interface: no terminal, thread or file. */
#include "support/test.h"

#include <string.h>

#include "app/screens/menu_screen.h"
#include "app/screens/play_screen.h"
#include "app/screens/replay_screen.h"
#include "app/screens/sheet_screen.h"
#include "course/quiz/sheet_reader.h"
#include "support/memory_host.h"

#define FIRST_GAME "games/2026-03-02-101500-planar.jsonl"

static Host host;
static App *app;

static void open_menu(MenuTab tab)
{
    host = memory_host();
    app = app_new(&host);
    assert_true(app_open(app, menu_screen_new(app, tab)));
}

static void expect(const char *keys, const char *words)
{
    press_keys(app, keys);
    assert_contains(read_page(app), words);
}

static void choose(const char *title)
{
    const List *items = &app_page(app)->lists[LIST_ITEMS];
    size_t row = 0;
    while (!strstr(items->rows[row].text, title))
        assert_true(++row < items->count);
    if (!items->rows[row].chosen)
        app_act(app, ACTION_PICK_ITEM, row);
    app_act(app, ACTION_START, 0);
}

static Record stored_game(const char *path)
{
    Record record;
    assert_true(saved_games_read(&host, path, &record, NULL));
    return record;
}

TEST(a_game_is_played_saved_replayed_and_taken_over)
{
    open_menu(TAB_PLAY);
    expect("Enter → → Enter Enter Enter Enter", "4 disks where one is enough");
    Record record = stored_game(FIRST_GAME);
    assert_true(record.finished);
    assert_memory_equal(position_ball(game_position(record.game), 0), POINT(0.1, 0),
                        2 * sizeof(Coord));
    record_clear(&record);
    expect("p → →", "move 3 of 8");
    expect("t", "Bob, cover p2");
    assert_non_null(memory_host_file("games/2026-03-02-101500-planar_2.jsonl"));
    press_keys(app, "q q");
    assert_false(app_is_running(app));
    assert_true(app_free(app, NULL));
}

TEST(the_pointer_aims_and_a_second_click_places)
{
    open_menu(TAB_PLAY);
    expect("Enter", "Bob, cover p1");
    const Viewport *view = app_picture(app, &(Surface){{400, 400}, 12, {6, 12}, false}).view;
    Vec2 at = viewport_to_device(view, (Vec2){0.6, -0.3});
    for (int click = 0; click < 2; click++) {
        app_pointer(app, (Pointer){POINTER_PRESS, at, .precision = 1});
        app_pointer(app, (Pointer){POINTER_RELEASE, at, .precision = 1});
        expect("", click == 0 ? "centre (0.6, -0.3)" : "D1 (0.6, -0.3)");
    }
    app_free(app, NULL);
}

TEST(a_frame_before_her_first_point_does_not_change_its_view)
{
    static const Surface surface = {{400, 400}, 12, {6, 12}, false};
    Viewport views[2];
    for (int early = 0; early < 2; early++) {
        open_menu(TAB_PLAY);
        app_act(app, ACTION_START, 0);
        if (early && app_page(app)->has_picture)
            app_picture(app, &surface);
        read_page(app);
        memory_host_now += 10;
        read_page(app);
        views[early] = *app_picture(app, &surface).view;
        app_free(app, NULL);
    }
    assert_near(views[1].scale, views[0].scale, 1e-9);
    assert_near(vec2_distance(views[1].centre, views[0].centre), 0, 1e-9);
}

TEST(a_watched_game_follows_the_hosts_clock)
{
    open_menu(TAB_WATCH);
    expect("Enter", "Bob to move");
    assert_near(app_tick(app), 1, 1e-9);
    memory_host_now += 1;
    expect("", "D1 (0, 0)");
    press_keys(app, "Space");
    assert_true(isinf(app_tick(app)));
    app_free(app, NULL);
}

TEST(a_game_that_cannot_be_stored_goes_on_and_is_left_only_on_purpose)
{
    Error error;
    open_menu(TAB_PLAY);
    memory_host_is_full = true;
    expect("Enter Enter", "Not saved");
    expect("q", "[q] again");
    expect("→ q", "[q] again");
    expect("q", "Lower bounds");
    assert_false(app_free(app, &error));
    assert_contains(error.message, "storage is full");
}

TEST(a_lesson_hides_its_answers_and_is_remembered_once_finished)
{
    open_menu(TAB_LEARN);
    press_keys(app, "Enter");
    for (int i = 0; !offers_find(&app_page(app)->offers, ACTION_HINT); i++) {
        assert_true(i < 100);
        press_keys(app, "PgDn");
    }
    expect("o", "Not yet");
    for (int i = 0; !strstr(read_page(app), "The end."); i++) {
        assert_true(i < 100);
        press_keys(app, "PgDn");
    }
    assert_contains(memory_host_file("finished-lessons.txt"), "rules 0 ");
    expect("q", "✓ Finished.");
    app_free(app, NULL);
}

TEST(a_marked_quiz_guards_its_marks_and_resumes_from_its_sheet)
{
    open_menu(TAB_QUIZ);
    choose("marked quiz");
    expect("a d a Enter", "question 1 of 12");
    expect("i", "no hints");
    expect("PgDn", "[PgDn] again skips");
    expect("PgDn Enter", "question 2 of 12");
    press_keys(app, "q");
    choose("marked quiz");
    expect("a d a Enter", "question 2 of 12");
    SheetMarks marks;
    FILE *sheet = host.storage->read("quiz-ada.jsonl", NULL);
    assert_true(sheet_reader_mark(sheet, &marks, NULL));
    fclose(sheet);
    assert_true(marks.answered == 1 && marks.score == 0);
    app_free(app, NULL);
}

TEST(an_action_that_is_not_offered_does_nothing)
{
    open_menu(TAB_PLAY);
    press_keys(app, "Enter");
    app_act(app, ACTION_AGAIN, 0);
    app_act(app, ACTION_FINISH, 0);
    expect("", "Bob, cover p1");
    assert_null(memory_host_file("games/2026-03-02-101500-planar_2.jsonl"));
    app_free(app, NULL);
}

/* Whatever the key row names must work, and the help must explain it. */
static void check_listed_keys(void)
{
    Offers offers = app_page(app)->offers;
    char help[1 << 14];
    press_keys(app, "?");
    text_copy(help, sizeof help, read_page(app));
    press_keys(app, "Esc");
    for (const Offer *offer = offers.items; offer < offers.items + offers.count; offer++) {
        const char *keys = action_table[offer->action].keys;
        if (!offer->listed)
            continue;
        Phrase first = text_phrase("%.*s", (int)strcspn(keys, " "), keys);
        assert_int_equal(app_action_of(app, first.text, NULL), offer->action);
        assert_contains(help, action_table[offer->action].help);
    }
}

TEST(every_listed_key_works_and_is_in_the_help)
{
    for (MenuTab tab = 0; tab < TAB_COUNT; tab++) {
        open_menu(tab);
        check_listed_keys();
        for (int presses = 0; presses < 8; presses++) {
            press_keys(app, tab == TAB_LEARN && presses ? "PgDn" : "Enter");
            if (!app_page(app)->prompt)
                check_listed_keys();
        }
        app_free(app, NULL);
    }
}

static bool open_stored(const char *source, const char *old, const char *new, Error *error)
{
    static char text[8000], changed[8000];
    FILE *stream = fopen(source, "r");
    text[fread(text, 1, sizeof text - 1, stream)] = '\0';
    fclose(stream);
    const char *at = strstr(text, old);
    snprintf(changed, sizeof changed, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
    assert_true(host.storage->write("handed-in", changed, strlen(changed), NULL));
    return app_open(app, sheet_screen_open(app, "handed-in", NULL, error));
}

/* The sheet's answers 3, 6 and 9 are wrong. */
TEST(a_stored_sheet_is_stepped_through_with_its_verdicts)
{
    const char *sheet = "tests/cli/records/sheet-of-ten.jsonl";
    Error error;
    open_menu(TAB_PLAY);
    press_keys(app, "↓");
    assert_true(open_stored(sheet, "\"answer\":[[", "\"answer\":null,\"was\":[[", &error));
    expect("←", "question 1 of 10   score 6/10");
    assert_contains(read_page(app), "Skipped: no mark.");
    expect("→", "Right: 1 mark.");
    expect("→", "The disk misses p2");
    check_listed_keys();
    expect("End →", "question 10 of 10");
    app_act(app, ACTION_PICK_STEP, 8);
    assert_contains(read_page(app), "D3 covers p4");
    press_keys(app, "q");
    assert_false(open_stored(sheet, "\"ana\"", "\"ben\"", &error));
    assert_contains(error.message, "line 2: question 1 is not the one");
    assert_false(open_stored("tests/cli/records/copy-a.jsonl", "", "", &error));
    assert_contains(error.message, "this is not an answer sheet");
    app_free(app, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_is_played_saved_replayed_and_taken_over),
        cmocka_unit_test(the_pointer_aims_and_a_second_click_places),
        cmocka_unit_test(a_frame_before_her_first_point_does_not_change_its_view),
        cmocka_unit_test(a_watched_game_follows_the_hosts_clock),
        cmocka_unit_test(a_game_that_cannot_be_stored_goes_on_and_is_left_only_on_purpose),
        cmocka_unit_test(a_lesson_hides_its_answers_and_is_remembered_once_finished),
        cmocka_unit_test(a_marked_quiz_guards_its_marks_and_resumes_from_its_sheet),
        cmocka_unit_test(a_stored_sheet_is_stepped_through_with_its_verdicts),
        cmocka_unit_test(an_action_that_is_not_offered_does_nothing),
        cmocka_unit_test(every_listed_key_works_and_is_in_the_help),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
