#include "base/text.h"
#include "support/test.h"

TEST(every_character_survives_encoding)
{
    for (uint32_t character = 1; character <= 0x10FFFF; character += character < 0x3000 ? 1 : 97) {
        char bytes[5] = "";
        size_t length = text_encode(character, bytes);
        const char *cursor = bytes;
        bool surrogate = character >= 0xD800 && character <= 0xDFFF;
        assert_int_equal(text_decode(&cursor), surrogate ? TEXT_INVALID : character);
        assert_int_equal(cursor - bytes, surrogate ? 1 : length);
    }
}

TEST(cleaning_leaves_nothing_that_a_terminal_obeys)
{
    char text[] = "T\xC3\xB3th\x1B[2J\xC2\x9B\n\xC0\x9B\xE2\x80\xA8\xE2\x88";
    text_clean(text);
    assert_string_equal(text, "T\xC3\xB3th?[2J???????");
}

TEST(all_of_a_few_things_is_good_english)
{
    assert_string_equal(text_all_of(1, "point").text, "the point");
    assert_string_equal(text_all_of(2, "point").text, "both points");
    assert_string_equal(text_all_of(3, "point").text, "all 3 points");
}

TEST(text_is_cut_between_characters)
{
    char buffer[4];
    text_copy(buffer, sizeof buffer, "a\xE2\x88\x9A");
    assert_string_equal(buffer, "a");
    text_append(buffer, sizeof buffer, "%s", "\xC3\xB3z");
    assert_string_equal(buffer, "a\xC3\xB3");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_survives_encoding),
        cmocka_unit_test(cleaning_leaves_nothing_that_a_terminal_obeys),
        cmocka_unit_test(all_of_a_few_things_is_good_english),
        cmocka_unit_test(text_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
