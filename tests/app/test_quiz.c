#include "support/test.h"

#include <stdio.h>

#include "app/session/quiz_session.h"
#include "cli/native_host.h"
#include "support/scratch.h"

static Host host;
static SessionContext context = {.host = &host};

static QuizSession *begin(const char *student, const char *path)
{
    QuizTerms terms = {.seed = student ? 0 : 7, .question_count = 12};
    assert_true(!student || quiz_set_student(&terms, student, NULL));
    QuizSession *quiz = quiz_session_new(&context, &terms, path, NULL);
    assert_non_null(quiz);
    return quiz;
}

/* Move by move, as a person would. */
static void answer_rightly(QuizSession *quiz)
{
    QuestionAnswer answer = quiz->item.question.solution;
    for (answer.count = 1; quiz_session_takes_answer(quiz); answer.count++)
        assert_true(quiz_session_answer(quiz, &answer, NULL));
    assert_int_equal(quiz->attempt.outcome, ATTEMPT_RIGHT);
}

TEST(a_quiz_that_stops_after_each_answer_scores_what_its_sheet_is_marked)
{
    Scratch scratch = scratch_new();
    for (size_t i = 0; i < 12; i++) {
        QuizSession *quiz = begin("ada", scratch.file);
        assert_int_equal(quiz->index, i);
        if (i % 3 == 0)
            assert_true(quiz_session_answer(quiz, NULL, NULL));
        else
            answer_rightly(quiz);
        assert_false(quiz_session_answer(quiz, &quiz->item.question.solution, NULL));
        quiz_session_free(quiz);
    }
    QuizSession *quiz = begin("ada", scratch.file);
    SheetMarks marks;
    FILE *sheet = fopen(scratch.file, "r");
    assert_true(quiz->ended && sheet_reader_mark(sheet, &marks, NULL));
    assert_int_equal(quiz->score, 8);
    assert_int_equal(marks.score, 8);
    fclose(sheet);
    quiz_session_free(quiz);
    scratch_remove(&scratch);
}

TEST(a_student_gets_no_hint_and_takes_no_move_back)
{
    Scratch scratch = scratch_new();
    QuizSession *quiz = begin("ada", scratch.file);
    size_t games = 0;
    for (; !quiz->ended; quiz_session_go_on(quiz)) {
        assert_false(quiz_session_hint(quiz, NULL));
        QuestionAnswer first = quiz->item.question.solution;
        first.count = 1;
        assert_true(quiz_session_answer(quiz, &first, NULL));
        if (quiz_session_takes_answer(quiz)) {
            games++;
            assert_false(quiz_session_answer(quiz, &(QuestionAnswer){0}, NULL));
            assert_true(quiz_session_answer(quiz, NULL, NULL));
        }
    }
    assert_true(games > 0);
    quiz_session_free(quiz);
    scratch_remove(&scratch);
}

TEST(practice_allows_another_try_but_counts_the_first)
{
    QuizSession *quiz = begin(NULL, NULL);
    for (size_t i = 0; i < 12; i++, quiz_session_go_on(quiz)) {
        /* No option, no count, and a place far from every point. */
        QuestionAnswer wrong = {.count = 1, .moves = {{900 * COORD_ONE}}, .number = -COORD_ONE};
        if (i < 5) {
            assert_true(quiz_session_answer(quiz, &wrong, NULL));
            assert_int_equal(quiz->attempt.outcome, ATTEMPT_WRONG);
        }
        answer_rightly(quiz);
    }
    assert_true(quiz->ended);
    assert_int_equal(quiz->score, 7);
    quiz_session_free(quiz);
}

int main(void)
{
    host = native_host(NULL);
    host.start_job = NULL;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_quiz_that_stops_after_each_answer_scores_what_its_sheet_is_marked),
        cmocka_unit_test(a_student_gets_no_hint_and_takes_no_move_back),
        cmocka_unit_test(practice_allows_another_try_but_counts_the_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
