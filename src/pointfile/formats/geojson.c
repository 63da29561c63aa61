/* GeoJSON (RFC 7946): the positions of every Point and MultiPoint. The members of an object come in
 * any order, so its positions are handed out first, and its type is checked at its end. */
#include <stdlib.h>
#include <string.h>

#include "base/unused.h"
#include "pointfile/formats/json_row.h"
#include "pointfile/formats/point_format.h"

typedef struct {
    Excerpt type;
    int levels;     /* of arrays in its coordinates; 0 if it has none */
    bool has_parts; /* features, geometries or a geometry */
} Object;

typedef struct {
    JsonTokens tokens;
    JsonRow row;
    Object objects[JSON_MOST_DEPTH + 1]; /* by depth */
    int positions_depth;                 /* of the array of a MultiPoint, while it is open; or 0 */
} GeoJson;

static bool names_parts(const char *key)
{
    return FIELD_IS(field_of(key), "features", "geometries", "geometry");
}

/* By the members of the first object. */
static bool recognises(PointInput *input)
{
    JsonTokens tokens = {.source = input->source, .looks_ahead = true};
    if (!json_tokens_next(&tokens, NULL) ||
        (tokens.kind == TOKEN_ARRAY && !json_tokens_next(&tokens, NULL)) ||
        tokens.kind != TOKEN_OBJECT)
        return false;
    while (json_tokens_next(&tokens, NULL) && tokens.kind == TOKEN_KEY) {
        bool is_type = strcmp(tokens.text, "type") == 0;
        if (names_parts(tokens.text) || strcmp(tokens.text, "coordinates") == 0)
            return true;
        if (!json_tokens_next(&tokens, NULL))
            break;
        if (is_type && FIELD_IS(field_of(tokens.text), "FeatureCollection", "Topology"))
            return true;
        if (!json_tokens_skip(&tokens, NULL))
            break;
    }
    return false;
}

static bool open_objects(PointInput *input, void *state, UNUSED Error *error)
{
    ((GeoJson *)state)->tokens.source = input->source;
    return true;
}

static ReadResult refuse_type(const PointInput *input, const Object *object, Error *error)
{
    if (FIELD_IS(field_of(object->type.text), "Topology"))
        return READ_FAIL(error, "line %zu: TopoJSON is not read; convert it to GeoJSON",
                         input->line);
    return READ_FAIL(error,
                     "line %zu: of GeoJSON only Point and MultiPoint are read, and this is %s%s; "
                     "save the points, centroids or vertices that you want as a layer of points",
                     input->line, *object->type.text ? "a " : "something else", object->type.text);
}

static ReadResult skip_empty(PointInput *input, Error *error)
{
    error_set(error, "line %zu: a feature has no position", input->line);
    return point_input_skip_empty(input, error);
}

static bool holds_parts(const Object *object)
{
    return FIELD_IS(field_of(object->type.text), "Feature", "FeatureCollection",
                    "GeometryCollection");
}

static ReadResult close_object(PointInput *input, const Object *object, Error *error)
{
    Field type = field_of(object->type.text);
    int levels = FIELD_IS(type, "Point") ? 1 : FIELD_IS(type, "MultiPoint") ? 2 : 0;
    if (levels == 0 && !holds_parts(object) && !object->has_parts)
        return refuse_type(input, object, error);
    if (object->levels == 0)
        return object->has_parts ? READ_NO_POINT : skip_empty(input, error);
    if (object->levels != levels)
        return READ_FAIL(error, "line %zu: the coordinates do not fit the type '%s'", input->line,
                         object->type.text);
    return READ_NO_POINT;
}

/* Files from before the RFC may be in metres, which the first point shows. */
static ReadResult read_position(PointInput *input, GeoJson *geo, Coord *point, Error *error)
{
    ReadResult result = json_row_read(&geo->row, &geo->tokens, input, point, error);
    input->columns.guessed = false;
    if (result != READ_POINT || input->row_count != input->empty_rows + 1)
        return result;
    if (llabs(point[0]) <= 360 * COORD_ONE)
        columns_note_degrees(input->notes);
    if (input->columns.dim > 2 && !input->columns.chosen)
        NOTE(input->notes, "the height is used as a coordinate; --columns 1,2 leaves it out");
    return result;
}

static ReadResult read_coordinates(PointInput *input, GeoJson *geo, Object *object, Coord *point,
                                   Error *error)
{
    JsonTokens *tokens = &geo->tokens;
    if (tokens->kind != TOKEN_ARRAY)
        return json_tokens_skip(tokens, error) ? READ_NO_POINT : READ_FAILED;
    int first = json_tokens_peek(tokens, error);
    object->levels = first == ']' ? 0 : first == '[' ? 2 : 1;
    if (object->levels == 1)
        return read_position(input, geo, point, error);
    geo->positions_depth = tokens->depth;
    return READ_NO_POINT;
}

static ReadResult read_member(PointInput *input, GeoJson *geo, Coord *point, Error *error)
{
    JsonTokens *tokens = &geo->tokens;
    Object *object = &geo->objects[tokens->depth];
    bool is_type = strcmp(tokens->text, "type") == 0, parts = names_parts(tokens->text);
    bool is_coordinates = strcmp(tokens->text, "coordinates") == 0;
    if (!json_tokens_next(tokens, error))
        return READ_FAILED;
    if (is_coordinates)
        return read_coordinates(input, geo, object, point, error);
    if (parts && (tokens->kind == TOKEN_ARRAY || tokens->kind == TOKEN_OBJECT)) {
        object->has_parts = true;
        geo->objects[tokens->depth] = (Object){0};
        return READ_NO_POINT;
    }
    if (is_type) {
        object->type = field_excerpt_line(tokens->text);
        if (!holds_parts(object) && !FIELD_IS(field_of(tokens->text), "Point", "MultiPoint"))
            return refuse_type(input, object, error);
    }
    return json_tokens_skip(tokens, error) ? READ_NO_POINT : READ_FAILED;
}

static ReadResult next_point(PointInput *input, void *state, Coord *point, Error *error)
{
    GeoJson *geo = state;
    JsonTokens *tokens = &geo->tokens;
    if (!json_tokens_next(tokens, error))
        return READ_FAILED;
    input->line = json_tokens_line(tokens);
    if (geo->positions_depth && tokens->kind != TOKEN_CLOSE) {
        if (tokens->kind != TOKEN_ARRAY || json_tokens_peek(tokens, error) == '[')
            return refuse_type(input, &geo->objects[geo->positions_depth - 1], error);
        return read_position(input, geo, point, error);
    }
    geo->positions_depth = 0;
    switch (tokens->kind) {
    case TOKEN_END: return READ_END;
    case TOKEN_KEY: return read_member(input, geo, point, error);
    case TOKEN_OBJECT: geo->objects[tokens->depth] = (Object){0}; return READ_NO_POINT;
    case TOKEN_ARRAY: return READ_NO_POINT;
    case TOKEN_CLOSE:
        return tokens->closers[tokens->depth] == '}'
                   ? close_object(input, &geo->objects[tokens->depth + 1], error)
                   : READ_NO_POINT;
    default:
        return READ_FAIL(error, "line %zu: '%s' is not an object of GeoJSON", input->line,
                         field_excerpt_line(tokens->text).text);
    }
}

const PointFormat geojson_format = {"GeoJSON", sizeof(GeoJson), recognises, open_objects,
                                    next_point};
