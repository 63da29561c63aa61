/* The language of puzzles, and what the built-in ones claim about the proofs. */
#include "course/lesson/puzzle.h"
#include "support/test.h"

#include <string.h>

#include "base/array.h"
#include "base/random.h"
#include "engine/match/audit.h"
#include "picture/scene/proof_cases.h"

typedef enum { BY_SOLUTION, BY_CENTRING, BY_CHANCE } Way;

static Puzzle *play(const Lesson *lesson, Way way, Random *random)
{
    Error error;
    Puzzle *puzzle = puzzle_new(lesson, 0, NULL, &error);
    while (puzzle->outcome == ATTEMPT_OPEN) {
        const Position *position = puzzle->state->scope.position;
        Coord move[LESSON_MOST_DIM] = {0};
        if (way == BY_SOLUTION)
            assert_true(puzzle_solution_move(puzzle, move, NULL));
        else
            space_copy_point(position->space, position->last_point, move);
        for (int axis = 0; way == BY_CHANCE && axis < position->space->dim; axis++)
            move[axis] += ((Coord)random_below(random, 41) - 20) * COORD_ONE / 20;
        if (!puzzle->as_alice && !game_ball_is_legal(position, move, NULL))
            continue;
        if (!puzzle_hint(puzzle, &error) || !puzzle_move(puzzle, move, &error))
            fail_msg("puzzle %s: %s", lesson->name, error.message);
    }
    return puzzle;
}

/* The theorems: she gets her target, with points that fit in one ball. */
static void assert_real_alice_wins(const Puzzle *puzzle)
{
    size_t same;
    Audit audit;
    Match *match = puzzle_real_game(puzzle, &same, NULL);
    const Position *real = match_position(match), *played = puzzle->state->scope.position;
    assert_int_equal(real->ball_count, alice_target(match_alice(match), real->space->dim));
    assert_int_equal(match_result(match)->upper, 1);
    assert_true(audit_points(real, &audit, NULL, NULL));
    assert_int_equal(audit.genuine_points, real->point_count);
    for (size_t i = 0; i < played->ball_count; i++)
        if (space_covers(real->space, position_ball(played, i), position_point(real, i)))
            assert_true(
                space_same_point(real->space, position_ball(played, i), position_ball(real, i)));
    match_free(match);
}

/* A flawed Alice is beaten exactly if the ratio is below the real one's. */
static void assert_verdict_is_by_ratio(const Puzzle *puzzle)
{
    const Position *played = puzzle->state->scope.position;
    Optimum optimum = {0};
    assert_true(game_optimum(played, NULL, &optimum, NULL));
    size_t target = alice_target(match_alice(puzzle->state->match), played->space->dim);
    assert_int_equal(puzzle->outcome == ATTEMPT_RIGHT, played->ball_count < target * optimum.upper);
    optimum_clear(&optimum);
}

TEST(the_moves_that_beat_a_flawed_alice_lose_to_the_real_one)
{
    size_t flawed = 0;
    Random random = random_stream(1, 0);
    for (size_t i = 0; puzzle_name(i); i++) {
        Lesson *lesson = puzzle_built_in(puzzle_name(i), NULL);
        Puzzle *start = puzzle_new(lesson, 0, NULL, NULL);
        for (size_t game = 0; start->has_flaw && game < 60; game++) {
            Puzzle *puzzle = play(lesson, game ? BY_CHANCE : BY_SOLUTION, &random);
            assert_true(game > 0 || puzzle->outcome == ATTEMPT_RIGHT);
            assert_verdict_is_by_ratio(puzzle);
            assert_real_alice_wins(puzzle);
            puzzle_free(puzzle);
        }
        flawed += start->has_flaw;
        puzzle_free(start);
        lesson_free(lesson);
    }
    assert_int_equal(flawed, 8);
}

static CaseSet cases_reached(const Lesson *lesson, const AliceType *alice, Way way)
{
    size_t same;
    Puzzle *puzzle = play(lesson, way, NULL);
    Match *match = puzzle_real_game(puzzle, &same, NULL);
    CaseSet reached = proof_cases_on_path(alice, match_position(match));
    match_free(match);
    puzzle_free(puzzle);
    return reached;
}

TEST(the_puzzles_lead_through_every_case_of_the_proofs)
{
    static const char *const names[] = {"planar", "square", "hex", "cubic"};
    for (size_t k = 0; k < COUNT_OF(names); k++) {
        const AliceType *alice = alice_find(names[k]);
        CaseSet reached = 0;
        for (size_t i = 0; puzzle_name(i); i++) {
            Lesson *lesson = puzzle_built_in(puzzle_name(i), NULL);
            Puzzle *start = puzzle_new(lesson, 0, NULL, NULL);
            if (match_alice(start->state->match) == alice)
                reached |= cases_reached(lesson, alice, BY_SOLUTION) |
                           cases_reached(lesson, alice, BY_CENTRING);
            puzzle_free(start);
            lesson_free(lesson);
        }
        for (size_t row = 0; row < alice->case_count; row++)
            if (!case_set_has(reached, row))
                fail_msg("no puzzle leads Alice %s to '%s'", names[k], alice->cases[row].label);
    }
}

TEST(each_built_in_puzzle_passes_the_rehearsal_of_a_file)
{
    for (size_t i = 0; puzzle_name(i); i++) {
        Error error;
        Lesson *lesson = puzzle_built_in(puzzle_name(i), NULL);
        if (!puzzle_check_file(lesson, &error))
            fail_msg("puzzle %s: %s", puzzle_name(i), error.message);
        lesson_free(lesson);
    }
}

TEST(a_mistake_in_a_file_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {"Only words.", "line 2: a puzzle needs a line such as '@be bob 3'"},
        {"@be carol", "line 3: write it as '@be bob N'"},
        {"@be alice 13", "line 3: a puzzle has a whole number of moves, from 1 to 12"},
        {"@be alice 0.5", "line 3: a puzzle has a whole number of moves"},
        {"@game planar\n@be alice", "line 4: this Alice chooses her own points"},
        {"@game human bob=human\n@be alice", "line 4: a puzzle's game needs a built-in Bob"},
        {"@game human bob=exec:true\n@be alice", "line 3: a lesson cannot run a bot"},
        {"@be alice\n@game planar", "line 4: @game comes before the first @be"},
        {"@be alice\n@ask number", "line 4: a puzzle has @be in the place of @ask"},
        {"@be alice\n@hint\n@point (0, 0)", "line 5: every move comes before @goal"},
        {"@be alice 2\n@solution (0, 0)", "line 4: write move 2 of the puzzle after @solution"},
        {"@be alice 2\n@solution (0, 0); (3, 0)", "line 2: the @solution of this puzzle does not"},
        {"@be alice\n@solution (1, 1)", "line 2: this puzzle is won without aiming"},
        {"@be alice\n@hint\n{p9}\n@solution (1, 1)", "line 5: 'p9' means nothing"},
        {"@be alice\n@goal p1\n@solution (1, 1)", "line 4: a point is not a condition"},
        {"@game planar\n@be bob\n@solution (2, 0)", "line 5: D1 misses p1"},
        {"@game planar\n@be bob\n@point (1.5, 0)\n@be bob\n@alice\n@solution p1; p2",
         "line 7: after a @point, each of her points needs one"},
        {"@idea planar magic\n@be alice", "line 3: no lesson has that idea"},
        {"@be alice\n## Two\n@be alice", "line 4: a puzzle has one step"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        char text[400] = "";
        text_append(text, sizeof text, "# Mine\n## Win\n%s\n", cases[i][0]);
        Lesson *lesson = lesson_parse(text, strlen(text), NULL);
        assert_false(puzzle_check_file(lesson, &error));
        if (!strstr(error.message, cases[i][1]))
            fail_msg("'%s' gave: %s", cases[i][0], error.message);
        lesson_free(lesson);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_built_in_puzzle_passes_the_rehearsal_of_a_file),
        cmocka_unit_test(the_moves_that_beat_a_flawed_alice_lose_to_the_real_one),
        cmocka_unit_test(the_puzzles_lead_through_every_case_of_the_proofs),
        cmocka_unit_test(a_mistake_in_a_file_is_named_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
