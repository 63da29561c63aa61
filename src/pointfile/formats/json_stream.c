#include "pointfile/formats/json_stream.h"

#include <stdlib.h>

#include "base/json_token.h"

/* A token is held whole up to a length at which even a string of escapes fills `text`. */
enum { NO_BYTE = -1, LOOK_AHEAD = 1 << 15, LONGEST_HELD = 1 << 12 };

static bool refuse(JsonStream *json, const char *reason)
{
    json->failed = true;
    return !json->looks_ahead && REFUSE_AT(json->input, json->breaks + 1, "%s", reason);
}

/* Keeps the bytes from `at` on. False if no more came. */
static bool read_more(JsonStream *json)
{
    PointInput *input = json->input;
    size_t held = json->end - json->at;
    if (json->failed || (json->looks_ahead && json->at))
        return false;
    Line rest = {.text = "\n"};
    source_skip(input->source, json->at - json->start);
    json->failed = !source_peek(input->source, json->looks_ahead ? LOOK_AHEAD : held + 1, &rest,
                                point_input_fault(input));
    if (json->failed && !json->looks_ahead)
        point_input_fail(input, 0);
    json->start = json->at = rest.text;
    json->end =
        rest.text + (json->looks_ahead && rest.length > LOOK_AHEAD ? LOOK_AHEAD : rest.length);
    return rest.length > held;
}

/* Of the token at `at`. Until a byte or two follow it, it may go on. */
static size_t token_length(JsonStream *json)
{
    size_t length = json_token_length(json->at);
    while (json->at + length + (*json->at == '"') >= json->end && length < LONGEST_HELD &&
           read_more(json))
        length = json_token_length(json->at);
    return json->failed ? 0 : length;
}

static bool is_one_of(int byte, const char *set)
{
    return byte > 0 && strchr(set, byte);
}

/* Skips space and comments, and between values a byte order mark or a separator. */
int json_stream_peek(JsonStream *json)
{
    for (bool in_comment = false;; json->at++) {
        int byte = json->at < json->end || read_more(json) ? (unsigned char)*json->at : NO_BYTE;
        in_comment = byte != '\n' && (in_comment || is_one_of(byte, "#/`"));
        bool between_values = json->depth == 0 && is_one_of(byte, "\x1E\xEF\xBB\xBF,;");
        if (byte == NO_BYTE || !(in_comment || between_values || is_one_of(byte, " \t\n")))
            return byte;
        json->breaks += byte == '\n';
    }
}

/* Only keys are compared, so control characters and surrogates need not come out right. */
static size_t read_escape(const char **at, char out[4])
{
    char byte = *(*at)++, digits[5] = "";
    for (int i = 0; byte == 'u' && i < 4 && is_one_of(**at, "0123456789abcdefABCDEF"); i++)
        digits[i] = *(*at)++;
    uint32_t character =
        is_one_of(byte, "\"\\/") ? (uint32_t)byte : (uint32_t)strtoul(digits, NULL, 16);
    return text_encode(character < ' ' ? ' ' : character, out);
}

static bool read_string(JsonStream *json)
{
    if (token_length(json) == 0)
        return false;
    const char *at = json->at + 1, *end = at + json_token_string_rest(at);
    size_t length = 0;
    while (at < end && length + 1 < sizeof json->text) {
        char bytes[4] = {*at++};
        size_t count = *bytes == '\\' ? read_escape(&at, bytes) : 1;
        for (size_t i = 0; i < count && length + 1 < sizeof json->text; i++)
            json->text[length++] = bytes[i];
    }
    /* What is left of a long string must not pass for a number. */
    if (length + 1 == sizeof json->text)
        json->text[length - 1] = '?';
    json->text[length] = '\0';
    for (json->at = end; *json->at != '"' && json->at + 1 >= json->end && read_more(json);)
        json->at += json_token_string_rest(json->at);
    return *json->at++ == '"' || refuse(json, "bad JSON: a quote is not closed");
}

static bool read_word(JsonStream *json)
{
    size_t length = json_token_is_word_byte(*json->at) ? token_length(json) : 0;
    if (length == 0)
        return refuse(json, "bad JSON: a value is missing");
    if (length >= sizeof json->text)
        return refuse(json, "bad JSON: a number is longer than the limit of 511 characters");
    Field word = {.text = memcpy(json->text, json->at, length), .length = length};
    json->text[length] = '\0';
    json->at += length;
    return notation_is_number(word) ||
           FIELD_IS(word, "true", "false", "null", "None", "NaN", "Infinity", "-Infinity") ||
           refuse(json,
                  text_phrase("bad JSON: '%s' is not a number", field_excerpt(word).text).text);
}

static bool read_key(JsonStream *json, int byte)
{
    if (byte != '"')
        return refuse(json, "bad JSON: a key in double quotes is missing");
    if (!read_string(json))
        return false;
    if (json_stream_peek(json) != ':')
        return refuse(json, "bad JSON: a colon is missing");
    json->at++;
    json->kind = TOKEN_KEY;
    json->has_key = true;
    return true;
}

static bool read_value(JsonStream *json, int byte)
{
    json->has_key = false;
    json->needs_comma = !is_one_of(byte, "[({");
    if (json->needs_comma) {
        json->kind = byte == '"' ? TOKEN_STRING : TOKEN_WORD;
        return byte == '"' ? read_string(json) : read_word(json);
    }
    if (json->depth == JSON_MOST_DEPTH)
        return refuse(
            json, text_phrase("nested deeper than the limit of %d levels", JSON_MOST_DEPTH).text);
    json->at++;
    json->closers[json->depth++] = (char)(byte == '[' ? ']' : byte == '(' ? ')' : '}');
    json->kind = byte == '{' ? TOKEN_OBJECT : TOKEN_ARRAY;
    return true;
}

bool json_stream_next(JsonStream *json)
{
    int byte = json_stream_peek(json);
    int closer = json->depth > 0 ? json->closers[json->depth - 1] : NO_BYTE;
    *json->text = '\0';
    if (json->needs_comma && byte == ',') {
        json->at++;
        json->needs_comma = false;
        byte = json_stream_peek(json);
    }
    if (byte == NO_BYTE) {
        json->input->ended |= !json->looks_ahead;
        return json->depth > 0 && refuse(json, "bad JSON: the file ends before its last bracket");
    }
    if (byte == closer && !json->has_key) {
        json->at++;
        json->depth--;
        json->kind = TOKEN_CLOSE;
        json->needs_comma = true;
        return true;
    }
    if (json->needs_comma && json->depth > 0)
        return refuse(json, "bad JSON: a comma or a closing bracket is missing");
    json->needs_comma = false;
    return closer == '}' && !json->has_key ? read_key(json, byte) : read_value(json, byte);
}

bool json_stream_skip(JsonStream *json)
{
    int outside = json->depth - (json->kind == TOKEN_ARRAY || json->kind == TOKEN_OBJECT);
    while (json->depth > outside)
        if (!json_stream_next(json))
            return false;
    return true;
}
