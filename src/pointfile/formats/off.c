/* Geomview's OFF: the keyword [ST][C][N][4][n]OFF, a dimension if that has the n, the numbers of
 * vertices, faces and edges, then the vertices. Normals and colours follow their coordinates. */
#include <string.h>

#include "pointfile/formats/point_format.h"

/* What follows the keyword, or NULL. Some programs write the counts with no space before them. */
static const char *after_keyword(const char *line)
{
    static const char *const prefixes[] = {"ST", "C", "N", "C", "4", "n", NULL};
    line += strspn(line, " \t");
    for (const char *const *prefix = prefixes; *prefix; prefix++)
        if (text_starts_with(line, *prefix))
            line += strlen(*prefix);
    if (!text_starts_with(line, "OFF"))
        return NULL;
    char next = line[3 + strspn(line + 3, " \t")];
    return strchr("0123456789#", next) || strstr(line, " BINARY") ? line + 3 : NULL;
}

static bool recognises(PointInput *input)
{
    Field first = fields_at(first_lines_words(&input->top, 0), 0);
    return after_keyword(first.text) != NULL;
}

/* The counts may be on the line of the keyword, or on the lines after it. */
static bool read_counts(PointInput *input, const char *rest, size_t *counts, size_t needed,
                        Error *error)
{
    const Fields *words = &input->top.fields;
    rest += strspn(rest, " \t");
    fields_split(&input->top.fields, *rest == '#' ? "" : rest, BLANKS);
    for (size_t found = 0;;) {
        size_t more = notation_read_counts(words, counts + found, needed + 1 - found);
        found += more;
        if (more == words->width && found >= needed)
            return true;
        if (more < words->width || !input->text)
            return FAIL(error, "line %zu: OFF needs the numbers of vertices, faces and edges here",
                        input->line);
        if (!point_input_next_line(input, &words, error))
            return false;
    }
}

static bool open_vertices(PointInput *input, void *state, Error *error)
{
    const Fields *words;
    if (!point_input_next_line(input, &words, error))
        return false;
    const char *keyword = words->items[0].text, *rest = after_keyword(keyword);
    if (memchr(keyword, '4', rest - keyword))
        return FAIL(error,
                    "line %zu: 4OFF has homogeneous coordinates, which are not read; save it as "
                    "OFF or nOFF",
                    input->line);
    bool has_dim = memchr(keyword, 'n', rest - keyword);
    size_t counts[4] = {3}, *faces = state;
    if (!read_counts(input, rest, counts + !has_dim, 2 + has_dim, error))
        return false;
    size_t dim = counts[0];
    input->layout.count = counts[1];
    input->layout.count_line = input->line;
    *faces = counts[2];
    if (!point_input_next_line(input, &words, error))
        return false;
    if (dim == 0 || words->width < dim)
        return FAIL(error, "line %zu: a vertex with %zu coordinates must come here", input->line,
                    dim);
    input->held = true;
    point_input_set_layout(input, words->width, NULL);
    return point_input_set_columns(input, 0, dim, error);
}

/* A face is its number of corners, the corners, and perhaps a colour. */
static ReadResult next_vertex(PointInput *input, void *state, Coord *point, Error *error)
{
    ReadResult result = point_input_next_counted_row(input, point, error);
    if (result != READ_END)
        return result;
    const Fields *words;
    size_t corners, *faces = state;
    if (!point_input_next_line(input, &words, error))
        return READ_FAILED;
    bool is_face = *faces > 0 && notation_read_count(fields_at(words, 0), &corners) &&
                   corners > 0 && corners < words->width;
    return !input->text || is_face ? READ_END : point_input_refuse_extra_row(input, error);
}

const PointFormat off_format = {"OFF: the points are its vertices", sizeof(size_t), recognises,
                                open_vertices, next_vertex};
