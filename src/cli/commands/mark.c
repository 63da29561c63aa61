/* unitcover mark: a score and a reason for each answer sheet and game that a class hands in. */
#include <stdlib.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "cli/options.h"
#include "cli/output/json_line.h"
#include "cli/output/report.h"
#include "course/mark/marking.h"

static const TableColumn table_columns[] = {
    {"file", ALIGN_LEFT}, {"student", ALIGN_LEFT}, {"score", ALIGN_RIGHT}, {"remarks", ALIGN_LEFT}};
static const char *const csv_columns[] = {"file",   "student", "score", "max_score",
                                          "reason", "same_as", NULL};
static const ReportLayout layout = {table_columns, COUNT_OF(table_columns), csv_columns};

typedef struct {
    const FileMark *marks;
    size_t count;
} Class;

static bool has_full_marks(const FileMark *mark)
{
    return mark->score == mark->max_score;
}

static size_t count_full_marks(Class class)
{
    size_t count = 0;
    for (size_t i = 0; i < class.count; i++)
        count += has_full_marks(&class.marks[i]);
    return count;
}

static json_t *copies_of(Class class, const FileMark *mark)
{
    json_t *copies = must_have(json_array());
    for (size_t i = 0; i < class.count; i++)
        if (marking_is_copy(mark, &class.marks[i]))
            json_array_append_new(copies, json_line_text(class.marks[i].path));
    return copies;
}

/* The reason and the first of the copies, in words. Returns whether there is a copy. */
static bool describe(Class class, const FileMark *mark, char *text, size_t size)
{
    text_copy(text, size, has_full_marks(mark) ? "" : mark->reason.message);
    size_t copies = 0;
    for (size_t i = 0; i < class.count; i++)
        if (marking_is_copy(mark, &class.marks[i]) && copies++ == 0)
            text_append(text, size, "%ssame as %s", *text ? "; " : "", class.marks[i].path);
    if (copies > 1)
        text_append(text, size, " and %zu more", copies - 1);
    return copies > 0;
}

static json_t *mark_json(Class class, const FileMark *mark)
{
    json_t *line = json_line_new();
    json_line_set_text(line, "file", mark->path);
    json_line_set(line, "student", *mark->student ? json_line_text(mark->student) : json_null());
    json_line_set_count(line, "score", mark->score);
    json_line_set_count(line, "max_score", mark->max_score);
    json_line_set(line, "reason",
                  has_full_marks(mark) ? json_null() : json_line_text(mark->reason.message));
    json_line_set(line, "same_as", copies_of(class, mark));
    return line;
}

static void print_rows(Class class, const Arguments *arguments)
{
    Report report = report_start(&layout, arguments);
    size_t copies = 0;
    for (const FileMark *mark = class.marks; mark < class.marks + class.count; mark++) {
        if (!report.table) {
            report_print_line(&report, mark_json(class, mark));
            continue;
        }
        char remarks[2 * sizeof(Error)];
        copies += describe(class, mark, remarks, sizeof remarks);
        table_add(report.table, "%s", mark->path);
        table_add(report.table, "%s", *mark->student ? mark->student : "-");
        table_add(report.table, "%zu/%zu", mark->score, mark->max_score);
        table_add(report.table, "%s", remarks);
    }
    Phrase summary = text_phrase("%zu files: %zu with full marks, %zu the same as another.",
                                 class.count, count_full_marks(class), copies);
    report_finish(&report, class.count > 1 ? summary.text : "");
}

static json_t *gradescope_test(Class class, const FileMark *mark)
{
    char remarks[2 * sizeof(Error)];
    describe(class, mark, remarks, sizeof remarks);
    /* Gradescope must not read a student's text as HTML. */
    return must_have(json_pack("{so sI sI so ss ss}", "name", json_line_text(mark->path), "score",
                               (json_int_t)mark->score, "max_score", (json_int_t)mark->max_score,
                               "output", json_line_text(*remarks ? remarks : "full marks"),
                               "name_format", "text", "output_format", "text"));
}

static void print_gradescope(Class class)
{
    json_t *results = json_line_new(), *tests = must_have(json_array());
    size_t score = 0;
    for (size_t i = 0; i < class.count; i++) {
        score += class.marks[i].score;
        json_array_append_new(tests, gradescope_test(class, &class.marks[i]));
    }
    json_line_set_count(results, "score", score);
    if (!class.count)
        json_line_set_text(results, "output", "No file was handed in.");
    json_line_set(results, "tests", tests);
    json_line_print(results);
}

/* A game that could never earn a mark is a mistake in the call, and not the students'. */
static bool read_alice(const Pairing *pairing, const AliceType **alice, Error *error)
{
    Settings settings;
    if (!pairing_resolve(pairing, &settings, error))
        return false;
    *alice = alice_find(settings.alice);
    return (*alice)->move || FAIL(error, "the points of a person cannot be checked, so --alice "
                                         "takes a built-in strategy");
}

static bool read_homework(const Arguments *arguments, Homework *homework, Error *error)
{
    *homework = (Homework){
        .dim = arguments->pairing.dim,
        .most_balls = VALUE(arguments, MAX_BALLS).whole,
        .sets_game = arguments->given & (OPTION(ALICE) | OPTION(DIM) | OPTION(MAX_BALLS)),
        .sets_quiz = arguments->given & (OPTION(LESSON) | OPTION(QUESTIONS)),
    };
    return (!arguments->pairing.alice ||
            read_alice(&arguments->pairing, &homework->alice, error)) &&
           options_read_quiz(arguments, "any student", &homework->quiz, error);
}

static void show_progress(void *progress, size_t started, size_t count)
{
    progress_show(progress, "marking file %zu of %zu", started, count);
}

/* A table says it already, but CSV and JSON have usually gone into a file. */
static Status conclude(Class class, const Arguments *arguments)
{
    size_t failures = class.count - count_full_marks(class);
    Error error;
    if (!class.count)
        error_set(&error, "there is no file to mark in %s", arguments->operands.items[0]);
    else if (failures && (arguments->csv || arguments->json || GIVEN(arguments, GRADESCOPE)))
        error_set(&error, "%zu of %zu file%s lost marks", failures, class.count,
                  text_plural(class.count));
    else
        return failures ? STATUS_FAILED : STATUS_DONE;
    return command_fail(STATUS_FAILED, &error);
}

static Status run(const Arguments *arguments)
{
    Homework homework;
    Error error;
    if (!read_homework(arguments, &homework, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    Submissions files = {0};
    for (size_t i = 0; i < arguments->operands.count; i++)
        submissions_add(&files, arguments->operands.items[i]);

    Progress progress = progress_start();
    FileMark *marks = marking_run(&files, &homework, show_progress, &progress);
    progress_clear(&progress);
    Class class = {marks, files.count};
    if (GIVEN(arguments, GRADESCOPE))
        print_gradescope(class);
    else if (class.count)
        print_rows(class, arguments);

    Status status = conclude(class, arguments);
    free(marks);
    submissions_free(&files);
    return status;
}

const Command mark_command = {
    .name = "mark",
    .operands = "PATH...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "give marks to answer sheets and recorded games",
    .about = "Gives each file a score, and a reason if marks are lost, and names the files that "
             "are the same. A folder may be given as Moodle or Canvas unpacks it.\n\n"
             "A game earns 1 of 1 if it is valid, finished and genuine, and meets --alice, --dim "
             "and --max-balls. An answer sheet earns 1 for each right answer; give the --lesson "
             "and --questions that you set, so that a different quiz earns nothing.\n\n"
             "The exit status is 0 only if there is a file, and every file has full marks.",
    .examples = "unitcover run --alice hunter --bob sealer --record hunt.jsonl\n"
                "unitcover mark hunt.jsonl --alice hunter --max-balls 4 --csv > marks.csv\n",
    .options = OPTION(ALICE) | OPTION(DIM) | OPTION(MAX_BALLS) | OPTION(LESSON) |
               OPTION(QUESTIONS) | OPTION(JSON) | OPTION(CSV) | OPTION(GRADESCOPE),
    .repeatable = OPTION(LESSON),
    .run = run,
};
