/* unitcover export: a recorded game or a lesson as figures, slides or a web page. */
#include <limits.h>
#include <string.h>
#include <sys/stat.h>

#include "base/output_file.h"
#include "cli/commands/lesson_operand.h"
#include "cli/output/progress.h"
#include "export/deck.h"
#include "export/figure_page.h"
#include "picture/scene/figure.h"

/* The longest proof, in dimension 512, has 1029. */
#define MOST_PAGES 2000

typedef struct {
    DeckJob job; /* its range and its file serve figures too */
    const Arguments *arguments;
    FileFormat format;
    Progress progress;
    const Cancel *cancel;
} Export;

static bool goes_on(DeckJob *job, const char *stage, size_t done, size_t count, Error *error)
{
    Export *export = (Export *)job;
    progress_show(&export->progress, "%s %zu of %zu", stage, done, count);
    return !cancel_requested(export->cancel) || FAIL(error, "interrupted");
}

/* Finds a file that is in the way before the work is done. A file with no name needs no tidying, so
 * there a signal may end the program at once; otherwise it is noticed after each page. */
static bool try_output(Export *export, const char *path, Error *error)
{
    OutputFile trial;
    struct stat status;
    if (stat(path, &status) == 0 && S_ISFIFO(status.st_mode))
        return true; /* its reader would take the trial for the end */
    if (!output_file_open(&trial, path, export->job.replace, error))
        return false;
    if (trial.temporary)
        export->cancel = command_interruption();
    output_file_discard(&trial);
    return true;
}

/* The ending of a finished game counts as one more move. */
static size_t last_move(const Record *record)
{
    return position_moves(game_position(record->game)) + record->finished;
}

/* `noun` is "step" or "move", of which the `whole` has `count`. */
static bool check_range(const Arguments *arguments, const char *noun, const char *whole,
                        size_t count, Error *error)
{
    size_t asked = GIVEN(arguments, TO) ? VALUE(arguments, TO).whole : VALUE(arguments, FROM).whole;
    asked = asked > VALUE(arguments, MOVE).whole ? asked : VALUE(arguments, MOVE).whole;
    return asked <= count ||
           FAIL(error, "there is no %s %zu: the %s has %zu", noun, asked, whole, count);
}

/* Also narrows the job to the moves that there are. */
static bool check_moves(Export *export, const Record *record, Error *error)
{
    const Arguments *arguments = export->arguments;
    DeckJob *job = &export->job;
    size_t last = last_move(record), moves = last - record->finished;
    if (!check_range(arguments, "move", "game", last, NULL)) {
        check_range(arguments, "move", "game", moves, error);
        if (record->finished)
            text_append(error->message, sizeof error->message, ", and --move %zu is its ending",
                        last);
        return false;
    }
    if (!GIVEN(arguments, STEPS) && export->format != FORMAT_HTML) {
        job->first = job->last = GIVEN(arguments, MOVE) ? VALUE(arguments, MOVE).whole : last;
        return true;
    }
    job->last = job->last < last ? job->last : last;
    if (last == 0 || job->last - job->first >= MOST_PAGES)
        return FAIL(
            error,
            "%s takes 1 to %d moves, and this game has %zu moves; --from and --to choose some, "
            "and --move N draws one position as a figure",
            export->format == FORMAT_HTML ? "HTML" : "--steps", MOST_PAGES, moves);
    return true;
}

/* Some moves of a game as figures, all of the same size and scale. */
typedef struct {
    Export *export;
    Figure *figure;
    bool numbered; /* "talk.svg" gives "talk-01.svg" and so on */
    PageFile *file;
    FigureLayout layout;
    Scene scene;
} Series;

/* The numbers are padded, so that the names sort in the order of play. */
static bool name_file(const Series *series, size_t move, char path[PATH_MAX], Error *error)
{
    const char *name = series->export->job.path, *ending = strrchr(name, '.');
    int digits =
        series->export->job.last < 10 ? 2 : snprintf(NULL, 0, "%zu", series->export->job.last);
    Phrase number = series->numbered ? text_phrase("-%0*zu", digits, move) : (Phrase){""};
    int length =
        snprintf(path, PATH_MAX, "%.*s%s%s", (int)(ending - name), name, number.text, ending);
    return length < PATH_MAX || FAIL(error, "the name given to -o is too long");
}

static const Scene *compose(Series *series, size_t move)
{
    figure_draw(series->figure, move, GIVEN(series->export->arguments, WORKING), &series->scene);
    return &series->scene;
}

/* A file that is in the way stops the series before any of it is written. */
static bool plan_figure(Series *series, size_t move, Error *error)
{
    DeckJob *job = &series->export->job;
    char path[PATH_MAX];
    if ((series->numbered || move == job->first) &&
        (!name_file(series, move, path, error) || !try_output(series->export, path, error)))
        return false;
    const Scene *scene = compose(series, move);
    figure_page_include(&series->layout, page_file_device(series->file), scene, scene->focus);
    return goes_on(job, "planning", move, job->last, error);
}

/* Each has a file of its own, or else is a page of the one file. */
static bool write_figure(Series *series, size_t move, Error *error)
{
    DeckJob *job = &series->export->job;
    char path[PATH_MAX];
    if (!name_file(series, move, path, error) ||
        ((series->numbered || move == job->first) &&
         !page_file_open(series->file, path, job->replace, figure_page_size(&series->layout),
                         error)))
        return false;
    page_file_start_page(series->file,
                         job->first == job->last ? &series->scene : compose(series, move));
    figure_page_draw(page_file_device(series->file), &series->scene, &series->layout);
    if (!goes_on(job, "writing", move, job->last, error))
        return false;
    if (!series->numbered && move < job->last)
        return true;
    if (!page_file_commit(series->file, error))
        return false;
    progress_clear(&series->export->progress);
    text_clean(path);
    if (GIVEN(series->export->arguments, STEPS))
        puts(path);
    command_flush_output(NULL);
    return true;
}

static bool write_figures(Export *export, const Record *record, Error *error)
{
    Series series = {
        .export = export,
        .figure =
            figure_new(game_position(record->game), record->finished ? &record->optimum : NULL),
        .numbered = GIVEN(export->arguments, STEPS) && export->format != FORMAT_PDF,
        .file = figure_page_new_file(export->format),
        .layout.view = box_empty(),
    };
    bool written = true;
    for (size_t move = export->job.first; written && move <= export->job.last; move++)
        written = plan_figure(&series, move, error);
    for (size_t move = export->job.first; written && move <= export->job.last; move++)
        written = write_figure(&series, move, error);
    scene_free(&series.scene);
    page_file_free(series.file);
    figure_free(series.figure);
    return written;
}

static Status finish(Export *export, Status status, const Error *error)
{
    progress_clear(&export->progress);
    return status == STATUS_DONE ? status : command_fail(status, error);
}

static Status export_game(Export *export)
{
    const char *path = export->arguments->operands.items[0];
    DeckJob *job = &export->job;
    Error error;
    Record record;
    Status status = STATUS_FAILED;
    if (!record_load(path, &record, &error))
        error_prefix(&error, "%s", path);
    else if (!check_moves(export, &record, &error))
        status = STATUS_WRONG_CALL;
    else if (export->format != FORMAT_HTML
                 ? write_figures(export, &record, &error)
                 : try_output(export, job->path, &error) && deck_add_game(job, &record, &error) &&
                       deck_html_write(job, &error))
        status = STATUS_DONE;
    record_clear(&record);
    return finish(export, status, &error);
}

/* A web page on a projector has about as much room as a slide. */
static void note_long_texts(Export *export, const char *name, const Deck *deck)
{
    PageFile *file = page_file_new(export->format, 1);
    progress_clear(&export->progress);
    for (const DeckPage *page = deck->pages; page < deck->pages + deck->count; page++) {
        Error note;
        error_set(&note, "%s: the text of step %zu%s does not fit on one slide; %s", name,
                  page->step, page->answered ? ", with its answer," : "",
                  export->format == FORMAT_PDF ? "it goes on in the next"
                                               : "it may need scrolling");
        if (!deck_pdf_fits(page_file_device(file), page))
            command_fail(STATUS_DONE, &note);
    }
    page_file_free(file);
}

static Status add_lesson(Export *export, const char *name)
{
    DeckJob *job = &export->job;
    Error error;
    Lesson *lesson;
    Status status = lesson_operand_read(name, &lesson);
    if (!lesson)
        return status;
    status = !check_range(export->arguments, "step", "lesson", lesson->step_count, &error)
                 ? STATUS_WRONG_CALL
             : try_output(export, job->path, &error) ? STATUS_DONE
                                                     : STATUS_FAILED;
    if (status != STATUS_DONE)
        lesson_free(lesson);
    else if (deck_add_lesson(job, lesson, &error))
        note_long_texts(export, name, &job->decks[job->deck_count - 1]);
    else
        status = STATUS_FAILED;
    return finish(export, status, &error);
}

static Status export_lessons(Export *export)
{
    Words names = VALUE(export->arguments, LESSON).all;
    for (size_t i = 0; i < names.count; i++) {
        Status status = add_lesson(export, names.items[i]);
        if (status != STATUS_DONE)
            return status;
    }
    Error error;
    bool written =
        (export->format == FORMAT_PDF ? deck_pdf_write : deck_html_write)(&export->job, &error);
    return finish(export, written ? STATUS_DONE : STATUS_FAILED, &error);
}

static bool check_from_and_to(const Export *export, Error *error)
{
    const Arguments *arguments = export->arguments;
    size_t move = VALUE(arguments, MOVE).whole;
    if (!GIVEN(arguments, FROM) && !GIVEN(arguments, TO))
        return true;
    if (export->job.first > export->job.last)
        return FAIL(error, "--from is past --to");
    if (VALUE(arguments, LESSON).all.count > 1)
        return FAIL(error, "--from and --to are for one lesson, not several");
    if (!GIVEN(arguments, LESSON) && !GIVEN(arguments, STEPS) && export->format != FORMAT_HTML)
        return FAIL(error, "--from and --to need --steps or .html; --move N draws one position");
    return !move || (move >= export->job.first && move <= export->job.last) ||
           FAIL(error, "--move is not between --from and --to");
}

static bool check_call(const Arguments *arguments, FileFormat *format, Error *error)
{
    bool of_lesson = GIVEN(arguments, LESSON);
    if (of_lesson == (arguments->operands.count > 0))
        return FAIL(error,
                    "export needs a file or a lesson%s: unitcover export FILE, or unitcover "
                    "export --lesson NAME",
                    of_lesson ? ", not both" : "");
    if (!arguments->output)
        return FAIL(error, "export needs a file to write, such as -o %s",
                    of_lesson ? "slides.pdf or -o page.html" : "figure.svg or -o page.html");
    if (!file_format_of(arguments->output, format, error))
        return false;
    if (of_lesson && *format != FORMAT_PDF && *format != FORMAT_HTML)
        return FAIL(error, "a lesson is written as .pdf or as .html");
    if (of_lesson && arguments->given & (OPTION(MOVE) | OPTION(WORKING)))
        return FAIL(error,
                    "--move and --working are for a game; a lesson chooses its own pictures");
    return true;
}

static Status run_export(const Arguments *arguments)
{
    Export export = {
        .job = {.path = arguments->output,
                .replace = arguments->force,
                .goes_on = goes_on,
                .first = GIVEN(arguments, FROM) ? VALUE(arguments, FROM).whole : 1,
                .last = GIVEN(arguments, TO) ? VALUE(arguments, TO).whole : SIZE_MAX},
        .arguments = arguments,
        .progress = progress_start(),
    };
    Error error;
    if (!check_call(arguments, &export.format, &error) || !check_from_and_to(&export, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    if (VALUE(arguments, MOVE).whole)
        export.job.opening_page = VALUE(arguments, MOVE).whole - export.job.first;
    Status status = GIVEN(arguments, LESSON) ? export_lessons(&export) : export_game(&export);
    deck_free_all(&export.job);
    return status;
}

const Command export_command = {
    .name = "export",
    .operands = "[FILE]",
    .most_operands = 1,
    .summary = "write a game or a lesson as a figure, slides or a web page",
    .about =
        "The name given to -o chooses the format: .svg, .png, .pdf, .tex for a standalone TikZ "
        "document, or .html for one file that replays the game in any browser.\n\n"
        "Without --move a figure shows the last position, which for a finished game is the ending, "
        "with the offline cover. --steps writes OUT-01.svg, OUT-02.svg and so on, all of the "
        "same size and scale, and prints their names; a PDF gets a page a move.\n\n"
        "--lesson takes a built-in lesson or a file, in place of a game, and writes it as 16:9 "
        "slides (.pdf) or as a web page (.html). Repeat it to put several lessons in one file. "
        "--from and --to choose the steps of a lesson, or the moves of a game.",
    .examples = "unitcover run --alice planar --record game.jsonl\n"
                "unitcover export game.jsonl -o ending.svg\n"
                "unitcover export game.jsonl -o p3.tex --move 5 --working\n"
                "unitcover export game.jsonl -o slide.svg --steps\n"
                "unitcover export game.jsonl -o replay.html\n"
                "unitcover export --lesson planar -o planar.html\n"
                "unitcover export --lesson rules --lesson planar -o week1.pdf\n"
                "unitcover export --lesson planar --from 3 --to 9 -o part.pdf\n",
    .options = OPTION(OUTPUT) | OPTION(LESSON) | OPTION(MOVE) | OPTION(STEPS) | OPTION(WORKING) |
               OPTION(FROM) | OPTION(TO) | OPTION(FORCE),
    .repeatable = OPTION(LESSON),
    .run = run_export,
};
