#include "pointfile/formats/json_tokens.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "pointfile/table/notation.h"

enum { NO_BYTE = -1, LOOK_AHEAD = 1 << 15 };

/* After a failure to read, the text seems to end, and `failed` is set. */
static int peek(JsonTokens *tokens, Error *error)
{
    if (tokens->at == tokens->end && !tokens->failed && !(tokens->looks_ahead && tokens->at)) {
        Line rest = {.text = ""};
        source_skip(tokens->source, tokens->peeked);
        tokens->failed =
            !source_peek(tokens->source, tokens->looks_ahead ? LOOK_AHEAD : 1, &rest, error);
        tokens->peeked = tokens->looks_ahead && rest.length > LOOK_AHEAD ? LOOK_AHEAD : rest.length;
        tokens->at = rest.text;
        tokens->end = rest.text + tokens->peeked;
    }
    return tokens->at == tokens->end ? NO_BYTE : (unsigned char)*tokens->at;
}

static int take(JsonTokens *tokens, Error *error)
{
    int byte = peek(tokens, error);
    tokens->at += byte != NO_BYTE;
    return byte;
}

static bool is_one_of(int byte, const char *set)
{
    return byte > 0 && strchr(set, byte);
}

/* Skips space and comments, and between values a byte order mark or a separator. */
int json_tokens_peek(JsonTokens *tokens, Error *error)
{
    for (bool in_comment = false;; tokens->at++) {
        int byte = peek(tokens, error);
        in_comment = byte != '\n' && (in_comment || is_one_of(byte, "#/`"));
        bool between_values = tokens->depth == 0 && is_one_of(byte, "\x1E\xEF\xBB\xBF,;");
        if (byte == NO_BYTE || !(in_comment || between_values || is_one_of(byte, " \t\n")))
            return byte;
        tokens->breaks += byte == '\n';
    }
}

static bool refuse(const JsonTokens *tokens, const char *reason, Error *error)
{
    return !tokens->failed &&
           FAIL(error, "line %zu: bad JSON: %s", json_tokens_line(tokens), reason);
}

/* Only keys are compared, so control characters and surrogates need not come out right. */
static size_t read_escape(JsonTokens *tokens, char out[4], Error *error)
{
    int byte = take(tokens, error);
    char digits[5] = "";
    for (int i = 0;
         byte == 'u' && i < 4 && is_one_of(peek(tokens, error), "0123456789abcdefABCDEF"); i++)
        digits[i] = (char)take(tokens, error);
    uint32_t character =
        is_one_of(byte, "\"\\/") ? (uint32_t)byte : (uint32_t)strtoul(digits, NULL, 16);
    tokens->breaks += byte == '\n';
    return text_encode(character < ' ' ? ' ' : character, out);
}

static bool read_string(JsonTokens *tokens, Error *error)
{
    size_t length = 0;
    tokens->at++;
    for (int byte; (byte = take(tokens, error)) != '"';) {
        if (byte == NO_BYTE || byte == '\n' || byte == '\0')
            return refuse(tokens, "a quote is not closed", error);
        char bytes[4] = {(char)byte};
        size_t count = byte == '\\' ? read_escape(tokens, bytes, error) : 1;
        for (size_t i = 0; i < count && length + 1 < sizeof tokens->text; i++)
            tokens->text[length++] = bytes[i];
    }
    /* What is left of a long string must not pass for a number. */
    if (length + 1 == sizeof tokens->text)
        tokens->text[length - 1] = '?';
    tokens->text[length] = '\0';
    return true;
}

static bool read_word(JsonTokens *tokens, Error *error)
{
    size_t length = 0;
    for (int byte; (byte = peek(tokens, error)) > ' ' && !is_one_of(byte, ",:[](){}\"#/");) {
        if (length + 1 == sizeof tokens->text)
            return refuse(tokens, "a number is longer than the limit of 511 characters", error);
        tokens->text[length++] = (char)take(tokens, error);
    }
    tokens->text[length] = '\0';
    Field word = field_of(tokens->text);
    if (notation_is_number(word) ||
        FIELD_IS(word, "true", "false", "null", "None", "NaN", "Infinity", "-Infinity"))
        return true;
    if (length == 0 || tokens->failed)
        return refuse(tokens, "a value is missing", error);
    return FAIL(error, "line %zu: bad JSON: '%s' is not a number", json_tokens_line(tokens),
                field_excerpt(word).text);
}

static bool read_key(JsonTokens *tokens, int byte, Error *error)
{
    if (byte != '"')
        return refuse(tokens, "a key in double quotes is missing", error);
    if (!read_string(tokens, error))
        return false;
    if (json_tokens_peek(tokens, error) != ':')
        return refuse(tokens, "a colon is missing", error);
    tokens->at++;
    tokens->kind = TOKEN_KEY;
    tokens->has_key = true;
    return true;
}

static bool read_value(JsonTokens *tokens, int byte, Error *error)
{
    tokens->has_key = false;
    tokens->needs_comma = !is_one_of(byte, "[({");
    if (tokens->needs_comma) {
        tokens->kind = byte == '"' ? TOKEN_STRING : TOKEN_WORD;
        return byte == '"' ? read_string(tokens, error) : read_word(tokens, error);
    }
    if (tokens->depth == JSON_MOST_DEPTH)
        return FAIL(error, "line %zu: nested deeper than the limit of %d levels",
                    json_tokens_line(tokens), JSON_MOST_DEPTH);
    tokens->at++;
    tokens->closers[tokens->depth++] = (char)(byte == '[' ? ']' : byte == '(' ? ')' : '}');
    tokens->kind = byte == '{' ? TOKEN_OBJECT : TOKEN_ARRAY;
    return true;
}

bool json_tokens_next(JsonTokens *tokens, Error *error)
{
    int byte = json_tokens_peek(tokens, error);
    int closer = tokens->depth > 0 ? tokens->closers[tokens->depth - 1] : NO_BYTE;
    *tokens->text = '\0';
    if (tokens->needs_comma && byte == ',') {
        tokens->at++;
        tokens->needs_comma = false;
        byte = json_tokens_peek(tokens, error);
    }
    if (byte == NO_BYTE) {
        tokens->kind = TOKEN_END;
        return tokens->depth == 0 ? !tokens->failed
                                  : refuse(tokens, "the file ends before its last bracket", error);
    }
    if (byte == closer && !tokens->has_key) {
        tokens->at++;
        tokens->depth--;
        tokens->kind = TOKEN_CLOSE;
        tokens->needs_comma = true;
        return true;
    }
    if (tokens->needs_comma && tokens->depth > 0)
        return refuse(tokens, "a comma or a closing bracket is missing", error);
    tokens->needs_comma = false;
    return closer == '}' && !tokens->has_key ? read_key(tokens, byte, error)
                                             : read_value(tokens, byte, error);
}

bool json_tokens_skip(JsonTokens *tokens, Error *error)
{
    int outside = tokens->depth - (tokens->kind == TOKEN_ARRAY || tokens->kind == TOKEN_OBJECT);
    while (tokens->depth > outside)
        if (!json_tokens_next(tokens, error))
            return false;
    return true;
}
