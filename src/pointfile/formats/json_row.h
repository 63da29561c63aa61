/* An array or an object of JSON as a row of fields. */
#pragma once

#include "pointfile/formats/json_tokens.h"
#include "pointfile/point_input.h"

/* Starts zeroed. */
typedef struct {
    char keys[1 << 16], values[1 << 16]; /* the texts of the header and of the fields */
    size_t keys_used, values_used;
    bool of_objects;
} JsonRow;

/* Reads the rest of the array or object that the token starts, into the fields of `input`. The
 * first row that is not empty sets the layout and the columns. */
ReadResult json_row_read(JsonRow *row, JsonTokens *tokens, PointInput *input, Coord *point,
                         Error *error);
