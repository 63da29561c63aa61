/* What the fuzz targets share. Besides not crashing, each checks what must hold for any input. */
#pragma once

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/error.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) fuzz_require(condition, #condition, __FILE__, __LINE__)

static inline void fuzz_require(bool holds, const char *condition, const char *file, int line)
{
    if (holds)
        return;
    fprintf(stderr, "%s:%d: does not hold: %s\n", file, line, condition);
    abort();
}

/* The input up to its first zero byte. The caller frees it. */
static inline char *fuzz_text(const uint8_t *data, size_t size)
{
    char *text = strndup((const char *)data, size);
    REQUIRE(text != NULL);
    return text;
}

/* The input as a file. The caller closes it. */
static inline FILE *fuzz_stream(const uint8_t *data, size_t size)
{
    /* On macOS, fmemopen() refuses a size of 0. */
    FILE *stream = size ? fmemopen((void *)data, size, "r") : fopen("/dev/null", "r");
    REQUIRE(stream != NULL);
    return stream;
}

/* The same as a descriptor. */
static inline int fuzz_descriptor(const uint8_t *data, size_t size)
{
    FILE *temporary = tmpfile();
    REQUIRE(temporary != NULL);
    int file = dup(fileno(temporary));
    fclose(temporary);
    REQUIRE(file >= 0 && pwrite(file, data, size, 0) == (ssize_t)size);
    return file;
}

static inline void require_printable(const char *text)
{
    while (*text)
        REQUIRE(text_is_printable(text_decode(&text)));
}

/* A refusal gives a reason, and one that is safe to print. The Error must have started zeroed. */
static inline void require_message(const Error *error)
{
    REQUIRE(error->message[0] != '\0');
    require_printable(error->message);
}
