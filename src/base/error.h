/* Errors are values: a function that can fail returns false or NULL and fills in an Error.
 *
 * A message starts in lower case, has no full stop, names the cause and the place, and is safe to
 * print: whatever it quotes has been through text_clean(). Any Error pointer may be NULL. */
#pragma once

#include "base/text.h"

typedef struct {
    char message[768];
} Error;

void error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
void error_no_memory(Error *error);

/* Puts the place before the cause: "line 3" and "not a number" give "line 3: not a number". */
void error_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

/* For `return FAIL(error, ...)`. A macro, so that analysers see the false. */
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)
#define FAIL_NO_MEMORY(error) (error_no_memory(error), false)
