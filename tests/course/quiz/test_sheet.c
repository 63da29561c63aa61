/* Answer sheets: saved, resumed, marked, and forged. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/digest.h"
#include "base/text.h"
#include "course/quiz/sheet_format.h"
#include "course/quiz/sheet_writer.h"
#include "engine/record/exact_json.h"
#include "support/scratch.h"
#include "support/test.h"

static Error error;
static SheetMarks marks;
static QuizItem item;
static char sheet[8000];

static QuizTerms terms_for(const char *student, size_t count)
{
    QuizTerms terms = {.question_count = count};
    assert_true(quiz_set_student(&terms, student, NULL));
    return terms;
}

/* A letter for each question: right, wrong, or given up. */
static void take(const char *path, const QuizTerms *terms, const char *answers)
{
    SheetWriter *writer = sheet_writer_open(&storage_on_disk, path, terms, &error);
    if (!writer)
        fail_msg("%s", error.message);
    for (size_t i; answers[i = sheet_writer_marks(writer)->answered];) {
        quiz_item(terms, i, &item);
        QuestionAnswer wrong = {.count = 1, .number = -COORD_ONE};
        memcpy(wrong.moves[0], item.question.start, sizeof item.question.start);
        const QuestionAnswer *answer = answers[i] == 'r' ? &item.question.solution : &wrong;
        assert_true(sheet_writer_add(writer, answers[i] == 'g' ? NULL : answer, &error));
    }
    sheet_writer_close(writer);
}

static void make_sheet(const char *student, size_t count, const char *answers)
{
    Scratch scratch = scratch_new();
    QuizTerms terms = terms_for(student, count);
    take(scratch.file, &terms, answers);
    text_copy(sheet, sizeof sheet, scratch_text(&scratch));
    scratch_remove(&scratch);
}

static bool mark(const char *text, size_t size)
{
    FILE *stream = fmemopen((void *)text, size, "r");
    bool genuine = sheet_reader_mark(stream, &marks, &error);
    fclose(stream);
    return genuine;
}

static bool mark_changed(const char *old, const char *new)
{
    static char changed[sizeof sheet + 200];
    const char *at = strstr(sheet, old);
    assert_non_null(at);
    snprintf(changed, sizeof changed, "%.*s%s%s", (int)(at - sheet), sheet, new, at + strlen(old));
    return mark(changed, strlen(changed));
}

static void put(const char *path, const char *text, size_t size)
{
    FILE *stream = fopen(path, "w");
    assert_int_equal(fwrite(text, 1, size, stream), size);
    fclose(stream);
}

TEST(the_score_is_worked_out_again)
{
    make_sheet(" Zoë \"Z\" ", 8, "wrrgrr");
    assert_true(sheet_reader_recognises(sheet, strlen(sheet)));
    assert_true(mark(sheet, strlen(sheet)));
    assert_string_equal(marks.terms.student, "Zoë \"Z\"");
    assert_string_equal(quiz_terms_phrase(&marks.terms).text, "8 questions on all lessons");
    assert_int_equal(marks.score, 4);
    assert_contains(marks.reason,
                    "wrong: 1; skipped: 4; not answered: 7 to 8. Question 1 (planar): D");
    assert_true(mark_changed("\"answer\"", "\"right\":true,\"score\":8,\"answer\""));
    assert_int_equal(marks.score, 4);
    const char game[] = "{\"format\":\"unitcover-game\",\"bob\":\"unitcover-quiz\"}";
    assert_false(sheet_reader_recognises(game, strlen(game)));
}

TEST(a_copy_under_another_id_earns_nothing_and_is_known)
{
    make_sheet("ana", 3, "rrr");
    assert_true(mark(sheet, strlen(sheet)));
    assert_string_equal(marks.reason, "");
    uint64_t digest = marks.digest;
    assert_true(mark_changed("\n{\"question\":1,", "\r\n\r\n{ \"question\" : 1.0, "));
    assert_true(marks.digest == digest && marks.score == 3);
    assert_false(mark_changed("\"ana\"", "\"ben\""));
    assert_string_equal(error.message, "line 2: question 1 is not the one that student 'ben' gets");
    assert_true(marks.digest == digest && marks.score == 0);
    make_sheet("ben", 3, "rrr");
    assert_true(mark(sheet, strlen(sheet)) && marks.digest != digest);
}

TEST(a_changed_sheet_is_refused_with_its_line)
{
    static const char *const changes[][3] = {
        {"\"version\":1", "\"version\":3", "line 1: this sheet has version 3"},
        {"\"questions\":3", "\"questions\":2", "line 2: question 1 is not"},
        {"\"questions\":3", "\"questions\":101", "line 1: \"questions\" is 101"},
        {"\"planar\",", "\"plane\",", "line 1: the quiz has no lesson 'plane'"},
        {"\"ana\"", "\"a\\u001bna\"", "line 1: a student's ID"},
        {"\"balls\":[", "\"balls\":[[9,9],", "line 2: question 1 is not"},
        {"\"question\":2", "\"question\":1", "line 3: this is question 1, where question 2"},
        {"\"answer\":[", "\"answer\":[[0,0],", "line 2: \"answer\" must be"},
        {"\"answer\":[[", "\"answer\":[[1,", "line 2: \"answer\" has 3 coordinates"},
        {"\"answer\"", "\"reply\"", "line 2: \"answer\" is missing"},
        {"}\n{\"question\":2", "\n{\"question\":2", "line 2: it stops before"},
    };
    make_sheet("ana", 3, "rrr");
    for (size_t i = 0; i < sizeof changes / sizeof *changes; i++) {
        assert_false(mark_changed(changes[i][0], changes[i][1]));
        assert_contains(error.message, changes[i][2]);
        assert_int_equal(marks.score, 0);
    }
    size_t huge = 3 << 20;
    char *blank = memset(malloc(huge), '\n', huge);
    assert_false(mark(blank, huge));
    assert_contains(error.message, "at most 1 MiB");
    free(blank);
}

TEST(a_sheet_cut_anywhere_resumes_with_its_complete_answers)
{
    Scratch scratch = scratch_new();
    QuizTerms terms = terms_for("ana", 3);
    make_sheet("ana", 3, "wrr");
    for (size_t size = 0, lines = 0; size <= strlen(sheet); size++) {
        lines += sheet[size] == '\n';
        if (size % 37 != 0 && !strchr("{}\n", sheet[size]))
            continue;
        put(scratch.file, sheet, size);
        /* If the first answer is there, a better one does not replace it. */
        take(scratch.file, &terms, lines >= 2 ? "rrr" : "wrr");
        assert_memory_equal(scratch_text(&scratch), sheet, strlen(sheet) - 1);
    }
    scratch_remove(&scratch);
}

static void assert_refused(const char *text, const QuizTerms *terms, const char *cause)
{
    Scratch scratch = scratch_new();
    put(scratch.file, text, strlen(text));
    assert_null(sheet_writer_open(&storage_on_disk, scratch.file, terms, &error));
    assert_contains(error.message, cause);
    assert_string_equal(scratch_text(&scratch), text);
    scratch_remove(&scratch);
}

TEST(no_other_file_is_overwritten)
{
    QuizTerms ben = terms_for("ben", 3), longer = terms_for("ana", 4), planar = terms_for("ana", 3);
    quiz_add_lesson(&planar, "planar", NULL);
    make_sheet("ana", 3, "r");
    assert_refused(sheet, &ben, "of student 'ana', not of 'ben'");
    assert_refused(sheet, &longer, "for 3 questions on all lessons, not for 4 questions");
    assert_refused(sheet, &planar, "not for 3 questions on planar");
    assert_refused("My essay\n", &ben, "the file exists");
    assert_refused("{\"format\":\"unitcover-game\"}\n", &ben, "not an answer sheet");
    assert_null(sheet_writer_open(&storage_on_disk, "/dev/null", &ben, &error));
    assert_string_equal(sheet_writer_usual_name(&planar).text, "quiz-ana-planar.jsonl");
    ben = terms_for("../b n", 3);
    assert_string_equal(sheet_writer_usual_name(&ben).text, "quiz-.._b_n.jsonl");
    ben = terms_for("李 四", 3);
    assert_string_equal(sheet_writer_usual_name(&ben).text, "quiz-李_四.jsonl");
}

TEST(a_second_window_cannot_replace_an_answer)
{
    Scratch scratch = scratch_new();
    QuizTerms terms = terms_for("ana", 3);
    SheetWriter *second = sheet_writer_open(&storage_on_disk, scratch.file, &terms, &error);
    take(scratch.file, &terms, "w");
    assert_false(sheet_writer_add(second, &item.question.solution, &error));
    assert_contains(error.message, "another program has changed");
    sheet_writer_close(second);
    scratch_remove(&scratch);
}

/* Never make this file again: students hold sheets like it. It has every kind of question on every
 * lesson, answered rightly, wrongly or not at all. */
TEST(a_sheet_of_version_1_keeps_its_marks)
{
    FILE *stream = fopen("tests/course/quiz/version-1.jsonl", "r");
    if (!sheet_reader_mark(stream, &marks, &error))
        fail_msg("%s", error.message);
    fclose(stream);
    assert_int_equal(marks.answered, 100);
    for (size_t i = 0; i < 100; i++)
        assert_int_equal(marks.right[i], i < 60 || i % 3 == 0);
}

/* One sheet cannot meet every rare turn of the generator, so many more are pinned by a digest. */
TEST(the_questions_of_version_1_stay_as_they_are)
{
    uint64_t digest = DIGEST_START;
    for (int student = 0; student < 60; student++) {
        QuizTerms terms = terms_for(coord_text(student).text, 60);
        for (size_t i = 0; i < 60; i++) {
            FILE *stream = fmemopen(sheet, sizeof sheet, "w");
            quiz_item(&terms, i, &item);
            sheet_format_print_row(stream, i, &item, &item.question.solution);
            fclose(stream);
            json_t *row = exact_json_parse(sheet, NULL);
            digest = sheet_format_digest(digest, row);
            json_decref(row);
        }
    }
    assert_int_equal(digest, UINT64_C(0x062B2A268971B495));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_score_is_worked_out_again),
        cmocka_unit_test(a_copy_under_another_id_earns_nothing_and_is_known),
        cmocka_unit_test(a_changed_sheet_is_refused_with_its_line),
        cmocka_unit_test(a_sheet_cut_anywhere_resumes_with_its_complete_answers),
        cmocka_unit_test(no_other_file_is_overwritten),
        cmocka_unit_test(a_second_window_cannot_replace_an_answer),
        cmocka_unit_test(a_sheet_of_version_1_keeps_its_marks),
        cmocka_unit_test(the_questions_of_version_1_stay_as_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
