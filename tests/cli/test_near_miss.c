/* Suggestions for mistyped words. */
#include "support/test.h"

#include <string.h>

#include "base/random.h"
#include "cli/near_miss.h"

static const char *suggestion(const char *typed)
{
    static const char *const words[] = {"run", "replay", "verify", "tournament", "cover", NULL};
    NearMiss miss = {.typed = typed};
    for (const char *const *word = words; *word; word++)
        near_miss_consider(&miss, *word);
    return miss.meant ? miss.meant : "nothing";
}

static void slip(char *word, Random *random)
{
    size_t length = strlen(word), at = random_below(random, length - 1);
    char letter = word[at];
    switch (random_below(random, 4)) {
    case 0: memmove(word + at, word + at + 1, length - at); break;
    case 1: memmove(word + at + 1, word + at, length - at + 1); break;
    case 2: word[at] = 'x'; break;
    default: word[at] = word[at + 1], word[at + 1] = letter;
    }
}

TEST(any_one_slip_is_forgiven)
{
    Random random = random_stream(1, 0);
    for (int trial = 0; trial < 500; trial++) {
        char long_word[16] = "tournament", short_word[16] = "cover";
        slip(long_word, &random);
        slip(short_word, &random);
        assert_string_equal(suggestion(long_word), "tournament");
        assert_string_equal(suggestion(short_word), "cover");
    }
}

TEST(only_a_long_word_may_have_two)
{
    assert_string_equal(suggestion("turnamnet"), "tournament");
    assert_string_equal(suggestion("cxvxr"), "nothing");
}

TEST(capitals_and_beginnings_are_understood)
{
    assert_string_equal(suggestion("VERIFY"), "verify");
    assert_string_equal(suggestion("tour"), "tournament");
}

TEST(a_far_word_gets_no_suggestion)
{
    assert_string_equal(suggestion(""), "nothing");
    assert_string_equal(suggestion("r"), "nothing");
    assert_string_equal(suggestion("marking"), "nothing");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_one_slip_is_forgiven),
        cmocka_unit_test(only_a_long_word_may_have_two),
        cmocka_unit_test(capitals_and_beginnings_are_understood),
        cmocka_unit_test(a_far_word_gets_no_suggestion),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
