/* What helps a class to follow a proof: sweeps, the map, the short route, and names in colour. */
#include "support/test.h"

#include <string.h>

#include "app/screens/lesson_screen.h"
#include "base/unused.h"
#include "support/memory_host.h"
#include "support/shapes.h"

#define SWEEP                                                                                      \
    "# T\n## A\n@point (0, 0)\n@sweep t; -1; 1; 0.5\n@turn (t, 0)\nAt {t}.\n## B\nLeft {c1}.\n"
#define MAPPED                                                                                     \
    "# T\n@prove All of it.\n## A\nNone.\n## B\n@claim First.\n@point (3, 0)\n## C\n@optional\n"   \
    "@ball (3, 1)\n@ask number\n@solution 1\n## D\n@claim Second.\nCentre {c1}.\n"

static Host host;
static App *app;

static void open_lesson(const char *text)
{
    Error error;
    if (app)
        app_free(app, NULL);
    host = memory_host();
    app = app_new(&host);
    if (!app_open(app, lesson_screen_new(app, lesson_parse(text, strlen(text), &error), &error)))
        fail_msg("%s", error.message);
}

static void expect(const char *keys, const char *words)
{
    press_keys(app, keys);
    assert_contains(read_page(app), words);
}

static Picture picture(void)
{
    app_page(app);
    return app_picture(app, &(Surface){.size = {400, 400}, .cell = {7, 14}});
}

static double aimed_x(void)
{
    return shape_labelled(picture().scene, "D1?")->at.x;
}

static void let_pass(double seconds)
{
    for (int frame = 0; frame < 30 * seconds; frame++) {
        app_tick(app);
        memory_host_now += 1.0 / 30;
    }
}

TEST(a_sweep_goes_smoothly_through_its_whole_range_and_then_needs_no_more_time)
{
    open_lesson(SWEEP);
    double least = 1, most = -1, last = 0.5, wait;
    for (int frames = 0; (wait = app_tick(app)) < INFINITY; frames++) {
        assert_true(frames < 1000 && fabs(aimed_x() - last) < 0.05);
        last = aimed_x();
        least = fmin(least, last);
        most = fmax(most, last);
        memory_host_now += wait;
    }
    assert_true(least < -0.99 && most > 0.99);
    assert_near(aimed_x(), 0.5, 0);
    press_keys(app, "p");
    assert_true(app_tick(app) < INFINITY);
}

TEST(the_lesson_goes_on_from_the_rest_of_a_sweep_or_from_the_disk_of_the_class)
{
    open_lesson(SWEEP);
    let_pass(4);
    assert_true(aimed_x() < 0);
    expect("PgDn", "Left (0.5, 0).");
    assert_true(app_tick(app) == INFINITY);

    press_keys(app, "PgUp");
    let_pass(4);
    press_keys(app, "p");
    double paused = aimed_x();
    let_pass(1);
    assert_near(aimed_x(), paused, 0);
    press_keys(app, "p : 0 Space 1 Enter");
    assert_true(app_tick(app) == INFINITY);
    expect("End", "Left (0, 1).");
}

TEST(a_still_picture_has_traces_of_what_moves_and_of_nothing_else)
{
    open_lesson("# T\n## A\n@game planar\n@alice\n@sweep t; 0; 180\n@spot (3, 3)\n"
                "@turn polar(0.5, t)\n@show answer\n@traces 3\n");
    const Scene *scene = picture().scene;
    size_t rims = 0, replies = 0;
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++) {
        /* She replies 1 + 0.35^2 from the centre, through p1. */
        if (shape->trace)
            assert_near(vec2_length(shape->at), shape->kind == SHAPE_DOT ? 0.6225 : 0.5, 1e-6);
        rims += shape->trace && shape->kind == SHAPE_CIRCLE;
        replies += shape->trace && shape->kind == SHAPE_DOT;
    }
    assert_true(rims == 3 && replies == 3);
}

static size_t count_shapes(Role role)
{
    const Scene *scene = picture().scene;
    size_t count = 0;
    for (size_t i = 0; i < scene->shape_count; i++)
        count += scene->shapes[i].role == role;
    return count;
}

TEST(a_point_looks_covered_if_every_drawn_choice_of_a_ball_covers_it)
{
    open_lesson("# T\n## A\n@point (0, 0)\n@candidate (0, 0.5)\n@candidate (1.5, 0)\n"
                "@colour 1\n@disk (0.6, 0)\n@disk (-0.6, 0)\n");
    assert_int_equal(count_shapes(ROLE_PENDING), 0);
    assert_int_equal(count_shapes(ROLE_RULED_OUT), 1);
    assert_int_equal(count_shapes(ROLE_CANDIDATE), 1);
}

TEST(the_map_marks_the_present_claim_and_leads_to_the_others)
{
    open_lesson(MAPPED);
    const List *map = &app_page(app)->lists[LIST_OUTLINE];
    assert_string_equal(map->heading, "All of it.");
    assert_true(map->count == 2 && !map->rows[0].chosen && !map->rows[1].chosen);
    app_act(app, map->pick, 1);
    assert_contains(read_page(app), "step 4 of 4");
    assert_true(map->rows[0].ticked && !map->rows[0].chosen && map->rows[1].chosen);
    app_act(app, map->pick, 2);
    expect("G 3 Enter", "step 3 of 4");
    assert_true(map->rows[0].chosen && !map->rows[1].chosen);
    expect("G 5 Enter", "from 1 to 4");
}

TEST(the_short_route_passes_over_optional_steps_but_keeps_their_moves)
{
    open_lesson(MAPPED);
    expect("R PgDn PgDn", "Centre (3, 1).");
    assert_null(strstr(read_page(app), "Your score"));
    expect("PgUp", "short route, step 2 of 4, 1 left");
    expect("R PgDn", "step 3 of 4");
}

TEST(a_step_with_nothing_to_draw_has_no_picture)
{
    open_lesson("# T\n## A\nWords.\n## B\n@point (0, 0)\n## C\n@show text\n");
    for (int step = 0; step < 3; step++, press_keys(app, "PgDn"))
        assert_int_equal(app_page(app)->has_picture, step == 1);
}

/* The runs of the first paragraph after the heading that have this ink, with bars between them. */
static Phrase words_in(Ink ink)
{
    Phrase words = {""};
    for (Run run = {0}; paragraph_next_run(&app_page(app)->text.paragraphs[1], &run);)
        if (run.ink == ink)
            text_append(words.text, sizeof words.text, "%.*s|", (int)(run.end - run.start),
                        run.start);
    return words;
}

TEST(a_name_in_the_text_has_the_colour_of_its_label)
{
    open_lesson("# T\n## A\n@point (0, 0)\n@play\n@point (3, 0)\n@candidate (0, 3); s\n"
                "@spot (0, 4); a\nD1, not D12 or p22, is a disk. Bob's misses p2, s and a.\n");
    assert_string_equal(words_in(INK_BALL).text, "D1|");
    assert_string_equal(words_in(INK_PENDING).text, "p2|");
    assert_string_equal(words_in(INK_CONSTRUCTION).text, "s|a|");
}

TEST(a_closing_picture_has_bobs_balls_and_the_tally_even_in_space)
{
    open_lesson("# T\n## A\n@game hemisphere dim=3\n@play all\n@show solid\n");
    const Scene *scene = picture().scene;
    assert_true(shape_labelled(scene, "Bob: 4") && shape_labelled(scene, "OPT: 1"));
    assert_true(shape_labelled(scene, "B1") && shape_labelled(scene, "B4"));
    assert_null(strstr(read_page(app), "not drawn"));
}

TEST(the_view_moves_to_a_close_up_and_to_a_section_with_no_cut)
{
    static const char *const lessons[] = {
        "# T\n## A\n@point (0, 0)\n@spot (4, 0); m\n## B\n@spot (4, 0); m\n@zoom (4, 0); 0.1\n",
        "# T\n## A\n@game hemisphere dim=3\n@alice\n@show solid\n@spot (0, 1, 0); m\n"
        "## B\n@section p1; (0, 0, 1); (0, -1, 0)\n@spot (0, 1, 0); m\n"};
    for (size_t i = 0; i < 2; i++) {
        open_lesson(lessons[i]);
        Vec2 first = {0}, last = {0};
        for (int frame = 0; frame < 200; frame++) {
            memory_host_now += 0.01;
            Picture now = picture();
            Vec2 at = viewport_to_device(now.view, shape_labelled(now.scene, "m")->at);
            assert_true(frame == 0 || vec2_distance(at, last) < 12);
            first = frame ? first : at;
            last = at;
            if (frame == 0)
                app_key(app, "PgDn");
        }
        assert_true(vec2_distance(first, last) > 60 && !app_is_moving(app));
    }
}

TEST(a_question_stays_beside_its_answer_and_its_cursor_shows_on_a_point)
{
    open_lesson("# T\n## A\n@point (0, 0)\n@play\n@ask point\nWhere?\n@goal uncovered\n"
                "@solution (2, 0)\nThere.\n");
    assert_int_equal(shapes_with_role(picture().scene, ROLE_REPLY), 2);
    expect("PgDn", "There.");
    assert_contains(read_page(app), "Where?");
}

static int close_app(UNUSED void **state)
{
    return !app_free(app, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sweep_goes_smoothly_through_its_whole_range_and_then_needs_no_more_time),
        cmocka_unit_test(the_lesson_goes_on_from_the_rest_of_a_sweep_or_from_the_disk_of_the_class),
        cmocka_unit_test(a_still_picture_has_traces_of_what_moves_and_of_nothing_else),
        cmocka_unit_test(a_point_looks_covered_if_every_drawn_choice_of_a_ball_covers_it),
        cmocka_unit_test(the_map_marks_the_present_claim_and_leads_to_the_others),
        cmocka_unit_test(the_short_route_passes_over_optional_steps_but_keeps_their_moves),
        cmocka_unit_test(a_step_with_nothing_to_draw_has_no_picture),
        cmocka_unit_test(a_name_in_the_text_has_the_colour_of_its_label),
        cmocka_unit_test(a_closing_picture_has_bobs_balls_and_the_tally_even_in_space),
        cmocka_unit_test(the_view_moves_to_a_close_up_and_to_a_section_with_no_cut),
        cmocka_unit_test(a_question_stays_beside_its_answer_and_its_cursor_shows_on_a_point),
    };
    return cmocka_run_group_tests(tests, NULL, close_app);
}
