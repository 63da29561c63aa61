/* The Point Cloud Library's PCD: FIELDS names the columns, COUNT says how many each name has, and
 * the rows follow "DATA ascii". */
#include "base/text.h"
#include "pointfile/formats/point_format.h"

typedef struct {
    char fields[1024], names[4096]; /* the second has each as often as its count */
} Pcd;

static bool recognises(PointInput *input)
{
    bool has_version = FIELD_IS(fields_at(first_lines_words(&input->top, 0), 0), "VERSION");
    return FIELD_IS(fields_at(first_lines_words(&input->top, has_version), 0), "FIELDS") &&
           FIELD_IS(fields_at(first_lines_words(&input->top, has_version + 1), 0), "SIZE");
}

/* Both lines start with their keyword. Returns the number of columns. */
static size_t name_columns(Pcd *pcd, Fields *fields, const Fields *counts)
{
    size_t width = 0;
    *pcd->names = '\0';
    fields_split(fields, pcd->fields, BLANKS);
    for (size_t i = 1; i < fields->width; i++) {
        size_t count = 1;
        if (counts)
            notation_read_count(fields_at(counts, i), &count);
        for (; count > 0 && width < MAX_COLUMNS; count--, width++)
            text_append(pcd->names, sizeof pcd->names, "%.*s ", (int)fields->items[i].length,
                        fields->items[i].text);
    }
    return width;
}

static bool open_rows(PointInput *input, void *state, Error *error)
{
    Pcd *pcd = state;
    size_t width = 0;
    for (const Fields *words; point_input_next_line(input, &words, error);) {
        Field keyword = fields_at(words, 0);
        if (FIELD_IS(keyword, "FIELDS"))
            text_copy(pcd->fields, sizeof pcd->fields, input->text);
        if (FIELD_IS(keyword, "FIELDS", "COUNT"))
            width =
                name_columns(pcd, &input->layout.header, FIELD_IS(keyword, "COUNT") ? words : NULL);
        if (FIELD_IS(keyword, "POINTS") &&
            notation_read_count(fields_at(words, 1), &input->layout.count))
            input->layout.count_line = input->line;
        if (!input->text)
            return FAIL(error, "line %zu: the header of PCD must end with DATA", input->line);
        if (FIELD_IS(keyword, "DATA")) {
            point_input_set_layout(input, width, pcd->names);
            return point_input_set_columns(input, 0, 0, error);
        }
    }
    return false;
}

const PointFormat pcd_format = {"PCD", sizeof(Pcd), recognises, open_rows, point_input_next_row};
