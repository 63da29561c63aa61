/* The files that a class has handed in, in folders or in zip archives. Nothing is unpacked to disk.
 */
#pragma once

#include <stdint.h>

#include "base/error.h"
#include "course/mark/sender.h"

typedef struct {
    char *path; /* "class.zip/ada/game.jsonl" for an entry; an empty folder's ends with "/" */
    const char *inner; /* its part below the folder or the archive that was given */
    Sender sender;
    struct zip *archive; /* NULL for a file on disk */
    uint64_t entry;
} Submission;

/* Starts as all zero. */
typedef struct {
    Submission *items;
    size_t count, capacity;
    void **archives; /* to be closed */
    size_t archive_count, archive_capacity;
} Submissions;

/* Adds a file, or every file and every empty folder in a folder or an archive, by name. Hidden
 * files and those that an operating system leaves are not added. What cannot be entered is added as
 * it is, so that its row says why. Only an archive fails: a damaged one, or one over the limits. */
bool submissions_add(Submissions *submissions, const char *path, Error *error);
void submissions_free(Submissions *submissions);

bool submission_is_empty_folder(const Submission *file);
/* The first bytes, up to `most`, and a NUL after them, for free(). It fails for a file that is over
 * the limit. Any thread may call it. */
char *submission_read(const Submission *file, size_t most, size_t *size, Error *error);
