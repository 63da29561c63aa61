/* Weka's ARFF: "@relation", an "@attribute name type" for each column, "@data", then the rows. */
#include <string.h>

#include "base/text.h"
#include "pointfile/formats/point_format.h"

typedef struct {
    char names[1 << 16];
    bool numeric[MAX_COLUMNS];
    size_t width;
} Arff;

static bool recognises(PointInput *input)
{
    return FIELD_IS(fields_at(first_lines_words(&input->top, 0), 0), "@relation", "@attribute");
}

/* The line is cut before any '{', as a list of classes would be split like a point in brackets. */
static void declare_attribute(PointInput *input, Arff *arff)
{
    char line[256];
    text_copy(line, sizeof line, input->text);
    line[strcspn(line, "{[")] = '\0';
    Fields *words = &input->top.fields;
    fields_split(words, line, BLANKS);
    Field name = fields_at(words, 1);
    text_append(arff->names, sizeof arff->names, "\"%.*s\" ", (int)name.length, name.text);
    arff->numeric[arff->width++] = FIELD_IS(fields_at(words, 2), "numeric", "real", "integer");
}

static bool choose_columns(PointInput *input, const Arff *arff, Error *error)
{
    Columns *columns = &input->columns;
    const RowLayout *layout = &input->layout;
    if (!columns_take_named(columns, layout, &input->options->columns, error))
        return false;
    columns->guessed = columns->dim == 0;
    for (size_t column = 0; columns->guessed && column < arff->width; column++)
        if (arff->numeric[column] && !column_names_is_label(fields_at(&layout->header, column)) &&
            !columns_add(columns, layout, column, error))
            return false;
    return columns_announce(columns, layout, input->notes, error);
}

static bool open_rows(PointInput *input, void *state, Error *error)
{
    Arff *arff = state;
    const Fields *words;
    for (bool in_header = true; in_header;) {
        if (!point_input_next_line(input, &words, error))
            return false;
        if (!input->text)
            return FAIL(error, "line %zu: the header of ARFF must end with @data", input->line);
        Field keyword = field_of(input->text);
        keyword.length = strcspn(keyword.text, " \t");
        in_header = !FIELD_IS(keyword, "@data");
        if (FIELD_IS(keyword, "@attribute") && arff->width < MAX_COLUMNS)
            declare_attribute(input, arff);
    }
    point_input_set_layout(input, arff->width, arff->names);
    if (!point_input_next_line(input, &words, error))
        return false;
    if (input->text && *field_of(input->text).text == '{')
        return FAIL(error, "line %zu: sparse ARFF is not read; save it as CSV", input->line);
    input->held = true;
    input->layout.separator = input->text && strchr(input->text, ',') ? ',' : BLANKS;
    return choose_columns(input, arff, error);
}

const PointFormat arff_format = {"ARFF", sizeof(Arff), recognises, open_rows, point_input_next_row};
