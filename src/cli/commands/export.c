/* unitcover export: a recorded game or a lesson as figures, slides or a web page. */
#include <limits.h>
#include <string.h>

#include "base/output_file.h"
#include "cli/commands/lesson_operand.h"
#include "export/deck.h"
#include "export/figure_page.h"
#include "picture/scene/figure.h"

/* The longest proof, in dimension 512, has 1029. */
#define MOST_PAGES 2000

static Status status_of(bool written)
{
    return written ? STATUS_DONE : STATUS_FAILED;
}

/* The ending of a finished game counts as one more move. */
static size_t last_move(const Record *record)
{
    return position_moves(game_position(record->game)) + record->finished;
}

static bool check_moves(const Arguments *arguments, FileFormat format, const Record *record,
                        Error *error)
{
    size_t last = last_move(record), moves = last - record->finished;
    if (VALUE(arguments, MOVE).whole > last) {
        error_set(error, "there is no move %zu: the game has %zu",
                  (size_t)VALUE(arguments, MOVE).whole, moves);
        if (record->finished)
            text_append(error->message, sizeof error->message, ", and --move %zu is its ending",
                        last);
        return false;
    }
    if ((GIVEN(arguments, STEPS) || format == FORMAT_HTML) && (last == 0 || last > MOST_PAGES))
        return FAIL(error,
                    "%s takes 1 to %d moves, and this game has %zu moves; --move N draws one "
                    "position as a figure",
                    format == FORMAT_HTML ? "HTML" : "--steps", MOST_PAGES, moves);
    return true;
}

/* Some moves of a game as figures, all of the same size and scale. */
typedef struct {
    const Arguments *arguments;
    Figure *figure;
    size_t first, last;
    bool numbered; /* "talk.svg" gives "talk-01.svg" and so on */
    PageFile *file;
    FigureLayout layout;
    Scene scene;
} Series;

/* The numbers are padded, so that the names sort in the order of play. */
static bool name_file(const Series *series, size_t move, char path[PATH_MAX], Error *error)
{
    const char *name = series->arguments->output, *ending = strrchr(name, '.');
    int digits = series->last < 100 ? 2 : series->last < 1000 ? 3 : 4;
    Phrase number = series->numbered ? text_phrase("-%0*zu", digits, move) : (Phrase){""};
    int length =
        snprintf(path, PATH_MAX, "%.*s%s%s", (int)(ending - name), name, number.text, ending);
    return length < PATH_MAX || FAIL(error, "the name given to -o is too long");
}

/* A file that is in the way stops the series before any of it is written. */
static bool plan_figure(Series *series, size_t move, Error *error)
{
    char path[PATH_MAX];
    OutputFile trial = {0};
    if (series->numbered && (!name_file(series, move, path, error) ||
                             !output_file_open(&trial, path, series->arguments->force, error)))
        return false;
    output_file_discard(&trial);
    Scene *scene = &series->scene;
    figure_draw(series->figure, move, GIVEN(series->arguments, WORKING), scene);
    figure_page_include(&series->layout, page_file_device(series->file), scene, scene->focus);
    return true;
}

/* Each has a file of its own, or else is a page of the one file. */
static bool write_figure(Series *series, size_t move, Error *error)
{
    const Arguments *arguments = series->arguments;
    char path[PATH_MAX];
    if (!name_file(series, move, path, error) ||
        ((series->numbered || move == series->first) &&
         !page_file_open(series->file, path, arguments->force, figure_page_size(&series->layout),
                         error)))
        return false;
    figure_draw(series->figure, move, GIVEN(arguments, WORKING), &series->scene);
    page_file_start_page(series->file, &series->scene);
    figure_page_draw(page_file_device(series->file), &series->scene, &series->layout);
    if (!series->numbered && move < series->last)
        return true;
    if (!page_file_commit(series->file, error))
        return false;
    text_clean(path);
    if (GIVEN(arguments, STEPS))
        puts(path);
    command_flush_output(NULL);
    return true;
}

static bool write_figures(const Arguments *arguments, FileFormat format, const Record *record,
                          Error *error)
{
    bool steps = GIVEN(arguments, STEPS), written = true;
    size_t last = GIVEN(arguments, MOVE) ? VALUE(arguments, MOVE).whole : last_move(record);
    Figure *figure =
        figure_new(game_position(record->game), record->finished ? &record->optimum : NULL);
    Series series = {arguments,
                     figure,
                     steps ? 1 : last,
                     last,
                     steps && format != FORMAT_PDF,
                     figure_page_new_file(format),
                     .layout.view = box_empty()};
    /* From here on, an interruption leaves no half-written file behind. */
    const Cancel *cancel = command_interruption();
    for (size_t move = series.first; written && move <= last && !cancel_requested(cancel); move++)
        written = plan_figure(&series, move, error);
    for (size_t move = series.first; written && move <= last && !cancel_requested(cancel); move++)
        written = write_figure(&series, move, error);
    scene_free(&series.scene);
    page_file_free(series.file);
    figure_free(figure);
    return written;
}

static bool write_deck(const Arguments *arguments, FileFormat format, const Deck *deck,
                       Error *error)
{
    command_interruption();
    if (format == FORMAT_PDF)
        return deck_pdf_write(deck, arguments->output, arguments->force, error);
    return deck_html_write(deck,
                           VALUE(arguments, MOVE).whole ? VALUE(arguments, MOVE).whole - 1 : 0,
                           arguments->output, arguments->force, error);
}

static Status export_record(const Arguments *arguments, FileFormat format, Record *record,
                            Error *error)
{
    if (!check_moves(arguments, format, record, error))
        return STATUS_WRONG_CALL;
    if (format != FORMAT_HTML)
        return status_of(write_figures(arguments, format, record, error));
    Deck deck;
    deck_of_game(&deck, record);
    bool written = write_deck(arguments, format, &deck, error);
    deck_free(&deck);
    return status_of(written);
}

static Status export_game(const Arguments *arguments, FileFormat format)
{
    const char *path = arguments->operands.items[0];
    Error error;
    Record record;
    Status status = STATUS_FAILED;
    if (record_load(path, &record, &error))
        status = export_record(arguments, format, &record, &error);
    else
        error_prefix(&error, "%s", path);
    record_clear(&record);
    return status == STATUS_DONE ? status : command_fail(status, &error);
}

static Status export_lesson(const Arguments *arguments, FileFormat format)
{
    Lesson *lesson;
    Status status = lesson_operand_read(VALUE(arguments, LESSON).text, &lesson);
    if (!lesson)
        return status;
    Error error;
    Deck deck;
    bool written =
        deck_of_lesson(&deck, lesson, &error) && write_deck(arguments, format, &deck, &error);
    deck_free(&deck);
    return written ? STATUS_DONE : command_fail(STATUS_FAILED, &error);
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
    Error error;
    FileFormat format;
    if (!check_call(arguments, &format, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    return GIVEN(arguments, LESSON) ? export_lesson(arguments, format)
                                    : export_game(arguments, format);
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
        "slides (.pdf) or as a web page (.html).",
    .examples = "unitcover run --alice planar --record game.jsonl\n"
                "unitcover export game.jsonl -o ending.svg\n"
                "unitcover export game.jsonl -o p3.tex --move 5 --working\n"
                "unitcover export game.jsonl -o slide.svg --steps\n"
                "unitcover export game.jsonl -o replay.html\n"
                "unitcover export --lesson planar -o planar.html\n",
    .options = OPTION(OUTPUT) | OPTION(LESSON) | OPTION(MOVE) | OPTION(STEPS) | OPTION(WORKING) |
               OPTION(FORCE),
    .run = run_export,
};
