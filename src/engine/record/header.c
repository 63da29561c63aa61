#include "engine/record/header.h"

#include <string.h>

#include "base/text.h"
#include "engine/record/exact_json.h"
#include "engine/record/format.h"

static bool read_format(const json_t *header, Error *error)
{
    const char *format = json_string_value(json_object_get(header, "format"));
    if (!format || strcmp(format, RECORD_FORMAT) != 0)
        return FAIL(error, "not a recorded game: the first line lacks \"format\":\"%s\"",
                    RECORD_FORMAT);
    uint64_t version;
    if (!exact_json_whole(json_object_get(header, "version"), "version", INT32_MAX, &version,
                          error))
        return false;
    if (version > RECORD_VERSION)
        return FAIL(error, "format version %d needs a newer unitcover; this one reads version %d",
                    (int)version, RECORD_VERSION);
    return version > 0 || FAIL(error, "there is no format version 0");
}

/* NULL also for a null, which is how many programs leave a value out. */
static const json_t *optional(const json_t *header, const char *key)
{
    const json_t *value = json_object_get(header, key);
    return json_is_null(value) ? NULL : value;
}

static bool read_space(const json_t *header, Space *space, Error *error)
{
    const char *kind = json_string_value(json_object_get(header, "space"));
    if (!kind)
        return FAIL(error, "the header needs a \"space\": euclidean, square, hex or cubic");
    if (!space_kind_parse(kind, &space->kind, error))
        return false;
    uint64_t dim;
    if (!exact_json_whole(json_object_get(header, "dim"), "dim", MAX_DIM, &dim, error))
        return false;
    space->dim = (int)dim;
    space->radius = COORD_ONE;
    const json_t *radius = optional(header, "radius");
    return !radius || exact_json_coord(radius, "radius", &space->radius, error);
}

static bool read_name(const json_t *header, const char *key, char *name, Error *error)
{
    const json_t *value = optional(header, key);
    if (value && !json_is_string(value))
        return FAIL(error, "\"%s\" must be a name in quotes", key);
    text_copy_clean(name, PLAYER_NAME_SIZE, value ? json_string_value(value) : "");
    return true;
}

static bool read_players(const json_t *header, Settings *settings, Error *error)
{
    const json_t *epsilon = optional(header, "epsilon"), *seed = optional(header, "seed");
    return read_name(header, "alice", settings->alice, error) &&
           read_name(header, "bob", settings->bob, error) &&
           (!epsilon || exact_json_coord(epsilon, "epsilon", &settings->epsilon, error)) &&
           (settings->epsilon >= 0 || FAIL(error, "\"epsilon\" must not be negative")) &&
           (!seed || exact_json_whole(seed, "seed", MAX_SEED, &settings->seed, error));
}

bool record_header_read(const json_t *header, Settings *settings, Error *error)
{
    *settings = (Settings){0};
    return read_format(header, error) && read_space(header, &settings->space, error) &&
           read_players(header, settings, error);
}

char *record_header_text(const Settings *settings)
{
    const Space *space = &settings->space;
    char alice[PLAYER_NAME_SIZE], bob[PLAYER_NAME_SIZE];
    text_copy_clean(alice, PLAYER_NAME_SIZE, settings->alice);
    text_copy_clean(bob, PLAYER_NAME_SIZE, settings->bob);
    CoordText radius = coord_text(space->radius), epsilon = coord_text(settings->epsilon);
    /* "s*" leaves the key out for NULL. */
    json_t *header = json_pack(
        "{s:s, s:i, s:s, s:i, s:s*, s:s, s:s, s:s*, s:I}", "format", RECORD_FORMAT, "version",
        RECORD_VERSION, "space", space_kind_name(space->kind), "dim", space->dim, "radius",
        space->radius == COORD_ONE ? NULL : radius.text, "alice", alice, "bob", bob, "epsilon",
        settings->epsilon ? epsilon.text : NULL, "seed", (json_int_t)settings->seed);
    char *text = json_dumps(header, JSON_COMPACT);
    json_decref(header);
    return text;
}
