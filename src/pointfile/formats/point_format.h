/* The kinds of point file. point_reader.c asks them in this order. */
#pragma once

#include "pointfile/point_input.h"

typedef struct {
    size_t state_size; /* the state starts zeroed */
    /* False, having moved past nothing, if the file is of another kind. Else it reads what comes
     * before the points, and sets the columns or leaves that to `next`. */
    bool (*open)(PointInput *input, void *state);
    /* Reads on a little, and says whether that gave a point. */
    bool (*next)(PointInput *input, void *state, Coord *point);
} PointFormat;

extern const PointFormat geojson_format, json_array_format, headed_table_format, loose_table_format;

/* These refuse by its name a file that is known but not read: from the first bytes, or lines. */
bool unsupported_check_start(PointInput *input);
bool unsupported_check_lines(PointInput *input);
