/* JSON whose numbers keep every digit.
 *
 * Jansson reads a number into a double, which holds 16 digits where a coordinate has 18. So each
 * number is put in quotes before Jansson sees it, and arrives as a string of its own text. */
#pragma once

#include <jansson.h>
#include <stdint.h>

#include "base/error.h"
#include "engine/geometry/space.h"

/* Parses one line that holds an object, within the limits of format.h. NULL on failure. */
json_t *exact_json_parse(const char *text, Error *error);
/* Whether the text opens an object and stops before closing it. */
bool exact_json_is_cut_short(const char *text);
/* Whether the outermost object has this key, found without parsing. */
bool exact_json_has_key(const char *text, const char *key);

/* In these, `name` is the key that the value came under, for the message. A value may be NULL. */
bool exact_json_coord(const json_t *value, const char *name, Coord *out, Error *error);
bool exact_json_whole(const json_t *value, const char *name, uint64_t most, uint64_t *out,
                      Error *error);
/* The texts of a list of `dim` coordinates; they last as long as the value. */
bool exact_json_coordinates(const json_t *value, const char *name, int dim, const char **out,
                            Error *error);
bool exact_json_point(const json_t *value, const char *name, int dim, Coord *out, Error *error);
