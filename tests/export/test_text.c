#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "base/word_wrap.h"
#include "export/tikz_device.h"

static void assert_tex(TextKind kind, const char *string, const char *expected)
{
    char *tex = NULL;
    size_t size;
    FILE *stream = open_memstream(&tex, &size);
    tikz_device_put_text(stream, typeset_text(string, kind, 10));
    fclose(stream);
    assert_string_equal(tex, expected);
    free(tex);
}

TEST(digits_after_a_lone_letter_are_an_index)
{
    assert_tex(TEXT_LABEL, "p12", "$p_{12}$");
    assert_tex(TEXT_LABEL, "D3?", "$D_{3}$?");
    assert_tex(TEXT_LABEL, "a", "$a$");
    assert_tex(TEXT_CAPTION, "Bob's D2 is a disk; q", "Bob'{}s $D_{2}$ is a disk; $q$");
    assert_tex(TEXT_CAPTION, "python3 1e9 p2p", "python3 1e9 p2p");
    assert_tex(TEXT_TITLE, "p1", "p1");
    assert_tex(TEXT_CAPTION, "d\u00a0+\u00a0p6", "$d$~+~$p_{6}$");
    assert_tex(TEXT_LABEL, "B1–B3", "$B_{1}$--{}$B_{3}$");
    assert_tex(TEXT_CAPTION, "Tó né Bob’s", "Tó né Bob'{}s");
}

TEST(mathematics_becomes_tex)
{
    assert_tex(TEXT_CAPTION, "(-1, 3-4)", "($-$1, 3-{}4)");
    assert_tex(TEXT_CAPTION, "ε ≤ √2 · 3", "$\\varepsilon$ $\\le$ $\\surd$2 $\\cdot$ 3");
}

TEST(what_is_unprintable_becomes_a_question_mark)
{
    assert_tex(TEXT_TITLE, "1\n\x1b\xff\xc2\x9b", "1????");
}

static double measure(const void *context, const char *text, size_t length)
{
    return typeset_width(
        (Text){text, text + length, TEXT_CAPTION, *(const double *)context, false});
}

TEST(lines_fit_and_break_between_characters)
{
    const char *string =
        "WWWWWWWWWWWWWWWWWWWWWWWW p1234 is\n\nat ééééééééééééééééé √2 from the rim ";
    const double size = 10;
    for (int width = 40; width < 400; width += 7) {
        for (const char *rest = string; *rest; rest += strspn(rest, " \n")) {
            size_t length = word_wrap(rest, strlen(rest), width, measure, &size);
            assert_true(length > 0 && measure(&size, rest, length) <= width);
            assert_null(memchr(rest, '\n', length));
            assert_int_not_equal(rest[length] & 0xC0, 0x80);
            rest += length;
        }
    }
}

TEST(a_line_takes_every_word_that_fits)
{
    assert_int_equal(word_wrap("one two three", 13, 7, NULL, NULL), 7);
    assert_int_equal(word_wrap("one two three", 13, 12, NULL, NULL), 7);
    assert_int_equal(word_wrap("one two three", 13, 13, NULL, NULL), 13);
    assert_int_equal(word_wrap("seventeen", 9, 5, NULL, NULL), 5);
    assert_int_equal(word_wrap("seventeen", 9, 0, NULL, NULL), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(digits_after_a_lone_letter_are_an_index),
        cmocka_unit_test(mathematics_becomes_tex),
        cmocka_unit_test(what_is_unprintable_becomes_a_question_mark),
        cmocka_unit_test(lines_fit_and_break_between_characters),
        cmocka_unit_test(a_line_takes_every_word_that_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
