/* A JSON array of points, each an array or an object; or such objects one after another. */
#include <string.h>

#include "base/unused.h"
#include "pointfile/formats/json_row.h"
#include "pointfile/formats/point_format.h"

typedef struct {
    JsonTokens tokens;
    JsonRow row;
} JsonArray;

/* "[1, 2]" is a row of a table, and so is "[[1. 2.]", which NumPy prints. */
static bool recognises(PointInput *input)
{
    JsonTokens tokens = {.source = input->source, .looks_ahead = true};
    if (!json_tokens_next(&tokens, NULL) ||
        (tokens.kind == TOKEN_ARRAY && !json_tokens_next(&tokens, NULL)))
        return false;
    if (tokens.kind == TOKEN_OBJECT)
        return json_tokens_next(&tokens, NULL) && tokens.kind == TOKEN_KEY;
    return tokens.kind == TOKEN_ARRAY && json_tokens_next(&tokens, NULL) &&
           json_tokens_next(&tokens, NULL);
}

static bool open_array(PointInput *input, void *state, UNUSED Error *error)
{
    ((JsonArray *)state)->tokens.source = input->source;
    return true;
}

static ReadResult next_point(PointInput *input, void *state, Coord *point, Error *error)
{
    JsonArray *array = state;
    JsonTokens *tokens = &array->tokens;
    if (!json_tokens_next(tokens, error))
        return READ_FAILED;
    if (tokens->kind == TOKEN_END)
        return READ_END;
    if (tokens->kind == TOKEN_CLOSE || (tokens->kind == TOKEN_ARRAY && tokens->depth == 1))
        return READ_NO_POINT;
    if (tokens->kind == TOKEN_ARRAY || tokens->kind == TOKEN_OBJECT)
        return json_row_read(&array->row, tokens, input, point, error);
    input->line = json_tokens_line(tokens);
    error_set(error, "line %zu: '%s' is not a point, which is an array or an object", input->line,
              field_excerpt_line(tokens->text).text);
    return strcmp(tokens->text, "null") == 0 ? point_input_skip_empty(input, error) : READ_FAILED;
}

const PointFormat json_array_format = {NULL, sizeof(JsonArray), recognises, open_array, next_point};
