#include "engine/record/reader.h"

#include <errno.h>
#include <jansson.h>
#include <string.h>
#include <sys/stat.h>

#include "base/error.h"
#include "base/source.h"
#include "base/text.h"
#include "engine/game/game.h"
#include "engine/game/position.h"
#include "engine/optimum/optimum.h"
#include "engine/record/exact_json.h"
#include "engine/record/format.h"

/* How much of a file record_peek() looks at: some 200,000 moves in the plane. */
enum { PEEK_BYTES = 8 << 20 };

/* The first line of a record, which holds the game's settings. */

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
        return FAIL(error, "the header needs a \"space\": euclidean, max, square, hex or cubic");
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

/* `header` comes from exact_json_parse(). */
static bool read_settings(const json_t *header, Settings *settings, Error *error)
{
    *settings = (Settings){0};
    return read_format(header, error) && read_space(header, &settings->space, error) &&
           read_players(header, settings, error);
}

/* The last line of a record: claims about the score, which are checked and never copied. */

static bool read_count(const json_t *value, const char *name, size_t *count, Error *error)
{
    uint64_t whole;
    if (!exact_json_whole(value, name, UINT32_MAX, &whole, error))
        return false;
    *count = (size_t)whole;
    return true;
}

static bool check_balls(const json_t *result, const Position *position, Error *error)
{
    if (!json_is_object(result))
        return FAIL(error, "\"result\" must be an object with \"balls\", \"opt\" and \"witness\"");
    if (position->pending)
        return FAIL(error, "the result came while p%zu was still uncovered", position->point_count);
    size_t balls;
    if (!read_count(json_object_get(result, "balls"), "balls", &balls, error))
        return false;
    if (balls != position->ball_count)
        return FAIL(error, "the result claims %zu ball%s, but Bob placed %zu", balls,
                    text_plural(balls), position->ball_count);
    return true;
}

static bool read_bounds(const json_t *bounds, Optimum *claim, Error *error)
{
    if (json_array_size(bounds) != 2)
        return FAIL(error, "\"opt\" must be a lower and an upper bound, such as [1,1]");
    if (!read_count(json_array_get(bounds, 0), "opt", &claim->lower, error) ||
        !read_count(json_array_get(bounds, 1), "opt", &claim->upper, error))
        return false;
    if (claim->lower > claim->upper)
        return FAIL(error, "\"opt\" has its lower bound, %zu, above its upper bound, %zu",
                    claim->lower, claim->upper);
    return true;
}

static bool read_centres(const json_t *centres, int dim, Optimum *claim, Error *error)
{
    if (!json_is_array(centres))
        return FAIL(error, "\"witness\" must list the centres of a cover");
    size_t count = json_array_size(centres);
    if (count != claim->upper)
        return FAIL(error, "the witness has %zu centre%s, but \"opt\" promises %zu", count,
                    text_plural(count), claim->upper);
    for (size_t i = 0; i < count; i++) {
        const char *texts[MAX_DIM];
        if (!exact_json_coordinates(json_array_get(centres, i), "witness", dim, texts, error) ||
            !witness_add_text(claim->cover, texts, error)) {
            error_prefix(error, "centre %zu", i + 1);
            return false;
        }
    }
    return true;
}

static bool read_witness(const json_t *centres, const Position *position, Optimum *claim,
                         Error *error)
{
    claim->cover = witness_new(position->space);
    if (!claim->cover)
        return FAIL_NO_MEMORY(error);
    if (centres || claim->upper != position->ball_count)
        return read_centres(centres, position->space->dim, claim, error) &&
               witness_covers(claim->cover, position->points, position->point_count, error);
    /* Left out, it is Bob's own cover, which the referee has checked. */
    for (size_t i = 0; i < position->ball_count; i++)
        if (!witness_add(claim->cover, position_ball(position, i), error))
            return false;
    return true;
}

/* A lower bound comes with no proof, so ours takes its place. The smaller cover is kept. */
static bool prove_lower_bound(const Position *position, Optimum *claim, Error *error)
{
    size_t least = position->point_count > 0;
    if (claim->upper == least) {
        claim->lower = least;
        return true;
    }
    Optimum ours = {0};
    if (!game_optimum(position, NULL, &ours, error))
        return false;
    bool stands = claim->lower <= ours.upper ||
                  FAIL(error, "the result claims that OPT is at least %zu, but it is at most %zu",
                       claim->lower, ours.upper);
    claim->lower = ours.lower;
    if (ours.upper < claim->upper) {
        optimum_clear(claim);
        *claim = ours;
    } else {
        optimum_clear(&ours);
    }
    return stands;
}

/* Fails if `result` does not agree with the moves, and then leaves `optimum` zeroed. */
static bool read_result(const json_t *result, const Position *position, Optimum *optimum,
                        Error *error)
{
    *optimum = (Optimum){0};
    if (check_balls(result, position, error) &&
        read_bounds(json_object_get(result, "opt"), optimum, error) &&
        read_witness(json_object_get(result, "witness"), position, optimum, error) &&
        prove_lower_bound(position, optimum, error))
        return true;
    optimum_clear(optimum);
    return false;
}

/* The lines, one after another. */

static bool is_blank(const Line *line)
{
    return strspn(line->text, " \t") == line->length;
}

static bool is_cut_short(const Line *line)
{
    return line->cut && exact_json_is_cut_short(line->text);
}

static bool parse_header(const Line *line, Settings *settings, Error *error)
{
    if (!line->text)
        return FAIL(error, "the file is empty");
    if (exact_json_is_cut_short(line->text))
        return line->cut ? FAIL(error, "the header is cut short")
                         : FAIL(error, "the header does not end on this line; a record is "
                                       "JSON Lines, with one whole object on each");
    json_t *header = exact_json_parse(line->text, error);
    if (!header && !strstr(line->text, RECORD_FORMAT))
        error_prefix(error, "not a recorded game");
    bool valid = header && read_settings(header, settings, error);
    json_decref(header);
    return valid;
}

/* A game with no moves, under the settings of the first line that is not blank. */
static Game *read_header(Source *source, Line *line, Error *error)
{
    if (!source) {
        error_no_memory(error);
        return NULL;
    }
    do {
        if (!source_next_string(source, line, error))
            return NULL;
    } while (line->text && is_blank(line));
    Settings settings;
    Game *game = parse_header(line, &settings, error) ? game_new(&settings, error) : NULL;
    if (!game)
        line_blame(line, error);
    return game;
}

/* A line with no key that we know is left for later releases to give a meaning. */
static bool read_event(const json_t *line, Record *record, Error *error)
{
    const json_t *point = json_object_get(line, "point"), *ball = json_object_get(line, "ball");
    const json_t *result = json_object_get(line, "result");
    if ((point && ball) || (result && (point || ball)))
        return FAIL(error, "a line holds only one of \"point\", \"ball\" and \"result\"");
    const Position *position = game_position(record->game);
    Coord move[MAX_DIM];
    if (point)
        return exact_json_point(point, "point", position->space->dim, move, error) &&
               game_show(record->game, move, error);
    if (ball)
        return exact_json_point(ball, "ball", position->space->dim, move, error) &&
               game_place(record->game, move, error);
    if (result) {
        record->finished = read_result(result, position, &record->optimum, error);
        return record->finished;
    }
    if (json_object_get(line, "format"))
        return FAIL(error, "a second header; a file holds one game");
    return true;
}

static bool read_line(const Line *line, Record *record, Error *error)
{
    if (is_blank(line))
        return true;
    if (record->finished)
        return FAIL(error, "the record goes on after its result");
    if (is_cut_short(line))
        return true;
    json_t *event = exact_json_parse(line->text, error);
    bool valid = event && read_event(event, record, error);
    json_decref(event);
    return valid;
}

bool record_read(FILE *stream, Record *record, Error *error)
{
    Source *source = source_of_stream(stream, RECORD_MAX_LINE_MIB);
    Line line = {0};
    *record = (Record){.game = read_header(source, &line, error)};
    bool valid = record->game != NULL;
    while (valid && (valid = source_next_string(source, &line, error)) && line.text)
        valid = read_line(&line, record, error) || line_blame(&line, error);
    if (!valid) {
        record->bad_line = line.number;
        record->finished = false;
        optimum_clear(&record->optimum);
    }
    source_free(source);
    return valid;
}

/* Counts moves without parsing them, up to the first point too many or so many bytes. */
static void count_moves(Source *source, Line *line, size_t most_bytes, RecordSummary *summary)
{
    size_t bytes = 0;
    while (game_may_hold(&summary->settings.space, summary->points, NULL) &&
           source_next_string(source, line, NULL) && line->text && !is_cut_short(line)) {
        summary->partial = bytes >= most_bytes && !summary->finished;
        if (bytes >= most_bytes)
            return;
        bytes += line->length + 1;
        if (exact_json_has_key(line->text, "point"))
            summary->points++;
        else if (exact_json_has_key(line->text, "ball"))
            summary->balls++;
        else if (exact_json_has_key(line->text, "result"))
            summary->finished = true;
    }
}

/* Leaves `line` with the number of the last one read. Only a bad header fails. */
static bool summarise(FILE *stream, size_t most_bytes, RecordSummary *summary, Line *line,
                      Error *error)
{
    Source *source = source_of_stream(stream, RECORD_MAX_LINE_MIB);
    Game *game = read_header(source, line, error);
    bool valid = game != NULL;
    if (valid) {
        summary->settings = *game_position(game)->settings;
        count_moves(source, line, most_bytes, summary);
    }
    game_free(game);
    source_free(source);
    return valid;
}

/* Playing up to the limit on points takes many seconds and most of a gigabyte, so a file that is
 * large enough to pass it, at two bytes a coordinate, is counted first. */
static bool check_point_count(FILE *stream, Record *record, Error *error)
{
    struct stat status;
    if (fstat(fileno(stream), &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_size / 2 < GAME_MAX_COORDS)
        return true;
    RecordSummary summary = {0};
    Line line = {0};
    if (summarise(stream, SIZE_MAX, &summary, &line, NULL) &&
        !game_may_hold(&summary.settings.space, summary.points, error)) {
        record->bad_line = line.number;
        return line_blame(&line, error);
    }
    return fseek(stream, 0, SEEK_SET) == 0 || FAIL(error, "cannot read: %s", strerror(errno));
}

static FILE *open_record(const char *path, Error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
        error_set(error, "this is a directory, not a recorded game");
        return NULL;
    }
    FILE *stream = fopen(path, "re");
    if (!stream)
        error_set(error, "cannot read: %s", strerror(errno));
    return stream;
}

bool record_load(const char *path, Record *record, Error *error)
{
    *record = (Record){0};
    FILE *stream = open_record(path, error);
    if (!stream)
        return false;
    bool valid = check_point_count(stream, record, error) && record_read(stream, record, error);
    fclose(stream);
    return valid;
}

void record_clear(Record *record)
{
    game_free(record->game);
    optimum_clear(&record->optimum);
    *record = (Record){0};
}

/* Of the lines that we write, only a result closes two objects. */
static bool ends_with_result(FILE *stream)
{
    char end[3];
    return fseek(stream, -(long)sizeof end, SEEK_END) == 0 &&
           fread(end, sizeof end, 1, stream) == 1 && memcmp(end, "}}\n", sizeof end) == 0;
}

bool record_peek(FILE *stream, RecordSummary *summary, Error *error)
{
    *summary = (RecordSummary){0};
    bool valid = summarise(stream, PEEK_BYTES, summary, &(Line){0}, error);
    if (summary->partial)
        summary->finished = ends_with_result(stream);
    return valid;
}
