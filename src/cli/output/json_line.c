#include "cli/output/json_line.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/text.h"

#define DELETE 0x7F

json_t *json_line_new(void)
{
    return must_have(json_object());
}

void json_line_set(json_t *line, const char *key, json_t *value)
{
    must_have(json_object_set_new(line, key, value) == 0 ? line : NULL);
}

json_t *json_line_text(const char *text)
{
    char *valid = must_allocate(strlen(text), 3); /* U+FFFD takes three bytes */
    size_t length = 0;
    while (*text) {
        /* DELETE is the one control character that Jansson would print as it is. */
        uint32_t character = text_decode(&text);
        length += text_encode(character == DELETE ? TEXT_INVALID : character, valid + length);
    }
    json_t *value = must_have(json_stringn(valid, length));
    free(valid);
    return value;
}

void json_line_set_text(json_t *line, const char *key, const char *text)
{
    json_line_set(line, key, json_line_text(text));
}

void json_line_set_count(json_t *line, const char *key, size_t count)
{
    json_line_set(line, key, json_integer((json_int_t)count));
}

json_t *json_line_known_count(size_t count)
{
    return count ? json_integer((json_int_t)count) : json_null();
}

json_t *json_line_known_real(double value)
{
    return value > 0 ? json_real(value) : json_null();
}

void json_line_set_settings(json_t *line, const Settings *settings)
{
    json_line_set_text(line, "alice", settings->alice);
    json_line_set_text(line, "bob", settings->bob);
    json_line_set_text(line, "space", space_kind_name(settings->space.kind));
    json_line_set_count(line, "dim", settings->space.dim);
}

void json_line_set_score(json_t *line, size_t points, size_t balls, const Optimum *optimum)
{
    json_line_set_count(line, "points", points);
    json_line_set_count(line, "balls", balls);
    if (optimum)
        json_line_set(line, "opt",
                      json_pack("[II]", (json_int_t)optimum->lower, (json_int_t)optimum->upper));
}

void json_line_print(json_t *line)
{
    /* Fifteen digits show 0.35 as 0.35, where seventeen would show the double's error. */
    char *text = must_have(json_dumps(line, JSON_ENSURE_ASCII | JSON_REAL_PRECISION(15)));
    puts(text);
    free(text);
    json_decref(line);
}

void json_line_print_game(const Position *position, const Optimum *optimum)
{
    json_t *line = json_line_new();
    json_line_set_settings(line, position->settings);
    json_line_set_score(line, position->point_count, position->ball_count, optimum);
    json_line_print(line);
}
