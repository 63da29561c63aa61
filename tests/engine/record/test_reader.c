#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/record/reader.h"
#include "support/scratch.h"
#include "support/test.h"

/* Records here are written with ' for ", which read_text() puts right. */
#define HEADER(rest) "{'format':'unitcover-game','version':1," rest "}\n"
#define PLANE HEADER("'space':'euclidean','dim':2")
#define TWO_MOVES PLANE "{'point':[0,0]}\n{'ball':[-1,0]}\n"
/* The points are 2 apart, so only the disk at (1, 0) covers both. */
#define FOUR_MOVES TWO_MOVES "{'point':[2,0]}\n{'ball':[2,0]}\n"
#define RESULT(rest) FOUR_MOVES "{'result':{'balls':2," rest "}}\n"
#define WHOLE_GAME RESULT("'opt':[1,1],'witness':[[1,0]]")

static Record record;
static Error error;

static const char *with_quotes(const char *text)
{
    static char buffer[1024];
    size_t length = strlen(text);
    assert_true(length < sizeof buffer);
    for (size_t i = 0; i <= length; i++)
        buffer[i] = (char)(text[i] == '\'' ? '"' : text[i]);
    return buffer;
}

static bool read_bytes(const char *bytes, size_t size)
{
    record_clear(&record);
    FILE *stream = fmemopen((void *)bytes, size, "r");
    bool valid = record_read(stream, &record, &error);
    fclose(stream);
    return valid;
}

static bool read_text(const char *text)
{
    return read_bytes(with_quotes(text), strlen(text));
}

static const Position *accept(const char *text)
{
    if (!read_text(text))
        fail_msg("%s\n%s", error.message, text);
    return game_position(record.game);
}

static void refuse(const char *text, size_t line, const char *cause)
{
    if (read_text(text))
        fail_msg("accepted:\n%s", text);
    assert_contains(error.message, cause);
    assert_int_equal(record.bad_line, line);
    assert_false(record.finished);
}

TEST(numbers_keep_digits_that_a_double_would_lose)
{
    const Position *position = accept(PLANE "{'point':[999999999.000000001,'-2.5E-8']}\n");
    assert_int_equal(position->last_point[0], INT64_C(999999999000000001));
    assert_int_equal(position->last_point[1], -25);
    accept(PLANE "{'point':[9e8,0]}\n{'ball':[900000000.6,0.8]}\n");
    refuse(PLANE "{'point':[9e8,0]}\n{'ball':[900000000.600000001,0.8]}\n", 3, "D1 misses p1");
}

TEST(further_decimals_are_rounded)
{
    const Position *position = accept(PLANE "{'point':[0.30000000000000004,-0.0000000005]}");
    assert_int_equal(position->last_point[0], 300000000);
    assert_int_equal(position->last_point[1], -1);
}

TEST(the_header_gives_the_settings)
{
    const Settings *settings =
        accept(HEADER("'space':'hex','dim':2.0,'radius':'2.5','epsilon':0.25,'alice':'a 1\\'2',"
                      "'bob':'\\u001b[2J','seed':9007199254740991"))
            ->settings;
    assert_int_equal(settings->space.kind, SPACE_HEX);
    assert_int_equal(settings->space.radius, 2500000000);
    assert_int_equal(settings->epsilon, 250000000);
    assert_int_equal(settings->seed, MAX_SEED);
    assert_string_equal(settings->alice, "a 1\"2");
    assert_string_equal(settings->bob, "?[2J");
    assert_int_equal(accept(PLANE)->space->radius, COORD_ONE);
}

TEST(a_bad_header_is_explained)
{
    refuse("\n", 2, "empty");
    refuse("x,y\n", 1, "not a recorded game");
    refuse("{'point':[0,0]}\n", 1, "not a recorded game");
    refuse("{\n'format':'unitcover-game'\n}\n", 1, "JSON Lines");
    refuse("{'format':'unitcover-game','version':2}\n", 1, "needs a newer unitcover");
    refuse(HEADER("'dim':2"), 1, "needs a \"space\"");
    refuse(HEADER("'space':'Hex','dim':2"), 1, "no space 'Hex'");
    refuse(HEADER("'space':'hex','dim':3"), 1, "has dimension 2");
    refuse(HEADER("'space':'euclidean'"), 1, "\"dim\" is missing");
    refuse(HEADER("'space':'euclidean','dim':0"), 1, "from 1 to 512");
    refuse(HEADER("'space':'euclidean','dim':2.5"), 1, "whole number");
    refuse(HEADER("'space':'euclidean','dim':18446744073709551618"), 1, "limit of 512");
    refuse(HEADER("'space':'euclidean','dim':2,'radius':0"), 1, "radius");
    refuse(HEADER("'space':'euclidean','dim':2,'bob':'\xE9'"), 1, "save the file as UTF-8");
    assert_null(record.game);
}

TEST(a_zero_character_is_a_control_character_like_any_other)
{
    const Position *position = accept(HEADER(
        "'space':'hex','dim':2,'alice':'hex\\u0000','bob':'\\\\u0000','\\u0000':['\\u0000']"));
    assert_string_equal(position->settings->alice, "hex?");
    assert_string_equal(position->settings->bob, "\\u0000");
}

TEST(unknown_keys_and_lines_are_passed_over)
{
    const Position *position = accept(PLANE "{'t':1e999,'point':[0,0],'x':{'ball':[5,5]}}\n"
                                            "{'note':'{[ 1 \\\\'}\n{}\n \n{'ball':[0,1]}\n");
    assert_int_equal(position_moves(position), 2);
}

TEST(a_bad_move_is_named_and_those_before_it_are_kept)
{
    static const char *const cases[][2] = {
        {TWO_MOVES "{'ball':[0,0]}\n", "no point was uncovered"},
        {TWO_MOVES "{'point':[1]}\n", "1 coordinate, but the dimension is 2"},
        {TWO_MOVES "{'point':[1,null]}\n", "coordinate 2"},
        {TWO_MOVES "{'point':['1/2',0]}\n", "not a decimal"},
        {TWO_MOVES "{'point':[1e10,0]}\n", "beyond 1000000000"},
        {TWO_MOVES "{'point':[NaN,0]}\n", "bad JSON at column 13"},
        {TWO_MOVES "{1:2}\n", "bad JSON at column 2"},
        {TWO_MOVES "{'x':{-1.5 :2}}\n", "bad JSON"},
        {TWO_MOVES "{'point':[05,0]}\n", "bad JSON"},
        {TWO_MOVES "{'point':[5.,0]}\n", "bad JSON"},
        {TWO_MOVES "{'point':[5,-.5]}\n", "bad JSON"},
        {TWO_MOVES "{'point':[5.e0,0]}\n", "bad JSON"},
        {TWO_MOVES "{'x':[1e+]}\n", "bad JSON"},
        {TWO_MOVES "{'point':[5,0],'point':[6,0]}\n", "duplicate"},
        {TWO_MOVES "{'point':[5,0],'ball':[5,0]}\n", "only one of"},
        {TWO_MOVES "{'point':[5,0]}{'ball':[5,0]}", "bad JSON"},
        {TWO_MOVES "{'point':[5,\n{'ball':[5,0]}\n", "bad JSON"},
        {TWO_MOVES PLANE, "a second header"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        refuse(cases[i][0], 4, cases[i][1]);
        assert_int_equal(position_moves(game_position(record.game)), 2);
    }
    refuse(PLANE "{'point':[0,0]}\n{'point':[5,0]}\n", 3, "p1 was still uncovered");
    refuse(HEADER("'space':'square','dim':2") "{'point':[0.5,0]}\n", 2, "not on the square");
}

TEST(a_record_cut_at_any_byte_is_valid_as_far_as_it_goes)
{
    const char *text = with_quotes(WHOLE_GAME);
    size_t length = strlen(text), whole_lines = 0;
    for (size_t size = 1; size <= length; size++) {
        whole_lines += text[size] == '\n';
        assert_int_equal(read_bytes(text, size), whole_lines > 0);
        assert_int_equal(record.finished, whole_lines == 6);
        if (whole_lines > 0 && whole_lines < 6)
            assert_int_equal(position_moves(game_position(record.game)), whole_lines - 1);
    }
}

TEST(a_result_must_be_borne_out)
{
    refuse(FOUR_MOVES "{'result':{'balls':1,'opt':[1,1]}}\n", 6, "claims 1 ball, but Bob placed 2");
    refuse(FOUR_MOVES "{'result':2}\n", 6, "must be an object");
    refuse(RESULT("'opt':1"), 6, "lower and an upper bound");
    refuse(RESULT("'opt':[2,1]"), 6, "above its upper bound");
    refuse(RESULT("'opt':[1,1]"), 6, "\"witness\" must list");
    refuse(RESULT("'opt':[0,0],'witness':[]"), 6, "covers p1");
    refuse(RESULT("'opt':[1,1],'witness':[[0,0],[2,0]]"), 6, "has 2 centres");
    refuse(RESULT("'opt':[1,1],'witness':[[0,0]]"), 6, "covers p2");
    refuse(RESULT("'opt':[3,3],'witness':[[0,0],[1,0],[2,0]]"), 6, "at least 3");
    refuse(TWO_MOVES "{'point':[-1,0]}\n{'point':[0.1,0]}\n{'ball':[0,0]}\n"
                     "{'result':{'balls':2,'opt':[2,2]}}\n",
           7, "at least 2, but it is at most 1");
    refuse(PLANE "{'point':[0,0]}\n{'result':{'balls':0,'opt':[1,1]}}\n", 3, "still uncovered");
    refuse(WHOLE_GAME "{'point':[0,0]}\n", 7, "after its result");
}

TEST(a_witness_is_judged_without_rounding)
{
    accept(RESULT("'opt':[1,1],'witness':[['7/7','0/3']]"));
    assert_true(record.finished && record.optimum.lower == 1 && record.optimum.upper == 1);
    refuse(RESULT("'opt':[1,1],'witness':[[1,'1/1000000000000000000000000']]"), 6, "covers p1");
    refuse(RESULT("'opt':[1,1],'witness':[[0.99999999999999999999,0]]"), 6, "covers p2");
    refuse(RESULT("'opt':[1,1],'witness':[['1/0',0]]"), 6, "denominator is zero");
    refuse(RESULT("'opt':[1,1],'witness':[[1e999999999,0]]"), 6, "exponent");
}

TEST(line_endings_and_byte_order_marks_change_nothing)
{
    assert_int_equal(position_moves(accept("\xEF\xBB\xBF" WHOLE_GAME)), 4);
    refuse(PLANE "{'point':[0,0]}\r\n\r{'ball':[2,0]}\r", 4, "misses");
    const char *text = with_quotes(WHOLE_GAME);
    for (int big = 0; big <= 1; big++) {
        char wide[2 * sizeof WHOLE_GAME] = "";
        wide[big] = '\xFF';
        wide[!big] = '\xFE';
        for (size_t i = 0; text[i]; i++)
            wide[2 + 2 * i + big] = text[i];
        assert_true(read_bytes(wide, sizeof wide) && record.finished);
        assert_true(read_bytes(wide + 2, sizeof wide - 2) && record.finished);
    }
    assert_false(read_bytes("{\"a\":1}\0", 8));
    assert_contains(error.message, "line 1: a zero byte");
}

/* Of a file with `repeats` more points between `start` and `end`. */
static RecordSummary peek(const char *start, size_t repeats, const char *end)
{
    Scratch scratch = scratch_new();
    FILE *stream = fopen(scratch.file, "w");
    fputs(with_quotes(start), stream);
    for (size_t i = 0; i < repeats; i++)
        fputs("{\"point\":[0,0]}\n", stream);
    fputs(with_quotes(end), stream);
    fclose(stream);
    RecordSummary summary;
    stream = fopen(scratch.file, "r");
    assert_true(record_peek(stream, &summary, &error));
    fclose(stream);
    scratch_remove(&scratch);
    return summary;
}

TEST(a_peek_counts_the_moves)
{
    RecordSummary summary = peek(WHOLE_GAME, 0, "");
    assert_true(summary.points == 2 && summary.balls == 2 && summary.finished && !summary.partial);
    assert_int_equal(summary.settings.space.dim, 2);
    summary = peek(TWO_MOVES, 3, "{'a':'ball','b':{'result':1}}\n{ 'point' :[7,7]}\n{'ball':[7");
    assert_true(summary.points == 5 && summary.balls == 1 && !summary.finished);
    FILE *other = fopen("meson.build", "r");
    assert_false(record_peek(other, &summary, &error));
    fclose(other);
    assert_contains(error.message, "line 1: not a recorded game");
}

TEST(a_peek_reads_only_the_ends_of_a_long_file)
{
    RecordSummary summary = peek(TWO_MOVES, 600000, "{'result':{'balls':1,'opt':[1,1]}}\n");
    assert_true(summary.partial && summary.finished && summary.points < 600000);
    assert_false(peek(TWO_MOVES, 600000, "").finished);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_keep_digits_that_a_double_would_lose),
        cmocka_unit_test(further_decimals_are_rounded),
        cmocka_unit_test(the_header_gives_the_settings),
        cmocka_unit_test(a_bad_header_is_explained),
        cmocka_unit_test(a_zero_character_is_a_control_character_like_any_other),
        cmocka_unit_test(unknown_keys_and_lines_are_passed_over),
        cmocka_unit_test(a_bad_move_is_named_and_those_before_it_are_kept),
        cmocka_unit_test(a_record_cut_at_any_byte_is_valid_as_far_as_it_goes),
        cmocka_unit_test(a_result_must_be_borne_out),
        cmocka_unit_test(a_witness_is_judged_without_rounding),
        cmocka_unit_test(line_endings_and_byte_order_marks_change_nothing),
        cmocka_unit_test(a_peek_counts_the_moves),
        cmocka_unit_test(a_peek_reads_only_the_ends_of_a_long_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
