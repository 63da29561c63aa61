/* Aiming in each view, against what the picture shows. */
#include "support/test.h"

#include <string.h>

#include "app/screens/play_screen.h"
#include "support/awkward.h"
#include "support/memory_host.h"

static Host host;
static App *app;
static PlaySession *play;

static void start(Pairing pairing)
{
    host = memory_host();
    app = app_new(&host);
    pairing.bob = pairing.bob ? pairing.bob : "human";
    play = play_session_for(app_context(app), &pairing, &(PlayOptions){0}, NULL);
    assert_true(app_open(app, play_screen_new(app, play)));
    read_page(app);
}

static Picture picture(void)
{
    app_page(app);
    return app_picture(app, &(Surface){{400, 400}, 12, {6, 12}, false});
}

static Vec2 place_of(const Coord *point)
{
    picture();
    return projection_of_point(&play->view->choice.projection, point).at;
}

static void click(Vec2 at)
{
    at = viewport_to_device(picture().view, at);
    app_pointer(app, (Pointer){POINTER_PRESS, at, .precision = 1});
    app_pointer(app, (Pointer){POINTER_RELEASE, at, .precision = 1});
}

static bool is_drawn_inside(const Scene *scene, Role role, Vec2 at)
{
    for (const Shape *cut = scene->shapes; cut < scene->shapes + scene->shape_count; cut++)
        if (cut->role == role && cut->kind == SHAPE_AREA &&
            rings_clearance(scene->vertices + cut->first_vertex, cut->vertex_count, at) < 0)
            return true;
    return false;
}

TEST(in_layers_a_lattice_point_is_inside_a_ball_exactly_if_that_covers_it)
{
    Random random = random_stream(1, 0);
    start((Pairing){.alice = "cubic"});
    for (int round = 0; round < 200; round++) {
        Coord centre[3];
        for (int axis = 0; axis < 3; axis++)
            centre[axis] = ((Coord)random_below(&random, 11) - 5) * COORD_ONE / 10;
        aim_at(&play->view->aim, centre);
        const Scene *scene = picture().scene;
        for (int i = 0; i < 27; i++) {
            const Coord *point = POINT(i % 3 - 1, i / 3 % 3 - 1, floor(i / 9.0) - 1);
            Vec2 at = projection_of_point(&play->view->choice.projection, point).at;
            assert_int_equal(is_drawn_inside(scene, ROLE_PREVIEW, at),
                             independently_covers(play->position->space, centre, point));
        }
    }
    app_free(app, NULL);
}

TEST(a_click_in_a_layer_aims_at_its_point_or_at_the_cube_toward_her_point)
{
    start((Pairing){.alice = "cubic"});
    click(place_of(POINT(0, 0, -1)));
    assert_contains(read_page(app), "centre (0, 0, -1)");
    click(vec2_add(place_of(POINT(0, 0, 1)), (Vec2){0.45, -0.45}));
    assert_contains(read_page(app), "centre (0.5, -0.5, 0.5)");
    press_keys(app, "Z Z ← ↑ ↑");
    assert_contains(read_page(app), "centre (0, 0.5, -0.5)");
    app_free(app, NULL);
}

TEST(the_layers_follow_an_aim_that_leaves_them)
{
    start((Pairing){"human", "centered", .space = "cubic"});
    for (int step = 0; step < 9; step++) {
        press_keys(app, "z →");
        read_page(app);
        const Projection *layers = &play->view->choice.projection;
        assert_true(projection_shows(layers, projection_of_point(layers, play->view->aim.at)));
    }
    assert_contains(read_page(app), "point (9, 0, 9)");
    app_free(app, NULL);
}

/* One press, the keyboard's wait, and then the repeats. Returns how far the aim has gone. */
static Coord press_right(double wait, double gap, int repeats)
{
    Coord before = play->view->aim.at[0];
    memory_host_now += 5;
    for (int i = 0; i <= repeats; i++) {
        press_keys(app, "→");
        memory_host_now += i == 0 ? wait : gap;
    }
    return play->view->aim.at[0] - before;
}

TEST(only_a_held_key_speeds_up_and_it_keeps_to_the_grid)
{
    const Coord step = COORD_ONE / 20;
    start((Pairing){.alice = "human"});
    assert_int_equal(press_right(0, 0, 40), 41 * step);
    assert_int_equal(press_right(0.5, 0.001, 40), 41 * step);
    assert_int_equal(press_right(0.03, 0.03, 40), 41 * step);
    assert_int_equal(press_right(0.2, 0.2, 40), 41 * step);
    assert_int_equal(press_right(0.2, 0.12, 40), 41 * step);
    assert_int_equal(press_right(0.5, 0.033, 5), 6 * step);
    Coord held = press_right(0.5, 0.033, 40);
    assert_true(held > 2 * 41 * step && held % step == 0);
    app_free(app, NULL);
}

TEST(one_key_takes_alice_to_points_that_cost_a_ball_and_keep_opt_at_one)
{
    static const char *const spaces[] = {"euclidean", "square", "hex", "cubic", "max"};
    for (size_t i = 0; i < 5; i++) {
        start((Pairing){"human", "centered", .space = spaces[i]});
        press_keys(app, "Enter");
        size_t points = 1;
        for (press_keys(app, "s"); !strstr(read_page(app), "No open place"); press_keys(app, "s")) {
            assert_int_equal(play->view->aim.at[0] % (COORD_ONE / 20), 0);
            press_keys(app, "Enter");
            assert_int_equal(play->position->ball_count, ++points);
            assert_int_equal(game_view_optimum(play->view)->upper, 1);
        }
        assert_true(points > 1);
        app_free(app, NULL);
    }
}

TEST(a_ball_aimed_to_one_side_of_the_globe_stays_on_that_side)
{
    static const char *const keys[] = {"→", "↑", "←", "↓"};
    for (int way = 0; way < 4; way++) {
        start((Pairing){"hemisphere", .dim = 3});
        for (int i = 0; i < 8; i++)
            press_keys(app, keys[way]);
        press_keys(app, "Enter");
        read_page(app);
        memory_host_now += 1;
        Vec2 at = place_of(play->position->last_ball);
        assert_true(vec2_distance(at, vec2_polar(0.4, way * M_PI_2)) < 0.1);
        assert_true(
            projection_of_point(&play->view->choice.projection, play->position->last_point).off >
            0.4);
        app_free(app, NULL);
    }
}

TEST(the_list_of_moves_has_the_coordinates_of_the_table)
{
    start((Pairing){"hemisphere", .dim = 6});
    press_keys(app, "→ → Enter");
    assert_contains(read_page(app), "B1 x1=-0.1\n");
    bool in_table = false, explained = false;
    const Scene *scene = picture().scene;
    for (size_t i = 0; i < scene->shape_count; i++) {
        in_table |= strcmp(scene->shapes[i].label, "−.10") == 0;
        explained |= strstr(scene->shapes[i].label, "← → change x1, ↑ ↓ change x2") != NULL;
    }
    assert_true(in_table && explained);
    press_keys(app, "↓ ↓");
    assert_contains(read_page(app), "x1=1.042 x2=-0.1");
    app_free(app, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_layers_a_lattice_point_is_inside_a_ball_exactly_if_that_covers_it),
        cmocka_unit_test(a_click_in_a_layer_aims_at_its_point_or_at_the_cube_toward_her_point),
        cmocka_unit_test(the_layers_follow_an_aim_that_leaves_them),
        cmocka_unit_test(only_a_held_key_speeds_up_and_it_keeps_to_the_grid),
        cmocka_unit_test(one_key_takes_alice_to_points_that_cost_a_ball_and_keep_opt_at_one),
        cmocka_unit_test(a_ball_aimed_to_one_side_of_the_globe_stays_on_that_side),
        cmocka_unit_test(the_list_of_moves_has_the_coordinates_of_the_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
