/* unitcover export: a recorded game as one figure, or as one slide a move. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "base/output_file.h"
#include "base/text.h"
#include "cli/command.h"
#include "export/export.h"
#include "record/reader.h"
#include "scene/figure.h"

/* The longest proof, in dimension 512, has 1029. */
#define MAX_SLIDES 2000

typedef struct {
    const Arguments *arguments;
    Figure *figure;
    Scene scene;
    size_t moves;
    size_t last; /* the ending of a finished game counts as one more move */
} Job;

static const Scene *draw(Job *job, size_t move)
{
    figure_draw(job->figure, move, job->arguments->working, &job->scene);
    return &job->scene;
}

static Status export_one(Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    size_t move = arguments->given & OPTION(MOVE) ? arguments->move : job->last;
    if (move > job->last) {
        error_set(error, "there is no move %zu: the game has %zu", move, job->moves);
        if (job->last > job->moves)
            text_append(error->message, sizeof error->message, ", and --move %zu is its ending",
                        job->last);
        return STATUS_WRONG_CALL;
    }
    const Scene *scene = draw(job, move);
    bool written = export_scene(scene, scene->focus, arguments->output, arguments->force, error);
    return written ? STATUS_DONE : STATUS_FAILED;
}

/* "talk.svg" gives "talk-01.svg": padded, so that the names sort in the order of play. */
static bool name_slide(const Job *job, size_t move, char path[PATH_MAX], Error *error)
{
    const char *output = job->arguments->output, *ending = strrchr(output, '.');
    int digits = job->last < 100 ? 2 : job->last < 1000 ? 3 : 4;
    int length = snprintf(path, PATH_MAX, "%.*s-%0*zu%s", (int)(ending - output), output, digits,
                          move, ending);
    return length < PATH_MAX || FAIL(error, "the name given to -o is too long");
}

/* A slide that is in the way stops the series before any of it is written. */
static bool plan_slides(Job *job, ExportLayout *layout, Error *error)
{
    const Cancel *cancel = command_interruption();
    for (size_t move = 1; move <= job->last && !cancel_requested(cancel); move++) {
        char path[PATH_MAX];
        OutputFile trial;
        if (!name_slide(job, move, path, error) ||
            !output_file_open(&trial, path, job->arguments->force, error))
            return false;
        output_file_discard(&trial);
        export_layout_include(layout, draw(job, move));
    }
    return true;
}

static bool write_slides(Job *job, const ExportLayout *layout, Error *error)
{
    const Cancel *cancel = command_interruption();
    for (size_t move = 1; move <= job->last && !cancel_requested(cancel); move++) {
        char path[PATH_MAX];
        if (!name_slide(job, move, path, error) ||
            !export_slide(draw(job, move), layout, path, job->arguments->force, error))
            return false;
        text_clean(path);
        puts(path);
        command_flush_output(NULL);
    }
    return true;
}

static Status export_steps(Job *job, Error *error)
{
    if (job->last == 0 || job->last > MAX_SLIDES) {
        error_set(error,
                  "--steps writes 1 to %d files, and this game has %zu moves; --move N draws one "
                  "position",
                  MAX_SLIDES, job->moves);
        return STATUS_WRONG_CALL;
    }
    ExportLayout layout = {.view = box_empty()};
    bool written = plan_slides(job, &layout, error) && write_slides(job, &layout, error);
    return written ? STATUS_DONE : STATUS_FAILED;
}

static Status export_record(const Arguments *arguments, const Record *record, Error *error)
{
    const Position *game = game_position(record->game);
    Job job = {
        .arguments = arguments,
        .figure = figure_new(game, record->finished ? &record->optimum : NULL),
        .moves = position_moves(game),
        .last = position_moves(game) + record->finished,
    };
    /* From here on, an interruption leaves no half-written file behind. */
    command_interruption();
    Status status = arguments->steps ? export_steps(&job, error) : export_one(&job, error);
    scene_free(&job.scene);
    figure_free(job.figure);
    return status;
}

static bool check_call(const Arguments *arguments, Error *error)
{
    if (!arguments->output)
        return FAIL(error, "export needs a file to write: -o figure.svg, or -o figure.tex");
    return export_accepts_path(arguments->output, error);
}

static Status run_export(const Arguments *arguments)
{
    Error error;
    if (!check_call(arguments, &error))
        return command_fail(STATUS_WRONG_CALL, &error);

    const char *path = arguments->operands.items[0];
    Record record;
    Status status = STATUS_FAILED;
    if (record_load(path, &record, &error))
        status = export_record(arguments, &record, &error);
    else
        error_prefix(&error, "%s", path);
    record_clear(&record);
    return status == STATUS_DONE ? status : command_fail(status, &error);
}

const Command export_command = {
    .name = "export",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "draw a recorded game as SVG or TikZ",
    .about = "Draws a recorded game for a paper or a slide. The name given to -o chooses the "
             "format: .svg, or .tex for a standalone TikZ document.\n\n"
             "Without --move it draws the last position, which for a finished game is the ending, "
             "with the offline cover. --steps writes OUT-01.svg, OUT-02.svg and so on, all of the "
             "same size and scale, and prints their names.",
    .examples = "unitcover run --alice planar --record game.jsonl\n"
                "unitcover export game.jsonl -o ending.svg\n"
                "unitcover export game.jsonl -o p3.tex --move 5 --working\n"
                "unitcover export game.jsonl -o slide.svg --steps\n",
    .options = OPTION(OUTPUT) | OPTION(MOVE) | OPTION(STEPS) | OPTION(WORKING) | OPTION(FORCE),
    .run = run_export,
};
