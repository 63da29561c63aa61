/* Looks for columns that were taken as coordinates only because they hold numbers, and that look
 * like something else: an index, a label, a colour or a normal. It sees every point, since the rows
 * of a file are often sorted by their label. */
#pragma once

#include "pointfile/point_input.h"

/* Starts zeroed. */
typedef struct {
    bool content; /* no further point can make a column look wrong */
    size_t rows, rows_with_decimals;
    bool index_falls, index_jumps, normal_failed[2];
    Coord last_index;
    struct {
        bool decimals;
        Coord least, most;
    } axes[MAX_DIM];
} ColumnWatch;

void column_watch_add(ColumnWatch *watch, const Coord *point, int dim);
/* At the end. Strong signs in a file with no header are an error, and weaker ones a note. */
void column_watch_judge(const ColumnWatch *watch, PointInput *input);
