#include "pointfile/formats/json_row.h"

#include <string.h>

#include "base/text.h"

/* Gives a field with no text if there is no room. */
static Field keep(char *store, size_t size, size_t *used, const char *text)
{
    size_t length = strlen(text) + 1;
    if (length > size - *used)
        return (Field){0};
    *used += length;
    return field_of(memcpy(store + *used - length, text, length));
}

/* Keys may come in any order. One that the first row lacked gets the column after the last. */
static size_t column_of_key(const Fields *header, const char *key, size_t likely)
{
    Field name = field_of(key);
    for (size_t i = 0; i < header->count; i++) {
        size_t column = (likely + i) % header->count;
        Field other = header->items[column];
        if (other.length == name.length && memcmp(other.text, name.text, name.length) == 0)
            return column;
    }
    return header->count;
}

static bool refuse_size(const PointInput *input, Error *error)
{
    return FAIL(error, "line %zu: a row is larger than the limit of %d values and 64 KiB",
                input->line, MAX_COLUMNS);
}

static bool read_key(JsonRow *row, JsonTokens *tokens, PointInput *input, size_t *column,
                     Error *error)
{
    Fields *header = &input->layout.header;
    *column = column_of_key(header, tokens->text, *column);
    if (*column == header->count && input->columns.dim == 0) {
        Field key = keep(row->keys, sizeof row->keys, &row->keys_used, tokens->text);
        if (!key.text || *column == MAX_COLUMNS)
            return refuse_size(input, error);
        header->items[*column] = key;
        header->width = ++header->count;
    }
    return json_tokens_next(tokens, error);
}

static bool read_fields(JsonRow *row, JsonTokens *tokens, PointInput *input, Error *error)
{
    Fields *fields = &input->rows.fields;
    fields->count = row->values_used = 0;
    for (size_t column = 0; json_tokens_next(tokens, error); column++) {
        if (tokens->kind == TOKEN_CLOSE)
            return true;
        if (tokens->kind == TOKEN_KEY && !read_key(row, tokens, input, &column, error))
            return false;
        const char *text = tokens->kind == TOKEN_ARRAY    ? "[...]"
                           : tokens->kind == TOKEN_OBJECT ? "{...}"
                                                          : tokens->text;
        Field value = keep(row->values, sizeof row->values, &row->values_used, text);
        if (!value.text || column == MAX_COLUMNS)
            return refuse_size(input, error);
        value.quoted = tokens->kind == TOKEN_STRING;
        while (fields->count <= column)
            fields->items[fields->count++] = field_of("");
        fields->items[column] = value;
        if (!json_tokens_skip(tokens, error))
            return false;
    }
    return false;
}

/* In arrays, all but the names are coordinates. Objects must say which are. */
static bool choose_columns(PointInput *input, bool of_objects, Error *error)
{
    const Fields *fields = &input->rows.fields;
    RowLayout *layout = &input->layout;
    Columns *columns = &input->columns;
    point_input_set_layout(input, fields->count, NULL);
    layout->header_line = of_objects ? input->line : 0;
    if (!columns_take_named(columns, layout, &input->options->columns, error))
        return false;
    columns->guessed = columns->dim == 0 && !of_objects;
    for (size_t column = 0; columns->guessed && column < fields->count; column++) {
        Field field = fields->items[column];
        bool is_name = field.quoted && !notation_resembles_number(field);
        if (!is_name && !columns_add(columns, layout, column, error))
            return false;
    }
    for (size_t i = 0; of_objects && columns->dim == 0 && i < fields->count; i++)
        if (FIELD_IS(fields->items[i], "[...]"))
            return FAIL(error,
                        "line %zu: this JSON object is not a point; if '%s' holds the points, "
                        "take that array out first, for example with jq",
                        input->line, field_excerpt(layout->header.items[i]).text);
    return columns_announce(columns, layout, input->notes, error);
}

ReadResult json_row_read(JsonRow *row, JsonTokens *tokens, PointInput *input, Coord *point,
                         Error *error)
{
    bool is_object = tokens->kind == TOKEN_OBJECT, first = input->columns.dim == 0;
    input->line = json_tokens_line(tokens);
    if (!first && is_object != row->of_objects)
        return READ_FAIL(error, "line %zu: the points must be all arrays or all objects",
                         input->line);
    if (!read_fields(row, tokens, input, error))
        return READ_FAILED;
    size_t count = input->rows.fields.count;
    if (count == 0) {
        error_set(error, "line %zu: a point is empty", input->line);
        return point_input_skip_empty(input, error);
    }
    row->of_objects = is_object;
    if (first && !choose_columns(input, is_object, error))
        return READ_FAILED;
    if (!is_object && count != input->layout.width && !input->columns.chosen)
        return READ_FAIL(error,
                         "line %zu: point %zu has %zu value%s, but the first has %zu; --columns "
                         "chooses those that all have",
                         input->line, input->row_count + 1, count, text_plural(count),
                         input->layout.width);
    return point_input_convert(input, point, error);
}
