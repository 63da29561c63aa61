#include "base/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/system.h"

static bool refuse(OutputFile *file, const char *path, Error *error)
{
    if (errno == EEXIST)
        error_set(error, "%s already exists; --force replaces it", path);
    else
        error_set(error, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
    output_file_discard(file);
    return false;
}

/* The length of the path's folder, with its slash. */
static int folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (int)(slash + 1 - path) : 0;
}

/* Gives a hidden name to the `unnamed` file, or if that is -1 to a new one, and returns its
 * descriptor. Not mkstemp(), whose files ignore the umask. */
static int name_temporary(OutputFile *file, int unnamed)
{
    size_t size = strlen(file->path) + 64;
    char *name = malloc(size);
    for (int attempt = 0; name && attempt < 1000; attempt++) {
        snprintf(name, size, "%.*s.unitcover-%ld-%d.part", folder_length(file->path), file->path,
                 (long)getpid(), attempt);
        int descriptor = unnamed < 0 ? open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)
                         : system_name_file(unnamed, name) ? unnamed
                                                           : -1;
        if (descriptor >= 0) {
            file->temporary = name;
            return descriptor;
        }
        if (errno != EEXIST)
            break;
    }
    free(name);
    return -1;
}

static int create_temporary(OutputFile *file)
{
    char folder[PATH_MAX];
    snprintf(folder, sizeof folder, "%.*s.", folder_length(file->path), file->path);
    int descriptor = system_create_unnamed(folder);
    file->unnamed = descriptor >= 0;
    return file->unnamed ? descriptor : name_temporary(file, -1);
}

bool output_file_open(OutputFile *file, const char *path, bool replace, Error *error)
{
    *file = (OutputFile){.replace = replace};
    struct stat status;
    bool exists = stat(path, &status) == 0;
    if (!exists && errno == ENAMETOOLONG)
        return refuse(file, path, error);
    bool regular = exists && S_ISREG(status.st_mode);
    if (regular && !replace) {
        errno = EEXIST;
        return refuse(file, path, error);
    }
    /* Through a symbolic link, it is the target that is replaced. */
    file->path = regular ? realpath(path, NULL) : strdup(path);
    if (!file->path)
        return refuse(file, path, error);
    int descriptor = exists && !regular ? open(path, O_WRONLY | O_CLOEXEC) : create_temporary(file);
    if (descriptor < 0)
        return refuse(file, path, error);
    if (regular)
        fchmod(descriptor, status.st_mode & 0777);
    file->stream = fdopen(descriptor, "w");
    if (file->stream)
        return true;
    close(descriptor);
    return refuse(file, path, error);
}

static bool move_into_place(const OutputFile *file)
{
    /* link() refuses a file that appeared meanwhile, but not every file system has it. */
    if (!file->replace) {
        if (link(file->temporary, file->path) == 0)
            return true;
        if (errno == EEXIST)
            return false;
    }
    return rename(file->temporary, file->path) == 0;
}

bool output_file_commit(OutputFile *file, Error *error)
{
    bool written = fflush(file->stream) == 0 && !ferror(file->stream) &&
                   (!file->unnamed || name_temporary(file, fileno(file->stream)) >= 0);
    int cause = errno;
    bool closed = fclose(file->stream) == 0;
    file->stream = NULL;
    if (!written)
        errno = cause;
    if (!written || !closed || (file->temporary && !move_into_place(file)))
        return refuse(file, file->path, error);
    output_file_discard(file);
    return true;
}

void output_file_discard(OutputFile *file)
{
    if (file->stream)
        fclose(file->stream);
    if (file->temporary)
        unlink(file->temporary);
    free(file->temporary);
    free(file->path);
    *file = (OutputFile){0};
}

bool output_file_make_folder(const char *folder, mode_t mode, Error *error)
{
    char *part = strdup(folder);
    if (!part)
        return FAIL_NO_MEMORY(error);
    int cause = 0;
    size_t end = 0;
    do {
        end += strspn(folder + end, "/");
        end += strcspn(folder + end, "/");
        part[end] = '\0';
        if (access(part, F_OK) != 0 && mkdir(part, mode) != 0 && errno != EEXIST)
            cause = errno;
        part[end] = folder[end];
    } while (folder[end] && !cause);
    free(part);
    return !cause || FAIL(error, "cannot make the folder %s: %s", folder, strerror(cause));
}
