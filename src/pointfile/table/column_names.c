#include "pointfile/table/column_names.h"

#include <string.h>

#include "base/array.h"
#include "pointfile/table/notation.h"

/* A header that has both "x" and "lon" means the earlier family. */
enum { DEGREES = 2, MOST_WORDS = 3 };
static const char *const axis_families[][3][5] = {
    {{"x"}, {"y"}, {"z"}},
    {{"easting"}, {"northing"}},
    [DEGREES] = {{"lon", "lng", "long", "longitude"}, {"lat", "latitude"}},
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

static bool is_lower_case(char letter)
{
    return letter >= 'a' && letter <= 'z';
}

/* Whether one word of a short name is among these, as in "stop_lat" or "decimalLatitude". */
static bool has_word_among(Field name, const char *const *names)
{
    size_t words = 0, found = 0, start = 0;
    for (size_t i = 0; i <= name.length; i++) {
        bool joint = i == name.length || strchr("_. ", name.text[i]);
        if (!joint && !(i > start && is_lower_case(name.text[i - 1]) && name.text[i] >= 'A' &&
                        name.text[i] <= 'Z'))
            continue;
        words += i > start;
        found += field_is_among(field_trimmed(name.text + start, name.text + i), names);
        start = i + joint;
    }
    return found > 0 && words <= MOST_WORDS;
}

typedef bool NameTest(Field name, const char *const *names);

static size_t find_by(NameTest *test, const Fields *header, const char *const *names,
                      size_t *column)
{
    size_t found = 0;
    for (size_t i = 0; i < header->width; i++)
        if (test(without_unit(header->items[i]), names) && found++ == 0)
            *column = i;
    return found;
}

static size_t find_among(const Fields *header, const char *const *names, size_t *column)
{
    return find_by(field_is_among, header, names, column);
}

/* Two axes must be there. A single letter within a name is weak evidence, so "min_x" beside "max_x"
 * names no axis. */
static bool has_family(NameTest *test, const Fields *header, size_t family)
{
    size_t axes = 0, columns[3] = {SIZE_MAX, SIZE_MAX - 1, SIZE_MAX - 2};
    for (int axis = 0; axis < 3; axis++) {
        size_t found = find_by(test, header, axis_families[family][axis], &columns[axis]);
        if (found > 1 && family == 0 && test == has_word_among)
            return false;
        axes += found > 0;
    }
    return axes > 1 && columns[0] != columns[1] && columns[1] != columns[2] &&
           columns[0] != columns[2];
}

size_t column_names_find_axis(const Fields *header, int axis, size_t *column)
{
    NameTest *const tests[] = {field_is_among, has_word_among};
    for (size_t i = 0; i < COUNT_OF(tests); i++)
        for (size_t family = 0; family < COUNT_OF(axis_families); family++)
            if (has_family(tests[i], header, family))
                return find_by(tests[i], header, axis_families[family][axis], column);
    return 0;
}

bool column_names_is_degrees(Field name)
{
    return has_word_among(without_unit(name), axis_families[DEGREES][0]) ||
           has_word_among(without_unit(name), axis_families[DEGREES][1]);
}

bool column_names_is_label(Field name)
{
    static const char *const labels[] = {
        "",     "#",          "id",    "fid",   "objectid", "index", "idx",  "no",
        "no.",  "nr",         "nr.",   "num",   "number",   "row",   "node", "point",
        "name", "unnamed: 0", "label", "class", "cluster",  NULL};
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
