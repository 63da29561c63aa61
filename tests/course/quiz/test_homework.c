/* The reader of homeworks, and the questions on the proofs. Their answers are worked out again here
 * from the words that the student reads. */
#include "course/quiz/homework_file.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "course/quiz/judging.h"

enum { STUDENTS = 60, ROUNDS = 6 };

static QuizItem item;
static Attempt attempt;
static Slide slide;

static HomeworkFile *read_homework(const char *text, Error *error)
{
    return homework_file_new(lesson_parse(text, strlen(text), error), error);
}

/* Puts this student's question of that kind into `item`. */
static void find_item(const char *lesson, const char *kind, int student)
{
    char text[100] = "";
    text_append(text, sizeof text, "# T\n## Q\n@quiz %d %s\n", ROUNDS, lesson);
    HomeworkFile *homework = read_homework(text, NULL);
    QuizTerms terms = {.homework = homework};
    assert_true(quiz_set_student(&terms, text_phrase("s%d", student).text, NULL));
    size_t index = 0;
    do {
        assert_true(index < ROUNDS);
        quiz_item(&terms, index++, &item);
    } while (strcmp(item.kind, kind) != 0);
    assert_string_equal(item.lesson, lesson);
    assert_true(idea_find(item.lesson, item.idea.text, &(Idea){.step = 0}));
    homework_file_free(homework);
}

static bool is_right(QuestionAnswer answer)
{
    judging_review(&item, &answer, &attempt, &slide);
    assert_null(strstr(attempt.reason.text, "cannot be played"));
    return attempt.outcome == ATTEMPT_RIGHT;
}

/* The numbers of the task that stand after these words. Names such as p2 are left out. */
static void read_numbers(const char *words, double *numbers, size_t count)
{
    const char *at = strstr(item.question.task.text, words);
    assert_non_null(at);
    for (at += strlen(words); count > 0; at++) {
        assert_true(*at);
        if (strchr(" (", at[-1]) && strchr("-0123456789", *at)) {
            *numbers++ = strtod(at, NULL);
            count--;
        }
    }
}

static size_t planar_failure(void)
{
    double q[2];
    read_numbers("moves q to", q, 2);
    bool fails[] = {hypot(q[0], q[1]) <= 1, hypot(q[0] - 1.3, q[1] - 1.3) <= 2,
                    hypot(q[0] - 1.09, q[1]) > 2};
    assert_true(fails[0] + fails[1] + fails[2] <= 1);
    return fails[0] ? 0 : fails[1] ? 1 : fails[2] ? 2 : 3;
}

/* Whether some disk on a fine grid covers all of `in`, and misses `out`. */
static bool has_disk(const double *const *in, size_t count, const double *out)
{
    for (int i = 0; i < 41 * 41; i++) {
        int column = i % 41 - 20, row = i / 41 - 20;
        double x = in[0][0] + column / 20.0, y = in[0][1] + row / 20.0;
        bool holds = !out || hypot(x - out[0], y - out[1]) > 1 + 1e-9;
        for (size_t k = 0; k < count; k++)
            holds &= hypot(x - in[k][0], y - in[k][1]) <= 1 + 1e-9;
        if (holds)
            return true;
    }
    return false;
}

static size_t square_failure(void)
{
    double n[8];
    const double *p1 = n, *p2 = n + 2, *u = n + 4, *v = n + 6;
    read_numbers("p1 is", n, 8);
    if (has_disk((const double *[]){p1, u}, 2, p2) || has_disk((const double *[]){p1, v}, 2, p2))
        return 0;
    if (has_disk((const double *[]){p2, u, v}, 3, NULL))
        return 1;
    return has_disk((const double *[]){p1, p2, u}, 3, NULL) &&
                   has_disk((const double *[]){p1, p2, v}, 3, NULL)
               ? 3
               : 2;
}

static size_t hemisphere_failure(void)
{
    double n[2];
    read_numbers("in dimension", n, 2);
    double mean = n[1] / n[0], from_pole = sqrt(pow(n[1] - mean, 2) + (n[0] - 1) * mean * mean);
    return n[1] <= 1 ? 0 : from_pole > 1 ? 1 : 2;
}

static size_t centered_failure(void)
{
    double n[2];
    read_numbers("polygon with", n, 2);
    return 2 * n[1] * sin(M_PI / n[0]) <= 1 ? 0 : n[1] > 1 ? 1 : 2;
}

static size_t line_failure(void)
{
    double n[3];
    read_numbers("p1 at", n, 3);
    return n[2] - n[1] <= 2 + 1e-9 ? 0 : fmax(n[2] - n[0], n[0] - n[1]) > 2 + 1e-9 ? 1 : 2;
}

TEST(the_step_that_fails_follows_from_the_numbers_and_is_no_fixed_option)
{
    static const struct {
        const char *lesson;
        size_t (*failure)(void);
    } cases[] = {{"planar", planar_failure},
                 {"square", square_failure},
                 {"hemisphere", hemisphere_failure},
                 {"centered", centered_failure},
                 {"rules", line_failure}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t times[QUESTION_MOST_OPTIONS] = {0};
        for (int student = 0; student < STUDENTS; student++) {
            find_item(cases[i].lesson, "why", student);
            size_t right = cases[i].failure();
            times[right]++;
            for (size_t option = 0; option < item.question.option_count; option++)
                assert_int_equal(is_right(question_choice(option)), option == right);
        }
        for (size_t option = 0; option < item.question.option_count; option++)
            assert_in_range(times[option], STUDENTS / 10, STUDENTS / 2);
    }
}

TEST(a_flawed_alice_is_beaten_by_few_disks_and_not_by_a_classmates)
{
    static const char *const lessons[] = {"planar", "square", "hex", "hemisphere", "rules"};
    for (size_t i = 0; i < COUNT_OF(lessons); i++) {
        QuestionAnswer classmate = {.count = 1};
        size_t copied = 0, guessed = 0;
        for (int student = 0; student < STUDENTS; student++) {
            find_item(lessons[i], "flaw", student);
            const Question *question = &item.question;
            const Coord *point = POSITION_OF(&question->game)->last_point;
            QuestionAnswer guess = {.count = 1};
            space_copy_point(&question->game.settings.space, point, guess.moves[0]);
            assert_false(is_right(guess));
            assert_true(is_right(question->solution));
            guess.moves[0][0] += (student % 7 - 3) * COORD_ONE / 4;
            guess.moves[0][1] += (student / 7 % 7 - 3) * COORD_ONE / 4 * (i < 4);
            guessed += is_right(guess);
            copied += is_right(classmate);
            classmate = question->solution;
        }
        assert_in_range(copied, 0, STUDENTS / 8);
        assert_in_range(guessed, 0, STUDENTS / 4);
    }
}

/* In the file, the steps stand in their right order. */
static Coord order_in_file(const char *lesson)
{
    const char *text = strstr(asset_find("questions", lesson)->text, "## Order");
    const char *places[5];
    judging_judge(&item, &(StepInput){.made = false}, &attempt, &slide);
    for (size_t i = 0; i < 5; i++) {
        char words[200] = "";
        for (const char *at = strchr(slide.text.paragraphs[i].text, ' ') + 1; *at; at++)
            text_append(words, sizeof words, "%.1s",
                        *at == '\xC2' && at[1] == '\xA0' ? (at++, "~") : at);
        assert_non_null(places[i] = strstr(text, words));
    }
    Coord order = 0;
    for (size_t i = 0; i < 5; i++) {
        Coord digit = (Coord)i + 1;
        for (size_t k = 0; k < 5; k++)
            digit *= places[k] > places[i] ? 10 : 1;
        order += digit;
    }
    return order * COORD_ONE;
}

TEST(the_steps_are_mixed_and_only_their_true_order_is_right)
{
    static const char *const lessons[] = {"planar", "square", "hex", "hemisphere", "centered"};
    for (size_t i = 0; i < COUNT_OF(lessons); i++) {
        size_t as_shown = 0, copied = 0;
        QuestionAnswer classmate = {.count = 1};
        for (int student = 0; student < STUDENTS; student++) {
            find_item(lessons[i], "order", student);
            copied += is_right(classmate);
            as_shown += is_right((QuestionAnswer){.count = 1, .number = 12345 * COORD_ONE});
            classmate.number = order_in_file(lessons[i]);
            assert_true(is_right(classmate));
        }
        assert_in_range(as_shown + copied, 0, 5);
    }
}

TEST(practice_asks_the_new_kinds_and_a_released_quiz_never_does)
{
    size_t in_practice = 0;
    for (size_t index = 0; index < 36; index++) {
        quiz_item(&(QuizTerms){.seed = 5}, index, &item);
        in_practice += script_is_set(&item.script);
        quiz_item(&(QuizTerms){.student = "ana", .question_count = 36}, index, &item);
        assert_false(script_is_set(&item.script));
    }
    assert_in_range(in_practice, 6, 12);
}

static uint64_t digest_of(const char *text)
{
    HomeworkFile *homework = read_homework(text, NULL);
    uint64_t digest = homework->digest;
    char *again = homework_file_text(homework);
    homework_file_free(homework);
    homework = read_homework(again, NULL);
    assert_true(homework->digest == digest && homework_file_recognises(homework->lesson));
    homework_file_free(homework);
    free(again);
    return digest;
}

TEST(only_the_title_and_the_directives_make_another_homework)
{
    uint64_t digest = digest_of("# One\n## A\n@ask number\nWhat?\n@solution 2 + 2\n");
    assert_true(digest == digest_of("\xEF\xBB\xBF# One \r\n\\## Due on Friday\r\n// mine\r\n\r\n"
                                    "## B\r\n@ask number\r\nWhat is it?\r\n@solution 2+2"));
    assert_true(digest != digest_of("# Two\n## A\n@ask number\nWhat?\n@solution 2 + 2\n"));
    assert_true(digest != digest_of("# One\n## A\n@let k = 1\n@ask number\n@solution 2 + 2\n"));
}

#define ASKED "# T\n## A\n@ask number\n"
#define NEXT "## B\n@ask choice a; b\n@solution a\n"
#define PUZZLE "# T\n## A\n@game square\n@be bob\n@point (1, 1)\n"
#define WON "@goal balls = 1\n@solution (0.5, 0.5)\n"

TEST(the_answer_key_is_no_part_of_a_homework_but_a_puzzles_goal_is)
{
    uint64_t digest = digest_of(ASKED "@solution 4\n" NEXT);
    assert_true(digest == digest_of(ASKED "@solution 5\n@spot (1, 1)\n" NEXT));
    assert_true(digest == digest_of(ASKED "@goal answer > 4\n@let k = 5\n@solution k\n" NEXT));
    assert_true(digest == digest_of(ASKED "@hint\n@spot (1, 1)\n@solution 4\n" NEXT));
    assert_true(digest != digest_of(ASKED "@spot (1, 1)\n@solution 4\n" NEXT));
    assert_true(digest != digest_of(ASKED "@solution 4\n## B\n@ask choice b; a\n@solution a\n"));

    digest = digest_of(PUZZLE WON);
    assert_true(digest == digest_of(PUZZLE "@goal balls = 1\n@solution (0.5, 0.6)\n"));
    assert_true(digest == digest_of(PUZZLE "@hint\n@spot (1, 1)\n" WON));
    assert_true(digest != digest_of(PUZZLE "@hint\n@goal opt = 1\n" WON));
    assert_true(digest != digest_of(PUZZLE "@goal balls < 2\n@solution (0.5, 0.5)\n"));
}

TEST(the_game_of_a_lecturers_question_carries_on_past_other_tasks)
{
    HomeworkFile *homework = read_homework(
        "# T\n## Set up\n@draw k; 1; 9\n@point (k, 0)\n@play\n## Others\n@puzzle line\n"
        "## Mine\n@ask point\nPlay {k} outside.\n@goal uncovered fits\n@solution p1 + (1.5, 0)\n",
        NULL);
    assert_int_equal(homework->count, 2);
    quiz_item(&(QuizTerms){.student = "ana", .homework = homework}, 1, &item);
    double k;
    read_numbers("Play", &k, 1);
    assert_true(is_right((QuestionAnswer){1, {{coord_from_double(k - 1.2)}}, 0}));
    assert_false(is_right((QuestionAnswer){1, {{coord_from_double(k - 1)}}, 0}));
    homework_file_free(homework);
}

TEST(a_mistake_in_a_homework_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {"Only words.", "a homework needs a @quiz, a @puzzle or an @ask"},
        {"@quiz planar", "line 3: write it as '@quiz N LESSON...'"},
        {"@quiz 2.5", "line 3: write it as '@quiz N LESSON...'"},
        {"@quiz 2 plainer", "line 3: the quiz has no lesson 'plainer'"},
        {"@quiz 99\n@quiz 99999999999999999999", "line 4: a homework has at most 100"},
        {"@puzzle none", "line 3: there is no puzzle 'none'; the puzzles are line,"},
        {"@quiz 1\n@ask number", "line 4: a step with @quiz or @puzzle has no other directive"},
        {"@be alice\n@solution (1, 1)", "line 2: this puzzle is won without aiming"},
        {"@ask number\nWhat?", "line 3: this question needs a @solution"},
        {"@draw k; 2; 1\n@ask number\n@solution k",
         "line 3: write it as '@draw name; least; most'"},
        {"One.\n@shuffle 2\n@ask number\n@solution order", "line 4: @shuffle takes 2 to 9"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        char text[300] = "";
        text_append(text, sizeof text, "# Mine\n## One\n%s\n", cases[i][0]);
        assert_null(read_homework(text, &error));
        if (!strstr(error.message, cases[i][1]))
            fail_msg("'%s' gave: %s", cases[i][0], error.message);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_step_that_fails_follows_from_the_numbers_and_is_no_fixed_option),
        cmocka_unit_test(a_flawed_alice_is_beaten_by_few_disks_and_not_by_a_classmates),
        cmocka_unit_test(the_steps_are_mixed_and_only_their_true_order_is_right),
        cmocka_unit_test(practice_asks_the_new_kinds_and_a_released_quiz_never_does),
        cmocka_unit_test(only_the_title_and_the_directives_make_another_homework),
        cmocka_unit_test(the_answer_key_is_no_part_of_a_homework_but_a_puzzles_goal_is),
        cmocka_unit_test(the_game_of_a_lecturers_question_carries_on_past_other_tasks),
        cmocka_unit_test(a_mistake_in_a_homework_is_named_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
