/* Aiming in each view, against what the picture shows. */
#include "support/test.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_layers_a_lattice_point_is_inside_a_ball_exactly_if_that_covers_it),
        cmocka_unit_test(a_click_in_a_layer_aims_at_its_point_or_at_the_cube_toward_her_point),
        cmocka_unit_test(the_layers_follow_an_aim_that_leaves_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
