/* Any bytes are refused with a reason, or are a sheet whose copy earns the same marks. */
#include "base/text.h"
#include "course/quiz/homework_file.h"
#include "course/quiz/sheet_format.h"
#include "course/quiz/sheet_reader.h"
#include "fuzz.h"

static void check_copy(const SheetMarks *marks, const char *rows)
{
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    sheet_format_print_terms(stream, &marks->terms);
    fputs(rows, stream);
    fclose(stream);
    SheetMarks again;
    stream = fuzz_stream((const uint8_t *)text, size);
    REQUIRE(sheet_reader_recognises(text, size) &&
            sheet_reader_visit(stream, marks->terms.homework, NULL, NULL, &again, NULL));
    REQUIRE(again.score == marks->score && strcmp(again.reason, marks->reason) == 0);
    fclose(stream);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static HomeworkFile *homework;
    if (!homework)
        homework = homework_file_built_in("plane", NULL);
    char *rows;
    size_t length;
    Error error = {""};
    SheetMarks marks;
    FILE *stream = fuzz_stream(data, size), *copy = open_memstream(&rows, &length);
    bool genuine = sheet_reader_copy(stream, homework, copy, &marks, &error);
    fclose(stream);
    fclose(copy);
    require_printable(marks.terms.student);
    require_printable(marks.reason);
    if (genuine) {
        REQUIRE(marks.score <= marks.answered && marks.answered <= quiz_length(&marks.terms));
        REQUIRE((marks.score == quiz_length(&marks.terms)) == !marks.reason[0]);
        check_copy(&marks, rows);
    } else {
        require_message(&error);
        REQUIRE(marks.score == 0);
    }
    free(rows);
    return 0;
}
