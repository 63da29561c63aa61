/* Eight formats that are a header and then a table. One reader, at the end of this file, serves all
 * of them. A format says how it is recognised, what its header tells of the rows, and which of the
 * lines below it are rows. */
#include <string.h>

#include "base/array.h"
#include "base/unused.h"
#include "pointfile/formats/point_format.h"
#include "pointfile/table/rows.h"

/* What a header tells, beyond the layout, and how far the reading has come. */
typedef struct {
    const struct HeadedFormat *format;
    size_t first, dim; /* the columns of a point; with a `dim` of 0, they go by name or by type */
    bool numeric[MAX_COLUMNS];
    bool is_list[MAX_COLUMNS + 1]; /* the column holds a length, and so many values follow it */
    bool flows;                    /* line breaks may come anywhere among the numbers */
    size_t next_word, words;       /* in that case, the numbers of the present line */
    size_t others;                 /* lines that the header announces after the rows */
    bool continued, past_rows, past_end;
    char joined[4096]; /* a row of several lines */
} Table;

typedef struct HeadedFormat {
    const char *name; /* ends the note "read as ..." */
    bool (*recognises)(PointInput *input);
    bool (*read_header)(PointInput *input, Table *table);
    /* Of the present line. It may also end the reading. NULL if every line is a row. */
    bool (*is_row)(PointInput *input, Table *table);
} HeadedFormat;

static Field word(const PointInput *input, size_t place)
{
    return fields_at(&input->fields, place);
}

static Field first_word_of_line(PointInput *input, size_t place)
{
    return fields_at(point_input_words(input, place), 0);
}

/* Not from the fields, which would take "@attribute class {a, b}" for a point in brackets. */
static Field keyword(const char *line)
{
    line += strspn(line, " \t");
    return (Field){.text = line, .length = strcspn(line, " \t:")};
}

/* Moves on, and says whether the header does too. */
static bool next_in_header(PointInput *input, const char *format, const char *last_keyword)
{
    if (!point_input_next_line(input))
        return REFUSE(input, "the header of %s must end with %s", format, last_keyword);
    return !FIELD_IS(keyword(input->text), last_keyword);
}

/* Leaves the first row to be read again. Returns its width, or 0 if there is none. */
static size_t peek_at_row(PointInput *input)
{
    input->held = point_input_next_line(input);
    return input->fields.width;
}

static void announce_count(PointInput *input, size_t count)
{
    input->layout.count = count;
    input->layout.count_line = input->line;
}

static void name_column(RowLayout *layout, Field name)
{
    fields_store(&layout->header, layout->width, name, &layout->names);
    layout->width += layout->width < MAX_COLUMNS;
}

/* Whether the present line is among the rows announced. If not, what `may_follow` them ends the
 * reading, and anything else is refused. */
static bool is_announced_row(PointInput *input, bool may_follow)
{
    const RowLayout *layout = &input->layout;
    input->ended = input->row_count == layout->count;
    if (input->ended && !may_follow)
        REFUSE(input, "'%s' follows the %zu point%s that line %zu announces",
               field_excerpt_line(input->text).text, layout->count, text_plural(layout->count),
               layout->count_line);
    return !input->ended;
}

/* ASCII PLY: a header that declares elements and their properties, then a line for each element, in
 * the order declared. The points are the properties x, y and z of the element "vertex". */

static bool is_ply(PointInput *input)
{
    return FIELD_IS(first_word_of_line(input, 0), "ply") && input->fields.width == 1;
}

static bool read_ply_header(PointInput *input, Table *table)
{
    RowLayout *layout = &input->layout;
    size_t count, lines_before = 0;
    for (bool in_vertex = false; next_in_header(input, "PLY", "end_header");) {
        if (FIELD_IS(word(input, 0), "element")) {
            if (!notation_read_count(word(input, 2), &count))
                return REFUSE(input, "an element needs a name and a count");
            in_vertex = FIELD_IS(word(input, 1), "vertex") && !layout->count_line;
            if (in_vertex)
                announce_count(input, count);
            else
                *(layout->count_line ? &table->others : &lines_before) += count;
        } else if (FIELD_IS(word(input, 0), "property") && in_vertex) {
            bool is_list = table->is_list[layout->width] = FIELD_IS(word(input, 1), "list");
            name_column(layout, word(input, is_list ? 4 : 2));
        }
    }
    /* Lists at the end of a row need not be read. */
    while (layout->width > 0 && table->is_list[layout->width - 1])
        layout->least_width = layout->header.width = --layout->width;
    layout->width_line = layout->count_line;
    layout->header_line = input->line;
    while (layout->count_line && lines_before > 0 && point_input_next_line(input))
        lines_before--;
    return layout->count_line || REFUSE(input, "no element is called vertex");
}

static bool is_ply_row(PointInput *input, Table *table)
{
    if (input->row_count < input->layout.count)
        return true;
    return table->others-- == 0 &&
           REFUSE(input, "more lines than the elements of the header have in all");
}

/* The Point Cloud Library's PCD: FIELDS names the columns, COUNT says how many each name has, and
 * the rows follow "DATA ascii". */

static size_t pcd_fields_place(PointInput *input)
{
    return FIELD_IS(first_word_of_line(input, 0), "VERSION");
}

static bool is_pcd(PointInput *input)
{
    return FIELD_IS(first_word_of_line(input, pcd_fields_place(input)), "FIELDS") &&
           FIELD_IS(first_word_of_line(input, pcd_fields_place(input) + 1), "SIZE");
}

static bool read_pcd_header(PointInput *input, UNUSED Table *table)
{
    size_t count, repeats[MAX_COLUMNS] = {0};
    while (next_in_header(input, "PCD", "DATA")) {
        if (FIELD_IS(word(input, 0), "POINTS") && notation_read_count(word(input, 1), &count))
            announce_count(input, count);
        for (size_t i = 1; FIELD_IS(word(input, 0), "COUNT") && i < input->fields.width; i++)
            repeats[i] = notation_read_count(word(input, i), &count) ? count - 1 : 0;
    }
    const Fields *names = point_input_words(input, pcd_fields_place(input));
    for (size_t i = 1; i < names->width; i++)
        for (count = repeats[i] + 1; count > 0 && input->layout.width < MAX_COLUMNS; count--)
            name_column(&input->layout, names->items[i]);
    return true;
}

/* Weka's ARFF: "@relation", an "@attribute name type" for each column, "@data", then the rows. */

static bool is_arff(PointInput *input)
{
    return FIELD_IS(first_word_of_line(input, 0), "@relation", "@attribute");
}

static bool read_arff_header(PointInput *input, Table *table)
{
    RowLayout *layout = &input->layout;
    while (next_in_header(input, "ARFF", "@data")) {
        if (!FIELD_IS(keyword(input->text), "@attribute") || layout->width == MAX_COLUMNS)
            continue;
        char line[256]; /* cut before any list of classes */
        text_copy(line, sizeof line, input->text);
        line[strcspn(line, "{[")] = '\0';
        fields_split(&input->fields, line, BLANKS);
        table->numeric[layout->width] = FIELD_IS(word(input, 2), "numeric", "real", "integer") &&
                                        !column_names_is_label(word(input, 1));
        name_column(layout, word(input, 1));
    }
    layout->header_line = layout->width_line = input->line;
    peek_at_row(input);
    if (input->held && *field_of(input->text).text == '{')
        return REFUSE(input, "sparse ARFF is not read; save it as CSV");
    layout->separator = input->held && strchr(input->text, ',') ? ',' : BLANKS;
    return true;
}

/* Geomview's OFF: the keyword [ST][C][N][4][n]OFF, a dimension if that has the n, the numbers of
 * vertices, faces and edges, then the vertices. Normals and colours follow their coordinates. The
 * keyword may be missing, and line breaks may come anywhere among the vertices. */

/* NULL if there is no keyword. Some programs write the counts with no space before them. */
static const char *after_off_keyword(const char *line)
{
    static const char *const prefixes[] = {"ST", "C", "N", "C", "4", "n"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(line, prefixes[i]))
            line += strlen(prefixes[i]);
    if (!text_starts_with(line, "OFF"))
        return NULL;
    char next = line[3 + strspn(line + 3, " \t")];
    return strchr("0123456789#", next) || strstr(line, " BINARY") ? line + 3 : NULL;
}

/* The number of corners if the line is a face, which lists them and perhaps a colour; else 0. */
static size_t face_corners(const Fields *words)
{
    size_t corners;
    return notation_read_count(fields_at(words, 0), &corners) && corners < words->width ? corners
                                                                                        : 0;
}

/* With no keyword, either the name tells, or a face where the count of vertices puts it. */
static bool is_off(PointInput *input)
{
    size_t counts[3], rows = 0;
    if (after_off_keyword(first_word_of_line(input, 0).text))
        return true;
    if (input->fields.width != 3 || notation_read_counts(&input->fields, counts, 3) < 3)
        return false;
    while (point_input_words(input, rows + 1)->width == 3)
        rows++;
    return FIELD_IS(point_input_extension(input), "off") ||
           (rows > 0 && rows == counts[0] && counts[1] > 0 && face_corners(&input->fields) >= 3);
}

/* A line a vertex is tried first, as programs add colours unannounced. If the kept lines differ in
 * width, and their numbers add up to vertices of this `size`, then their breaks mean nothing. */
static bool off_vertices_flow(PointInput *input, size_t size, size_t dim)
{
    size_t first = 0, numbers = 0, count = input->layout.count, width = input->layout.width;
    while (first < input->uncommented_count &&
           input->kept[input->uncommented[first]].number < input->line)
        first++;
    bool alike = width >= dim, adds_up = input->uncommented_count == MOST_FIRST_LINES;
    for (size_t place = first; place < MOST_FIRST_LINES; place++) {
        size_t words = point_input_words(input, place)->width;
        alike &= words == width || place - first >= count;
        if (numbers / size < count && (numbers += words) / size >= count)
            adds_up = numbers == count * size;
    }
    return !alike && adds_up;
}

/* They may be in the `rest` of the keyword's line, or on the lines after it. */
static bool read_off_counts(PointInput *input, const char *rest, size_t *counts, size_t needed)
{
    rest += strspn(rest, " \t");
    fields_split(&input->fields, *rest == '#' ? "" : rest, BLANKS);
    for (size_t found = 0;;) {
        size_t more = notation_read_counts(&input->fields, counts + found, needed + 1 - found);
        found += more;
        if (more == input->fields.width && found >= needed)
            return true;
        if (more < input->fields.width || !point_input_next_line(input))
            return REFUSE(input, "OFF needs the numbers of vertices, faces and edges here");
    }
}

static bool read_off_header(PointInput *input, Table *table)
{
    point_input_next_line(input);
    const char *start = word(input, 0).text, *rest = after_off_keyword(start);
    rest = rest ? rest : start;
    if (memchr(start, '4', rest - start))
        return REFUSE(
            input, "4OFF has homogeneous coordinates, which are not read; save it as OFF or nOFF");
    bool has_dim = memchr(start, 'n', rest - start), has_normal = memchr(start, 'N', rest - start);
    size_t extras = (memchr(start, 'C', rest - start) ? 4 : 0) + (*start == 'S' ? 2 : 0);
    size_t counts[4] = {3};
    if (!read_off_counts(input, rest, counts + !has_dim, 2 + has_dim))
        return false;
    table->dim = counts[0];
    announce_count(input, counts[1]);
    table->others = counts[2];
    input->layout.width = peek_at_row(input);
    size_t size = table->dim * (1 + has_normal) + extras;
    table->flows = table->dim > 0 && size <= MAX_DIM && off_vertices_flow(input, size, table->dim);
    if (table->flows)
        input->layout.width = size;
    return (table->dim > 0 && input->layout.width >= table->dim) ||
           REFUSE(input, "a vertex with %zu coordinates must come here", table->dim);
}

static bool is_off_row(PointInput *input, Table *table)
{
    return is_announced_row(input, table->others > 0 && face_corners(&input->fields) > 0);
}

/* Wavefront OBJ: each line starts with a keyword, and "v x y z" is a vertex. A weight or a colour
 * may follow its coordinates. A line that ends with a backslash goes on in the next. */

static bool is_obj_vertex(const PointInput *input)
{
    return word(input, 0).length == 1 && *word(input, 0).text == 'v';
}

/* The names in a table may be single letters too, but not these and no others. */
static bool is_obj(PointInput *input)
{
    size_t vertices = 0, others = 0;
    bool continued = false;
    for (size_t line = 0; point_input_words(input, line)->width > 0; line++) {
        vertices += is_obj_vertex(input) &&
                    (notation_is_number(word(input, 1)) || FIELD_IS(word(input, 1), "\\"));
        others += !continued && !FIELD_IS(word(input, 0), "v", "vn", "vt", "vp", "f", "l", "p", "g",
                                          "o", "s", "mtllib", "usemtl", "cstype", "deg", "curv",
                                          "curv2", "surf", "parm", "end");
        continued = strchr(word(input, 0).text, '\\');
    }
    return vertices > 0 && (others == 0 || vertices > 2 * others + 1 ||
                            FIELD_IS(point_input_extension(input), "obj"));
}

static bool ends_with_backslash(const char *text)
{
    Field line = field_of(text);
    return line.length > 0 && line.text[line.length - 1] == '\\';
}

/* Makes the present line all of the vertex that it starts. */
static bool join_obj_lines(PointInput *input, Table *table)
{
    size_t first = input->line;
    text_copy(table->joined, sizeof table->joined, input->text);
    while (ends_with_backslash(input->text) && strchr(table->joined, '\\')) {
        *strrchr(table->joined, '\\') = ' ';
        if (!point_input_advance(input) || !point_input_clean(input) || strchr(input->text, 'v'))
            return REFUSE_AT(input, first, "the rest of this vertex must follow its backslash");
        text_append(table->joined, sizeof table->joined, "%s", input->text);
    }
    input->text = table->joined;
    input->line = first;
    fields_split(&input->fields, input->text, BLANKS);
    return strlen(input->text) + 4 < sizeof table->joined ||
           REFUSE(input, "a vertex of several lines is longer than the limit of 4 KiB");
}

static bool is_obj_row(PointInput *input, Table *table)
{
    if (!table->continued && notation_is_number(word(input, 0)))
        return REFUSE(input, "'%s' has no keyword; a vertex starts with v",
                      field_excerpt_line(input->text).text);
    table->continued = !is_obj_vertex(input) && strchr(input->text, '\\');
    return is_obj_vertex(input) &&
           (!ends_with_backslash(input->text) || join_obj_lines(input, table));
}

static bool read_obj_header(PointInput *input, Table *table)
{
    RowLayout *layout = &input->layout;
    while (!input->held && point_input_next_line(input))
        input->held = is_obj_row(input, table);
    size_t width = input->fields.width;
    table->first = 1;
    table->dim = width == 3 ? 2 : 3;
    fields_split(&layout->header, table->dim == 2 ? "v x y" : "v x y z", BLANKS);
    layout->width = width > table->dim ? width : 1 + table->dim;
    layout->least_width = table->dim == 3 ? 1 + table->dim : 0;
    return true;
}

/* TSPLIB: "KEY : value" lines, then sections in any order. A node is its number and coordinates. */

static Field tsplib_value(const char *line)
{
    const char *rest = keyword(line).text + keyword(line).length;
    return field_of(rest + strspn(rest, " \t:"));
}

/* Other programs add sections of their own, such as GTSP_SET_SECTION. */
static bool begins_section(const char *line)
{
    const char *end = keyword(line).text + keyword(line).length;
    size_t suffix = strlen("_SECTION");
    return keyword(line).length > suffix && tsplib_value(line).length == 0 &&
           FIELD_IS(field_trimmed(end - suffix, end), "_SECTION");
}

static bool is_tsplib(PointInput *input)
{
    for (size_t i = 0; i < input->kept_count; i++) {
        if (begins_section(input->kept[i].text))
            return true;
        if (input->kept[i].form.numbers > 1 && !strchr(input->kept[i].text, ':'))
            break;
    }
    return false;
}

static bool read_tsplib_header(PointInput *input, Table *table)
{
    size_t count, first_section = 0;
    for (Field key = field_of(""); !FIELD_IS(key, "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION");) {
        if (!point_input_next_line(input))
            return REFUSE_AT(input, first_section,
                             "this TSPLIB file has no coordinates, as it has neither a "
                             "NODE_COORD_SECTION nor a DISPLAY_DATA_SECTION");
        key = keyword(input->text);
        Field value = tsplib_value(input->text);
        if (!first_section && begins_section(input->text))
            first_section = input->line;
        input->columns.degrees |=
            FIELD_IS(key, "EDGE_WEIGHT_TYPE") && FIELD_IS(value, "GEO", "GEOM");
        if (FIELD_IS(key, "DIMENSION") && notation_read_count(value, &count))
            announce_count(input, count);
    }
    input->layout.width = peek_at_row(input);
    table->first = 1;
    table->dim = input->layout.width - 1;
    return input->layout.width > 1 ||
           REFUSE(input, "no node and its coordinates follow the name of the section");
}

static bool is_tsplib_row(PointInput *input, Table *table)
{
    bool ends_file = FIELD_IS(field_of(input->text), "EOF"), section = begins_section(input->text);
    if (table->past_end && !ends_file)
        return REFUSE(input, "'%s' comes after EOF", field_excerpt_line(input->text).text);
    if (section && !table->past_rows)
        NOTE(input, "skipped the sections after the nodes, from line %zu, '%s'", input->line,
             field_excerpt_line(input->text).text);
    table->past_end = ends_file;
    table->past_rows |= ends_file || section;
    return !table->past_rows;
}

/* The .node files of Triangle and TetGen: "vertices dimension attributes markers", then for each
 * vertex its number, its coordinates, and those extra columns. A .poly file begins in the same way.
 * Their other files hold no coordinates. */

enum { VERTICES, DIM, ATTRIBUTES, MARKERS, COUNTS, FEWEST_ROWS_TO_RECOGNISE = 3 };
typedef enum { NOT_TRIANGLE, HAS_VERTICES, HAS_NO_VERTICES } TriangleKind;

/* Whether `count` rows of this width follow the first line, numbered from 0 or 1. */
static bool has_numbered_rows(PointInput *input, size_t count, size_t width)
{
    size_t start = 0, number;
    for (size_t row = 0; row < count; row++) {
        const Fields *words = point_input_words(input, row + 1);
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

/* A pipe has no name, so the contents must be able to tell. */
static TriangleKind classify_triangle(PointInput *input, size_t counts[COUNTS])
{
    size_t given = notation_read_counts(point_input_words(input, 0), counts, COUNTS);
    if (given == 0 || given != input->fields.width)
        return NOT_TRIANGLE;
    if (FIELD_IS(point_input_extension(input), "ele", "edge", "neigh", "face", "area", "vol"))
        return HAS_NO_VERTICES;
    bool named = FIELD_IS(point_input_extension(input), "node", "poly");
    if (given == 1 && named)
        counts[DIM] = 2;
    bool plausible = (counts[DIM] == 2 || counts[DIM] == 3) && counts[MARKERS] <= 1;
    size_t width = point_input_words(input, 1)->width;
    if (plausible && named)
        return counts[VERTICES] > 0 ? HAS_VERTICES : HAS_NO_VERTICES;
    if (plausible && given == COUNTS && counts[VERTICES] == 0 && width <= 2 && width > 0)
        return HAS_NO_VERTICES;
    if (!has_numbered_rows(input, counts[VERTICES], width))
        return NOT_TRIANGLE;
    if (plausible && (given == COUNTS || counts[DIM] == 2) &&
        width == 1 + counts[DIM] + counts[ATTRIBUTES] + counts[MARKERS])
        return HAS_VERTICES;
    /* Triangles and neighbours have the same first line; edges have a count and a marker. */
    size_t corners = counts[DIM] <= 1 ? 2 + counts[DIM] : counts[DIM] + counts[ATTRIBUTES];
    return given > 1 && given < COUNTS && width > given && width == 1 + corners ? HAS_NO_VERTICES
                                                                                : NOT_TRIANGLE;
}

static bool is_triangle(PointInput *input)
{
    return classify_triangle(input, (size_t[COUNTS]){0}) != NOT_TRIANGLE;
}

static bool read_triangle_header(PointInput *input, Table *table)
{
    size_t counts[COUNTS] = {0};
    point_input_next_line(input);
    if (classify_triangle(input, counts) == HAS_NO_VERTICES)
        return REFUSE(input, "this file of Triangle or TetGen holds no coordinates; give the "
                             ".node file of the same name");
    announce_count(input, counts[VERTICES]);
    table->first = 1;
    table->dim = counts[DIM];
    /* Triangle lets a row leave out its attributes and its marker. */
    size_t width = point_input_words(input, 1)->width, needed = 1 + table->dim;
    input->layout.width = width > needed ? width : needed;
    input->layout.least_width = needed;
    return true;
}

/* In a .poly file, the number of segments follows the vertices. */
static bool is_triangle_row(PointInput *input, UNUSED Table *table)
{
    return is_announced_row(input, input->fields.width <= 2);
}

/* The input of qhull, which rbox writes: the dimension, the number of points, then coordinates with
 * line breaks anywhere. On any line, the first word that is no number begins a comment. */

static size_t leading_numbers(const Fields *words)
{
    size_t count = 0;
    while (count < words->width && notation_resembles_number(words->items[count]))
        count++;
    return count;
}

static bool read_lone_count(PointInput *input, size_t place, size_t *count)
{
    const Fields *words = point_input_words(input, place);
    return leading_numbers(words) == 1 && notation_read_count(words->items[0], count);
}

/* Two lone counts might also be points on a line, unless a longer row follows. */
static bool is_qhull(PointInput *input)
{
    size_t count;
    return read_lone_count(input, 0, &count) && read_lone_count(input, 1, &count) &&
           (leading_numbers(point_input_words(input, 2)) > 1 ||
            FIELD_IS(fields_at(point_input_words(input, 0), 1), "rbox"));
}

/* qhull takes the two counts in either order. The length of the first row tells which is which. */
static bool read_qhull_header(PointInput *input, Table *table)
{
    size_t counts[2] = {0}, lines[2];
    for (size_t i = 0; i < 2; i++) {
        point_input_next_line(input);
        read_lone_count(input, i, &counts[i]);
        lines[i] = input->line;
    }
    size_t width = leading_numbers(point_input_words(input, 2));
    bool swapped = width != counts[0] && (width == counts[1] || counts[1] < counts[0]);
    input->layout.width = table->dim = counts[swapped];
    input->layout.count = counts[!swapped];
    input->layout.count_line = lines[!swapped];
    table->flows = true;
    return (table->dim > 0 && table->dim <= MAX_DIM) ||
           REFUSE_AT(input, lines[swapped], "the dimension must be from 1 to %d", MAX_DIM);
}

static bool is_qhull_row(PointInput *input, UNUSED Table *table)
{
    input->fields.width = leading_numbers(&input->fields);
    return true;
}

/* The reader. It asks the formats in this order. */

static const HeadedFormat formats[] = {
    {"PLY: the points are its vertices", is_ply, read_ply_header, is_ply_row},
    {"PCD", is_pcd, read_pcd_header, NULL},
    {"ARFF", is_arff, read_arff_header, NULL},
    {"OFF: the points are its vertices", is_off, read_off_header, is_off_row},
    {"Wavefront OBJ: the points are its vertices", is_obj, read_obj_header, is_obj_row},
    {"TSPLIB", is_tsplib, read_tsplib_header, is_tsplib_row},
    {"a file of Triangle or TetGen: the points are its vertices", is_triangle, read_triangle_header,
     is_triangle_row},
    {"qhull's input: a dimension, a count and the points", is_qhull, read_qhull_header,
     is_qhull_row},
};

static void read_header(PointInput *input, Table *table)
{
    RowLayout *layout = &input->layout;
    NOTE(input, "read as %s", table->format->name);
    layout->separator = BLANKS;
    if (!table->format->read_header(input, table))
        return;
    if (!layout->width_line)
        layout->width_line = input->line;
    if (!layout->header_line && layout->header.count > 0)
        layout->header_line = input->line;
    if (table->dim > 0)
        rows_set_columns(input, table->first, table->dim);
    else
        rows_choose_columns(input, table->numeric);
}

static bool open_table(PointInput *input, void *state)
{
    Table *table = state;
    for (size_t i = 0; i < COUNT_OF(formats) && !table->format; i++)
        table->format = formats[i].recognises(input) ? &formats[i] : NULL;
    if (table->format)
        read_header(input, table);
    return table->format != NULL;
}

static bool next_row(PointInput *input, Table *table)
{
    return point_input_next_line(input) &&
           (!table->format->is_row || table->format->is_row(input, table));
}

static bool read_flowing(PointInput *input, Table *table, Coord *point)
{
    Coord row[MAX_DIM];
    for (size_t column = 0; column < input->layout.width; column++) {
        while (table->next_word == table->words) {
            if (!next_row(input, table))
                return column > 0 && REFUSE(input, "the last point has %zu of its %zu coordinates",
                                            column, input->layout.width);
            table->next_word = 0;
            table->words = input->fields.width;
        }
        if (!notation_read(&input->notation, word(input, table->next_word++), input->line,
                           &row[column], &input->fault))
            return point_input_fail(input, input->line);
    }
    for (int axis = 0; axis < input->columns.dim; axis++)
        point[axis] = row[input->columns.of_axis[axis]];
    input->row_count++;
    return true;
}

/* Leaves only the length of each list, so that every column has its fixed place. */
static bool close_up_lists(PointInput *input, const Table *table)
{
    Fields *fields = &input->fields;
    size_t kept = 0;
    for (size_t i = 0, length = 0; i < fields->width; i += 1 + length) {
        length = 0;
        if (kept < input->layout.width && table->is_list[kept] &&
            (!notation_read_count(fields->items[i], &length) || length >= fields->width - i))
            return REFUSE(input, "'%s' is not the length of a list here",
                          field_excerpt(fields->items[i]).text);
        fields->items[kept++] = fields->items[i];
    }
    if (kept < fields->width)
        fields->count = fields->width = kept;
    return true;
}

static bool next_point(PointInput *input, void *state, Coord *point)
{
    Table *table = state;
    if (table->flows)
        return read_flowing(input, table, point);
    if (!next_row(input, table))
        return false;
    rows_split(input);
    return close_up_lists(input, table) && rows_read(input, point);
}

const PointFormat headed_table_format = {sizeof(Table), open_table, next_point};
