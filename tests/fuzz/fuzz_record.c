/* Whatever the reader accepts must be a legal game, and come back the same once written out. */
#include "engine/record/print.h"
#include "engine/record/reader.h"
#include "fuzz.h"

static bool read_bytes(const uint8_t *data, size_t size, Record *record, Error *error)
{
    FILE *stream = fuzz_stream(data, size);
    bool valid = record_read(stream, record, error);
    fclose(stream);
    return valid;
}

/* The caller frees the text. */
static char *print_record(const Record *record, bool with_result)
{
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    REQUIRE(record_print(stream, &(Printed){0}, game_position(record->game),
                         with_result ? &record->optimum : NULL, NULL));
    fclose(stream);
    return text;
}

static void check_round_trip(const Record *record)
{
    char *whole = print_record(record, record->finished);
    Record again;
    REQUIRE(read_bytes((const uint8_t *)whole, strlen(whole), &again, NULL));
    REQUIRE(again.finished == record->finished);
    char *moves = print_record(record, false), *moves_again = print_record(&again, false);
    REQUIRE(strcmp(moves, moves_again) == 0);
    free(moves_again);
    free(moves);
    free(whole);
    record_clear(&again);
}

static void check_game(const Record *record)
{
    const Position *position = game_position(record->game);
    require_printable(position->settings->alice);
    require_printable(position->settings->bob);
    for (size_t i = 0; i + position->pending < position->point_count; i++)
        REQUIRE(position_covers(position, position_point(position, i)));
    if (record->finished) {
        REQUIRE(record->optimum.lower <= record->optimum.upper);
        REQUIRE(record->optimum.lower <= position->ball_count);
        REQUIRE(witness_count(record->optimum.cover) == record->optimum.upper);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Record record;
    Error error = {""};
    if (!read_bytes(data, size, &record, &error)) {
        require_message(&error);
        REQUIRE(!record.finished && record.bad_line > 0);
    }
    if (record.game) {
        check_game(&record);
        check_round_trip(&record);
    }
    record_clear(&record);
    return 0;
}
