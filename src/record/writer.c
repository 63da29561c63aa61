#include "record/writer.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/output_file.h"
#include "record/print.h"

struct RecordWriter {
    char *path;
    FILE *stream; /* NULL after a failure */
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

/* Holds on to the file itself and not its name, which another game may take. */
static bool keep_open(RecordWriter *writer, const OutputFile *file, Error *error)
{
    int descriptor = fcntl(fileno(file->stream), F_DUPFD_CLOEXEC, 0);
    if (descriptor < 0)
        return cannot_write(writer, error);
    writer->stream = fdopen(descriptor, "w");
    if (writer->stream)
        return true;
    close(descriptor);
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
    if (!record_print(file.stream, &writer->printed, position, result, error) ||
        !keep_open(writer, &file, error)) {
        output_file_discard(&file);
        return false;
    }
    if (output_file_commit(&file, error))
        return true;
    close_stream(writer);
    return false;
}

/* Takes back a failed append. The stream goes first, since closing it may write once more. */
static void cut_back(RecordWriter *writer, off_t length)
{
    int descriptor = fcntl(fileno(writer->stream), F_DUPFD_CLOEXEC, 0);
    close_stream(writer);
    if (descriptor < 0)
        return;
    /* If even this fails, what is left is a last line cut short, which readers accept. */
    while (ftruncate(descriptor, length) < 0 && errno == EINTR)
        continue;
    close(descriptor);
}

static bool append(RecordWriter *writer, const Position *position, const Optimum *result,
                   Error *error)
{
    off_t length = lseek(fileno(writer->stream), 0, SEEK_CUR);
    if (record_print(writer->stream, &writer->printed, position, result, error) &&
        ((fflush(writer->stream) == 0 && !ferror(writer->stream)) || cannot_write(writer, error)))
        return true;
    cut_back(writer, length);
    return false;
}

RecordWriter *record_writer_open(const char *path, bool replace, const Position *position,
                                 Error *error)
{
    RecordWriter *writer = calloc(1, sizeof *writer);
    if (writer)
        writer->path = strdup(path);
    if (!writer || !writer->path)
        error_set(error, "out of memory");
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
    free(writer->path);
    free(writer);
}

bool record_writer_sync(RecordWriter *writer, const Position *position, const Optimum *result,
                        Error *error)
{
    const Printed *printed = &writer->printed;
    size_t had = printed->points + printed->balls, has = position_moves(position);
    bool taken_back = has < had || (printed->result && (!result || has > had));
    if (writer->stream && !taken_back)
        return append(writer, position, result, error);
    return write_anew(writer, true, position, result, error);
}
