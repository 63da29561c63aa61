/* The .node files of Triangle and TetGen: "vertices dimension attributes markers", then for each
 * vertex its number, its coordinates, and those extra columns. A .poly file begins in the same way.
 * Their other files hold no coordinates. */
#include "base/unused.h"
#include "pointfile/formats/point_format.h"

enum { VERTICES, DIM, ATTRIBUTES, MARKERS, COUNTS, FEWEST_ROWS_TO_RECOGNISE = 3 };

static bool is_named_as_vertices(const PointInput *input)
{
    return point_input_has_extension(input, "node") || point_input_has_extension(input, "poly");
}

static bool is_named_as_other(const PointInput *input)
{
    static const char *const extensions[] = {"ele", "edge", "neigh", "face", "area", "vol", NULL};
    for (const char *const *extension = extensions; *extension; extension++)
        if (point_input_has_extension(input, *extension))
            return true;
    return false;
}

/* Whether `count` rows of this width follow the first line, numbered from 0 or 1. */
static bool has_numbered_rows(FirstLines *top, size_t count, size_t width)
{
    size_t start = 0, number;
    for (size_t row = 0; row < count; row++) {
        const Fields *words = first_lines_words(top, row + 1);
        if (words->width == 0)
            return row >= FEWEST_ROWS_TO_RECOGNISE;
        if (words->width != width || !notation_read_count(words->items[0], &number))
            return false;
        start = row == 0 ? number : start;
        if (start > 1 || number != start + row)
            return false;
    }
    return count >= FEWEST_ROWS_TO_RECOGNISE;
}

typedef enum { NOT_TRIANGLE, HAS_VERTICES, HAS_NO_VERTICES } Kind;

/* A pipe has no name, so the contents must be able to tell. */
static Kind classify(PointInput *input, size_t counts[COUNTS])
{
    FirstLines *top = &input->top;
    size_t given = notation_read_counts(first_lines_words(top, 0), counts, COUNTS);
    if (given == 0 || given != first_lines_words(top, 0)->width)
        return NOT_TRIANGLE;
    if (is_named_as_other(input))
        return HAS_NO_VERTICES;
    if (given == 1 && is_named_as_vertices(input))
        counts[DIM] = 2;
    bool plausible = (counts[DIM] == 2 || counts[DIM] == 3) && counts[MARKERS] <= 1;
    size_t width = first_lines_words(top, 1)->width;
    if (plausible && is_named_as_vertices(input))
        return counts[VERTICES] > 0 ? HAS_VERTICES : HAS_NO_VERTICES;
    if (plausible && given == COUNTS && counts[VERTICES] == 0 && width <= 2 && width > 0)
        return HAS_NO_VERTICES;
    if (!has_numbered_rows(top, counts[VERTICES], width))
        return NOT_TRIANGLE;
    if (plausible && (given == COUNTS || counts[DIM] == 2) &&
        width == 1 + counts[DIM] + counts[ATTRIBUTES] + counts[MARKERS])
        return HAS_VERTICES;
    /* Triangles and neighbours have the same first line; edges have a count and a marker. */
    size_t corners = counts[DIM] <= 1 ? 2 + counts[DIM] : counts[DIM] + counts[ATTRIBUTES];
    return given > 1 && given < COUNTS && width > given && width == 1 + corners ? HAS_NO_VERTICES
                                                                                : NOT_TRIANGLE;
}

static bool recognises(PointInput *input)
{
    return classify(input, (size_t[COUNTS]){0}) != NOT_TRIANGLE;
}

static bool open_vertices(PointInput *input, UNUSED void *state, Error *error)
{
    const Fields *words;
    size_t counts[COUNTS] = {0};
    Kind kind = classify(input, counts);
    if (!point_input_next_line(input, &words, error))
        return false;
    if (kind == HAS_NO_VERTICES)
        return FAIL(error,
                    "line %zu: this file of Triangle or TetGen holds no coordinates; give the "
                    ".node file of the same name",
                    input->line);
    input->layout.count = counts[VERTICES];
    input->layout.count_line = input->line;
    /* Triangle lets a row leave out its attributes and its marker. */
    size_t width = first_lines_words(&input->top, 1)->width, needed = 1 + counts[DIM];
    point_input_set_layout(input, width > needed ? width : needed, NULL);
    input->layout.least_width = needed;
    return point_input_set_columns(input, 1, counts[DIM], error);
}

static ReadResult next_vertex(PointInput *input, UNUSED void *state, Coord *point, Error *error)
{
    ReadResult result = point_input_next_counted_row(input, point, error);
    const Fields *words;
    if (result != READ_END)
        return result;
    if (!point_input_next_line(input, &words, error))
        return READ_FAILED;
    /* In a .poly file, the number of segments comes next. */
    return words->width <= 2 ? READ_END : point_input_refuse_extra_row(input, error);
}

const PointFormat triangle_format = {"a file of Triangle or TetGen: the points are its vertices", 0,
                                     recognises, open_vertices, next_vertex};
