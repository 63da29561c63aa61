/* Sections, checked against the referee and against Pythagoras. */
#include "support/test.h"

#include "base/random.h"
#include "picture/scene/game_shapes.h"
#include "support/awkward.h"
#include "support/shapes.h"

static void random_point(Random *random, const Space *space, double reach, Coord *point)
{
    double offset[MAX_DIM];
    random_direction(random, offset, space->dim);
    for (int i = 0; i < space->dim; i++)
        point[i] = coord_from_double(offset[i] * reach);
}

static void random_section(Random *random, const Space *space, Coord through[3][MAX_DIM],
                           Projection *projection)
{
    for (int i = 0; i < 3; i++)
        random_point(random, space, 0.6, through[i]);
    projection_through(projection, space, (const Coord *[]){through[0], through[1], through[2]}, 3);
}

TEST(a_section_keeps_the_distances_between_its_points)
{
    for (int dim = 3; dim <= MAX_DIM; dim = dim * 2 - 1) {
        Random random = random_stream(1, dim);
        Space space = test_space(SPACE_EUCLIDEAN, dim);
        Coord through[3][MAX_DIM];
        Projection projection;
        random_section(&random, &space, through, &projection);
        for (int i = 0; i < 3; i++) {
            Projected a = projection_of_point(&projection, through[i]),
                      b = projection_of_point(&projection, through[(i + 1) % 3]);
            assert_true(projection_shows(&projection, a));
            assert_near(vec2_distance(a.at, b.at),
                        space_distance(&space, through[i], through[(i + 1) % 3]), 1e-7);
        }
    }
}

TEST(the_disk_that_a_section_cuts_holds_just_what_the_ball_covers)
{
    size_t covered = 0, missed_whole = 0;
    Scene scene = {0};
    for (int seed = 0; seed < 300; seed++) {
        Random random = random_stream(2, seed);
        Space space = test_space(SPACE_EUCLIDEAN, 3 + seed % 6);
        Coord through[3][MAX_DIM], centre[MAX_DIM], point[MAX_DIM];
        Projection projection;
        random_section(&random, &space, through, &projection);
        random_point(&random, &space, random_between(&random, 0, 1.5), centre);
        scene_reset(&scene);
        bool cut =
            scene_builder_ball(&(SceneBuilder){&scene, &projection}, ROLE_BALL, 0, centre, "");
        const Shape *disk = cut ? &scene.shapes[0] : NULL;
        missed_whole += !disk;
        for (int i = 0; i < 50; i++) {
            Vec2 shift = {random_between(&random, -2, 2), random_between(&random, -2, 2)};
            projection_shift(&projection, through[0], shift, point);
            bool drawn = disk && vec2_distance(projection_of_point(&projection, point).at,
                                               disk->at) <= disk->radius;
            assert_int_equal(drawn, space_covers(&space, centre, point));
            covered += drawn;
        }
    }
    assert_true(covered > 500 && missed_whole > 10);
    scene_free(&scene);
}

TEST(balls_that_cut_the_same_disk_are_drawn_once)
{
    Match *match = test_match((Pairing){.alice = "hemisphere", .bob = "centered", .dim = 6});
    assert_true(match_play_out(match, NULL));
    Projection projection;
    Scene scene = {0};
    scene_reset(&scene);
    projection_following(&projection, match_position(match), NULL);
    game_shapes_draw(&(SceneBuilder){&scene, &projection}, match_position(match), true);
    /* The section holds p1, p7 and the mean of the poles, so it treats the other poles alike. */
    assert_non_null(shape_labelled(&scene, "B2–B6"));
    assert_int_equal(shapes_with_role(&scene, ROLE_BALL), 3);
    scene_free(&scene);
    match_free(match);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_section_keeps_the_distances_between_its_points),
        cmocka_unit_test(the_disk_that_a_section_cuts_holds_just_what_the_ball_covers),
        cmocka_unit_test(balls_that_cut_the_same_disk_are_drawn_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
