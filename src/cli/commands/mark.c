/* unitcover mark: scores and reasons for the answer sheets and games that a class hands in. */
#include <stdlib.h>

#include "base/must_allocate.h"
#include "base/output_file.h"
#include "cli/commands/homework_option.h"
#include "cli/options.h"
#include "cli/output/mark_rows.h"
#include "course/mark/roster.h"
#include "export/class_report.h"

typedef struct {
    const Arguments *arguments;
    Assignment assignment;
    Roster roster;
    Submissions files;
    FileMark *marks;
} Job;

static bool is_by_student(const Arguments *arguments)
{
    return arguments->given & (OPTION(STUDENTS) | OPTION(ROSTER) | OPTION(REPORT));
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

static bool read_assignment(const Arguments *arguments, Assignment *assignment, Error *error)
{
    *assignment = (Assignment){
        .dim = arguments->pairing.dim,
        .most_balls = VALUE(arguments, MAX_BALLS).whole,
        .sets_game = arguments->given & (OPTION(ALICE) | OPTION(DIM) | OPTION(MAX_BALLS)),
        .sets_quiz = arguments->given & (OPTION(LESSON) | OPTION(QUESTIONS) | OPTION(HOMEWORK)),
        .panel = {.command = VALUE(arguments, RUN).text,
                  .side = (Side)VALUE(arguments, SIDE).whole,
                  .seed = VALUE(arguments, SEED).whole,
                  .options = {.timeout = arguments->timeout}},
        .wants_tasks = GIVEN(arguments, REPORT),
    };
    return (!arguments->pairing.alice ||
            read_alice(&arguments->pairing, &assignment->alice, error)) &&
           options_read_quiz(arguments, "any student", &assignment->quiz, error);
}

static bool check_run(const Arguments *arguments, Assignment *assignment, Error *error)
{
    if (!GIVEN(arguments, RUN))
        return !(arguments->given & (OPTION(SIDE) | OPTION(SEED) | OPTION(TIMEOUT))) ||
               FAIL(error, "--side, --seed and --timeout need --run");
    if (assignment->sets_game || assignment->sets_quiz)
        return FAIL(error, "--run has its own opponents, in the plane; leave out the options that "
                           "set a game or a quiz, such as --alice");
    return panel_prepare(&assignment->panel, error);
}

static bool check_call(const Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    if (GIVEN(arguments, ROSTER) && !arguments->output)
        return FAIL(error, "--roster needs -o FILE, for the roster with the grades in it");
    if (!GIVEN(arguments, ROSTER) && (arguments->output || GIVEN(arguments, COLUMN)))
        return FAIL(error, "%s needs --roster", arguments->output ? "-o" : "--column");
    if (is_by_student(arguments) && job->assignment.sets_game && job->assignment.sets_quiz)
        return FAIL(
            error, "only one file of a student counts, so mark the game and the quiz in two calls");
    return true;
}

static bool can_write(const char *path, bool replace, Error *error)
{
    OutputFile trial = {0};
    bool writable = !path || output_file_open(&trial, path, replace, error);
    output_file_discard(&trial);
    return writable;
}

/* All that can be refused is, before any time goes into the marks. */
static bool prepare(Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    const char *roster = VALUE(arguments, ROSTER).text;
    if (roster && !roster_read(&job->roster, roster, VALUE(arguments, COLUMN).text, error)) {
        error_prefix(error, "%s", roster);
        return false;
    }
    for (size_t i = 0; i < arguments->operands.count; i++)
        if (!submissions_add(&job->files, arguments->operands.items[i], error))
            return false;
    for (size_t i = 0; GIVEN(arguments, RUN) && i < job->files.count; i++)
        if (job->files.items[i].archive)
            return FAIL(error,
                        "%s is in a zip, and --run needs files on disk: unpack the zip yourself, "
                        "and give the folder",
                        job->files.items[i].path);
    return can_write(arguments->output, arguments->force, error) &&
           can_write(VALUE(arguments, REPORT).text, arguments->force, error);
}

static void show_progress(void *progress, size_t started, size_t count)
{
    progress_show(progress, "marking file %zu of %zu", started, count);
}

/* A table says it already, but CSV and JSON have usually gone into a file. */
static Status conclude(MarkTally tally, const char *noun, const Arguments *arguments)
{
    size_t failures = tally.rows - tally.full_marks;
    Error error;
    if (!tally.rows)
        error_set(&error, "there is no file to mark in %s", arguments->operands.items[0]);
    else if (failures && (arguments->csv || arguments->json || GIVEN(arguments, GRADESCOPE)))
        error_set(&error, "%zu of %zu %s%s lost marks", failures, tally.rows, noun,
                  text_plural(tally.rows));
    else
        return failures ? STATUS_FAILED : STATUS_DONE;
    return command_fail(STATUS_FAILED, &error);
}

static void tell(const char *what, const char *whom)
{
    Error note;
    error_set(&note, "%s: %s", what, whom);
    command_fail(STATUS_DONE, &note);
}

static Status fill_roster(Job *job, const Students *students)
{
    OutputFile file;
    Error error;
    bool any_valid = false;
    for (size_t i = 0; i < students->count; i++)
        any_valid |= students->items[i].counted->valid;
    if (!any_valid) {
        error_set(&error, "no student has valid work, so no grades are written; are these the "
                          "options that you set?");
        return command_fail(STATUS_FAILED, &error);
    }
    size_t left_out = roster_fill(&job->roster, students, tell);
    if (!output_file_open(&file, job->arguments->output, job->arguments->force, &error))
        return command_fail(STATUS_FAILED, &error);
    csv_file_write(&job->roster.file, job->roster.grade_column, file.stream);
    if (!output_file_commit(&file, &error))
        return command_fail(STATUS_FAILED, &error);
    return left_out ? STATUS_FAILED : STATUS_DONE;
}

static Status write_files(Job *job, const Students *students)
{
    const Arguments *arguments = job->arguments;
    Status status = arguments->output ? fill_roster(job, students) : STATUS_DONE;
    const char *report = VALUE(arguments, REPORT).text;
    Error error;
    if (report && !class_report_write(students, &job->assignment, report, arguments->force, &error))
        return command_fail(STATUS_FAILED, &error);
    return status;
}

static Status mark(Job *job)
{
    const Arguments *arguments = job->arguments;
    Progress progress = progress_start();
    job->marks = marking_run(&job->files, &job->assignment, show_progress, &progress);
    progress_clear(&progress);
    if (!is_by_student(arguments))
        return conclude(mark_rows_print_files(job->marks, job->files.count, arguments), "file",
                        arguments);
    Students students = (GIVEN(arguments, GRADESCOPE) ? students_as_one : students_gather)(
        job->marks, job->files.count);
    MarkTally tally = mark_rows_print_students(&students, arguments);
    Status status = tally.rows && (arguments->output || GIVEN(arguments, REPORT))
                        ? write_files(job, &students)
                        : conclude(tally, "student", arguments);
    students_free(&students);
    return status;
}

static Status run(const Arguments *arguments)
{
    Job job = {.arguments = arguments};
    Error error;
    if (!read_assignment(arguments, &job.assignment, &error) || !check_call(&job, &error) ||
        !check_run(arguments, &job.assignment, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    HomeworkFile *file;
    Status status = homework_option_read(arguments, &file);
    job.assignment.quiz.homework = file;
    if (status == STATUS_DONE)
        status = prepare(&job, &error) ? mark(&job) : command_fail(STATUS_FAILED, &error);
    marking_free(job.marks, job.marks ? job.files.count : 0);
    submissions_free(&job.files);
    csv_file_free(&job.roster.file);
    homework_file_free(file);
    return status;
}

const Command mark_command = {
    .name = "mark",
    .operands = "PATH...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "give marks to answer sheets and recorded games",
    .about =
        "Gives each file a score, and a reason if marks are lost, and names the copies. A PATH is "
        "a file, a folder, or the zip that Moodle, Canvas or Blackboard gives. "
        "With --students, --roster or --report there is one row a student, whose last valid file "
        "counts.\n\n"
        "A game earns 1 of 1 if it is valid, finished and genuine, and meets --alice, --dim "
        "and --max-balls. An answer sheet earns 1 for each right answer; give the --homework, or "
        "the --lesson and --questions, that you set, so that a different quiz earns nothing.\n\n"
        "With --run, each file is run as a Bob, or with --side alice as an Alice, and earns marks "
        "against a panel of opponents. It has all your rights.\n\n"
        "The exit status is 0 only if there is a row, and every row has full marks. With --roster "
        "or --report it is 0 if the files are written, and all the work has its grade.",
    .examples = "unitcover run --alice hunter --bob sealer --record hunt.jsonl\n"
                "unitcover mark hunt.jsonl --alice hunter --max-balls 4 --csv > marks.csv\n"
                "unitcover mark hunt.jsonl --students --report class.html\n",
    .options = OPTION(ALICE) | OPTION(DIM) | OPTION(MAX_BALLS) | OPTION(LESSON) |
               OPTION(QUESTIONS) | OPTION(STUDENTS) | OPTION(ROSTER) | OPTION(COLUMN) |
               OPTION(REPORT) | OPTION(OUTPUT) | OPTION(FORCE) | OPTION(JSON) | OPTION(CSV) |
               OPTION(GRADESCOPE) | OPTION(RUN) | OPTION(SIDE) | OPTION(SEED) | OPTION(TIMEOUT) |
               OPTION(HOMEWORK),
    .repeatable = OPTION(LESSON),
    .run = run,
};
