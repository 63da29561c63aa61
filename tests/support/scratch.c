#include "support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/test.h"

Scratch scratch_new(void)
{
    Scratch scratch;
    const char *parent = getenv("TMPDIR");
    snprintf(scratch.folder, sizeof scratch.folder, "%s/unitcover-XXXXXX",
             parent ? parent : "/tmp");
    assert_non_null(mkdtemp(scratch.folder));
    snprintf(scratch.file, sizeof scratch.file, "%s/file", scratch.folder);
    return scratch;
}

void scratch_remove(const Scratch *scratch)
{
    unlink(scratch->file);
    assert_int_equal(rmdir(scratch->folder), 0);
}

const char *scratch_text(const Scratch *scratch)
{
    static char text[1 << 16];
    FILE *stream = fopen(scratch->file, "r");
    assert_non_null(stream);
    text[fread(text, 1, sizeof text - 1, stream)] = '\0';
    fclose(stream);
    return text;
}
