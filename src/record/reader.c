#include "record/reader.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "record/exact_json.h"
#include "record/header.h"
#include "record/lines.h"
#include "record/result.h"

static bool read_header(const json_t *line, Record *record, Error *error)
{
    Settings settings;
    if (!header_read(line, &settings, error))
        return false;
    record->game = game_new(&settings, error);
    return record->game != NULL;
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
    if (strspn(lines->text, " \t") == lines->length)
        return true;
    if (record->finished)
        return FAIL(error, "the record goes on after its result");
    if (lines->at_end && exact_json_is_cut_short(lines->text))
        return record->game || FAIL(error, "the header is cut short");
    if (!record->game && exact_json_is_cut_short(lines->text))
        return FAIL(error, "the header does not end on this line; a record is JSON Lines, with "
                           "one whole object on each");
    json_t *line = exact_json_parse(lines->text, error);
    if (!line) {
        if (!record->game)
            error_prefix(error, "not a recorded game");
        return false;
    }
    bool valid = record->game ? read_event(line, record, error) : read_header(line, record, error);
    json_decref(line);
    return valid;
}

bool record_read(FILE *stream, Record *record, Error *error)
{
    *record = (Record){0};
    Lines lines = {.stream = stream};
    bool valid = true;
    while (valid && !lines.at_end)
        valid = lines_next(&lines, error) && read_line(&lines, record, error);
    if (!valid) {
        record->bad_line = lines.number;
        record->finished = false;
        optimum_clear(&record->optimum);
        error_prefix(error, "line %zu", lines.number);
    }
    lines_clear(&lines);
    return valid && (record->game || FAIL(error, "the file is empty"));
}

bool record_load(const char *path, Record *record, Error *error)
{
    *record = (Record){0};
    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return FAIL(error, "this is a directory, not a recorded game");
    FILE *stream = fopen(path, "re");
    if (!stream)
        return FAIL(error, "cannot read: %s", strerror(errno));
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
