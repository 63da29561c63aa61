/* One kind of point file. point_reader.c lists them in the order in which they are asked. */
#pragma once

#include "pointfile/point_input.h"

typedef struct {
    const char *name;  /* ends the note "read as ..."; NULL where that is obvious */
    size_t state_size; /* the state starts zeroed */
    /* From the first lines, or for JSON from the start of the source. It moves past nothing. */
    bool (*recognises)(PointInput *input);
    /* Reads what comes before the points. It sets the columns, or leaves that to the first point.
     */
    bool (*open)(PointInput *input, void *state, Error *error);
    ReadResult (*next)(PointInput *input, void *state, Coord *point, Error *error);
} PointFormat;

extern const PointFormat arff_format, geojson_format, json_array_format, loose_table_format,
    obj_format, off_format, pcd_format, ply_format, qhull_format, triangle_format, tsplib_format;
