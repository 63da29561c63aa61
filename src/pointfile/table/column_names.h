/* What columns are called: in a header, and by a user who chooses among them. */
#pragma once

#include "base/error.h"
#include "engine/geometry/space.h"
#include "pointfile/table/field.h"

/* A list such as "lon,lat", "2,3" or "2-17", which it points into. Zeroed, it is empty. */
typedef struct {
    int count;
    struct {
        Field name;
        size_t number; /* counted from 1; 0 for a column chosen by name */
    } items[MAX_DIM];
} ColumnChoice;

bool column_choice_parse(const char *list, ColumnChoice *choice, Error *error);

/* How many columns bear the name, and the first that does. */
size_t column_names_find(const Fields *header, Field name, size_t *column);
/* The same for axis 0, 1 or 2 by its usual names: "x", "X (m)", "stop_lon". */
size_t column_names_find_axis(const Fields *header, int axis, size_t *column);
/* "id", "no.", "name", or none at all. */
bool column_names_is_label(Field name);
/* A longitude or a latitude. */
bool column_names_is_degrees(Field name);

/* Whether these are surely a header: they hold the chosen names, or those of the axes. */
bool column_names_give_coordinates(const Fields *fields, const ColumnChoice *choice);
/* Whether each is an axis or a label. */
bool column_names_are_all_known(const Fields *fields);
