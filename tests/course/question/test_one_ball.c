/* The quick test in integers, against the general one in rationals. */
#include <stdlib.h>

#include "base/random.h"
#include "course/question/one_ball.h"
#include "course/question/open_places.h"
#include "engine/optimum/fit/fit.h"
#include "support/test.h"

static QuestionGame game;

static bool fits_in_rationals(const Coord *point)
{
    QuestionGame after = game;
    Effort effort = {.steps = EFFORT_UNLIMITED};
    question_game_show(&after, point);
    return fit_one_ball(
               &(Selection){&after.settings.space, after.points, {.count = after.point_count}},
               &effort, NULL) == FIT_YES;
}

static void random_point(Random *random, Coord grain, Coord *point)
{
    for (int i = 0; i < game.settings.space.dim; i++)
        point[i] = (Coord)random_below(random, 2 * COORD_ONE / grain + 1) * grain;
}

TEST(it_agrees_in_every_space)
{
    static const Space spaces[] = {{SPACE_EUCLIDEAN, 1, 0},
                                   {SPACE_EUCLIDEAN, 2, 0},
                                   {SPACE_HEX, 2, 0},
                                   {SPACE_EUCLIDEAN, 3, 0},
                                   {SPACE_CUBIC, 3, 0}};
    size_t taken = 0, refused = 0;
    for (uint64_t seed = 0; seed < 1500; seed++) {
        Random random = random_stream(seed, 0);
        question_game_start(&game, spaces[seed % 5].kind, spaces[seed % 5].dim, NULL);
        for (int i = 0; i < 8; i++) {
            Coord point[3];
            /* A coarse grain gives exact ties. */
            random_point(&random, seed % 3 ? COORD_ONE / 5 : 1, point);
            bool takes = one_ball_takes(POSITION_OF(&game), point, NULL);
            assert_int_equal(takes, fits_in_rationals(point));
            if (takes)
                question_game_show(&game, point);
            ++*(takes ? &taken : &refused);
        }
        assert_true(one_ball_holds(POSITION_OF(&game)));
    }
    assert_true(taken > 2000 && refused > 2000);
}

TEST(one_step_of_the_grid_decides_an_acute_triangle)
{
    Misfit misfit;
    question_game_start(&game, SPACE_EUCLIDEAN, 2, NULL);
    question_game_show(&game, POINT(-0.8, -0.6));
    question_game_show(&game, POINT(0.8, -0.6));
    assert_true(one_ball_takes(POSITION_OF(&game), POINT(0, 1), NULL));
    assert_false(one_ball_takes(POSITION_OF(&game), (Coord[]){0, COORD_ONE + 1}, &misfit));
    assert_int_equal(misfit.count, 3);
    assert_false(one_ball_takes(POSITION_OF(&game), (Coord[]){COORD_LIMIT, -COORD_LIMIT}, &misfit));
    assert_int_equal(misfit.count, 2);
}

TEST(the_open_places_are_those_of_their_definition)
{
    const Space grown = {SPACE_EUCLIDEAN, 2, 105 * COORD_ONE / 100};
    for (uint64_t seed = 0; seed < 6; seed++) {
        Random random = random_stream(seed, 1);
        Coord point[2];
        question_game_start(&game, SPACE_EUCLIDEAN, 2, &bob_centered);
        while (game.point_count < 3) {
            random_point(&random, 1, point);
            if (one_ball_takes(POSITION_OF(&game), point, NULL))
                question_game_show(&game, point);
            if (game.pending)
                question_game_let_bob_place(&game);
        }
        OpenPlaces open = open_places_find(POSITION_OF(&game));
        size_t found = 0;
        for (Coord i = 0; i < 121L * 121; i++) {
            Coord at[2] = {(i % 121 - 40) * OPEN_PLACES_STEP, (i / 121 - 40) * OPEN_PLACES_STEP};
            bool closed = false;
            for (size_t ball = 0; ball < game.ball_count; ball++)
                closed |= space_covers(&grown, position_ball(POSITION_OF(&game), ball), at);
            if (closed || !fits_in_rationals(at))
                continue;
            assert_true(found < open.count);
            assert_memory_equal(open.places[found++].at, at, sizeof at);
        }
        assert_int_equal(found, open.count);
        free(open.places);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_agrees_in_every_space),
        cmocka_unit_test(one_step_of_the_grid_decides_an_acute_triangle),
        cmocka_unit_test(the_open_places_are_those_of_their_definition),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
