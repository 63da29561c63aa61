/* JSON (RFC 8259) as a stream of tokens. Jansson would hold the complete file in memory, and round
 * its numbers to doubles. Lists copied from programs may also have comments, a code fence, round
 * brackets, a comma after their last item, and NaN. Values may follow each other, as in JSON Lines.
 */
#pragma once

#include "pointfile/point_input.h"

#define JSON_MOST_DEPTH 64

typedef enum {
    TOKEN_ARRAY,  /* its start */
    TOKEN_OBJECT, /* likewise */
    TOKEN_CLOSE,  /* of either */
    TOKEN_KEY,
    TOKEN_STRING,
    TOKEN_WORD, /* a number, true, false or null */
} JsonTokenKind;

/* Starts zeroed, but for the first two. */
typedef struct {
    PointInput *input;
    bool looks_ahead; /* it reads only the start of the source, and leaves the input as it is */
    JsonTokenKind kind;
    char text[512]; /* of a key, a string or a word; a longer string is cut */
    int depth;      /* how many arrays and objects are open */
    size_t breaks;  /* the line breaks before the token */

    const char *start, *at, *end; /* of the bytes that the source has shown */
    bool failed, needs_comma, has_key;
    char closers[JSON_MOST_DEPTH];
} JsonStream;

/* False at the end, which a fault also brings. */
bool json_stream_next(JsonStream *json);
/* The first byte of the next token. */
int json_stream_peek(JsonStream *json);
/* If the token starts an array or an object, moves to its end. */
bool json_stream_skip(JsonStream *json);
