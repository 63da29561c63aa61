/* The staircase, against Pythagoras, the proof and the referee. */
#include "support/test.h"

#include <stdio.h>

#include "support/awkward.h"
#include "support/composed.h"
#include "support/shapes.h"

static Composed composed;

static Match *played(int dim, uint64_t seed, int moves)
{
    Match *match = test_match((Pairing){"hemisphere-plus", "random", .dim = dim, .seed = seed});
    for (int i = 0; i < moves; i++)
        assert_true(match_step(match, NULL));
    return match;
}

TEST(each_pole_has_an_axis_of_its_own_and_no_earlier_centre_leans_toward_it)
{
    enum { DIM = 40 };
    Match *match = played(DIM, 1, 2 * DIM + 1);
    const Position *position = match_position(match);
    AliceFrame frame = {0};
    alice_frame_update(&frame, position);
    assert_int_equal(frame.axes.count, DIM);
    for (int i = 0; i < DIM; i++) {
        for (int axis = 0; axis < DIM; axis++) {
            assert_near(alice_frame_coordinate(&frame, position_point(position, i + 1), axis),
                        axis == i ? 1 + 0.25 / DIM : 0, 1e-6);
            if (axis >= i)
                assert_true(alice_frame_coordinate(&frame, position_ball(position, i), axis) <
                            1e-6);
        }
    }
    alice_frame_free(&frame);
    match_free(match);
}

TEST(a_frame_that_has_held_other_positions_is_still_right)
{
    Match *matches[] = {played(6, 1, 16), played(6, 2, 16), played(5, 1, 14)};
    Random random = random_stream(4, 0);
    AliceFrame frame = {0};
    for (int trial = 0; trial < 100; trial++) {
        Position position = position_rewind(match_position(matches[random_below(&random, 3)]),
                                            1 + random_below(&random, 14));
        alice_frame_update(&frame, &position);
        for (size_t i = 0; i < position.point_count; i++) {
            const Coord *point = position_point(&position, i);
            for (size_t b = 0; b < position.ball_count; b++) {
                const Coord *centre = position_ball(&position, b);
                double squares = 0;
                for (int axis = 0; axis <= frame.axes.count; axis++)
                    squares += pow(alice_frame_coordinate(&frame, point, axis) -
                                       alice_frame_coordinate(&frame, centre, axis),
                                   2);
                assert_near(sqrt(squares), space_distance(position.space, point, centre), 1e-6);
                assert_near(frame.clearances[i][b], sqrt(squares) - 1, 1e-6);
            }
        }
    }
    alice_frame_free(&frame);
    for (int i = 0; i < 3; i++)
        match_free(matches[i]);
}

/* Returns how many dots the row of this point has. */
static size_t check_row(const Scene *scene, const Position *position, size_t point)
{
    char name[24];
    snprintf(name, sizeof name, "p%zu", point + 1);
    const Shape *row = shape_labelled(scene, name), *line = shape_labelled(scene, "1");
    size_t dots = 0;
    for (size_t i = 0; row && i < scene->shape_count; i++) {
        const Shape *dot = &scene->shapes[i];
        if (dot->kind != SHAPE_DOT || dot->at.y != row->at.y)
            continue;
        assert_int_equal(dot->at.x < line->at.x,
                         independently_covers(position->space, position_ball(position, dot->shade),
                                              position_point(position, point)));
        assert_true(fabs(dot->at.x - line->at.x) > 1);
        dots++;
    }
    return dots;
}

TEST(a_dot_is_left_of_the_line_exactly_if_that_ball_covers_that_point)
{
    for (int dim = 4; dim <= 64; dim *= 4) {
        Match *match = played(dim, dim, 2);
        while (!match_result(match)) {
            const Position *position = match_position(match);
            const Scene *scene = composed_draw(&composed, match, NULL, 0, 0);
            for (size_t i = 0; i + 1 < position->point_count; i++)
                check_row(scene, position, i);
            assert_true(check_row(scene, position, position->point_count - 1) > 0);
            for (size_t i = 0; i < scene->shape_count; i++)
                assert_true(box_contains(scene->focus, scene->shapes[i].at));
            assert_true(match_step(match, NULL));
        }
        match_free(match);
    }
    composed_free(&composed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_pole_has_an_axis_of_its_own_and_no_earlier_centre_leans_toward_it),
        cmocka_unit_test(a_frame_that_has_held_other_positions_is_still_right),
        cmocka_unit_test(a_dot_is_left_of_the_line_exactly_if_that_ball_covers_that_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
