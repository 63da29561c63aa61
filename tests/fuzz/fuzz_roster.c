/* Any bytes are refused with a reason, or are a roster that can be filled and written. */
#include "base/array.h"
#include "base/unused.h"
#include "course/mark/roster.h"
#include "fuzz.h"

static void hear(UNUSED const char *what, const char *whom)
{
    require_printable(whom);
}

static bool read_bytes(Roster *roster, const uint8_t *data, size_t size, Error *error)
{
    int file = fuzz_descriptor(data, size);
    bool read = roster_read(roster, text_phrase("/dev/fd/%d", file).text, NULL, error);
    close(file);
    return read;
}

/* One student of each course system, with 1 mark of 3. */
static void fill(Roster *roster)
{
    static char paths[][48] = {"Ada_4101_assignsubmission_file/a", "ben_77_12345_a",
                               "Week_user7_attempt_2026-03-02-10-15-00_a", "dee/a"};
    Submission files[COUNT_OF(paths)];
    FileMark marks[COUNT_OF(paths)];
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        files[i] = (Submission){.path = paths[i], .inner = paths[i], .sender = sender_of(paths[i])};
        marks[i] = (FileMark){&files[i],     files[i].sender, &game_work,
                              .valid = true, .score = 1,      .max_score = 3};
    }
    Students students = students_gather(marks, COUNT_OF(marks));
    roster_fill(roster, &students, hear);
    students_free(&students);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Error error = {""};
    Roster roster;
    if (read_bytes(&roster, data, size, &error)) {
        char *filled;
        size_t length;
        FILE *stream = open_memstream(&filled, &length);
        fill(&roster);
        csv_file_write(&roster.file, roster.grade_column, stream);
        fclose(stream);
        REQUIRE(length > 0);
        free(filled);
    } else {
        require_message(&error);
    }
    csv_file_free(&roster.file);
    return 0;
}
