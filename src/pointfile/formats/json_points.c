/* Points in JSON. An array or an object is a row of a table, and its keys are the header. The rows
 * stand in an array or one after another; or they are the positions of GeoJSON. */
#include <stdlib.h>
#include <string.h>

#include "pointfile/formats/json_stream.h"
#include "pointfile/formats/point_format.h"
#include "pointfile/table/rows.h"

typedef struct {
    Excerpt type;
    int levels;     /* of arrays in its coordinates; 0 if it has none */
    bool has_parts; /* features, geometries or a geometry */
} GeoObject;

typedef struct {
    JsonStream json;
    FieldStore values;                      /* of the present row */
    bool of_objects, left_out;              /* the second: some value was, and a note has said so */
    size_t most_values;                     /* of a position of GeoJSON; 0 in other files */
    bool projected;                         /* its coordinates are not degrees */
    GeoObject objects[JSON_MOST_DEPTH + 1]; /* by depth */
    int positions_depth; /* of the array of a MultiPoint, while it is open; or 0 */
} JsonPoints;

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

static bool store(PointInput *input, Fields *fields, size_t column, Field field, FieldStore *texts)
{
    return fields_store(fields, column, field, texts) ||
           REFUSE(input, "a row is larger than the limit of %d values and 64 KiB", MAX_COLUMNS);
}

static void leave_out(PointInput *input, JsonPoints *points, const char *what)
{
    if (!points->left_out)
        NOTE(input, "line %zu has %s, but not every point has; it is left out", input->line, what);
    points->left_out = true;
}

static bool read_key(PointInput *input, JsonPoints *points, size_t *column)
{
    JsonStream *json = &points->json;
    RowLayout *layout = &input->layout;
    *column = column_of_key(&layout->header, json->text, *column);
    bool is_new = *column == layout->header.count, first = input->columns.dim == 0;
    if (is_new && !first && !input->columns.chosen &&
        (input->columns.guessed || FIELD_IS(field_of(json->text), "z")))
        leave_out(input, points,
                  text_phrase("the key '%s'", field_excerpt_line(json->text).text).text);
    return (!is_new || !first ||
            store(input, &layout->header, *column, field_of(json->text), &layout->names)) &&
           json_stream_next(json);
}

static bool read_fields(PointInput *input, JsonPoints *points)
{
    JsonStream *json = &points->json;
    input->fields.count = points->values.used = 0;
    for (size_t column = 0; json_stream_next(json); column++) {
        if (json->kind == TOKEN_CLOSE)
            return true;
        if (json->kind == TOKEN_KEY && !read_key(input, points, &column))
            return false;
        Field value = field_of(json->kind == TOKEN_ARRAY    ? "[...]"
                               : json->kind == TOKEN_OBJECT ? "{...}"
                                                            : json->text);
        value.quoted = json->kind == TOKEN_STRING;
        if (!store(input, &input->fields, column, value, &points->values) ||
            !json_stream_skip(json))
            return false;
    }
    return false;
}

/* In arrays, all but the names are coordinates. Objects are like rows under a header, unless they
 * hold further objects, which are the likelier place for a point. */
static bool choose_columns(PointInput *input, bool of_objects)
{
    RowLayout *layout = &input->layout;
    layout->separator = BLANKS;
    layout->width = input->fields.count;
    layout->width_line = input->line;
    layout->header_line = of_objects ? input->line : 0;
    bool numeric[MAX_COLUMNS], nested = false;
    bool named = input->options->columns.count > 0 ||
                 column_names_give_coordinates(&layout->header, &input->options->columns);
    for (size_t i = 0; i < layout->width; i++)
        nested |= FIELD_IS(input->fields.items[i], "{...}");
    for (size_t i = 0; i < layout->width; i++) {
        Field field = input->fields.items[i];
        numeric[i] = of_objects ? !nested && notation_resembles_number(field) &&
                                      !column_names_is_label(layout->header.items[i])
                                : !field.quoted || notation_resembles_number(field);
        if (of_objects && !named && FIELD_IS(field, "[...]"))
            return REFUSE(input,
                          "this JSON object is not a point; if '%s' holds the points, "
                          "take that array out first, for example with jq",
                          field_excerpt(layout->header.items[i]).text);
    }
    return rows_choose_columns(input, numeric);
}

/* The rest of the array or object that the token starts. The first that is not empty sets the
 * layout. */
static bool read_row(PointInput *input, JsonPoints *points, Coord *point)
{
    bool is_object = points->json.kind == TOKEN_OBJECT, first = input->columns.dim == 0;
    input->line = points->json.breaks + 1;
    if (!first && is_object != points->of_objects)
        return REFUSE(input, "the points must be all arrays or all objects");
    if (!read_fields(input, points))
        return false;
    if (points->most_values && input->fields.count > points->most_values &&
        !input->options->columns.count) {
        leave_out(input, points, points->most_values == 2 ? "a height" : "a further value");
        input->fields.count = points->most_values;
    }
    size_t count = input->fields.count;
    if (count == 0)
        return rows_skip_empty(input, "a point is empty");
    points->of_objects = is_object;
    if (first && !choose_columns(input, is_object))
        return false;
    if (!is_object && count != input->layout.width && !input->columns.chosen)
        return REFUSE(input,
                      "point %zu has %zu value%s, but the first has %zu; --columns "
                      "chooses those that all have",
                      input->row_count + 1, count, text_plural(count), input->layout.width);
    return rows_convert(input, point);
}

/* Moves to the first token, and past it if it starts an array. */
static bool enter(JsonStream *json)
{
    return json_stream_next(json) && (json->kind != TOKEN_ARRAY || json_stream_next(json));
}

/* "[1, 2]" is a row of a table, and so is "[[1. 2.]", which NumPy prints. */
static bool open_array(PointInput *input, void *state)
{
    ((JsonPoints *)state)->json.input = input;
    JsonStream json = {input, .looks_ahead = true};
    if (!enter(&json))
        return false;
    if (json.kind == TOKEN_OBJECT)
        return json_stream_next(&json) && json.kind == TOKEN_KEY;
    return json.kind == TOKEN_ARRAY && json_stream_next(&json) && json_stream_next(&json);
}

static bool next_in_array(PointInput *input, void *state, Coord *point)
{
    JsonStream *json = &((JsonPoints *)state)->json;
    if (!json_stream_next(json) || json->kind == TOKEN_CLOSE ||
        (json->kind == TOKEN_ARRAY && json->depth == 1))
        return false;
    if (json->kind == TOKEN_ARRAY || json->kind == TOKEN_OBJECT)
        return read_row(input, state, point);
    input->line = json->breaks + 1;
    Phrase reason = text_phrase("'%s' is not a point, which is an array or an object",
                                field_excerpt_line(json->text).text);
    return strcmp(json->text, "null") == 0 ? rows_skip_empty(input, reason.text)
                                           : REFUSE(input, "%s", reason.text);
}

const PointFormat json_array_format = {sizeof(JsonPoints), open_array, next_in_array};

/* GeoJSON (RFC 7946): the positions of every Point and MultiPoint. The members of an object come in
 * any order, so its positions are handed out first, and its type is checked at its end. */

static bool names_parts(const char *key)
{
    return FIELD_IS(field_of(key), "features", "geometries", "geometry");
}

/* By the members of the first object. */
static bool is_geojson(PointInput *input)
{
    JsonStream json = {input, .looks_ahead = true};
    if (!enter(&json) || json.kind != TOKEN_OBJECT)
        return false;
    while (json_stream_next(&json) && json.kind == TOKEN_KEY) {
        bool is_type = strcmp(json.text, "type") == 0;
        if (names_parts(json.text) || strcmp(json.text, "coordinates") == 0)
            return true;
        if (!json_stream_next(&json))
            break;
        if (is_type && FIELD_IS(field_of(json.text), "FeatureCollection", "Topology"))
            return true;
        if (!json_stream_skip(&json))
            break;
    }
    return false;
}

/* Of a "crs", from before the RFC. EPSG numbers its systems of degrees from 4000 to 4999. */
static bool names_projection(JsonStream *json)
{
    int depth = json->depth;
    bool projected = json_stream_next(json) && json->kind == TOKEN_OBJECT;
    while (json->depth > depth && json_stream_next(json)) {
        const char *code = json->text + strlen(json->text);
        while (code > json->text && !strchr(":/", code[-1]))
            code--;
        projected &= !text_starts_with(code, "CRS") && strtoul(code, NULL, 10) / 1000 != 4;
    }
    return projected;
}

/* Each position may have a height or not, and the dimension is needed before the first of them. */
static void survey(PointInput *input, JsonPoints *geo)
{
    JsonStream json = {input, .looks_ahead = true};
    bool in_coordinates = false;
    for (size_t numbers = 0; json_stream_next(&json);
         numbers = json.kind == TOKEN_WORD ? numbers + 1 : 0) {
        if (json.kind == TOKEN_CLOSE && in_coordinates && numbers == 2)
            geo->most_values = 2;
        if (json.kind != TOKEN_KEY)
            continue;
        in_coordinates = strcmp(json.text, "coordinates") == 0;
        if (strcmp(json.text, "crs") == 0)
            geo->projected = names_projection(&json);
        else if (!in_coordinates && !names_parts(json.text) && json_stream_next(&json))
            json_stream_skip(&json);
    }
}

static bool open_geojson(PointInput *input, void *state)
{
    ((JsonPoints *)state)->json.input = input;
    if (!is_geojson(input))
        return false;
    NOTE(input, "read as GeoJSON");
    survey(input, state);
    return true;
}

static bool refuse_type(PointInput *input, const GeoObject *object)
{
    if (FIELD_IS(field_of(object->type.text), "Topology"))
        return REFUSE(input, "TopoJSON is not read; convert it to GeoJSON");
    return REFUSE(input,
                  "of GeoJSON only Point and MultiPoint are read, and this is %s%s; "
                  "save the points, centroids or vertices that you want as a layer of points",
                  *object->type.text ? "a " : "something else", object->type.text);
}

static bool holds_parts(const GeoObject *object)
{
    return FIELD_IS(field_of(object->type.text), "Feature", "FeatureCollection",
                    "GeometryCollection");
}

static bool close_object(PointInput *input, const GeoObject *object)
{
    Field type = field_of(object->type.text);
    int levels = FIELD_IS(type, "Point") ? 1 : FIELD_IS(type, "MultiPoint") ? 2 : 0;
    if (levels == 0 && !holds_parts(object) && !object->has_parts)
        return refuse_type(input, object);
    if (object->levels == 0)
        return !object->has_parts && rows_skip_empty(input, "a feature has no position");
    if (object->levels != levels)
        return REFUSE(input, "the coordinates do not fit the type '%s'", object->type.text);
    return false;
}

/* A file may be in metres without saying so, which the first point shows. */
static bool read_position(PointInput *input, JsonPoints *geo, Coord *point)
{
    bool found = read_row(input, geo, point);
    input->columns.guessed = false;
    if (!found || input->row_count != input->empty_rows + 1)
        return found;
    geo->most_values = input->layout.width;
    if (!geo->projected && llabs(point[0]) <= 360 * COORD_ONE &&
        llabs(point[input->columns.dim > 1]) <= 360 * COORD_ONE)
        rows_note_degrees(input);
    if (input->columns.dim > 2 && !input->columns.chosen)
        NOTE(input, "the height is used as a coordinate; --columns 1,2 leaves it out");
    return found;
}

static bool read_coordinates(PointInput *input, JsonPoints *geo, GeoObject *object, Coord *point)
{
    JsonStream *json = &geo->json;
    int first = json_stream_peek(json);
    object->levels = first == ']' ? 0 : first == '[' ? 2 : 1;
    if (object->levels == 1)
        return read_position(input, geo, point);
    geo->positions_depth = json->depth;
    return false;
}

static bool read_member(PointInput *input, JsonPoints *geo, Coord *point)
{
    JsonStream *json = &geo->json;
    GeoObject *object = &geo->objects[json->depth];
    bool is_type = strcmp(json->text, "type") == 0, parts = names_parts(json->text);
    bool is_coordinates = strcmp(json->text, "coordinates") == 0;
    if (!json_stream_next(json))
        return false;
    if (is_coordinates && json->kind == TOKEN_ARRAY)
        return read_coordinates(input, geo, object, point);
    if (parts && (json->kind == TOKEN_ARRAY || json->kind == TOKEN_OBJECT)) {
        object->has_parts = true;
        geo->objects[json->depth] = (GeoObject){0};
        return false;
    }
    if (is_type) {
        object->type = field_excerpt_line(json->text);
        if (!holds_parts(object) && !FIELD_IS(field_of(json->text), "Point", "MultiPoint"))
            return refuse_type(input, object);
    }
    json_stream_skip(json);
    return false;
}

static bool next_in_geojson(PointInput *input, void *state, Coord *point)
{
    JsonPoints *geo = state;
    JsonStream *json = &geo->json;
    if (!json_stream_next(json))
        return false;
    input->line = json->breaks + 1;
    if (geo->positions_depth && json->kind != TOKEN_CLOSE) {
        if (json->kind != TOKEN_ARRAY || json_stream_peek(json) == '[')
            return refuse_type(input, &geo->objects[geo->positions_depth - 1]);
        return read_position(input, geo, point);
    }
    geo->positions_depth = 0;
    switch (json->kind) {
    case TOKEN_KEY: return read_member(input, geo, point);
    case TOKEN_OBJECT: geo->objects[json->depth] = (GeoObject){0}; return false;
    case TOKEN_ARRAY: return false;
    case TOKEN_CLOSE:
        return json->closers[json->depth] == '}' &&
               close_object(input, &geo->objects[json->depth + 1]);
    default:
        return REFUSE(input, "'%s' is not an object of GeoJSON",
                      field_excerpt_line(json->text).text);
    }
}

const PointFormat geojson_format = {sizeof(JsonPoints), open_geojson, next_in_geojson};
