/* Why a bot's command did not start. The shell says "not found" for many different causes. */
#pragma once

#include "base/error.h"

/* Looks at the first word of a command that never responded, and at the file that it names.
 * `complaint` is the last line of standard error. False if no cause is certain. */
bool start_fault_find(const char *command, const char *complaint, Error *error);
