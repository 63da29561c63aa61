#include "engine/record/writer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/output_file.h"
#include "engine/record/print.h"

struct RecordWriter {
    char *path;
    /* The file as last written, or -1. While it is open, no other file can get its number. */
    int held;
    struct stat identity;
    FILE *stream; /* appends to it; NULL after a failure */
    Printed printed;
};

static bool cannot_write(const RecordWriter *writer, Error *error)
{
    return FAIL(error, "cannot write %s: %s", writer->path, strerror(errno));
}

static void close_stream(RecordWriter *writer)
{
    if (writer->stream)
        fclose(writer->stream);
    writer->stream = NULL;
}

static int copy_descriptor(int descriptor)
{
    return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
}

/* Takes over `descriptor`, even on failure. */
static bool hold(RecordWriter *writer, int descriptor, Error *error)
{
    if (writer->held >= 0)
        close(writer->held);
    writer->held = descriptor;
    int copy = fstat(descriptor, &writer->identity) == 0 ? copy_descriptor(descriptor) : -1;
    if (copy < 0)
        return cannot_write(writer, error);
    writer->stream = fdopen(copy, "w");
    if (writer->stream)
        return true;
    close(copy);
    return FAIL_NO_MEMORY(error);
}

static bool write_anew(RecordWriter *writer, bool replace, const Position *position,
                       const Optimum *result, Error *error)
{
    close_stream(writer);
    writer->printed = (Printed){0};
    OutputFile file;
    if (!output_file_open(&file, writer->path, replace, error))
        return false;
    int descriptor = copy_descriptor(fileno(file.stream));
    if ((descriptor >= 0 || cannot_write(writer, error)) &&
        record_print(file.stream, &writer->printed, position, result, error) &&
        output_file_commit(&file, error))
        return hold(writer, descriptor, error);
    output_file_discard(&file);
    if (descriptor >= 0)
        close(descriptor);
    return false;
}

static bool append(RecordWriter *writer, const Position *position, const Optimum *result,
                   Error *error)
{
    off_t length = lseek(writer->held, 0, SEEK_CUR);
    if (record_print(writer->stream, &writer->printed, position, result, error) &&
        ((fflush(writer->stream) == 0 && !ferror(writer->stream)) || cannot_write(writer, error)))
        return true;
    close_stream(writer); /* first, since closing may write once more */
    /* If even this fails, what is left is a last line cut short, which readers accept. */
    while (ftruncate(writer->held, length) < 0 && errno == EINTR)
        continue;
    return false;
}

RecordWriter *record_writer_open(const char *path, bool replace, const Position *position,
                                 Error *error)
{
    RecordWriter *writer = malloc(sizeof *writer);
    if (writer)
        *writer = (RecordWriter){.path = strdup(path), .held = -1};
    if (!writer || !writer->path)
        error_no_memory(error);
    else if (write_anew(writer, replace, position, NULL, error))
        return writer;
    record_writer_close(writer);
    return NULL;
}

void record_writer_close(RecordWriter *writer)
{
    if (!writer)
        return;
    close_stream(writer);
    if (writer->held >= 0)
        close(writer->held);
    free(writer->path);
    free(writer);
}

static bool was_taken_back(const Printed *printed, const Position *position, const Optimum *result)
{
    size_t had = printed->points + printed->balls, has = position_moves(position);
    return has < had || (printed->result && (!result || has > had));
}

bool record_writer_sync(RecordWriter *writer, const Position *position, const Optimum *result,
                        Error *error)
{
    /* Appending to a file that has lost its name would lose the game without a word. */
    struct stat named;
    if (stat(writer->path, &named) < 0)
        return position->points ? write_anew(writer, false, position, result, error)
                                : cannot_write(writer, error);
    if (named.st_dev != writer->identity.st_dev || named.st_ino != writer->identity.st_ino) {
        close_stream(writer);
        return FAIL(error, "cannot write %s: another game or program has replaced it",
                    writer->path);
    }
    if (writer->stream && !was_taken_back(&writer->printed, position, result))
        return append(writer, position, result, error);
    return write_anew(writer, true, position, result, error);
}
