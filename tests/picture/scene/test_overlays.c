/* What is shaded for Bob while he aims, against the geometry that it stands for. */
#include "support/test.h"

#include "base/random.h"
#include "engine/hunt/open_region.h"
#include "picture/scene/open_shapes.h"
#include "picture/scene/proof_cases.h"
#include "picture/scene/snap.h"
#include "picture/scene/tiles.h"
#include "support/awkward.h"
#include "support/shapes.h"

/* Samples this near an outline may fall on either side of it. */
#define BLUR 0.03

typedef struct {
    Match *match;
    const Position *position;
    Projection projection;
    Scene scene;
    SceneBuilder builder;
} Studio;

static void open_studio(Studio *studio, const char *alice, const char *bob, int moves)
{
    *studio = (Studio){.match = test_match((Pairing){.alice = alice, .bob = bob})};
    for (int i = 0; i < moves; i++)
        assert_true(match_step(studio->match, NULL));
    studio->position = match_position(studio->match);
    studio->builder = (SceneBuilder){&studio->scene, &studio->projection};
    projection_flat(&studio->projection, studio->position->space);
    scene_reset(&studio->scene);
}

static void close_studio(Studio *studio)
{
    scene_free(&studio->scene);
    match_free(studio->match);
}

static Vec2 random_place(Random *random)
{
    return (Vec2){random_between(random, -2.5, 2.5), random_between(random, -2.5, 2.5)};
}

TEST(the_planar_map_parts_the_centres_that_reach_q_from_the_rest)
{
    Studio studio;
    open_studio(&studio, "planar", "centered", 5);
    proof_cases_draw_map(&studio.builder, match_alice(studio.match), studio.position);
    const double e = 0.35;
    Vec2 p3 = {0, 1 + e}, q = {e - 1, sqrt(2 * e)};
    Random random = random_stream(1, 0);
    for (int i = 0; i < 5000; i++) {
        Vec2 at = random_place(&random);
        double to_point = vec2_distance(at, p3), to_q = vec2_distance(at, q);
        if (fabs(to_point - 1) < BLUR || fabs(to_q - 1) < BLUR)
            continue;
        assert_int_equal(area_contains(&studio.scene, shape_labelled(&studio.scene, "(a)"), at),
                         to_point < 1 && to_q > 1);
        assert_int_equal(area_contains(&studio.scene, shape_labelled(&studio.scene, "(b)"), at),
                         to_point < 1 && to_q < 1);
    }
    close_studio(&studio);
}

TEST(a_case_that_needs_an_exact_centre_is_a_dot)
{
    Studio studio;
    open_studio(&studio, "planar", "centered", 1);
    proof_cases_draw_map(&studio.builder, match_alice(studio.match), studio.position);
    const Shape *centred = shape_labelled(&studio.scene, "(a)");
    assert_int_equal(centred->kind, SHAPE_DOT);
    assert_near(vec2_length(centred->at), 0, 0);
    close_studio(&studio);
}

TEST(after_one_centred_disk_the_open_region_is_a_ring)
{
    Studio studio;
    open_studio(&studio, "planar", "centered", 2);
    assert_true(open_shapes_draw(&studio.builder, studio.position, 0));
    Random random = random_stream(2, 0);
    for (int i = 0; i < 5000; i++) {
        Vec2 at = random_place(&random);
        double off_middle = fabs(vec2_length(at) - 1.5);
        if (fabs(off_middle - 0.5) > BLUR)
            assert_int_equal(area_contains(&studio.scene, &studio.scene.shapes[0], at),
                             off_middle < 0.5);
    }
    close_studio(&studio);
}

TEST(on_the_square_lattice_eight_points_are_open_after_a_centred_disk)
{
    Studio studio;
    open_studio(&studio, "square", "centered", 2);
    assert_true(open_shapes_draw(&studio.builder, studio.position, 0));
    /* Four at distance sqrt(2), and four at exactly 2. */
    assert_int_equal(shapes_with_role(&studio.scene, ROLE_OPEN), 8);
    close_studio(&studio);
}

TEST(a_speck_that_is_left_open_gets_a_marker)
{
    Studio studio;
    open_studio(&studio, "hunter", "centered", 8);
    assert_true(open_shapes_draw(&studio.builder, studio.position, HUNTER_MARGIN));
    size_t markers = 0;
    for (size_t i = 0; i < studio.scene.shape_count; i++)
        markers += studio.scene.shapes[i].kind == SHAPE_DOT;
    assert_true(markers > 0);
    close_studio(&studio);
}

TEST(snapping_reaches_every_legal_half_step_on_a_lattice)
{
    for (SpaceKind kind = SPACE_SQUARE; kind <= SPACE_HEX; kind++) {
        Space space = test_space(kind, 2);
        Projection projection;
        projection_flat(&projection, &space);
        for (int step = 0; step < 81; step++) {
            int a = step % 9 - 4, b = step / 9 - 4;
            const Coord *wanted = POINT(3 + a / 2.0, -1 + b / 2.0);
            size_t hits = 0;
            for (size_t i = 0; i < snap_count(&space); i++) {
                Coord centre[2];
                snap_place(&projection, POINT(3, -1), i, centre);
                hits += space_same_point(&space, centre, wanted);
            }
            assert_int_equal(hits, a * a + b * b + (kind == SPACE_HEX ? a * b : 0) <= 4);
        }
    }
}

TEST(the_cells_of_grid_are_drawn_root_two_apart)
{
    Studio studio;
    open_studio(&studio, "planar", "grid", 0);
    tiles_draw_for_bob(&studio.builder, (Box){{-0.1, 0.1}, {3, 1}}, studio.position);
    assert_int_equal(studio.scene.shape_count, 3);
    for (size_t i = 0; i < 3; i++)
        assert_near(studio.scene.vertices[2 * i].at.x, sqrt(2) * (double)i, 1e-8);
    close_studio(&studio);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_planar_map_parts_the_centres_that_reach_q_from_the_rest),
        cmocka_unit_test(a_case_that_needs_an_exact_centre_is_a_dot),
        cmocka_unit_test(after_one_centred_disk_the_open_region_is_a_ring),
        cmocka_unit_test(on_the_square_lattice_eight_points_are_open_after_a_centred_disk),
        cmocka_unit_test(a_speck_that_is_left_open_gets_a_marker),
        cmocka_unit_test(snapping_reaches_every_legal_half_step_on_a_lattice),
        cmocka_unit_test(the_cells_of_grid_are_drawn_root_two_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
