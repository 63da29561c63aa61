/* TSPLIB: "KEY : value" lines, then sections in any order. A node is its number and coordinates. */
#include <string.h>

#include "base/unused.h"
#include "pointfile/formats/point_format.h"

static Field keyword(const char *line)
{
    line += strspn(line, " \t");
    return (Field){.text = line, .length = strcspn(line, " \t:")};
}

static Field value(const char *line)
{
    Field key = keyword(line);
    const char *rest = key.text + key.length;
    return field_of(rest + strspn(rest, " \t:"));
}

/* Other programs add sections of their own, such as GTSP_SET_SECTION. */
static bool begins_section(const char *line)
{
    Field key = keyword(line);
    size_t suffix = strlen("_SECTION");
    return key.length > suffix && value(line).length == 0 &&
           FIELD_IS(field_trimmed(key.text + key.length - suffix, key.text + key.length),
                    "_SECTION");
}

static bool recognises(PointInput *input)
{
    const FirstLines *top = &input->top;
    for (size_t i = 0; i < top->count; i++) {
        if (begins_section(top->lines[i].text))
            return true;
        if (top->lines[i].form.numbers > 1 && !strchr(top->lines[i].text, ':'))
            break;
    }
    return false;
}

static bool open_nodes(PointInput *input, UNUSED void *state, Error *error)
{
    const Fields *words;
    bool degrees = false;
    size_t first_section = 0;
    for (Field key = field_of(""); !FIELD_IS(key, "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION");) {
        if (!point_input_next_line(input, &words, error))
            return false;
        if (!input->text)
            return FAIL(error,
                        "line %zu: this TSPLIB file has no coordinates, as it has neither a "
                        "NODE_COORD_SECTION nor a DISPLAY_DATA_SECTION",
                        first_section);
        key = keyword(input->text);
        if (!first_section && begins_section(input->text))
            first_section = input->line;
        degrees |= FIELD_IS(key, "EDGE_WEIGHT_TYPE") && FIELD_IS(value(input->text), "GEO", "GEOM");
        if (FIELD_IS(key, "DIMENSION") &&
            notation_read_count(value(input->text), &input->layout.count))
            input->layout.count_line = input->line;
    }
    if (!point_input_next_line(input, &words, error))
        return false;
    if (words->width < 2)
        return FAIL(error, "line %zu: no node and its coordinates follow the name of the section",
                    input->line);
    input->held = true;
    input->columns.degrees = degrees;
    point_input_set_layout(input, words->width, NULL);
    return point_input_set_columns(input, 1, words->width - 1, error);
}

static bool ends_file(const PointInput *input)
{
    return FIELD_IS(field_of(input->text), "EOF");
}

static ReadResult next_node(PointInput *input, UNUSED void *state, Coord *point, Error *error)
{
    const Fields *words;
    if (!point_input_next_line(input, &words, error))
        return READ_FAILED;
    if (input->text && begins_section(input->text))
        NOTE(input->notes, "skipped the sections after the nodes, from line %zu, '%s'", input->line,
             field_excerpt_line(input->text).text);
    else if (input->text && !ends_file(input))
        return point_input_read_row(input, point, error);
    for (bool ended = false; input->text;) {
        if (ended && !ends_file(input))
            return READ_FAIL(error, "line %zu: '%s' comes after EOF", input->line,
                             field_excerpt_line(input->text).text);
        ended = ends_file(input);
        if (!point_input_next_line(input, &words, error))
            return READ_FAILED;
    }
    return READ_END;
}

const PointFormat tsplib_format = {"TSPLIB", 0, recognises, open_nodes, next_node};
