/* Files that can be recognised but are not read. Each is refused by its name, with what to do. */
#pragma once

#include "pointfile/point_input.h"

/* From the first bytes, before any line is read. */
bool unsupported_check_start(PointInput *input, Error *error);
/* From the first lines. */
bool unsupported_check_lines(PointInput *input, Error *error);
