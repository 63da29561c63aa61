/* A file that appears complete or not at all: it is written beside its place, then moved there.
 * Until then it has no name, so even a process that is killed leaves nothing. Where the system
 * cannot do that, it has a hidden name. */
#pragma once

#include <stdio.h>
#include <sys/types.h>

#include "base/error.h"

typedef struct {
    FILE *stream;
    char *path;
    char *temporary; /* that name; NULL also for a pipe or a device, which is written directly */
    bool unnamed, replace;
} OutputFile;

/* Without `replace` an existing file is an error, here and again at the commit. */
bool output_file_open(OutputFile *file, const char *path, bool replace, Error *error);
/* Reports any write that failed since the opening. Either call below ends the file's use. */
bool output_file_commit(OutputFile *file, Error *error);
void output_file_discard(OutputFile *file);

/* Makes a folder for such files, and the folders above it that are missing. */
bool output_file_make_folder(const char *folder, mode_t mode, Error *error);
