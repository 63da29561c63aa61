/* Results for scripts: one JSON object a line on standard output, its keys in the order set. */
#pragma once

#include <jansson.h>

#include "engine/game/position.h"
#include "engine/optimum/optimum.h"

json_t *json_line_new(void);
/* Takes over `value`. Like the rest of the front end, it exits if that is NULL: no memory. */
void json_line_set(json_t *line, const char *key, json_t *value);
/* Takes any bytes at all: those that are not UTF-8 become U+FFFD. */
void json_line_set_text(json_t *line, const char *key, const char *text);
/* The same text as a value, for a list. */
json_t *json_line_text(const char *text);
void json_line_set_count(json_t *line, const char *key, size_t count);
/* A bound of 0 is not known, and is null. */
json_t *json_line_known_count(size_t count);
json_t *json_line_known_real(double value);
/* "alice", "bob", "space" and "dim". */
void json_line_set_settings(json_t *line, const Settings *settings);
/* "points", "balls" and, unless `optimum` is NULL, "opt". */
void json_line_set_score(json_t *line, size_t points, size_t balls, const Optimum *optimum);

/* Prints the line, in ASCII, and frees it. */
void json_line_print(json_t *line);
/* Prints a line of only the settings and the score. */
void json_line_print_game(const Position *position, const Optimum *optimum);
