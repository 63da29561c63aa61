/* Any bytes give points in range or a clear refusal, and the same again with other line ends. */
#include "fuzz.h"
#include "pointfile/point_reader.h"

typedef struct {
    bool sound;
    size_t points;
    uint64_t hash;
} Outcome;

static void read_points(PointReader *reader, Outcome *outcome, Error *error)
{
    size_t dim = point_reader_dim(reader), last_line = 1;
    REQUIRE(dim >= 1 && dim <= MAX_DIM);
    PointBatch batch;
    do {
        outcome->sound = point_reader_next(reader, &batch, error);
        for (size_t i = 0; i < batch.count; i++) {
            REQUIRE(batch.lines[i] >= last_line);
            last_line = batch.lines[i];
        }
        for (size_t i = 0; i < batch.count * dim; i++) {
            REQUIRE(batch.points[i] == coord_clamp(batch.points[i]));
            outcome->hash = outcome->hash * 1000003 + (uint64_t)batch.points[i];
        }
        outcome->points += batch.count;
    } while (outcome->sound && batch.count > 0);
}

static Outcome read_file(const uint8_t *data, size_t size, const PointOptions *options)
{
    int file = fuzz_descriptor(data, size);
    Outcome outcome = {0};
    Notes notes = {0};
    Error error = {""};
    PointReader *reader = point_reader_open(file, options, NULL, &notes, &error);
    if (reader)
        read_points(reader, &outcome, &error);
    point_reader_close(reader);
    close(file);

    if (outcome.sound)
        REQUIRE(outcome.points > 0);
    else
        require_message(&error);
    REQUIRE(notes.count < MAX_NOTES);
    for (size_t i = 0; i < notes.count; i++)
        require_message(&notes.items[i]);
    return outcome;
}

/* In UTF-16 a line end is not one byte, and with CRLF there is no swapping the two. */
static void compare_line_ends(const uint8_t *data, size_t size, const PointOptions *options,
                              Outcome expected)
{
    if (size == 0 || data[0] >= 0xFE || memchr(data, 0, size) || memchr(data, '\r', size))
        return;
    uint8_t *changed = malloc(size);
    REQUIRE(changed != NULL);
    for (size_t i = 0; i < size; i++)
        changed[i] = data[i] == '\n' ? '\r' : data[i];
    Outcome outcome = read_file(changed, size, options);
    free(changed);
    REQUIRE(outcome.sound == expected.sound && outcome.points == expected.points);
    REQUIRE(outcome.hash == expected.hash);
}

/* A first line "=a,b" stands for --columns a,b. The size picks the other options. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const uint8_t *line_end = size > 0 && data[0] == '=' ? memchr(data, '\n', size) : NULL;
    char *list = line_end ? fuzz_text(data + 1, line_end - data - 1) : NULL;
    size_t skipped = line_end ? line_end - data + 1 : 0;
    PointOptions options = {.skip_empty = size % 2, .path = size % 5 ? NULL : "a.node"};
    Error error = {""};
    if (list && !column_choice_parse(list, &options.columns, &error))
        require_message(&error);
    else
        compare_line_ends(data + skipped, size - skipped, &options,
                          read_file(data + skipped, size - skipped, &options));
    free(list);
    return 0;
}
