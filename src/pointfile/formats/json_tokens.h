/* JSON (RFC 8259) as a stream of tokens. Jansson would hold the complete file in memory, and round
 * its numbers to doubles. Lists copied from programs may also have comments, a code fence, round
 * brackets, a comma after their last item, and NaN. Values may follow each other, as in JSON Lines.
 */
#pragma once

#include "base/source.h"

#define JSON_MOST_DEPTH 64

typedef enum {
    TOKEN_END,
    TOKEN_ARRAY,  /* its start */
    TOKEN_OBJECT, /* likewise */
    TOKEN_CLOSE,  /* of either */
    TOKEN_KEY,
    TOKEN_STRING,
    TOKEN_WORD, /* a number, true, false or null */
} JsonTokenKind;

/* Starts zeroed, but for the source. */
typedef struct {
    Source *source;
    bool looks_ahead; /* it reads only the start of the source, and leaves the source unmoved */
    JsonTokenKind kind;
    char text[512]; /* of a key, a string or a word; a longer string is cut */
    int depth;      /* how many arrays and objects are open */
    size_t breaks;  /* the line breaks before the token */

    const char *at, *end;
    size_t peeked;
    bool failed, needs_comma, has_key;
    char closers[JSON_MOST_DEPTH];
} JsonTokens;

bool json_tokens_next(JsonTokens *tokens, Error *error);
/* The first byte of the next token. */
int json_tokens_peek(JsonTokens *tokens, Error *error);
/* If the token starts an array or an object, moves to its end. */
bool json_tokens_skip(JsonTokens *tokens, Error *error);

static inline size_t json_tokens_line(const JsonTokens *tokens)
{
    return tokens->breaks + 1;
}
