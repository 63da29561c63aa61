#include "cli/near_miss.h"

#include <stdbool.h>
#include <string.h>
#include <strings.h>

/* Longer than any word that we know. */
#define MOST_LETTERS 32

static bool same_letter(const char *a, const char *b)
{
    return strncasecmp(a, b, 1) == 0;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* A slip adds, drops or changes a letter, or swaps two. */
static size_t count_slips(const char *a, const char *b)
{
    size_t a_length = strnlen(a, MOST_LETTERS), b_length = strnlen(b, MOST_LETTERS);
    size_t slips[MOST_LETTERS + 1][MOST_LETTERS + 1] = {0}; /* between the first i and j letters */
    for (size_t i = 0; i <= MOST_LETTERS; i++)
        slips[i][0] = slips[0][i] = i;
    for (size_t i = 1; i <= a_length; i++) {
        for (size_t j = 1; j <= b_length; j++) {
            size_t best = least(least(slips[i - 1][j], slips[i][j - 1]) + 1,
                                slips[i - 1][j - 1] + !same_letter(a + i - 1, b + j - 1));
            bool swapped = i > 1 && j > 1 && same_letter(a + i - 1, b + j - 2) &&
                           same_letter(a + i - 2, b + j - 1);
            slips[i][j] = swapped ? least(best, slips[i - 2][j - 2] + 1) : best;
        }
    }
    return slips[a_length][b_length];
}

void near_miss_consider(NearMiss *miss, const char *word)
{
    size_t length = strlen(miss->typed);
    bool begins_it = length >= 2 && strncasecmp(miss->typed, word, length) == 0;
    size_t slips = begins_it ? 0 : count_slips(miss->typed, word);
    size_t allowed = length < 6 ? 1 : 2;
    if (slips <= allowed && (!miss->meant || slips < miss->slips)) {
        miss->meant = word;
        miss->slips = slips;
    }
}
