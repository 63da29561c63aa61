#include "../support/test.h"

#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "base/random.h"
#include "tui/terminal/decoder.h"

/* Feeds `bytes` one at a time, as they are read: only the last may complete the message. */
static Message decode_whole(const char *bytes)
{
    char seen[SEQUENCE_LIMIT + 1] = "";
    size_t length = strlen(bytes);
    for (size_t count = 1; count < length; count++) {
        seen[count - 1] = bytes[count - 1];
        assert_int_equal(decode_message(seen, count, false).kind, MESSAGE_INCOMPLETE);
    }
    Message message = decode_message(bytes, length, false);
    assert_int_equal(message.length, length);
    return message;
}

static void assert_key(Message message, uint32_t key, bool shift)
{
    assert_int_equal(message.kind, MESSAGE_EVENT);
    assert_int_equal(message.event.kind, EVENT_KEY);
    assert_int_equal(message.event.key, key);
    assert_int_equal(message.event.shift, shift);
}

static void assert_mouse(const char *bytes, EventKind kind, int column, int row)
{
    Event event = decode_whole(bytes).event;
    assert_int_equal(event.kind, kind);
    assert_int_equal(event.column, column);
    assert_int_equal(event.row, row);
}

TEST(keys_of_every_terminal_are_read)
{
    static const struct {
        const char *bytes;
        uint32_t key;
        bool shift;
    } keys[] = {
        {ESC "[A", PRESS_UP, false},
        {ESC "OB", PRESS_DOWN, false},
        {ESC "[1;2C", PRESS_RIGHT, true},
        {ESC "[1;2D", PRESS_LEFT, true},
        {ESC "[1;5C", PRESS_RIGHT, false},
        {ESC "[1;6C", PRESS_RIGHT, true},
        {ESC "[a", PRESS_UP, true},
        {ESC "[d", PRESS_LEFT, true},
        {ESC "[H", PRESS_HOME, false},
        {ESC "OF", PRESS_END, false},
        {ESC "[1~", PRESS_HOME, false},
        {ESC "[4~", PRESS_END, false},
        {ESC "[7~", PRESS_HOME, false},
        {ESC "[8~", PRESS_END, false},
        {ESC "[5~", PRESS_PAGE_UP, false},
        {ESC "[6~", PRESS_PAGE_DOWN, false},
        {ESC "[Z", PRESS_TAB, true},
        {"\t", PRESS_TAB, false},
        {ESC "OM", PRESS_ENTER, false},
        {"\r", PRESS_ENTER, false},
        {"\n", PRESS_ENTER, false},
        {"\b", PRESS_BACKSPACE, false},
        {"\177", PRESS_BACKSPACE, false},
        {"Q", 'Q', false},
        {"é", 0xE9, false},
        {"−", 0x2212, false},
        {"𝑥", 0x1D465, false},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        assert_key(decode_whole(keys[i].bytes), keys[i].key, keys[i].shift);
}

TEST(other_keys_and_buttons_are_dropped_whole)
{
    /* F5, which a clicker sends, in two terminals; F1, Delete, the right button, a bare move. */
    static const char *const others[] = {ESC "[15~",      ESC "[[E",      ESC "OP",
                                         ESC "[3~",       ESC "[<2;5;5M", ESC "[<2;5;5m",
                                         ESC "[<35;5;5M", ESC "[M  !",    ESC "[99999999999999~"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        assert_int_equal(decode_whole(others[i]).kind, MESSAGE_IGNORED);
}

TEST(the_mouse_is_read_in_both_forms)
{
    assert_mouse(ESC "[<0;300;70M", EVENT_PRESS, 299, 69);
    assert_mouse(ESC "[<32;1;2M", EVENT_DRAG, 0, 1);
    assert_mouse(ESC "[<0;3;4m", EVENT_RELEASE, 2, 3);
    assert_mouse(ESC "[<64;3;4M", EVENT_WHEEL_UP, 2, 3);
    assert_mouse(ESC "[<81;3;4M", EVENT_WHEEL_DOWN, 2, 3); /* with Ctrl */
    assert_mouse(ESC "[<32;-20;0M", EVENT_DRAG, -21, -1);  /* in pixels, outside the window */
    assert_mouse(ESC "[M \377!", EVENT_PRESS, 222, 0);
    assert_mouse(ESC "[M@!\"", EVENT_DRAG, 0, 1);
    assert_mouse(ESC "[M#!!", EVENT_RELEASE, 0, 0);
}

TEST(alt_with_a_key_is_not_that_key)
{
    static const char *const typed[] = {ESC "q", ESC ".", ESC "é", ESC "\177", ESC "\\"};
    for (size_t i = 0; i < COUNT_OF(typed); i++)
        assert_int_equal(decode_whole(typed[i]).kind, MESSAGE_IGNORED);
    /* These could have started a sequence. The key after them is kept. */
    static const char *const starts[] = {ESC "]x", ESC "O\r", ESC "Pq", ESC "_q", ESC "[\r"};
    for (size_t i = 0; i < COUNT_OF(starts); i++)
        for (size_t count = 2; count <= 3; count++) {
            char bytes[4] = "";
            memcpy(bytes, starts[i], count);
            Message message = decode_message(bytes, count, true);
            assert_int_equal(message.kind, MESSAGE_IGNORED);
            assert_int_equal(message.length, 2);
        }
}

TEST(escape_keeps_the_key_that_follows_it)
{
    static const char *const typed[] = {ESC ESC "[A", ESC "\r"};
    for (size_t i = 0; i < COUNT_OF(typed); i++) {
        Message message = decode_message(typed[i], strlen(typed[i]), false);
        assert_key(message, PRESS_ESCAPE, false);
        assert_int_equal(message.length, 1);
    }
    assert_int_equal(decode_message(ESC, 1, false).kind, MESSAGE_INCOMPLETE);
    assert_key(decode_message(ESC, 1, true), PRESS_ESCAPE, false);
}

TEST(a_byte_of_another_encoding_takes_no_key_with_it)
{
    Message message = decode_message("\351q", 2, false);
    assert_int_equal(message.kind, MESSAGE_IGNORED);
    assert_int_equal(message.length, 1);
}

TEST(reports_are_not_keys)
{
    static const struct {
        const char *bytes;
        TerminalReport report;
    } cases[] = {
        {ESC "]11;rgb:fdfd/f6f6/e3e3\a", {REPORT_BACKGROUND, .yes = true}},
        {ESC "]11;rgb:f/f/f" ESC "\\", {REPORT_BACKGROUND, .yes = true}},
        {ESC "]11;rgba:ee/ee/ee/00\a", {REPORT_BACKGROUND, .yes = true}},
        {ESC "]11;rgb:00ff/00ff/00ff" ESC "\\", {REPORT_BACKGROUND, .yes = false}},
        {ESC "]11;rgb:00/00/FF\a", {REPORT_BACKGROUND, .yes = false}},
        {ESC "[?64;1;2;6;9;15;16;17;18;21;22;28c", {REPORT_IDENTITY, .yes = false}},
        {ESC "[?63;1;2;4;6;9;15;16;22;28c", {REPORT_IDENTITY, .yes = true}},
        {ESC "[?4;6c", {REPORT_IDENTITY, .yes = false}}, /* a VT132 */
        {ESC "[?62;42c", {REPORT_IDENTITY, .yes = false}},
        {ESC "_Gi=31;OK" ESC "\\", {REPORT_KITTY, .yes = true}},
        {ESC "_Gi=31;EINVAL:no" ESC "\\", {REPORT_KITTY, .yes = false}},
        {ESC "[6;19;10t", {REPORT_CELL_SIZE, .width = 10, .height = 19}},
        {ESC "[?1;0;256S", {REPORT_SIXEL_COLOURS, .yes = true}},
        {ESC "[?1;0;16S", {REPORT_SIXEL_COLOURS, .yes = false}},
        {ESC "[?2;0;800;480S", {REPORT_SIXEL_SIZE, .width = 800, .height = 480}},
        {ESC "[?1016;2$y", {REPORT_PIXEL_MOUSE, .yes = true}},
        {ESC "[?1016;0$y", {REPORT_PIXEL_MOUSE, .yes = false}},
        {ESC "[?1016;4$y", {REPORT_PIXEL_MOUSE, .yes = false}},
        {ESC "]11;rgb:1/2\a", {.kind = REPORT_NONE}},
        {ESC "]10;rgb:f/f/f\a", {.kind = REPORT_NONE}},
        {ESC "_Gi=7;OK" ESC "\\", {.kind = REPORT_NONE}},
        {ESC "P>|XTerm(379)" ESC "\\", {REPORT_NAME, .name = "XTerm(379)"}},
        {ESC "P>|xterm.js(6.1.0-beta.302)\a", {REPORT_NAME, .name = "xterm.js(6.1.0-"}},
        {ESC "P1$r0m" ESC "\\", {.kind = REPORT_NONE}},
        {ESC "[?80;1$y", {REPORT_SIXEL_CORNER, .yes = true}},
        {ESC "[?80;2$y", {REPORT_SIXEL_CORNER, .yes = false}},
        {ESC "[?2;3;0S", {.kind = REPORT_NONE}},
        {ESC "[>1;10;0c", {.kind = REPORT_NONE}},
        {ESC "[4;480;800t", {REPORT_WINDOW_SIZE, .width = 800, .height = 480}},
        {ESC "[8;24;80t", {.kind = REPORT_NONE}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Message message = decode_whole(cases[i].bytes);
        TerminalReport wanted = cases[i].report;
        assert_int_equal(message.kind,
                         wanted.kind == REPORT_NONE ? MESSAGE_IGNORED : MESSAGE_REPORT);
        assert_int_equal(message.report.kind, wanted.kind);
        assert_int_equal(message.report.yes, wanted.yes);
        assert_int_equal(message.report.width, wanted.width);
        assert_int_equal(message.report.height, wanted.height);
        assert_string_equal(message.report.name, wanted.name);
    }
}

TEST(any_bytes_are_used_up_in_the_end)
{
    static const char *const parts[] = {"\033", "\033[", "\033]11;", "rgb:", "/",  "<", "M",
                                        "[",    ";",     "99999",    "\a",   "\\", "~", "O",
                                        "\342", "",      "\033_G",   "?",    "$",  "-"};
    Random random = random_stream(1, 0);
    for (int round = 0; round < 100000; round++) {
        char bytes[SEQUENCE_LIMIT + 1] = "";
        size_t count = 0;
        for (int pieces = 1 + round % 8; pieces > 0; pieces--) {
            const char *piece = parts[random_below(&random, COUNT_OF(parts))];
            count += *piece ? (size_t)sprintf(bytes + count, "%s", piece) : 1;
        }
        assert_in_range(decode_message(bytes, count, false).length, 0, count);
        assert_in_range(decode_message(bytes, count, true).length, 1, count);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_of_every_terminal_are_read),
        cmocka_unit_test(other_keys_and_buttons_are_dropped_whole),
        cmocka_unit_test(the_mouse_is_read_in_both_forms),
        cmocka_unit_test(alt_with_a_key_is_not_that_key),
        cmocka_unit_test(escape_keeps_the_key_that_follows_it),
        cmocka_unit_test(a_byte_of_another_encoding_takes_no_key_with_it),
        cmocka_unit_test(reports_are_not_keys),
        cmocka_unit_test(any_bytes_are_used_up_in_the_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
