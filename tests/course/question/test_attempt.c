/* Verdicts, refutations and hints. Expected values are worked out by hand from the geometry. */
#include "base/array.h"
#include "course/question/attempt.h"
#include "support/test.h"

static Question question;
static Attempt attempt;

/* p1 is the origin, and D1 is centred at (-0.5, 0). */
static void ask(QuestionForm form, unsigned goals, size_t moves, SpaceKind kind, int dim)
{
    question = (Question){.form = form, .goals = goals, .most_moves = moves};
    question_game_start(&question.game, kind, dim, &bob_centered);
    question_game_show(&question.game, POINT(0, 0));
    question_game_place(&question.game, POINT(-0.5, 0));
    attempt_judge(&attempt, &question, NULL);
}

static AttemptOutcome go_on(const Coord *move)
{
    QuestionAnswer answer;
    assert_true(attempt_extend(&attempt, move, &answer, NULL));
    attempt_judge(&attempt, &attempt.question, &answer);
    return attempt.outcome;
}

static AttemptOutcome answer_with(const Coord *move)
{
    attempt_judge(&attempt, &question, NULL);
    return go_on(move);
}

static Annotation shown(const QuestionNote *note, AnnotationKind kind)
{
    Annotation found = annotations_first(&note->annotations, kind);
    assert_non_null(found.at);
    return found;
}

static void assert_at(const Coord *at, const Coord *expected)
{
    assert_memory_equal(at, expected, 2 * sizeof *at);
}

TEST(any_point_that_meets_the_goals_is_right)
{
    ask(QUESTION_POINTS, GOAL_UNCOVERED | GOAL_FITS, 1, SPACE_EUCLIDEAN, 2);
    assert_int_equal(answer_with(POINT(0.500000001, 0)), ATTEMPT_RIGHT);
    assert_int_equal(answer_with(POINT(-1.2, 1.6)), ATTEMPT_RIGHT);
    assert_at(shown(&attempt.reason, ANNOTATION_OPT_DISK).at, POINT(-0.6, 0.8));

    assert_int_equal(answer_with(POINT(0.5, 0)), ATTEMPT_WRONG);
    assert_contains(attempt.reason.text, "D1 covers p2 (the rim counts)");
    assert_at(shown(&attempt.reason, ANNOTATION_WRONG_DISK).at, POINT(-0.5, 0));

    assert_int_equal(answer_with(POINT(2.000000001, 0)), ATTEMPT_WRONG);
    assert_contains(attempt.reason.text, "From p1 to p2 is just over 2");
    assert_at(shown(&attempt.reason, ANNOTATION_FAULT).at, POINT(0, 0));
}

TEST(bob_answers_each_point)
{
    ask(QUESTION_POINTS, GOAL_UNCOVERED | GOAL_FITS, 2, SPACE_EUCLIDEAN, 2);
    assert_int_equal(answer_with(POINT(1.8, 0)), ATTEMPT_OPEN);
    assert_int_equal(go_on(POINT(1.5, 0.5)), ATTEMPT_WRONG);
    assert_contains(attempt.reason.text, "D2 covers p3");

    /* The circumradius of this triangle is (0.81 + 2.56) / 3.2. */
    answer_with(POINT(1.8, 0));
    assert_int_equal(go_on(POINT(0.9, 1.6)), ATTEMPT_WRONG);
    assert_contains(attempt.reason.text, "around p1, p2 and p3 has radius 1.05");

    answer_with(POINT(1.8, 0));
    assert_int_equal(go_on(POINT(0.9, 1)), ATTEMPT_RIGHT);
    assert_int_equal(attempt_position(&attempt).ball_count, 3);
}

TEST(a_disk_that_misses_shows_the_farthest_point)
{
    ask(QUESTION_DISKS, GOAL_COVERS, 1, SPACE_EUCLIDEAN, 2);
    question_game_show(&question.game, POINT(2, 0));
    assert_int_equal(answer_with(POINT(1, 0)), ATTEMPT_RIGHT);
    assert_int_equal(answer_with(POINT(0.8, 0.9)), ATTEMPT_WRONG);
    assert_contains(attempt.reason.text, "misses p2, which is 1.50 from");
    assert_at(shown(&attempt.reason, ANNOTATION_FAULT).to, POINT(2, 0));
}

/* With p2 at 0.7 she reaches from -1.3 to 2, and B1 closes that up to 0.55. */
TEST(a_seal_is_refuted_by_an_open_place)
{
    QuestionAnswer answer;
    Error error;
    ask(QUESTION_DISKS, GOAL_SEALS, 1, SPACE_EUCLIDEAN, 1);
    question_game_show(&question.game, POINT(0.7));
    assert_int_equal(answer_with(POINT(0.95)), ATTEMPT_RIGHT);
    assert_int_equal(answer_with(POINT(1.65)), ATTEMPT_RIGHT);
    assert_int_equal(answer_with(POINT(0.9)), ATTEMPT_WRONG);
    assert_int_equal(shown(&attempt.reason, ANNOTATION_MISSED).at[0], 2 * COORD_ONE);

    attempt_judge(&attempt, &question, NULL);
    assert_false(attempt_extend(&attempt, POINT(1.8), &answer, &error));
    assert_contains(error.message, "misses p2");
    attempt_judge(&attempt, &question, &(QuestionAnswer){.count = 1, .moves = {{2 * COORD_ONE}}});
    assert_int_equal(attempt.outcome, ATTEMPT_WRONG);
}

TEST(a_point_off_the_lattice_is_never_right)
{
    ask(QUESTION_POINTS, GOAL_UNCOVERED | GOAL_FITS, 1, SPACE_SQUARE, 2);
    attempt_judge(&attempt, &question,
                  &(QuestionAnswer){.count = 1, .moves = {{3 * COORD_ONE / 2, 0}}});
    assert_int_equal(attempt.outcome, ATTEMPT_WRONG);
    assert_int_equal(answer_with(POINT(1, 1)), ATTEMPT_RIGHT);
    assert_int_equal(answer_with(POINT(2, 1)), ATTEMPT_WRONG);
}

TEST(a_hint_follows_the_cursor_and_the_answer_so_far)
{
    ask(QUESTION_POINTS, GOAL_UNCOVERED | GOAL_FITS, 2, SPACE_EUCLIDEAN, 2);
    question.solution =
        (QuestionAnswer){.count = 2, .moves = {{COORD_ONE, 0}, {0, 6 * COORD_ONE / 5}}};
    attempt_judge(&attempt, &question, NULL);
    attempt_hint(&attempt, POINT(0, 0));
    assert_contains(attempt.hint.text, "D1 covers the cursor");
    assert_contains(attempt.hint.text, "Look to the right");
    attempt_hint(&attempt, POINT(3, 0));
    assert_contains(attempt.hint.text, "From p1 to the cursor is 3.00");
    assert_contains(attempt.hint.text, "Look to the left");
    go_on(POINT(1, 0));
    attempt_hint(&attempt, POINT(0, 0));
    assert_contains(attempt.hint.text, "Look up.");
}

static Coord typed(const char *text)
{
    QuestionAnswer answer;
    return question_read_number(text, &answer, NULL) ? answer.number : -1;
}

TEST(numbers_are_read_as_people_type_them)
{
    assert_int_equal(typed(" 7 "), 7 * COORD_ONE);
    assert_int_equal(typed("1,5"), 1500000000);
    assert_int_equal(typed("0,125"), 125000000);
    assert_int_equal(typed("1,2500"), 1250000000);
    assert_int_equal(typed("−1,5"), -1500000000);
    /* A thousand to some, and one to others: neither may cost a try. */
    static const char *const two_ways[] = {"1,000", "-12,345", "1/1,000", "1,000,000", "1,000.5"};
    for (size_t i = 0; i < COUNT_OF(two_ways); i++) {
        Error error;
        assert_false(question_read_number(two_ways[i], &(QuestionAnswer){0}, &error));
        assert_contains(error.message, "two ways");
    }
    assert_int_equal(typed("3 / 2"), 1500000000);
    assert_int_equal(typed("2/3"), 666666667);
    assert_int_equal(typed("1/0"), -1);
    assert_int_equal(typed("1e9/1e-9"), -1);
    assert_int_equal(typed("seven"), -1);
    assert_int_equal(typed(""), -1);

    ask(QUESTION_NUMBER, 0, 1, SPACE_EUCLIDEAN, 2);
    question.solution = (QuestionAnswer){.count = 1, .number = 9 * COORD_ONE};
    attempt_judge(&attempt, &question, &(QuestionAnswer){.count = 1, .number = 8 * COORD_ONE});
    assert_int_equal(attempt.outcome, ATTEMPT_WRONG);
    attempt_hint(&attempt, NULL);
    assert_contains(attempt.hint.text, "more than 8");
    attempt_explain(&attempt);
    assert_contains(attempt.reason.text, "It is 9.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_point_that_meets_the_goals_is_right),
        cmocka_unit_test(bob_answers_each_point),
        cmocka_unit_test(a_disk_that_misses_shows_the_farthest_point),
        cmocka_unit_test(a_seal_is_refuted_by_an_open_place),
        cmocka_unit_test(a_point_off_the_lattice_is_never_right),
        cmocka_unit_test(a_hint_follows_the_cursor_and_the_answer_so_far),
        cmocka_unit_test(numbers_are_read_as_people_type_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
