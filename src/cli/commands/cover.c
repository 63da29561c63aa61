/* unitcover cover: Bob covers the points of a file. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/output_file.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/commands/save.h"
#include "cli/output/json_line.h"
#include "cli/output/progress.h"
#include "pointfile/point_reader.h"

typedef struct {
    const Arguments *arguments;
    const Cancel *cancel;
    Progress progress;
    const char *name; /* of the file, for its errors and notes */
    int descriptor;
    uint64_t size; /* 0 for a pipe */
    PointOptions reading;
    PointReader *reader;
    Notes notes;
    size_t notes_told;
    const BobType *bob;
    Settings settings;
    Match *match;
    OutputFile centres;
    RecordWriter *writer;
} Job;

static void tell_notes(Job *job)
{
    progress_clear(&job->progress);
    for (; job->notes_told < job->notes.count; job->notes_told++) {
        Error *note = &job->notes.items[job->notes_told];
        error_prefix(note, "%s", job->name);
        command_fail(STATUS_DONE, note);
    }
}

static bool blame_file(const Job *job, Error *error)
{
    if (!cancel_requested(job->cancel))
        error_prefix(error, "%s", job->name);
    return false;
}

static bool open_points(Job *job, Error *error)
{
    const char *path = job->reading.path = job->arguments->operands.items[0];
    bool is_input = strcmp(path, "-") == 0;
    job->reading.skip_empty = GIVEN(job->arguments, SKIP_EMPTY);
    job->name = is_input ? "standard input" : path;
    job->descriptor =
        is_input ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    struct stat status;
    if (job->descriptor < 0 || fstat(job->descriptor, &status) != 0)
        return FAIL(error, "cannot read %s: %s", job->name, strerror(errno));
    job->size = S_ISREG(status.st_mode) ? status.st_size : 0;
    job->reader =
        point_reader_open(job->descriptor, &job->reading, job->cancel, &job->notes, error);
    tell_notes(job);
    return job->reader || blame_file(job, error);
}

/* Whether writing to `path` would replace the file of points. */
static bool holds_the_points(const Job *job, const char *path)
{
    struct stat own, other;
    return job->size > 0 && fstat(job->descriptor, &own) == 0 && stat(path, &other) == 0 &&
           own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

static void show_progress(Job *job, const Position *position)
{
    if (!job->progress.wanted)
        return;
    uint64_t done = point_reader_bytes_read(job->reader);
    char share[16] = "";
    if (done <= job->size)
        snprintf(share, sizeof share, "%d%%: ", (int)(100 * done / job->size));
    progress_show(&job->progress, "%s%zu points, %zu %ss", share, position->point_count,
                  position->ball_count, space_ball_noun(position->space));
}

static bool play_batch(Job *job, const PointBatch *batch, Error *error)
{
    const Position *position = match_position(job->match);
    size_t dim = position->space->dim;
    /* A search among many balls mostly waits for memory; this way the waits overlap. */
    match_expect(job->match, batch->points, batch->count);
    for (size_t i = 0; i < batch->count; i++) {
        if (cancel_requested(job->cancel))
            return FAIL(error, "interrupted");
        if (!match_show(job->match, batch->points + i * dim, error) ||
            (position->pending && !match_step(job->match, error))) {
            error_prefix(error, "line %zu", batch->lines[i]);
            return false;
        }
    }
    return true;
}

static bool play_points(Job *job, Error *error)
{
    PointBatch batch;
    do {
        bool sound = point_reader_next(job->reader, &batch, error);
        bool played = (play_batch(job, &batch, error) && sound) || blame_file(job, error);
        if (!save_match(job->match, job->writer, played, error))
            return false;
        show_progress(job, match_position(job->match));
    } while (batch.count > 0);
    return true;
}

/* Shows every point, lets Bob answer, and finishes the match. */
static bool play(Job *job, Error *error)
{
    bool played = play_points(job, error);
    tell_notes(job);
    if (!played)
        return false;
    const Position *position = match_position(job->match);
    /* The search for OPT cannot say how far it is, so this is drawn once, before it starts. */
    if (position->points && position->point_count > OPTIMUM_EXACT_POINTS) {
        job->progress.due = 0;
        progress_show(&job->progress, "bounding OPT for %zu points", position->point_count);
    }
    bool finished = match_finish(job->match, error);
    progress_clear(&job->progress);
    return save_match(job->match, job->writer, finished, error);
}

static bool same_text(const char *a, const char *b)
{
    return a && b && strcmp(a, b) == 0;
}

static bool centres_are_the_output(const Arguments *arguments)
{
    return same_text(arguments->output, "-");
}

/* All but the dimension, which is the file's, and the lattice that Bob may need in it. */
static bool choose_settings(Job *job, Error *error)
{
    const Pairing *pairing = &job->arguments->pairing;
    const char *bob = pairing->bob ? pairing->bob : "centered";
    if (!pairing_refuse_people(pairing, error) || !pairing_find_bob(bob, &job->bob, error))
        return false;
    job->settings = (Settings){.space = {SPACE_EUCLIDEAN, 2, VALUE(job->arguments, RADIUS).length},
                               .alice = "file",
                               .seed = pairing->seed};
    text_copy(job->settings.bob, sizeof job->settings.bob, bob);
    return !pairing->space || space_kind_parse(pairing->space, &job->settings.space.kind, error);
}

static bool check_call(Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    const char *columns = VALUE(arguments, COLUMNS).text;
    if (columns && !column_choice_parse(columns, &job->reading.columns, error)) {
        error_prefix(error, "--columns");
        return false;
    }
    if (centres_are_the_output(arguments) && arguments->json)
        return FAIL(error, "-o - and --json both need standard output; give -o a file");
    if (same_text(arguments->output, arguments->record))
        return FAIL(error, "the centres and the record need a file each");
    return choose_settings(job, error);
}

static bool check_call_against_file(Job *job, Error *error)
{
    const char *outputs[] = {job->arguments->output, job->arguments->record};
    for (size_t i = 0; i < 2; i++)
        if (outputs[i] && holds_the_points(job, outputs[i]))
            return FAIL(error, "%s holds the points; write to anotthe file of points", outputs[i]);
    Space *space = &job->settings.space;
    space->dim = point_reader_dim(job->reader);
    if (!job->arguments->pairing.space)
        space->kind = pairing_space_for_bob(job->bob, space->dim);
    if (space_is_lattice(space) && space->dim != space_lattice_dim(space->kind))
        return FAIL(error, "%s has dimension %d, but the points have dimension %d",
                    space_phrase(space).text, space_lattice_dim(space->kind), space->dim);
    return bob_suits(job->bob, space, error);
}

/* Files are opened before the first point is played, so that no long run ends in a refusal. */
static bool set_up(Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    bool keeps_points = GIVEN(arguments, OPT) || arguments->record || job->bob->needs_points;
    Game *game = (keeps_points ? game_new : game_new_streaming)(&job->settings, error);
    BobOptions options = {
        .timeout = arguments->timeout, .show_bot_stderr = command_show_line, .cancel = job->cancel};
    job->match = match_new(game, &options, error);
    if (!job->match)
        return false;
    if (arguments->output && !centres_are_the_output(arguments) &&
        !output_file_open(&job->centres, arguments->output, arguments->force, error))
        return false;
    if (!arguments->record)
        return true;
    job->writer =
        record_writer_open(arguments->record, arguments->force, match_position(job->match), error);
    return job->writer != NULL;
}

static void print_centres(FILE *stream, const Position *position)
{
    char block[1 << 16];
    size_t used = 0, dim = position->space->dim;
    for (size_t ball = 0; ball < position->ball_count; ball++) {
        for (size_t axis = 0; axis < dim; axis++) {
            if (used + COORD_TEXT_SIZE > sizeof block) {
                fwrite(block, 1, used, stream);
                used = 0;
            }
            used += coord_format(position_ball(position, ball)[axis], block + used);
            block[used++] = axis + 1 < dim ? ' ' : '\n';
        }
    }
    fwrite(block, 1, used, stream);
}

static void print_summary(FILE *stream, const Position *position, const Optimum *optimum)
{
    const Space *space = position->space;
    char bob[PLAYER_NAME_SIZE];
    text_copy_clean(bob, sizeof bob, position->settings->bob);
    fprintf(stream, "Bob %s covered %zu point%s %s %s with %zu %s%s of %s.\n", bob,
            position->point_count, text_plural(position->point_count), space_preposition(space),
            space_phrase(space).text, position->ball_count, space_ball_noun(space),
            text_plural(position->ball_count), space_ball_size(space).text);
    if (optimum)
        fprintf(stream, "OPT is %s%s, so the ratio is %s.\n", optimum_phrase(optimum).text,
                optimum->lower == optimum->upper ? "" : " (both ends proved)",
                optimum_ratio_phrase(optimum, position->ball_count).text);
}

static bool report(Job *job, Error *error)
{
    const Position *position = match_position(job->match);
    const Optimum *optimum = GIVEN(job->arguments, OPT) ? match_result(job->match) : NULL;
    if (job->centres.stream) {
        print_centres(job->centres.stream, position);
        if (!output_file_commit(&job->centres, error))
            return false;
    }
    if (job->arguments->json) {
        json_line_print_game(position, optimum);
    } else if (centres_are_the_output(job->arguments)) {
        print_centres(stdout, position);
        if (command_flush_output(NULL))
            print_summary(stderr, position, optimum);
    } else {
        print_summary(stdout, position, optimum);
    }
    return true;
}

static Status cover(Job *job, Error *error)
{
    if (!open_points(job, error))
        return STATUS_FAILED;
    if (!check_call_against_file(job, error))
        return STATUS_WRONG_CALL;
    bool done = set_up(job, error) && play(job, error) && report(job, error);
    return done ? STATUS_DONE : STATUS_FAILED;
}

static Status run(const Arguments *arguments)
{
    Error error;
    Job job = {.arguments = arguments, .progress = progress_start()};
    if (!check_call(&job, &error))
        return command_fail(STATUS_WRONG_CALL, &error);
    job.cancel = command_interruption();
    Status status = cover(&job, &error);
    record_writer_close(job.writer);
    output_file_discard(&job.centres);
    match_free(job.match);
    point_reader_close(job.reader);
    if (job.descriptor >= 0)
        close(job.descriptor);
    return status == STATUS_DONE ? status : command_fail(status, &error);
}

const Command cover_command = {
    .name = "cover",
    .operands = "FILE|-",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "cover the points of a file, one by one as they come",
    .about = "The points come from a file. Bob sees them in order and covers each at once, by the "
             "rules of the game. The default Bob is centered. A FILE of - is standard "
             "input.\n\n"
             "A row is one point, in any dimension up to 512, with spaces, tabs, commas or "
             "semicolons between its coordinates. Comments, a title, a header and columns of names "
             "are accepted. So are TSPLIB, qhull's input, Triangle's .node, OFF, PLY, OBJ, PCD, "
             "ARFF, GeoJSON and JSON arrays. Every choice is reported, and coordinates are rounded "
             "to nine decimals.\n\n"
             "-o writes the centres, one a line; -o - prints them. Memory grows with the balls "
             "alone, unless --opt or --record has to keep the points.",
    .examples = "unitcover cover points.txt --opt\n"
                "unitcover cover towns.csv --columns east,north --radius 25 -o centres.txt\n"
                "unitcover cover lattice.txt --bob partition --space hex --record game.jsonl\n"
                "printf '0 0\\n0.6 0.8\\n2 0\\n' | unitcover cover - --bob grid --json\n",
    .options = OPTION(BOB) | OPTION(SPACE) | OPTION(SEED) | OPTION(TIMEOUT) | OPTION(RADIUS) |
               OPTION(COLUMNS) | OPTION(SKIP_EMPTY) | OPTION(OPT) | OPTION(OUTPUT) |
               OPTION(RECORD) | OPTION(FORCE) | OPTION(JSON),
    .run = run,
};
