#include "pointfile/column_names.h"

#include <string.h>

#include "base/array.h"
#include "pointfile/notation.h"

/* A header that has both "x" and "lon" means the earlier family. */
static const char *const axis_families[][3][5] = {
    {{"x"}, {"y"}, {"z"}},
    {{"easting"}, {"northing"}},
    {{"lon", "lng", "long", "longitude"}, {"lat", "latitude"}},
};

static bool add_choice(ColumnChoice *choice, Field name, size_t number, Error *error)
{
    if (choice->count == MAX_DIM)
        return FAIL(error, "a point has at most %d coordinates", MAX_DIM);
    choice->items[choice->count].name = name;
    choice->items[choice->count++].number = number;
    return true;
}

static bool parse_item(ColumnChoice *choice, Field item, Error *error)
{
    if (item.length == 0)
        return FAIL(error, "a column is missing; give names or numbers, as in x,y or 2,3");
    const char *end = item.text + item.length, *dash = memchr(item.text, '-', item.length);
    size_t first, last;
    if (!notation_read_count(dash ? field_trimmed(item.text, dash) : item, &first) ||
        !notation_read_count(dash ? field_trimmed(dash + 1, end) : item, &last))
        return add_choice(choice, item, 0, error);
    if (first == 0 || last < first)
        return FAIL(error, "'%s' is no column: they count upward from 1", field_excerpt(item).text);
    for (size_t number = first; number <= last; number++)
        if (!add_choice(choice, item, number, error))
            return false;
    return true;
}

bool column_choice_parse(const char *list, ColumnChoice *choice, Error *error)
{
    choice->count = 0;
    for (const char *at = list;; at++) {
        const char *end = at + strcspn(at, ",");
        if (!parse_item(choice, field_trimmed(at, end), error))
            return false;
        if (!*end)
            return true;
        at = end;
    }
}

size_t column_names_find(const Fields *header, Field name, size_t *column)
{
    size_t found = 0;
    for (size_t i = 0; i < header->width; i++)
        if (field_equals(header->items[i], name) && found++ == 0)
            *column = i;
    return found;
}

static Field without_unit(Field name)
{
    for (size_t i = 1; i < name.length; i++)
        if (name.text[i] == '(' || name.text[i] == '[')
            return field_trimmed(name.text, name.text + i);
    return name;
}

static size_t find_among(const Fields *header, const char *const *names, size_t *column)
{
    size_t found = 0;
    for (size_t i = 0; i < header->width; i++)
        if (field_is_among(without_unit(header->items[i]), names) && found++ == 0)
            *column = i;
    return found;
}

size_t column_names_find_axis(const Fields *header, int axis, size_t *column)
{
    for (size_t family = 0; family < COUNT_OF(axis_families); family++) {
        int axes = 0;
        for (int i = 0; i < 3; i++)
            axes += find_among(header, axis_families[family][i], &(size_t){0}) > 0;
        if (axes > 1)
            return find_among(header, axis_families[family][axis], column);
    }
    return 0;
}

bool column_names_is_label(Field name)
{
    static const char *const labels[] = {
        "",    "#",   "id",     "fid", "objectid", "index", "idx",  "no",         "no.",   "nr",
        "nr.", "num", "number", "row", "node",     "point", "name", "unnamed: 0", "label", NULL};
    static const char *const endings[] = {"_id", " id", NULL};
    return field_is_among(name, labels) ||
           (name.length > 3 &&
            field_is_among((Field){.text = name.text + name.length - 3, .length = 3}, endings));
}

/* On the line there is no second axis to confirm the first. */
static bool names_x_alone(const Fields *fields)
{
    return find_among(fields, axis_families[0][0], &(size_t){0}) > 0 &&
           column_names_are_all_known(fields);
}

bool column_names_give_coordinates(const Fields *fields, const ColumnChoice *choice)
{
    size_t column, named = 0, found = 0;
    for (int i = 0; i < choice->count; i++) {
        named += choice->items[i].number == 0;
        found += choice->items[i].number == 0 &&
                 column_names_find(fields, choice->items[i].name, &column);
    }
    return (named > 0 && found == named) || column_names_find_axis(fields, 0, &column) ||
           column_names_find_axis(fields, 1, &column) || names_x_alone(fields);
}

bool column_names_are_all_known(const Fields *fields)
{
    size_t known = 0, column;
    for (size_t i = 0; i < fields->width; i++)
        known += column_names_is_label(fields->items[i]);
    for (size_t family = 0; family < COUNT_OF(axis_families); family++)
        for (int axis = 0; axis < 3; axis++)
            known += find_among(fields, axis_families[family][axis], &column);
    return known == fields->width;
}
