/* Where a line of UTF-8 ends: at a line break, after the last word that fits, or within a word that
 * is wider than the line. A line holds at least one character, unless it starts with a line break.
 */
#pragma once

#include <stddef.h>

typedef double TextMeasure(const void *context, const char *text, size_t length);

/* Returns the length of the first line in bytes. With no `measure`, each byte is 1 wide. */
size_t word_wrap(const char *text, size_t length, double room, TextMeasure *measure,
                 const void *context);
