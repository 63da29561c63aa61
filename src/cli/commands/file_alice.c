#include "cli/commands/file_alice.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/command.h"
#include "cli/commands/save.h"

static void tell_notes(FileAlice *alice)
{
    progress_clear(&alice->progress);
    for (; alice->notes_told < alice->notes.count; alice->notes_told++) {
        Error *note = &alice->notes.items[alice->notes_told];
        error_prefix(note, "%s", alice->name);
        command_fail(STATUS_DONE, note);
    }
}

static bool blame_file(const FileAlice *alice, Error *error)
{
    if (!cancel_requested(alice->cancel))
        error_prefix(error, "%s", alice->name);
    return false;
}

bool file_alice_open(FileAlice *alice, const PointOptions *options, const Cancel *cancel,
                     Error *error)
{
    const char *path = options->path;
    bool is_input = strcmp(path, "-") == 0;
    *alice = (FileAlice){
        .name = is_input ? "standard input" : path,
        .descriptor =
            is_input ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC),
        .cancel = cancel,
        .progress = progress_start(),
    };
    struct stat status;
    if (alice->descriptor < 0 || fstat(alice->descriptor, &status) != 0)
        return FAIL(error, "cannot read %s: %s", alice->name, strerror(errno));
    alice->size = S_ISREG(status.st_mode) ? status.st_size : 0;
    alice->reader = point_reader_open(alice->descriptor, options, cancel, &alice->notes, error);
    tell_notes(alice);
    return alice->reader || blame_file(alice, error);
}

void file_alice_close(FileAlice *alice)
{
    point_reader_close(alice->reader);
    if (alice->descriptor >= 0)
        close(alice->descriptor);
}

bool file_alice_reads(const FileAlice *alice, const char *path)
{
    struct stat own, other;
    return alice->size > 0 && fstat(alice->descriptor, &own) == 0 && stat(path, &other) == 0 &&
           own.st_dev == other.st_dev && own.st_ino == other.st_ino;
}

static void show_progress(FileAlice *alice, const Position *position)
{
    if (!alice->progress.wanted)
        return;
    uint64_t done = point_reader_bytes_read(alice->reader);
    char share[16] = "";
    if (done <= alice->size)
        snprintf(share, sizeof share, "%d%%: ", (int)(100 * done / alice->size));
    progress_show(&alice->progress, "%s%zu points, %zu %ss", share, position->point_count,
                  position->ball_count, space_ball_noun(position->space));
}

static bool play_batch(FileAlice *alice, Match *match, const PointBatch *batch, Error *error)
{
    const Position *position = match_position(match);
    size_t dim = position->space->dim;
    /* A search among many balls mostly waits for memory; this way the waits overlap. */
    match_expect(match, batch->points, batch->count);
    for (size_t i = 0; i < batch->count; i++) {
        if (cancel_requested(alice->cancel))
            return FAIL(error, "interrupted");
        if (!match_show(match, batch->points + i * dim, error) ||
            (position->pending && !match_step(match, error))) {
            error_prefix(error, "line %zu", batch->lines[i]);
            return false;
        }
    }
    return true;
}

static bool play_points(FileAlice *alice, Match *match, RecordWriter *writer, Error *error)
{
    PointBatch batch;
    do {
        bool sound = point_reader_next(alice->reader, &batch, error);
        bool played =
            (play_batch(alice, match, &batch, error) && sound) || blame_file(alice, error);
        if (!save_match(match, writer, played, error))
            return false;
        show_progress(alice, match_position(match));
    } while (batch.count > 0);
    return true;
}

bool file_alice_play(FileAlice *alice, Match *match, RecordWriter *writer, Error *error)
{
    bool played = play_points(alice, match, writer, error);
    tell_notes(alice);
    if (!played)
        return false;
    const Position *position = match_position(match);
    /* The search for OPT cannot say how far it is, so this is drawn once, before it starts. */
    if (position->points && position->point_count > OPTIMUM_EXACT_POINTS) {
        alice->progress.due = 0;
        progress_show(&alice->progress, "bounding OPT for %zu points", position->point_count);
    }
    bool finished = match_finish(match, error);
    progress_clear(&alice->progress);
    return save_match(match, writer, finished, error);
}
