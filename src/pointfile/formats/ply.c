/* ASCII PLY: a header that declares elements and their properties, then a line for each element, in
 * the order declared. The points are the properties x, y and z of the element "vertex". */
#include "base/text.h"
#include "pointfile/formats/point_format.h"

typedef struct {
    char names[4096]; /* of the properties of a vertex, as far as the first list */
    size_t properties;
    size_t lines_before, lines_after; /* of the other elements */
    bool in_vertex, has_list;
} Ply;

static bool recognises(PointInput *input)
{
    const Fields *words = first_lines_words(&input->top, 0);
    return words->width == 1 && FIELD_IS(words->items[0], "ply");
}

static bool declare_element(PointInput *input, Ply *ply, const Fields *words, Error *error)
{
    size_t count;
    if (!notation_read_count(fields_at(words, 2), &count))
        return FAIL(error, "line %zu: an element needs a name and a count", input->line);
    ply->in_vertex = FIELD_IS(words->items[1], "vertex") && !input->layout.count_line;
    if (ply->in_vertex) {
        input->layout.count = count;
        input->layout.count_line = input->line;
    } else {
        *(input->layout.count_line ? &ply->lines_after : &ply->lines_before) += count;
    }
    return true;
}

/* A list has a length of its own in each row, so no column after it has a fixed place. */
static void declare_property(Ply *ply, const Fields *words)
{
    ply->has_list |= FIELD_IS(fields_at(words, 1), "list");
    if (ply->has_list)
        return;
    Field name = fields_at(words, 2);
    text_append(ply->names, sizeof ply->names, "%.*s ", (int)name.length, name.text);
    ply->properties++;
}

static bool read_header(PointInput *input, Ply *ply, Error *error)
{
    for (const Fields *words; point_input_next_line(input, &words, error);) {
        Field keyword = fields_at(words, 0);
        if (!input->text)
            return FAIL(error, "line %zu: the header of PLY must end with end_header", input->line);
        if (FIELD_IS(keyword, "end_header"))
            return input->layout.count_line ||
                   FAIL(error, "line %zu: no element is called vertex", input->line);
        if (FIELD_IS(keyword, "element") && !declare_element(input, ply, words, error))
            return false;
        if (FIELD_IS(keyword, "property") && ply->in_vertex)
            declare_property(ply, words);
    }
    return false;
}

static bool skip_lines(PointInput *input, size_t count, Error *error)
{
    const Fields *words;
    for (size_t i = 0; i < count && input->text; i++)
        if (!point_input_next_line(input, &words, error))
            return false;
    return true;
}

static bool open_vertices(PointInput *input, void *state, Error *error)
{
    Ply *ply = state;
    if (!read_header(input, ply, error))
        return false;
    point_input_set_layout(input, ply->properties, ply->names);
    input->layout.width_line = input->layout.count_line;
    input->layout.least_width = ply->has_list ? ply->properties : 0;
    return point_input_set_columns(input, 0, 0, error) &&
           skip_lines(input, ply->lines_before, error);
}

static ReadResult next_vertex(PointInput *input, void *state, Coord *point, Error *error)
{
    const Ply *ply = state;
    ReadResult result = point_input_next_counted_row(input, point, error);
    if (result != READ_END)
        return result;
    if (!skip_lines(input, ply->lines_after + 1, error))
        return READ_FAILED;
    if (input->text)
        return READ_FAIL(error, "line %zu: more lines than the elements of the header have in all",
                         input->line);
    return READ_END;
}

const PointFormat ply_format = {"PLY: the points are its vertices", sizeof(Ply), recognises,
                                open_vertices, next_vertex};
