/* From an option's text to its place in Arguments. */
#pragma once

#include "cli/command.h"

/* `text` is NULL for an option without a value, and is not copied. The lists of players must have
 * room for one more. A refusal says what the option takes. */
bool option_value_store(OptionId id, const char *text, Arguments *arguments, Error *error);
