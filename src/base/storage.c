#include "base/storage.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/output_file.h"

static long long size_of(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 ? status.st_size : -1;
}

static FILE *read_file(const char *path, Error *error)
{
    struct stat status;
    bool irregular = stat(path, &status) == 0 && !S_ISREG(status.st_mode);
    FILE *stream = irregular ? NULL : fopen(path, "rb");
    if (!stream)
        error_set(error, "cannot open it: %s",
                  irregular ? "it is not an ordinary file" : strerror(errno));
    return stream;
}

static bool write_file(const char *path, const char *text, size_t size, Error *error)
{
    OutputFile file;
    if (!output_file_open(&file, path, true, error))
        return false;
    fwrite(text, 1, size, file.stream);
    if (fflush(file.stream) == 0)
        fsync(fileno(file.stream));
    return output_file_commit(&file, error);
}

const Storage storage_on_disk = {size_of, read_file, write_file};
