#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "export/tex_text.h"

static void assert_tex(TextKind kind, const char *string, const char *expected)
{
    char *tex = NULL;
    size_t size;
    FILE *stream = open_memstream(&tex, &size);
    tex_text_put(stream, typeset_text(string, kind, 10));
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

TEST(lines_fit_and_lose_nothing_but_spaces)
{
    const char *string =
        "  WWWWWWWWWWWWWWWWWWWWWWWW p1234 is\n\nat ééééééééééééééééé √2 from the rim ";
    for (int width = 40; width < 400; width += 7) {
        Text rest = typeset_text(string, TEXT_CAPTION, 10), line;
        const char *reached = string;
        while (typeset_take_line(&rest, width, &line)) {
            assert_ptr_equal(line.start, reached + strspn(reached, " \n"));
            assert_true(typeset_width(line) <= width + 1e-9);
            assert_null(memchr(line.start, '\n', line.end - line.start));
            assert_int_not_equal(*line.end & 0xC0, 0x80);
            reached = line.end;
        }
        assert_int_equal(reached[strspn(reached, " ")], '\0');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(digits_after_a_lone_letter_are_an_index),
        cmocka_unit_test(mathematics_becomes_tex),
        cmocka_unit_test(what_is_unprintable_becomes_a_question_mark),
        cmocka_unit_test(lines_fit_and_lose_nothing_but_spaces),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
