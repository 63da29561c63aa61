/* A folder for one test's files. */
#pragma once

typedef struct {
    char folder[256];
    char file[272]; /* a name within it, not yet taken */
} Scratch;

Scratch scratch_new(void);
/* Fails the test if anything but `file` was left there. */
void scratch_remove(const Scratch *scratch);
/* What `file` holds, until the next call. */
const char *scratch_text(const Scratch *scratch);
