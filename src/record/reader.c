#include "record/reader.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "record/exact_json.h"
#include "record/format.h"
#include "record/header.h"
#include "record/lines.h"
#include "record/result.h"

/* How much of a file record_peek() looks at: some 200,000 moves in the plane. */
enum { PEEK_BYTES = 8 << 20 };

static bool blame_line(const Lines *lines, Error *error)
{
    error_prefix(error, "line %zu", lines->number);
    return false;
}

static bool parse_header(const Lines *lines, Settings *settings, Error *error)
{
    if (exact_json_is_cut_short(lines->text))
        return lines->at_end ? FAIL(error, "the header is cut short")
                             : FAIL(error, "the header does not end on this line; a record is "
                                           "JSON Lines, with one whole object on each");
    json_t *header = exact_json_parse(lines->text, error);
    if (!header && !strstr(lines->text, RECORD_FORMAT))
        error_prefix(error, "not a recorded game");
    bool valid = header && header_read(header, settings, error);
    json_decref(header);
    return valid;
}

/* A game with no moves, under the settings of the first line that is not blank. */
static Game *read_header(Lines *lines, Error *error)
{
    while (!lines->at_end) {
        if (!lines_next(lines, error))
            return NULL;
        if (lines_is_blank(lines))
            continue;
        Settings settings;
        return parse_header(lines, &settings, error) ? game_new(&settings, error) : NULL;
    }
    error_set(error, "the file is empty");
    return NULL;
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
        record->finished = result_read(result, position, &record->optimum, error);
        return record->finished;
    }
    if (json_object_get(line, "format"))
        return FAIL(error, "a second header; a file holds one game");
    return true;
}

static bool read_line(const Lines *lines, Record *record, Error *error)
{
    if (lines_is_blank(lines))
        return true;
    if (record->finished)
        return FAIL(error, "the record goes on after its result");
    if (lines->at_end && exact_json_is_cut_short(lines->text))
        return true;
    json_t *line = exact_json_parse(lines->text, error);
    bool valid = line && read_event(line, record, error);
    json_decref(line);
    return valid;
}

bool record_read(FILE *stream, Record *record, Error *error)
{
    Lines lines = {.stream = stream};
    *record = (Record){.game = read_header(&lines, error)};
    bool valid = record->game != NULL;
    while (valid && !lines.at_end)
        valid = lines_next(&lines, error) && read_line(&lines, record, error);
    if (!valid) {
        record->bad_line = lines.number;
        record->finished = false;
        optimum_clear(&record->optimum);
        blame_line(&lines, error);
    }
    lines_clear(&lines);
    return valid;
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
    bool valid = record_read(stream, record, error);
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

static void count_moves(Lines *lines, RecordSummary *summary)
{
    size_t bytes = 0;
    while (!lines->at_end && bytes < PEEK_BYTES && lines_next(lines, NULL)) {
        bytes += lines->length + 1;
        if (lines->at_end && exact_json_is_cut_short(lines->text))
            return;
        if (exact_json_has_key(lines->text, "point"))
            summary->points++;
        else if (exact_json_has_key(lines->text, "ball"))
            summary->balls++;
        else if (exact_json_has_key(lines->text, "result"))
            summary->finished = true;
    }
    summary->partial = bytes >= PEEK_BYTES && !summary->finished && !lines->at_end;
    if (summary->partial)
        summary->finished = ends_with_result(lines->stream);
}

bool record_peek(const char *path, RecordSummary *summary, Error *error)
{
    *summary = (RecordSummary){0};
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return FAIL(error, "not a regular file"); /* opening a pipe could wait for ever */
    Lines lines = {.stream = open_record(path, error)};
    if (!lines.stream)
        return false;
    Game *game = read_header(&lines, error);
    bool valid = game || blame_line(&lines, error);
    if (game) {
        summary->settings = *game_position(game)->settings;
        count_moves(&lines, summary);
    }
    game_free(game);
    fclose(lines.stream);
    lines_clear(&lines);
    return valid;
}
