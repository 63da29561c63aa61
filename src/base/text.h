/* UTF-8 text in fixed buffers, whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#define TEXT_INVALID UINT32_C(0xFFFD)

/* Reads one character and moves past it. A byte that starts none reads as TEXT_INVALID. */
uint32_t text_decode(const char **cursor);
/* Writes up to four bytes, with no NUL, and returns how many. */
size_t text_encode(uint32_t character, char *out);

/* False for what a terminal would obey and not show: controls and direction overrides. */
bool text_is_printable(uint32_t character);
/* Turns everything unprintable or malformed, line breaks included, into '?'. */
void text_clean(char *text);

/* Both cut what does not fit, between characters. */
void text_copy(char *buffer, size_t size, const char *text);
void text_append(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3);

/* text_copy(), then text_clean(). */
void text_copy_clean(char *buffer, size_t size, const char *text);
/* Appends to a list with commas between its items. */
void text_list(char *buffer, size_t size, const char *item);

/* A few words as a value, for use within one call: text_phrase("step %zu", i).text */
typedef struct {
    char text[200];
} Phrase;
/* It is cleaned, so it may quote anyone. */
Phrase text_phrase(const char *format, ...) PRINTF_LIKE(1);
/* "p3" for index 2: people count from 1. */
Phrase text_numbered(char letter, size_t index, const char *suffix);

bool text_starts_with(const char *text, const char *start);

/* "" for one, else "s". */
const char *text_plural(size_t count);
/* "the point", "both points", "all 3 points". */
Phrase text_all_of(size_t count, const char *noun);
