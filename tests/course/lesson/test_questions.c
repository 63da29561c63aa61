/* Questions in the language of docs/lessons.md. */
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "course/lesson/lesson_state.h"
#include "support/test.h"

/* What follows is on line 6. The class's D1 is by default centred at (-0.5, 0). */
#define AFTER_D1 "# Title\n## One\n@point (0, 0)\n@turn (-0.5, 0)\n## Two\n"
#define FIND_A_POINT                                                                               \
    AFTER_D1 "Setting.\n@ask point\nTask.\n@goal uncovered\nCovered.\n"                            \
             "@goal dist(answer, p1) <= 1.5\n@segment p1; answer\nFar: {len(answer)}.\n"           \
             "@hint\nYou are at {answer}.\n@solution (1, 0)\n@spot answer\nDone at {answer}.\n"

static Error error;
static Lesson *lesson;
static LessonState *played;
static StepInput inputs[4];
static char words[2000];

static void open_lesson(const char *text)
{
    lesson_free(lesson);
    memset(inputs, 0, sizeof inputs);
    lesson = lesson_parse(text, strlen(text), &error);
    if (!lesson || !lesson_state_rehearse(lesson, &error))
        fail_msg("%s\n%s", error.message, text);
}

/* The paragraphs of a step, with a bar after each. */
static const char *show(size_t step)
{
    lesson_state_free(played);
    played = lesson_state_new(lesson, step, inputs, &error);
    if (!played)
        fail_msg("%s", error.message);
    words[0] = '\0';
    for (size_t i = 0; played && i < played->slide.text.count; i++)
        text_append(words, sizeof words, "%s|", played->slide.text.paragraphs[i].text);
    for (char *mark; (mark = strchr(words, RUN_STRONG));)
        *mark = '*';
    return words;
}

static AttemptOutcome move(const Coord *at)
{
    memcpy(inputs[1].answer.moves[inputs[1].answer.count++], at, 2 * sizeof *at);
    show(1);
    return played->attempt->outcome;
}

static AttemptOutcome answer(const Coord *at)
{
    inputs[1].answer.count = 0;
    return move(at);
}

static AttemptOutcome say(double number)
{
    inputs[1].answer = (QuestionAnswer){.count = 1, .number = coord_from_double(number)};
    show(1);
    return played->attempt->outcome;
}

static void place_d1(const Coord *centre)
{
    inputs[0].made = true;
    memcpy(inputs[0].centre, centre, 2 * sizeof *centre);
}

TEST(each_section_shows_only_when_it_is_due)
{
    open_lesson(FIND_A_POINT);
    assert_true(lesson->question_count == 1 && lesson->steps[1].asks && !lesson->steps[0].asks);
    assert_string_equal(show(1), "Setting.|Task.|");
    assert_int_equal(answer(POINT(0.2, 0)), ATTEMPT_WRONG);
    assert_string_equal(
        words, "Setting.|Task.|*Not right.* D1 covers p2, so Bob pays nothing for it.|Covered.|");
    assert_int_equal(answer(POINT(0, 2)), ATTEMPT_WRONG);
    assert_string_equal(words, "Setting.|Task.|*Not right.*|Far: 2.|");
    assert_int_equal(played->slide.task_paragraphs, 2);
    assert_int_equal(answer(POINT(0, -1.5)), ATTEMPT_RIGHT);
    assert_string_equal(words, "Setting.|Task.|*Right.*|Done at (0, -1.5).|");
    inputs[1] = (StepInput){.wants_hint = true, .made = true, .centre = {0, COORD_ONE}};
    assert_string_equal(show(1), "Setting.|Task.|*Hint:* You are at (0, 1).|");
    inputs[1].revealed = true;
    assert_string_equal(show(1), "Setting.|Task.|*Here is one answer.*|Done at (1, 0).|");
}

TEST(later_steps_see_a_right_answer_and_the_same_game)
{
    open_lesson(FIND_A_POINT "@let far = len(answer)\n## Three\n{answer} {far} {points}\n");
    assert_string_equal(show(2), "(1, 0) 1 1|");
    answer(POINT(0, 0));
    assert_string_equal(show(2), "(1, 0) 1 1|");
    answer(POINT(0, 1.2));
    assert_string_equal(show(2), "(0, 1.2) 1.2 1|");
    assert_null(played->attempt);
}

TEST(the_question_survives_the_disks_of_the_class)
{
    open_lesson(AFTER_D1 "@ask point (-1.2, 0)\n@goal uncovered fits\n@solution (1, 0)\n");
    place_d1(POINT(1, 0));
    show(1);
    Question question = played->attempt->question;
    const Space *space = &question.game.settings.space;
    assert_true(space_distance(space, question.solution.moves[0], POINT(1, 0)) > 1);
    assert_true(space_distance(space, question.solution.moves[0], POINT(0, 0)) <= 2);
    assert_int_equal(answer(question.start), ATTEMPT_WRONG);

    open_lesson(AFTER_D1
                "@ask point\n@goal uncovered\n@goal len(answer) < 0.9\n@solution (0.6, 0)\n");
    place_d1(POINT(0, 0));
    assert_contains(show(1), "has no answer");
    assert_null(played->attempt);
}

TEST(without_a_model_answer_alice_gives_hers)
{
    open_lesson("# T\n## One\n@game planar\n@alice\n@turn (-0.5, 0)\n"
                "## Two\n@ask point\n@goal uncovered fits\n@solution\n{answer}\n");
    inputs[1].revealed = true;
    assert_contains(show(1), "(0.623, 0)"); /* 1 + 0.35^2 from c1 */
}

TEST(choices_and_numbers)
{
    open_lesson(AFTER_D1 "@let a = (1.2, 0)\n@let b = (-1.2, 0)\n@ask choice a; b\n"
                         "@goal uncovered\n@solution\n");
    assert_true(say(1) == ATTEMPT_RIGHT && say(2) == ATTEMPT_WRONG && say(3) == ATTEMPT_WRONG);
    place_d1(POINT(0.5, 0));
    assert_true(say(2) == ATTEMPT_RIGHT && say(1) == ATTEMPT_WRONG);
    assert_contains(words, "D1 covers a");

    open_lesson(AFTER_D1 "@ask choice yes; no; it depends\n@if len(c1) > 0\n@solution no\n"
                         "@else\n@solution 1\n@endif\n");
    assert_true(say(1) == ATTEMPT_WRONG && say(2) == ATTEMPT_RIGHT);
    place_d1(POINT(0, 0));
    assert_true(say(1) == ATTEMPT_RIGHT && say(2) == ATTEMPT_WRONG);

    open_lesson(AFTER_D1 "@ask number\n@solution d + 7\n");
    assert_true(say(9) == ATTEMPT_RIGHT && say(9.1) == ATTEMPT_WRONG);
    open_lesson(AFTER_D1
                "@ask number\n@goal abs(answer - sqrt(2)) < 0.01\nNo.\n@solution sqrt(2)\n");
    assert_true(say(1.41) == ATTEMPT_RIGHT && say(1.4) == ATTEMPT_WRONG);
}

TEST(points_against_a_bob_and_disks)
{
    open_lesson(AFTER_D1 "@ask points 2\n@goal len(answer) < 1.5\n@solution (1, 0); (0, 1)\n");
    assert_true(answer(POINT(0, -1)) == ATTEMPT_OPEN && move(POINT(1, 0)) == ATTEMPT_RIGHT);
    assert_true(answer(POINT(0, -1)) == ATTEMPT_OPEN && move(POINT(0.5, -1)) == ATTEMPT_WRONG);
    assert_int_equal(answer(POINT(1.6, 0)), ATTEMPT_WRONG);

    open_lesson(AFTER_D1 "@point (2, 0)\n@ask disk\n@goal covers\n@solution\n");
    assert_true(answer(POINT(1, 0)) == ATTEMPT_RIGHT && answer(POINT(1, 0.01)) == ATTEMPT_WRONG);
    /* She can still play the disk at (1, 0), and nothing else. */
    open_lesson(AFTER_D1 "@point (2, 0)\n@ask disk\n@goal seals\n@solution\n");
    assert_true(answer(POINT(1, 0)) == ATTEMPT_RIGHT && answer(POINT(1.5, 0)) == ATTEMPT_WRONG);
}

TEST(the_rehearsal_names_the_line_of_a_mistake)
{
    static const char *const mistakes[][2] = {
        {"@ask\n", "line 6: @ask is followed by one of"},
        {"@goal fits\n", "line 6: @goal has no @ask"},
        {"@ask point\n@solution (1, 0)\n", "line 6: this question needs a @goal"},
        {"@ask point\n@goal fits\n", "line 6: this question needs a @solution"},
        {"@ask number\n@solution\n", "line 7: write the answer"},
        {"@ask point\n@goal uncovered\n@solution p1\n",
         "line 8: this solution misses the goal on line 7"},
        {"@ask points 2\n@solution (1, 0); (1.5, 0)\n",
         "line 7: this solution is wrong. D2 covers"},
        {"@ask points 2\n@solution (1, 0)\n", "line 7: this solution needs 2 points"},
        {"@ask point (1, 0)\n@goal uncovered\n@solution\n", "line 6: the cursor starts on a right"},
        {"@ask point\n@goal len(answer) > 1\n@solution\n", "line 8: no answer that meets"},
        {"@ask choice a; b\n@goal answer > 0\n@solution a\n", "line 6: every option is right"},
        {"@ask choice a; b\n@solution c\n", "line 7: 'c' is neither an option"},
        {"@ask choice a\n", "line 6: a choice has 2 to 6"},
        {"@ask choice yes; no\n@goal fits\n", "line 7: 'uncovered' and 'fits' are goals for"},
        {"@ask disk\n@goal seals\n", "line 7: no point is uncovered"},
        {"@ask point\n@goal uncoverd\n@solution p1\n", "line 7: 'uncoverd' means nothing"},
        {"@ask point\n@goal uncovered\n{nothing}\n@solution\n", "line 8: 'nothing' means"},
        {"@ask number\n@hint\n@spot 3\n@solution 1\n", "line 8: "},
        {"@ask number\n@solution 1\n@hint\n", "line 8: @solution is the last section"},
        {"@ask number\n@solution 1\n@point (1, 1)\n", "line 8: no move can follow @ask"},
        {"@ask number\n@ask number\n", "line 7: a step asks at most one"},
        {"@probe p1\n@ask number\n", "line 7: a step cannot have both"},
        {"@if 1\n@ask number\n@endif\n", "line 6: the @endif must come before"},
    };
    for (size_t i = 0; i < sizeof mistakes / sizeof *mistakes; i++) {
        snprintf(words, sizeof words, AFTER_D1 "%s", mistakes[i][0]);
        Lesson *faulty = lesson_parse(words, strlen(words), &error);
        assert_false(lesson_state_rehearse(faulty, &error));
        assert_contains(error.message, mistakes[i][1]);
        lesson_free(faulty);
    }
}

TEST(a_disk_question_counts_the_tiles_that_its_answer_meets)
{
    open_lesson("# T\n## One\n@game human space=square\n## Two\n@tiles blocks\n@ask disk\n"
                "@goal met = 4\nOnly {met}.\n@solution (1.5, 1.5)\n");
    assert_int_equal(answer(POINT(1.5, 0.5)), ATTEMPT_WRONG);
    assert_contains(words, "Only 2.");
    assert_int_equal(answer(POINT(-0.5, 3.6)), ATTEMPT_RIGHT);
    assert_true(played->slide.picture.is_lit);
    assert_memory_equal(played->slide.picture.lit_by, POINT(-0.5, 3.6), 2 * sizeof(Coord));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_section_shows_only_when_it_is_due),
        cmocka_unit_test(later_steps_see_a_right_answer_and_the_same_game),
        cmocka_unit_test(the_question_survives_the_disks_of_the_class),
        cmocka_unit_test(without_a_model_answer_alice_gives_hers),
        cmocka_unit_test(choices_and_numbers),
        cmocka_unit_test(points_against_a_bob_and_disks),
        cmocka_unit_test(a_disk_question_counts_the_tiles_that_its_answer_meets),
        cmocka_unit_test(the_rehearsal_names_the_line_of_a_mistake),
    };
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    lesson_state_free(played);
    lesson_free(lesson);
    return failed;
}
