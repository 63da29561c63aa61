/* Over thousands of students: every question can be solved with the arrow keys in a small window,
 * and none is solved by pressing Enter. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "app/view/aim.h"
#include "base/digest.h"
#include "course/lesson/lesson.h"
#include "course/question/attempt_shapes.h"
#include "picture/scene/game_shapes.h"
#include "support/quiz_oracle.h"
#include "support/test.h"

enum { STUDENTS = 2000, ROWS_OF_A_LESSON = 5 };
/* At 80 x 24 the picture is about 40 columns wide, so a step of 0.05 is still a third of one. */
#define WIDEST_VIEW 6.5
#define MOST_KEY_PRESSES 100

static QuizItem item;
static Attempt attempt;
static Scene scene;

static QuizTerms terms_for(int student, const char *lesson)
{
    QuizTerms terms = {.question_count = lesson ? ROWS_OF_A_LESSON : 0};
    char id[16];
    snprintf(id, sizeof id, "s%07d", student);
    assert_true(quiz_set_student(&terms, id, NULL));
    assert_true(!lesson || quiz_add_lesson(&terms, lesson, NULL));
    return terms;
}

static void assert_in_view(const Projection *projection, const Coord *move)
{
    SceneBuilder builder = {&scene, projection};
    Position position = attempt_position(&attempt);
    Attempt blind = attempt;
    /* The view must hold the move without knowing it. The open region only takes time. */
    blind.question.solution.count = 0;
    blind.question.goals = GOAL_FITS;
    scene_reset(&scene);
    game_shapes_draw(&builder, &position, false);
    attempt_shapes_draw(&builder, &blind, NULL);
    Vec2 size = vec2_sub(scene.focus.high, scene.focus.low);
    assert_true(
        box_contains(box_grown(scene.focus, 1e-6), projection_of_point(projection, move).at));
    assert_true(fmax(size.x, size.y) <= WIDEST_VIEW);
}

/* Presses arrow keys until the cursor is on the target. */
static void walk_to(const Coord *target, Coord *reached)
{
    Position position = attempt_position(&attempt);
    Projection projection;
    projection_flat(&projection, position.space);
    Aim aim = {.kind = strcmp(item.kind, "opt") == 0 ? AIM_PROBE : AIM_MOVE,
               .position = &position,
               .projection = &projection,
               .resolution = WIDEST_VIEW / 40};
    assert_in_view(&projection, target);
    aim_at(&aim, attempt.cursor);
    for (int presses = 0; !space_same_point(position.space, aim.at, target); presses++) {
        int axis = position.space->dim == 2 && aim.at[1] != target[1];
        int sign = target[axis] > aim.at[axis] ? 1 : -1;
        aim_step(&aim, axis ? 0 : sign, axis ? sign : 0, 0, false);
        assert_true(presses < MOST_KEY_PRESSES);
    }
    space_copy_point(position.space, aim.at, reached);
}

static void check_moves(bool only_enter)
{
    const Question *question = &item.question;
    QuestionAnswer answer;
    Coord move[2];
    attempt_judge(&attempt, question, NULL);
    while (attempt.outcome == ATTEMPT_OPEN) {
        walk_to(only_enter ? attempt.cursor : question->solution.moves[attempt.answer.count], move);
        assert_true(attempt_extend(&attempt, move, &answer, NULL));
        attempt_judge(&attempt, question, &answer);
    }
    Position game = attempt_position(&attempt);
    assert_int_equal(attempt.outcome, only_enter ? ATTEMPT_WRONG : ATTEMPT_RIGHT);
    assert_int_equal(quiz_oracle_accepts_game(&item, &game, move), !only_enter);
    assert_true(!only_enter || attempt.reason.annotations.count > 0);
}

static void check_choice(void)
{
    const Question *question = &item.question;
    size_t right = 0;
    for (size_t i = 0; i < question->option_count; i++) {
        QuestionAnswer choice = question_choice(i);
        attempt_judge(&attempt, question, &choice);
        assert_int_equal(attempt.outcome == ATTEMPT_RIGHT, quiz_oracle_accepts_option(&item, i));
        right += attempt.outcome == ATTEMPT_RIGHT;
    }
    assert_in_range(right, 1, question->option_count / 2);
    assert_true(quiz_oracle_accepts_option(&item, question_chosen(question, &question->solution)));
}

static void check_question(const QuizTerms *terms, size_t index)
{
    quiz_item(terms, index, &item);
    assert_in_range(strlen(item.question.task.text), 20, 300);
    assert_true(item.question.advice[0]);
    if (item.question.form == QUESTION_NUMBER) {
        assert_near(coord_to_double(item.question.solution.number), quiz_oracle_number(&item),
                    1e-8);
    } else if (item.question.form == QUESTION_CHOICE) {
        check_choice();
    } else {
        check_moves(false);
        check_moves(true);
    }
}

/* The usual quiz has the first row of each lesson; each student also takes one lesson in full. */
TEST(every_question_has_a_solution_and_a_start_that_is_none)
{
    for (int student = 0; student < STUDENTS; student++) {
        QuizTerms usual = terms_for(student, NULL);
        QuizTerms single = terms_for(student, quiz_lesson(&usual, student % QUIZ_USUAL_QUESTIONS));
        for (size_t i = 0; i < quiz_length(&usual); i++)
            check_question(&usual, i);
        for (size_t i = 0; i < quiz_length(&single); i++)
            check_question(&single, i);
    }
    scene_free(&scene);
}

TEST(every_lesson_and_every_kind_is_asked)
{
    QuizTerms terms = terms_for(1, NULL), one = {.seed = 0};
    const char *kinds[6];
    /* The two short lessons ask only their own questions: more rows would change every quiz. */
    for (const char *const *name = lesson_names; *name; name++)
        assert_int_equal(quiz_add_lesson(&one, *name, NULL),
                         strcmp(*name, "problems") != 0 && strcmp(*name, "cubes") != 0);
    for (size_t i = 0; i < quiz_length(&terms); i++) {
        quiz_item(&terms, i, &item);
        assert_string_equal(item.lesson, quiz_lesson(&terms, i));
        for (size_t earlier = 0; i < 6 && earlier < i; earlier++)
            assert_string_not_equal(kinds[earlier], item.kind);
        kinds[i % 6] = item.kind;
    }
    assert_null(quiz_lesson(&terms, quiz_length(&terms)));
}

/* No rotation, reflection or shift changes the distances between points and centres. */
static uint64_t distances_of(const QuestionGame *game)
{
    uint64_t digest = DIGEST_START;
    for (size_t i = 0; i < game->point_count; i++)
        for (size_t k = 0; k < game->ball_count; k++)
            digest = digest_text(digest,
                                 length_phrase(space_distance(&game->settings.space,
                                                              position_point(POSITION_OF(game), i),
                                                              position_ball(POSITION_OF(game), k)))
                                     .text);
    return digest;
}

TEST(positions_in_the_plane_differ_by_more_than_a_rotation)
{
    enum { CLASS = 60 };
    for (size_t index = 0; index < QUIZ_USUAL_QUESTIONS; index++) {
        uint64_t seen[CLASS];
        size_t pairs_alike = 0;
        for (int student = 0; student < CLASS; student++) {
            QuizTerms terms = terms_for(student, NULL);
            quiz_item(&terms, index, &item);
            seen[student] = distances_of(&item.question.game);
            for (int other = 0; other < student; other++)
                pairs_alike += seen[other] == seen[student];
        }
        if (item.question.game.settings.space.dim == 2 && item.question.game.ball_count > 1)
            assert_in_range(pairs_alike, 0, 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_question_has_a_solution_and_a_start_that_is_none),
        cmocka_unit_test(every_lesson_and_every_kind_is_asked),
        cmocka_unit_test(positions_in_the_plane_differ_by_more_than_a_rotation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
