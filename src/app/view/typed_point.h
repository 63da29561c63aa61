/* Coordinates as a person types them. */
#pragma once

#include "base/error.h"
#include "engine/geometry/space.h"

/* Reads "0.5 -1", "(1/2, -1)", or "x7=0.25 x9=1", which changes only the coordinates that it names.
 * After a failure `point` is as it was. */
bool typed_point_read(const Space *space, const char *text, Coord *point, Error *error);
