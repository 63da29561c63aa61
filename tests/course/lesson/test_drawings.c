/* What the drawing directives put in a scene. Expected values are worked out by hand. */
#include "support/test.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "course/lesson/charts.h"
#include "course/lesson/lesson_state.h"
#include "support/shapes.h"

#define ONE_DISK "@point (0, 0)\n@ball (1, 0)\n"

static Error error;
static Scene scene;

static bool try_to_draw(const char *lines)
{
    char text[1000];
    snprintf(text, sizeof text, "# Title\n## Step\n%s\n", lines);
    Lesson *lesson = lesson_parse(text, strlen(text), &error);
    LessonState *state = lesson ? lesson_state_new(lesson, 0, NULL, &error) : NULL;
    if (state) {
        const Position *position = match_position(state->match);
        GlobeChoice globe = slide_globe(&state->slide, position->space);
        Composer composer = {0};
        Projection projection;
        composer_set_position(&composer, position, NULL, NULL);
        projection_following(&projection, position, NULL);
        if (slide_wants_overview(&state->slide, position->space))
            composer_overview(&composer, &globe, NULL, 0, 0, &projection);
        composer_draw(&composer, &(ViewOptions){.projection = &projection}, &scene);
        slide_draw(&state->slide, &(SceneBuilder){&scene, &projection}, position);
        composer_free(&composer);
    }
    bool drawn = state != NULL;
    lesson_state_free(state);
    lesson_free(lesson);
    return drawn;
}

static void draw(const char *lines)
{
    if (!try_to_draw(lines))
        fail_msg("%s", error.message);
}

TEST(a_measure_gives_its_length_and_only_new_labels_fill_in_braces)
{
    draw("@measure (0, 0); (3, 4)\n@text (0, 1); h = {1 / 4}\n@spot (1, 1); {1}");
    assert_near(vec2_distance(shape_labelled(&scene, "5")->at, (Vec2){1.5, 2}), 0, 1e-9);
    assert_non_null(shape_labelled(&scene, "h = 0.25"));
    assert_non_null(shape_labelled(&scene, "{1}"));
}

TEST(a_right_angle_is_a_square_and_any_other_an_arc)
{
    draw("@angle (2, 0); (0, 0); (0, 1)");
    assert_int_equal(scene.vertex_count, 3);
    assert_near(scene.vertices[1].at.x, scene.vertices[1].at.y, 1e-9);
    draw("@angle (2, 0); (0, 0); (1, -1)");
    for (size_t i = 0; i < scene.vertex_count; i++)
        assert_near(vec2_length(scene.vertices[i].at), scene.vertices[0].at.x, 1e-9);
    Vec2 end = scene.vertices[scene.vertex_count - 1].at;
    assert_near(atan2(end.y, end.x), -M_PI / 4, 1e-9);
}

TEST(the_uncovered_part_of_a_disk_leaves_out_what_bob_covers)
{
    draw(ONE_DISK "@uncovered (0, 0); 1; gap");
    const Shape *gap = shape_labelled(&scene, "gap");
    assert_true(area_contains(&scene, gap, (Vec2){-0.05, 0}));
    assert_false(area_contains(&scene, gap, (Vec2){0.05, 0}));
    assert_false(area_contains(&scene, gap, (Vec2){-1.05, 0}));
}

TEST(balls_are_chosen_or_highlighted_by_their_numbers)
{
    draw(ONE_DISK "@point (5, 0)\n@ball (5, 0)\n@balls 2");
    assert_true(!shape_labelled(&scene, "D1") && shape_labelled(&scene, "D2"));
    draw(ONE_DISK "@point (5, 0)\n@ball (5, 0)\n@highlight 1");
    assert_true(shape_labelled(&scene, "D1")->heavy && shape_labelled(&scene, "D2")->far);
}

TEST(a_magnifier_gets_the_true_gap_and_the_name_of_the_ball)
{
    draw(ONE_DISK "@magnify (1, 1.25); c1; x");
    assert_true(scene.gap_count == 1 && scene.gaps[0].forced);
    assert_string_equal(scene.gaps[0].ball, "D1");
    assert_near(scene.gaps[0].size, 0.25, 1e-9);
}

TEST(the_globe_is_turned_to_the_place_that_it_faces)
{
    draw("@game hemisphere dim=3\n@globe (5, 0, 0); 2\n@face (5, 2, 0); (3, 0, 0)\n"
         "@spot (5, 2, 0); front\n@spot (5, -2, 0); back\n@spot (3, 0, 0); top");
    assert_true(!shape_labelled(&scene, "front")->far &&
                shape_labelled(&scene, "back, behind")->far);
    assert_true(shape_labelled(&scene, "top")->at.y > 1.8);
}

/* A disk meets a hexagon whose centre is in their Minkowski sum. */
TEST(the_mean_of_many_throws_settles_at_the_ratio_of_two_areas)
{
    double area = 3 * sqrt(3) / 2;
    assert_near(charts_mean_met(POINT(0.3, -7), CHARTS_MOST_THROWS, NULL), (area + 6 + M_PI) / area,
                0.04);
}

TEST(bars_are_as_long_as_their_numbers)
{
    draw("@bar 2; two\n@colour 3\n@bar 5; {2 + 3} in all");
    double lengths[2] = {0};
    assert_int_equal(scene.vertex_count, 8);
    for (size_t i = 0; i < scene.vertex_count; i++)
        lengths[i / 4] = fmax(lengths[i / 4], scene.vertices[i].at.x);
    assert_near(lengths[0] / lengths[1], 0.4, 1e-9);
    assert_int_equal(shape_labelled(&scene, "5 in all")->shade, 2);
}

TEST(the_chart_of_bounds_has_the_papers_values)
{
    draw("@chart bounds 8");
    assert_non_null(shape_labelled(&scene, "9"));
    assert_non_null(shape_labelled(&scene, "240"));
}

#define SIX_BARS "@bar 1\n@bar 2\n@bar 3\n@bar 4\n@bar 5\n@bar 6\n"

TEST(a_chart_stays_on_its_page)
{
    static const char *const charts[] = {"@chart bounds 3",
                                         "@chart bounds 32",
                                         "@bar 1",
                                         SIX_BARS,
                                         "@probe (0, 0)\n@throw 1\n@chart mean",
                                         "@probe (9, 2)\n@throw 700\n@chart mean"};
    for (size_t c = 0; c < COUNT_OF(charts); c++) {
        draw(charts[c]);
        assert_true(scene.is_diagram && scene.vertex_count > 0);
        for (size_t i = 0; i < scene.vertex_count; i++)
            assert_true(box_contains(box_grown(scene.focus, 1e-9), scene.vertices[i].at));
    }
}

TEST(a_drawing_that_cannot_be_made_says_why)
{
    static const char *const cases[][2] = {
        {"@show globe", "dimension 3"},
        {"@show staircase", "dimension 4"},
        {"@face (1, 0)", "dimension 3"},
        {"@throw 5", "@probe"},
        {"@chart mean", "@throw"},
        {"@chart bounds 33", "from 3 to 32"},
        {"@chart pie", "@chart bounds N"},
        {"@bar 0", "above 0"},
        {"@colour opt\n@bar 1", "colour of a ball"},
        {SIX_BARS "@bar 7", "at most 6 bars"},
        {"@balls 0", "from 1 to"},
        {"@colour 1.5", "whole number"},
        {"@shape (0, 0)", "space=cubic"},
        {"@tiles cubes", "space=cubic"},
        {"@text (0, 0); {p9}", "p9"},
        {"@game square\n@tiles hexagons", "in the plane"},
        {"@game hemisphere dim=3\n@uncovered (0, 0); 1", "in the plane"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(try_to_draw(cases[i][0]));
        assert_contains(error.message, cases[i][1]);
    }
}

static bool some_disk_reaches(Vec2 at, bool only_below)
{
    for (int x = -20; x <= 20; x++)
        for (int y = -20; y <= (only_below ? 0 : 20); y++)
            if (x * x + y * y <= 400 && vec2_distance(at, (Vec2){x / 20.0, y / 20.0}) <= 1)
                return true;
    return false;
}

TEST(the_reach_is_the_union_of_all_the_disks_on_a_point)
{
    for (int below = 0; below < 2; below++) {
        draw(below ? "@reach (0, 0); (0, -3); all" : "@reach (0, 0); (0, 0); all");
        for (int i = 0; i < 15 * 15; i++) {
            Vec2 at = {0.31 * (i % 15 - 7), 0.31 * floor(i / 15.0 - 7)};
            /* The grid of centres is coarse, so it decides nothing just at the edge. */
            if (some_disk_reaches(vec2_scale(at, 0.97), below) ==
                some_disk_reaches(vec2_scale(at, 1.03), below))
                assert_int_equal(area_contains(&scene, shape_labelled(&scene, "all"), at),
                                 some_disk_reaches(at, below));
        }
    }
}

TEST(other_circles_cut_the_uncovered_part_down)
{
    draw(ONE_DISK "@within (0, 1); 1.2\n@uncovered (0, 0); 2; part\n@beyond (-1, 1); 0.5");
    const Shape *part = shape_labelled(&scene, "part");
    assert_true(area_contains(&scene, part, (Vec2){0, 1.5}));
    assert_false(area_contains(&scene, part, (Vec2){-0.8, 1}));
    assert_false(area_contains(&scene, part, (Vec2){-1, -0.5}));
    assert_false(area_contains(&scene, part, (Vec2){0.5, 0.3}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_reach_is_the_union_of_all_the_disks_on_a_point),
        cmocka_unit_test(other_circles_cut_the_uncovered_part_down),
        cmocka_unit_test(a_measure_gives_its_length_and_only_new_labels_fill_in_braces),
        cmocka_unit_test(a_right_angle_is_a_square_and_any_other_an_arc),
        cmocka_unit_test(the_uncovered_part_of_a_disk_leaves_out_what_bob_covers),
        cmocka_unit_test(balls_are_chosen_or_highlighted_by_their_numbers),
        cmocka_unit_test(a_magnifier_gets_the_true_gap_and_the_name_of_the_ball),
        cmocka_unit_test(the_globe_is_turned_to_the_place_that_it_faces),
        cmocka_unit_test(the_mean_of_many_throws_settles_at_the_ratio_of_two_areas),
        cmocka_unit_test(bars_are_as_long_as_their_numbers),
        cmocka_unit_test(the_chart_of_bounds_has_the_papers_values),
        cmocka_unit_test(a_chart_stays_on_its_page),
        cmocka_unit_test(a_drawing_that_cannot_be_made_says_why),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    scene_free(&scene);
    return failures;
}
