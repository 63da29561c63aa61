#include "engine/record/exact_json.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/json_token.h"
#include "engine/record/format.h"

#define DIGITS "0123456789"

/* What can be told of a line without parsing it, and so without spending memory on it. */
typedef struct {
    size_t values;
    int depth, deepest;
    bool closed; /* the outermost bracket was */
} Outline;

static Outline outline_of(const char *text)
{
    Outline outline = {0};
    for (; *text; text += json_token_length(text)) {
        bool opens = *text == '{' || *text == '[';
        outline.values += opens || *text == ',';
        if (opens && ++outline.depth > outline.deepest)
            outline.deepest = outline.depth;
        if ((*text == '}' || *text == ']') && --outline.depth <= 0)
            outline.closed = true;
    }
    return outline;
}

static bool opens_object(const char *text)
{
    return text[strspn(text, " \t")] == '{';
}

bool exact_json_is_cut_short(const char *text)
{
    Outline outline = outline_of(text);
    return opens_object(text) && !outline.closed && outline.deepest <= RECORD_MAX_NESTING;
}

bool exact_json_has_key(const char *text, const char *key)
{
    size_t length = strlen(key);
    for (int depth = 0; *text; text += json_token_length(text)) {
        depth += (*text == '{' || *text == '[') - (*text == '}' || *text == ']');
        if (depth != 1 || *text != '"' || strncmp(text + 1, key, length) != 0)
            continue;
        const char *end = text + 1 + length;
        if (*end == '"' && end[1 + strspn(end + 1, " \t")] == ':')
            return true;
    }
    return false;
}

/* The length of the digits at `at`, with the `lead` bytes before them; 0 if there are none. */
static size_t digits_after(const char *at, size_t lead)
{
    size_t count = strspn(at + lead, DIGITS);
    return count ? lead + count : 0;
}

/* JSON's grammar, which has no "01", "1." or "1e". */
static bool is_number(const char *token, size_t length)
{
    const char *at = token + (*token == '-');
    size_t whole = *at == '0' ? 1 : digits_after(at, 0);
    at += whole;
    if (*at == '.')
        at += digits_after(at, 1);
    if (*at == 'e' || *at == 'E')
        at += digits_after(at, 1 + (at[1] == '+' || at[1] == '-'));
    return whole > 0 && at == token + length;
}

/* A C string cannot hold \u0000, so another control character takes its place. */
static void replace_zeros(char *string, size_t length)
{
    for (size_t i = 0; i + 5 < length; i += string[i] == '\\' ? 2 : 1)
        if (memcmp(string + i, "\\u0000", 6) == 0)
            string[i + 5] = '1';
}

/* A malformed number stays bare, for Jansson to refuse. So does one in the place of a key. */
static size_t quote_numbers(const char *text, char *out)
{
    char *end = out;
    while (*text) {
        size_t length = json_token_length(text);
        const char *next = text + length;
        bool number = is_number(text, length) && next[strspn(next, " \t")] != ':';
        if (number)
            *end++ = '"';
        memcpy(end, text, length);
        if (*text == '"')
            replace_zeros(end, length);
        end += length;
        if (number)
            *end++ = '"';
        text = next;
    }
    return (size_t)(end - out);
}

/* Parses the line as it was written, so that the message quotes none of our quotation marks. */
static void explain_syntax(const char *text, Error *error)
{
    json_error_t fault;
    json_t *value =
        json_loads(text, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL, &fault);
    if (value || !fault.text[0] || json_error_code(&fault) == json_error_out_of_memory)
        error_no_memory(error);
    else if (json_error_code(&fault) == json_error_invalid_utf8)
        error_set(error, "not UTF-8 text, after column %d; save the file as UTF-8", fault.column);
    else
        error_set(error, "bad JSON at column %d: %s", fault.column, fault.text);
    json_decref(value);
}

static bool may_be_parsed(const char *text, const Outline *outline, Error *error)
{
    if (outline->deepest > RECORD_MAX_NESTING)
        return FAIL(error, "nested deeper than the limit of %d levels", RECORD_MAX_NESTING);
    if (outline->values > RECORD_MAX_LINE_VALUES)
        return FAIL(error, "more values than the limit of %d a line", RECORD_MAX_LINE_VALUES);
    if (!opens_object(text))
        return FAIL(error, "expected a JSON object, not '%.30s'", text);
    return true;
}

json_t *exact_json_parse(const char *text, Error *error)
{
    Outline outline = outline_of(text);
    if (!may_be_parsed(text, &outline, error))
        return NULL;
    char *quoted = malloc(3 * strlen(text)); /* at worst, each byte is a number */
    if (!quoted) {
        error_no_memory(error);
        return NULL;
    }
    json_t *object = json_loadb(quoted, quote_numbers(text, quoted), JSON_REJECT_DUPLICATES, NULL);
    free(quoted);
    if (!object)
        explain_syntax(text, error);
    return object;
}

static bool read_coord(const char *text, const char *name, Coord *out, Error *error)
{
    CoordSyntax syntax = coord_parse(text, strlen(text), out);
    if (syntax == COORD_OUT_OF_RANGE)
        return FAIL(error, "\"%s\" holds %.40s, which is beyond 1000000000", name, text);
    if (syntax == COORD_NOT_A_NUMBER)
        return FAIL(error, "\"%s\" holds '%.40s', which is not a decimal number", name, text);
    return true;
}

bool exact_json_coord(const json_t *value, const char *name, Coord *out, Error *error)
{
    if (!json_is_string(value))
        return FAIL(error, "\"%s\" must be a number", name);
    return read_coord(json_string_value(value), name, out, error);
}

/* Takes 2.0 for 2, as tools that keep every number in a double write it. */
static bool parse_whole(const char *text, uint64_t *out)
{
    const char *end = text + strspn(text, DIGITS);
    *out = strtoull(text, NULL, 10); /* too large a number reads as the largest */
    return end > text && (!*end || (*end == '.' && !end[1 + strspn(end + 1, "0")]));
}

bool exact_json_whole(const json_t *value, const char *name, uint64_t most, uint64_t *out,
                      Error *error)
{
    if (!value)
        return FAIL(error, "\"%s\" is missing", name);
    if (!json_is_string(value) || !parse_whole(json_string_value(value), out))
        return FAIL(error, "\"%s\" must be a whole number, and not negative", name);
    if (*out > most)
        return FAIL(error, "\"%s\" is %.40s, above the limit of %" PRIu64, name,
                    json_string_value(value), most);
    return true;
}

bool exact_json_coordinates(const json_t *value, const char *name, int dim, const char **out,
                            Error *error)
{
    if (!json_is_array(value))
        return FAIL(error, "\"%s\" needs a list of %d coordinate%s", name, dim, text_plural(dim));
    size_t count = json_array_size(value);
    if (count != (size_t)dim)
        return FAIL(error, "\"%s\" has %zu coordinate%s, but the dimension is %d", name, count,
                    text_plural(count), dim);
    for (int i = 0; i < dim; i++) {
        out[i] = json_string_value(json_array_get(value, i));
        if (!out[i])
            return FAIL(error, "coordinate %d of \"%s\" is not a number", i + 1, name);
    }
    return true;
}

bool exact_json_point(const json_t *value, const char *name, int dim, Coord *out, Error *error)
{
    const char *texts[MAX_DIM];
    if (!exact_json_coordinates(value, name, dim, texts, error))
        return false;
    for (int i = 0; i < dim; i++)
        if (!read_coord(texts[i], name, &out[i], error))
            return false;
    return true;
}
