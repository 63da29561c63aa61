/* Where a token of JSON (RFC 8259) ends, in a text that ends with NUL or a line feed. Nothing is
 * checked here, since records are strict about what they accept and point files are lenient. */
#pragma once

#include <stdbool.h>
#include <string.h>

/* From within a string up to its closing quote, or as far as it goes. */
static inline size_t json_token_string_rest(const char *text)
{
    size_t length = strcspn(text, "\"\\\n");
    while (text[length] == '\\' && text[length + 1] && text[length + 1] != '\n')
        length += 2 + strcspn(text + length + 2, "\"\\\n");
    return length;
}

/* Of a number, or of a word such as null. */
static inline bool json_token_is_word_byte(char byte)
{
    return (byte >= '0' && byte <= '9') ||
           ((unsigned char)byte > ' ' && !strchr(",:[](){}\"#/", byte));
}

/* A string with its quotes, a word, or any other single byte. */
static inline size_t json_token_length(const char *text)
{
    size_t length = 1;
    if (*text == '"') {
        length += json_token_string_rest(text + 1);
        return length + (text[length] == '"');
    }
    for (bool word = json_token_is_word_byte(*text); word && json_token_is_word_byte(text[length]);)
        length++;
    return length;
}
