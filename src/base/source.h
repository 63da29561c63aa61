/* The lines of a file or a pipe, read a block at a time and handed out without a copy. UTF-16
 * arrives as UTF-8; other bytes arrive as they are. Any of LF, CRLF and CR ends a line. */
#pragma once

#include <iconv.h>
#include <stdint.h>
#include <stdio.h>

#include "base/cancel.h"
#include "base/error.h"

/* So many bytes may be read after a line. The first is a line feed, so a scan stops by itself. */
#define LINE_PADDING 8

typedef struct {
    const char *text; /* without its ending or a final NUL; NULL after the last line */
    size_t length;
    size_t number; /* counted from 1 */
    bool cut;      /* the file ended where its line break would have been */
} Line;

typedef struct Source Source;

/* Both leave the file the caller's, and give NULL without memory. `most_mib` limits a line.
 * The first hands on what a slow pipe has given so far; its `cancel` may be NULL. */
Source *source_new(int descriptor, int most_mib, const Cancel *cancel);
Source *source_of_stream(FILE *stream, int most_mib);
void source_free(Source *source);

/* The line lasts until the next call. On failure only its number is set, and the error has that
 * already if the line is at fault. */
bool source_next(Source *source, Line *line, Error *error);
/* The same as a C string with no byte order mark. A zero byte is refused. */
bool source_next_string(Source *source, Line *line, Error *error);
/* Puts "line 7" before an error. Returns false. */
bool line_blame(const Line *line, Error *error);

/* For text that has no lines. Gives all that is read but not handed out, which is `wanted` bytes or
 * more unless the file ends first. It lasts until the next call that reads. */
bool source_peek(Source *source, size_t wanted, Line *rest, Error *error);
/* Moves past so many of those bytes. */
void source_skip(Source *source, size_t count);

/* Whether all that has been read is handed out, so that the next line may mean waiting. */
bool source_is_drained(const Source *source);
uint64_t source_bytes_read(const Source *source);
/* To UTF-8, for iconv_close(). NULL if the system does not know the encoding, as in a browser. */
iconv_t source_open_decoder(const char *encoding);
