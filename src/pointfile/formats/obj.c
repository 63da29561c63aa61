/* Wavefront OBJ: each line starts with a keyword, and "v x y z" is a vertex. A weight or a colour
 * may follow its coordinates. */
#include <string.h>

#include "base/unused.h"
#include "pointfile/formats/point_format.h"

static bool is_vertex(const Fields *words)
{
    return words->width > 0 && words->items[0].length == 1 && words->items[0].text[0] == 'v';
}

static bool is_statement(const Fields *words)
{
    return FIELD_IS(fields_at(words, 0), "v", "vn", "vt", "vp", "f", "l", "p", "g", "o", "s",
                    "mtllib", "usemtl", "cstype", "deg", "curv", "curv2", "surf", "parm", "end");
}

/* The names in a table may be single letters too, but not these and no others. */
static bool recognises(PointInput *input)
{
    size_t vertices = 0, others = 0;
    bool continued = false;
    const Fields *words;
    for (size_t line = 0; (words = first_lines_words(&input->top, line))->width > 0; line++) {
        vertices += is_vertex(words) && notation_is_number(fields_at(words, 1));
        others += !is_statement(words) && !continued;
        continued = strchr(words->items[0].text, '\\');
    }
    return vertices > 0 &&
           (others == 0 || vertices > 2 * others + 1 || point_input_has_extension(input, "obj"));
}

/* Moves to the next vertex, or to the end. A line that ends with a backslash goes on in the next.
 */
static bool find_vertex(PointInput *input, const Fields **words, Error *error)
{
    for (bool continued = false; point_input_next_line(input, words, error);) {
        if (!input->text || is_vertex(*words))
            return true;
        if (!continued && notation_is_number(fields_at(*words, 0)))
            return FAIL(error, "line %zu: '%s' has no keyword; a vertex starts with v", input->line,
                        field_excerpt_line(input->text).text);
        continued = strchr(input->text, '\\');
    }
    return false;
}

static bool open_vertices(PointInput *input, UNUSED void *state, Error *error)
{
    const Fields *words;
    if (!find_vertex(input, &words, error))
        return false;
    size_t dim = words->width == 3 ? 2 : 3;
    input->held = true;
    point_input_set_layout(input, words->width > dim ? words->width : 1 + dim,
                           dim == 2 ? "v x y" : "v x y z");
    input->layout.least_width = dim == 3 ? 1 + dim : 0;
    return point_input_set_columns(input, 1, dim, error);
}

static ReadResult next_vertex(PointInput *input, UNUSED void *state, Coord *point, Error *error)
{
    const Fields *words;
    if (!find_vertex(input, &words, error))
        return READ_FAILED;
    return input->text ? point_input_read_row(input, point, error) : READ_END;
}

const PointFormat obj_format = {"Wavefront OBJ: the points are its vertices", 0, recognises,
                                open_vertices, next_vertex};
