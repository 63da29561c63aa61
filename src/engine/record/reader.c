#include "engine/record/reader.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/source.h"
#include "engine/record/exact_json.h"
#include "engine/record/format.h"
#include "engine/record/header.h"
#include "engine/record/result.h"

/* How much of a file record_peek() looks at: some 200,000 moves in the plane. */
enum { PEEK_BYTES = 8 << 20 };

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
    bool valid = header && record_header_read(header, settings, error);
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
        record->finished = record_result_read(result, position, &record->optimum, error);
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

bool record_peek(const char *path, RecordSummary *summary, Error *error)
{
    *summary = (RecordSummary){0};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(error, "not a regular file"); /* opening a pipe could wait for ever */
    FILE *stream = open_record(path, error);
    if (!stream)
        return false;
    bool valid = summarise(stream, PEEK_BYTES, summary, &(Line){0}, error);
    if (summary->partial)
        summary->finished = ends_with_result(stream);
    fclose(stream);
    return valid;
}
