/* The three forms of a result, and wrapped text, as they arrive on standard output. */
#include "support/test.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/random.h"
#include "cli/output/json_line.h"
#include "cli/output/report.h"
#include "cli/output/table.h"
#include "cli/output/wrap.h"

typedef struct {
    FILE *file;
    int real_output;
    char text[4096];
} Capture;

static void capture_start(Capture *capture)
{
    fflush(stdout);
    *capture = (Capture){.file = tmpfile(), .real_output = dup(STDOUT_FILENO)};
    assert_non_null(capture->file);
    dup2(fileno(capture->file), STDOUT_FILENO);
}

static char *capture_end(Capture *capture)
{
    fflush(stdout);
    dup2(capture->real_output, STDOUT_FILENO);
    close(capture->real_output);
    assert_true(pread(fileno(capture->file), capture->text, sizeof capture->text - 1, 0) >= 0);
    fclose(capture->file);
    return capture->text;
}

TEST(a_table_aligns_by_columns_and_not_by_bytes)
{
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    static const TableColumn columns[] = {{"name", ALIGN_LEFT}, {"n", ALIGN_RIGHT}};
    Table *table = table_new(columns, COUNT_OF(columns));
    const char *const cells[] = {"Tóth", "1", "李李李", "200", "a\tb"};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        table_add(table, "%s", cells[i]);
    table_end_row(table);
    Capture capture;
    capture_start(&capture);
    table_print(table);
    assert_string_equal(capture_end(&capture), "name      n\n"
                                               "Tóth      1\n"
                                               "李李李  200\n"
                                               "a?b\n");
    table_free(table);
}

TEST(csv_spreads_an_interval_and_leaves_gaps)
{
    static const char *const columns[] = {"name", "opt_lower", "opt_upper", "no_such",
                                          "mean", "valid",     NULL};
    json_t *line = json_pack("{sss[ii]sfsb}", "name", "a \"b\",\nc", "opt", 2, 3, "mean", 0.35,
                             "valid", false);
    Capture capture;
    capture_start(&capture);
    Report report =
        report_start(&(ReportLayout){.csv_columns = columns}, &(Arguments){.csv = true});
    report_print_line(&report, line);
    assert_string_equal(capture_end(&capture), "name,opt_lower,opt_upper,no_such,mean,valid\n"
                                               "\"a \"\"b\"\",?c\",2,3,,0.35,false\n");
}

TEST(any_bytes_make_one_line_of_printable_json)
{
    Random random = random_stream(2, 0);
    for (int trial = 0; trial < 300; trial++) {
        char bytes[41] = "";
        for (size_t i = 0; i + 1 < sizeof bytes; i++)
            bytes[i] = (char)(1 + random_below(&random, 255));
        json_t *line = json_line_new();
        json_line_set_text(line, "name", bytes);
        Capture capture;
        capture_start(&capture);
        json_line_print(line);
        const char *text = capture_end(&capture);
        for (const char *at = text; at[1]; at++)
            assert_in_range(*at, ' ', '~');
        json_t *parsed = json_loads(text, 0, NULL);
        assert_true(json_is_string(json_object_get(parsed, "name")));
        json_decref(parsed);
    }
}

TEST(wrapping_keeps_every_word_within_the_width)
{
    Random random = random_stream(3, 0);
    for (int indent = 0; indent < 40; indent++) {
        char text[600] = "";
        for (size_t i = 0; i + 2 < sizeof text; i++) {
            bool gap = i > 0 && text[i - 1] != ' ' && (i % 30 == 0 || !random_below(&random, 6));
            text[i] = (char)(gap ? ' ' : 'a' + random_below(&random, 26));
        }
        text[sizeof text - 2] = '.';
        Capture capture;
        capture_start(&capture);
        wrap_print("", indent, text);
        const char *rest = text;
        for (char *line = strtok(capture_end(&capture), "\n"); line; line = strtok(NULL, "\n")) {
            size_t length = strlen(line) - indent;
            assert_true(strlen(line) <= WRAP_WIDTH);
            assert_int_equal(strspn(line, " "), indent);
            assert_memory_equal(line + indent, rest, length);
            assert_true(rest[length] == ' ' || rest[length] == '\0');
            rest += length + 1;
        }
        assert_ptr_equal(rest, text + sizeof text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_aligns_by_columns_and_not_by_bytes),
        cmocka_unit_test(csv_spreads_an_interval_and_leaves_gaps),
        cmocka_unit_test(any_bytes_make_one_line_of_printable_json),
        cmocka_unit_test(wrapping_keeps_every_word_within_the_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
