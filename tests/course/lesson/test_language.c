/* The language of docs/lessons.md. Expected values are worked out by hand from the geometry. */
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "course/lesson/lesson_state.h"
#include "support/test.h"

/* What follows STEP is on line 3; what follows ONE_DISK, on line 5. */
#define STEP "# Title\n## Step\n"
#define ONE_DISK STEP "@point (0, 0)\n@ball (1, 0)\n"
#define NBSP "\u00A0"

static Error error;
static Lesson *lesson;
static LessonState *played;

static bool play_with(const char *text, const StepInput *choices)
{
    lesson_state_free(played);
    lesson_free(lesson);
    lesson = lesson_parse(text, strlen(text), &error);
    played = lesson ? lesson_state_new(lesson, lesson->step_count - 1, choices, &error) : NULL;
    return played != NULL;
}

/* The slide of the last step. */
static const Slide *accept(const char *text)
{
    if (!play_with(text, NULL))
        fail_msg("%s\n%s", error.message, text);
    return &played->slide;
}

static void refuse(const char *text, int line, const char *cause)
{
    char place[32];
    if (play_with(text, NULL))
        fail_msg("accepted:\n%s", text);
    snprintf(place, sizeof place, "line %d: ", line);
    assert_contains(error.message, place);
    assert_contains(error.message, cause);
}

static const char *repeated(const char *start, const char *part, int count, const char *end)
{
    static char text[1 << 16];
    char *at = stpcpy(text, start);
    assert_true(strlen(start) + count * strlen(part) + strlen(end) < sizeof text);
    for (int i = 0; i < count; i++)
        at = stpcpy(at, part);
    stpcpy(at, end);
    return text;
}

static const Paragraph *say(const char *line)
{
    return &accept(repeated(ONE_DISK, line, 1, "\n"))->text.paragraphs[0];
}

TEST(arithmetic_follows_the_usual_rules)
{
    static const char *const cases[][2] = {
        {"{1 + 2 * 3}", "7"},
        {"{(1 + 2) * 3}", "9"},
        {"{8 - 2 - 1} {8 / 2 / 2}", "5 2"},
        {"{-2^2} {2^3^2} {2^-1}", "-4 512 0.5"},
        {"{3 − 5} {2 / 3} {-0.0001}", "-2 0.667 0"},
        {"{2 * (1, 2) - (1, 1) / 2}", "(1.5, 3.5)"},
        {"{p1} {c1} {d} {points} {balls}", "(0, 0) (1, 0) 2 1 1"},
        {"{len((3, 4))} {dist(c1, (4, 4))} {dot((1, 2), (3, 4))}", "5 5 11"},
        {"{unit((3, 4))} {left((3, 4))} {polar(2, 60)}", "(0.6, 0.8) (-4, 3) (1, 1.732)"},
        {"{angle(c1, p1, (1, 1))} {asin(0.5)}", "45 30"},
        {"{sqrt(2)} {abs(-2)} {floor(-0.5)} {kissing(3)}", "1.414 2 -1 12"},
        {"{nearest((4, 4))} {farthest((5, 12))}", "5 13"},
        {"{covers(p1, (0.6, 0.8))} {covers(p1, (0.6, 0.800000001))}", "1 0"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_string_equal(say(cases[i][0])->text, cases[i][1]);
}

TEST(points_are_in_the_coordinates_of_the_game)
{
    const Slide *slide = accept(STEP "@game human space=hex\n{len((1, 1))^2} {polar(1, 60)}");
    assert_string_equal(slide->text.paragraphs[0].text, "3 (0, 1)");
    slide = accept(STEP "@game hemisphere dim=3\n{cross((1, 0), (0, 1))}");
    assert_string_equal(slide->text.paragraphs[0].text, "(0, 0, 1)");
    slide = accept(STEP "@game human dim=1\n{(2, 0)}");
    assert_string_equal(slide->text.paragraphs[0].text, "(2)");
}

TEST(a_comparison_shows_what_is_true)
{
    assert_string_equal(say("{1 <= 2}")->text, "1" NBSP "≤" NBSP "2");
    assert_false(say("{sqrt(2)^2 = 2}")->refuted);
    assert_string_equal(say("{1 > 2}")->text, "1" NBSP "≤" NBSP "2");
    assert_true(say("{1 > 2}")->refuted);
    assert_string_equal(say("{1.00001 > 1}")->text, "1.00001" NBSP ">" NBSP "1");
    /* The distance is 1 + 5e-19, which no double can hold. */
    assert_string_equal(say("{dist(p1, (1, 0.000000001)) > 1}")->text,
                        "just over 1" NBSP ">" NBSP "1");
    assert_true(say("{dist(p1, (0.6, 0.8)) > 1}")->refuted);
}

TEST(lines_make_paragraphs_and_formulas)
{
    const Slide *slide = accept(STEP "one\n// no\n@let a = 1\n  two  \n\n*b*~\\{\\*\n> f\n\\@ x\n");
    assert_int_equal(slide->text.count, 4);
    assert_string_equal(slide->text.paragraphs[0].text, "one two");
    assert_string_equal(slide->text.paragraphs[1].text, "\001b\001" NBSP "{*");
    assert_true(slide->text.paragraphs[2].formula && !slide->text.paragraphs[3].formula);
    assert_string_equal(slide->text.paragraphs[3].text, "@ x");
}

TEST(the_first_true_branch_is_taken)
{
    static const char *const expected[] = {"small", "middle", "large"};
    for (int n = 0; n < 3; n++) {
        const char *text = repeated(STEP "@let n = 0\n", "@let n = n + 1\n", n,
                                    "@if n < 1\nsmall\n@elif n < 2\nmiddle\n@else\nlarge\n@endif");
        assert_string_equal(accept(text)->text.paragraphs[0].text, expected[n]);
    }
}

TEST(the_game_and_its_names_carry_on_but_the_drawings_do_not)
{
    const Slide *slide =
        accept(ONE_DISK "@let a = 2 * c1\n@spot a\n@show map\n## Next\n@circle a; 3; C\n{balls}");
    assert_true(slide->picture.drawings.count == 1 && slide->shows == 0);
    assert_int_equal(annotations_get(&slide->picture.drawings, 0).at[0], 2 * COORD_ONE);
    assert_near(annotations_get(&slide->picture.drawings, 0).number, 3, 0);
    assert_string_equal(annotations_get(&slide->picture.drawings, 0).label, "C");
    assert_string_equal(slide->text.paragraphs[0].text, "1");
    refuse(STEP "@let a = 1\n@game planar\n{a}", 5, "'a' means nothing");
}

TEST(the_class_decides_where_the_disk_goes)
{
    const char *text =
        STEP "@game planar epsilon=0.25\n@alice\n@turn (-3, 0)\n## Next\n@alice\n{c1} {p2}";
    /* p2 lies 1 + 1/16 from c1, on the ray through p1. The lesson's own disk is pulled in. */
    assert_string_equal(accept(text)->text.paragraphs[0].text, "(-1, 0) (0.063, 0)");
    assert_true(play_with(text, (StepInput[2]){{.made = true, .centre = {0, -COORD_ONE / 2}}}));
    assert_string_equal(played->slide.text.paragraphs[0].text, "(0, -0.5) (0, 0.563)");
}

TEST(built_in_players_play_the_game_out)
{
    const Slide *slide = accept(STEP "@game pentagon\n@play all\n{balls} {farthest(o) <= 1}");
    assert_true(slide->text.paragraphs[0].text[0] == '5' && !slide->text.paragraphs[0].refuted);
    slide = accept(STEP "@game human space=square\n@probe (1.5, 1.5)\n@tiles blocks\n{met}");
    assert_string_equal(slide->text.paragraphs[0].text, "4");
}

TEST(a_mistake_is_named_with_its_line)
{
    static const char *const cases[][2] = {
        {"{1 +}", "but the expression ends"},
        {"{1 2}", "expected an operator at '2'"},
        {"{(1}", "expected ')'"},
        {"{1", "not closed"},
        {"{p2}", "'p2' means nothing"},
        {"{sin(1)}", "no function 'sin'"},
        {"{dist(p1, 1)}", "dist takes 2 points"},
        {"{p1 + 1}", "cannot be added"},
        {"{p1 * c1}", "only be multiplied"},
        {"{p1 < c1}", "only numbers"},
        {"{1 / 0}", "no finite value"},
        {"{sqrt(-1)}", "no finite value"},
        {"{(1, 2, 3)}", "made of 2 numbers"},
        {"{cross(c1, (0, 1))}", "outside the plane"},
        {"{(10^10, 0)}", "beyond 1000000000"},
        {"@spot c1 * 10^10", "beyond 1000000000"},
        {"@dot p1", "no directive '@dot'"},
        {"@segmnet p1; c1", "segment, arrow"},
        {"@segment p1, c1", "semicolons separate them"},
        {"2 * 3 = 6", "a '*' is not closed"},
        {"@segment p1", "needs a point as argument 2"},
        {"@circle p1; c1", "is not a number"},
        {"@circle p1; -1", "radius must be from 0"},
        {"@wedge p1; c1; 181", "from 0 to 180"},
        {"@point p1; c1", "no use for 'c1'"},
        {"@ball p1", "no point was uncovered"},
        {"@turn p1", "not Bob's turn"},
        {"@alice", "a person's move"},
        {"@play 1.5", "whole number"},
        {"@let 1 = 2", "@let name = expression"},
        {"@show all", "not one of working,"},
        {"@tiles bricks", "space=square"},
        {"@section p1; c1; p1", "three dimensions"},
        {"@game planer", "no Alice 'planer'"},
        {"@game hemisphere dim=17", "dim=1 to dim=16"},
        {"@game hunter", "too slow"},
        {"@game planar bob=exec:true", "cannot run a bot"},
        {"@if p1", "not a condition"},
        {"@if 1", "without its @endif"},
        {"@else", "no @if before it"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        refuse(repeated(ONE_DISK, cases[i][0], 1, "\n"), 5, cases[i][1]);
    refuse(STEP "@if 0\n@else if 1\n@endif", 4, "takes @elif");
    refuse(STEP "@if 0\n@if 1\n", 4, "within another");
    refuse(STEP "@if 0\n@spto p1\n@endif", 4, "no directive");
    refuse(STEP "@point (0, 0)\n@ball (0, 1.5)", 4, "D1 misses p1 by 0.5");
    refuse(STEP "@point (0, 0)\n@turn p1\n@point p1", 5, "no move can follow");
    refuse("\n// a comment\nTitle\n", 3, "starts with its title");
    refuse("# Title\n@game planar\n", 2, "before the first step");
    assert_false(play_with("# Title\n", NULL) || play_with("", NULL));
    assert_contains(error.message, "there is no step");
}

TEST(each_limit_may_be_reached_but_not_passed)
{
    static const struct {
        const char *start, *part, *end;
        int most, line_past;
        const char *cause;
    } limits[] = {
        {STEP, "\n", "", 4998, 5001, "at most 5000 lines"},
        {"# Title\n", "## Step\n", "", 200, 202, "at most 200 steps"},
        {STEP, "x", "", 1000, 3, "longer than 1000 bytes"},
        {"# ", "x", "\n## Step", 119, 1, "at most 119 bytes"},
        {STEP "{", "-", "1}", 31, 3, "at most 32 deep"},
        {STEP, "> x\n", "", 32, 35, "at most 32 paragraphs"},
        {STEP, "four\n", "", 399, 402, "paragraph is too long"},
        {STEP, "@spot (0, 0)\n", "", 48, 51, "at most 48 drawings"},
        {STEP "@spot (0, 0); ", "x", "", 47, 3, "at most 47 bytes"},
        {ONE_DISK, "@point p1\n", "", 23, 28, "at most 24 points"},
    };
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        accept(repeated(limits[i].start, limits[i].part, limits[i].most, limits[i].end));
        refuse(repeated(limits[i].start, limits[i].part, limits[i].most + 1, limits[i].end),
               limits[i].line_past, limits[i].cause);
    }
    refuse(repeated(STEP "{", "(", 900, "}"), 3, "at most 32 deep");
    char names[2000] = STEP;
    for (int i = 0; i <= 64; i++)
        text_append(names, sizeof names, "@let a%d = 1\n", i);
    refuse(names, 67, "too many names");
}

TEST(control_characters_become_question_marks)
{
    const Slide *slide =
        accept("# a\033[2J\nb\a\n## c\u202E\nd\001\te\xC2\x9B\n@spot (0, 0); f\177");
    assert_string_equal(lesson->title, "a?[2J");
    assert_string_equal(lesson->summary, "b?");
    assert_string_equal(lesson->steps[0].heading, "c?");
    assert_string_equal(slide->text.paragraphs[0].text, "d? e?");
    assert_string_equal(annotations_get(&slide->picture.drawings, 0).label, "f?");
    refuse(STEP "{\033}", 3, "at '?'");
}

TEST(a_lesson_is_read_as_an_editor_saves_it)
{
    const Slide *slide =
        accept("\uFEFF# Title\r\n\r\n## Step" NBSP "\r\n\t\u200B@let\ta" NBSP "= 2\r{a}\r\n");
    assert_string_equal(lesson->title, "Title");
    assert_string_equal(lesson->steps[0].heading, "Step");
    assert_string_equal(slide->text.paragraphs[0].text, "2");
    refuse(STEP "T\xF3th", 3, "save the file as UTF-8");
    assert_false(play_with("PK\003\004", NULL));
    assert_contains(error.message, "plain text");
}

TEST(a_backslash_makes_a_sign_plain_in_titles_labels_and_options_too)
{
    const Slide *slide =
        accept("# Sets \\{1\\}\nOf \\#2\n## Step \\#1 \\{a\\} \\d\n@spot (0,0); \\{a\\}\n"
               "@ask choice \\{a\\}; \\{b\\}\n@solution \\{b\\}\n");
    assert_string_equal(lesson->title, "Sets {1}");
    assert_string_equal(lesson->summary, "Of #2");
    assert_string_equal(lesson->steps[0].heading, "Step #1 {a} \\d");
    assert_string_equal(annotations_get(&slide->picture.drawings, 0).label, "{a}");
    assert_string_equal(played->attempt->question.options[1], "{b}");
    assert_int_equal(played->attempt->question.solution.number, 2 * COORD_ONE);
}

TEST(a_caret_raises_a_word_a_value_or_a_bracket)
{
    static const char *const pairs[][2] = {{"O(1.321^d).", "O(1.321\004d\004)."},
                                           {"2^(d+1) 2^{d + 1}", "2\004d+1\004 2\0043\004"},
                                           {"10^-6, 2^0.5.", "10\004-6\004, 2\0040.5\004."},
                                           {"2\\^d ^d 2^ 2^(d", "2^d ^d 2^ 2^(d"}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        assert_string_equal(accept(repeated(STEP, pairs[i][0], 1, ""))->text.paragraphs[0].text,
                            pairs[i][1]);
}

TEST(a_sweep_is_checked_over_its_whole_range)
{
    refuse(STEP "@sweep t; 0\n", 3, "write it as");
    refuse(STEP "@sweep 3; 0; 1\n", 3, "write it as");
    refuse(STEP "@sweep t; 0; 1; 0; 1\n", 3, "write it as");
    refuse(STEP "@sweep t; 1; 1\n", 3, "must differ");
    refuse(STEP "@sweep t; 0; 1; 2\n", 3, "rests between");
    refuse(STEP "@sweep t; 0; 1\n@sweep u; 0; 1\n", 4, "at most one");
    refuse(STEP "@sweep t; 0; 1\n@ask number\n@solution 1\n", 4, "under @solution");
    refuse(STEP "@ask number\n@sweep t; 0; 1\n@solution 1\n", 4, "under @solution");
    accept(STEP "@ask number\n@solution 1\n@sweep t; 0; 1\n@let u = 2 * t\n{u}\n");
    assert_true(lesson_state_rehearse(lesson, &error));
    accept(STEP "@ask number\n@solution 1\n@let u = 2 * t\n");
    assert_false(lesson_state_rehearse(lesson, &error));
    accept(STEP "@point (0, 0)\n@sweep t; 0; 2\n@ball (t, 0)\n");
    assert_false(lesson_state_rehearse(lesson, &error));
    assert_contains(error.message, "during the sweep: line 5: D1 misses p1");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_caret_raises_a_word_a_value_or_a_bracket),
        cmocka_unit_test(a_sweep_is_checked_over_its_whole_range),
        cmocka_unit_test(a_backslash_makes_a_sign_plain_in_titles_labels_and_options_too),
        cmocka_unit_test(arithmetic_follows_the_usual_rules),
        cmocka_unit_test(points_are_in_the_coordinates_of_the_game),
        cmocka_unit_test(a_comparison_shows_what_is_true),
        cmocka_unit_test(lines_make_paragraphs_and_formulas),
        cmocka_unit_test(the_first_true_branch_is_taken),
        cmocka_unit_test(the_game_and_its_names_carry_on_but_the_drawings_do_not),
        cmocka_unit_test(the_class_decides_where_the_disk_goes),
        cmocka_unit_test(built_in_players_play_the_game_out),
        cmocka_unit_test(a_mistake_is_named_with_its_line),
        cmocka_unit_test(each_limit_may_be_reached_but_not_passed),
        cmocka_unit_test(control_characters_become_question_marks),
        cmocka_unit_test(a_lesson_is_read_as_an_editor_saves_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
