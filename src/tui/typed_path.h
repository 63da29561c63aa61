/* The name of a new file, as a person types it. */
#pragma once

#include <limits.h>

#include "base/error.h"

/* Drops spaces at both ends, and reads "~/" as a shell would. A name that is taken is refused:
 * there is no --force at a prompt, and opening a pipe or a device could hang the screen. */
bool typed_path_read(const char *text, char path[PATH_MAX], Error *error);
