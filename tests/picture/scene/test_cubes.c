/* Pictures with the maximum norm, against the referee. */
#include "support/test.h"

#include "picture/scene/open_shapes.h"
#include "support/awkward.h"
#include "support/composed.h"
#include "support/shapes.h"

static bool drawn_over(const Scene *scene, Vec2 at)
{
    bool over = false;
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++) {
        if (shape->role != ROLE_BALL || shape->kind != SHAPE_DISK)
            continue;
        assert_true(shape->square);
        over |=
            fabs(at.x - shape->at.x) <= shape->radius && fabs(at.y - shape->at.y) <= shape->radius;
    }
    return over;
}

TEST(a_place_is_drawn_covered_exactly_if_it_is)
{
    for (uint64_t seed = 0; seed < 30; seed++) {
        Match *match = test_match((Pairing){.alice = "corners", .dim = 2 + (int)(seed % 3)});
        Random random = random_stream(seed, 0);
        awkward_play(match, AWKWARD_MIXED, seed);
        match_rewind(match, 1 + random_below(&random, position_moves(match_position(match))));
        Composed composed = {0};
        const Scene *scene = composed_draw(&composed, match, NULL, 0, 0);
        for (int i = 0; i < 200; i++) {
            Vec2 at = {random_between(&random, -3, 3), random_between(&random, -3, 3)};
            Coord point[4];
            projection_shift(&composed.projection, composed.projection.origin, at, point);
            assert_int_equal(drawn_over(scene, at), position_covers(match_position(match), point));
        }
        composed_free(&composed);
        match_free(match);
    }
}

static bool fits_with_every_point(const Position *position, const Coord *point)
{
    Space doubled = {SPACE_MAX, 2, 2 * COORD_ONE};
    bool fits = true;
    for (size_t i = 0; i < position->point_count; i++)
        fits = fits && independently_covers(&doubled, position_point(position, i), point);
    return fits;
}

/* All moves are on half steps, so the quarter steps meet every piece of the region, even a line. */
TEST(something_is_open_exactly_if_a_point_is)
{
    size_t sealed = 0;
    for (uint64_t seed = 0; seed < 150; seed++) {
        Random random = random_stream(seed, 0);
        Match *match = test_open_match("human", test_space(SPACE_MAX, 2), 0);
        const Position *position = match_position(match);
        for (uint64_t i = 0; i <= seed % 8; i++) {
            Coord point[2], centre[2];
            for (int axis = 0; axis < 2; axis++)
                point[axis] = (Coord)random_below(&random, 5) * COORD_ONE / 2;
            assert_true(match_show(match, point, NULL));
            awkward_centre(AWKWARD_HALF_STEPS, position, &random, centre);
            assert_true(!position->pending || match_place(match, centre, NULL));
        }
        Projection flat;
        Scene scene = {0};
        projection_flat(&flat, position->space);
        scene_reset(&scene);
        bool said_open = open_shapes_draw(&(SceneBuilder){&scene, &flat}, position, 0), any = false;
        for (int i = 0; i < 25 * 25; i++) {
            Coord point[2] = {(i % 25 - 8) * COORD_ONE / 4, (i / 25 - 8) * COORD_ONE / 4};
            bool fits = fits_with_every_point(position, point);
            any |= fits && !position_covers(position, point);
            assert_int_equal(open_shapes_would_split(position, point), !fits);
            if (i % 25 % 2 && i / 25 % 2)
                assert_int_equal(
                    area_contains(&scene, shape_labelled(&scene, "open"),
                                  (Vec2){coord_to_double(point[0]), coord_to_double(point[1])}),
                    fits && !position_covers(position, point));
        }
        assert_int_equal(said_open, any);
        assert_int_equal(shapes_with_role(&scene, ROLE_OPEN) > 0, any);
        sealed += !any;
        scene_free(&scene);
        match_free(match);
    }
    assert_in_range(sealed, 1, 140);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_place_is_drawn_covered_exactly_if_it_is),
        cmocka_unit_test(something_is_open_exactly_if_a_point_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
