/* The lines of a file or a pipe, read a block at a time and handed out without a copy. UTF-16
 * arrives as UTF-8; other bytes arrive as they are. Any of LF, CRLF and CR ends a line. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "base/cancel.h"
#include "base/error.h"

#define SOURCE_MAX_LINE_MIB 1
#define SOURCE_MAX_LINE (SOURCE_MAX_LINE_MIB << 20)

/* So many bytes may be read after a line. The first is a line feed, so a scan stops by itself. */
#define LINE_PADDING 8

typedef struct {
    const char *text; /* without its ending or a final NUL; NULL after the last line */
    size_t length;
    size_t number; /* counted from 1 */
} Line;

typedef struct Source Source;

/* The descriptor stays the caller's. `cancel` may be NULL. NULL without memory. */
Source *source_new(int descriptor, const Cancel *cancel);
void source_free(Source *source);

/* The line lasts until the next call. */
bool source_next(Source *source, Line *line, Error *error);
/* Whether all that has been read is handed out, so that the next line may mean waiting. */
bool source_is_drained(const Source *source);
uint64_t source_bytes_read(const Source *source);
