#include "cli/near_miss.h"

#include <stdbool.h>
#include <string.h>
#include <strings.h>

static bool same_letter(const char *a, const char *b)
{
    return *a && strncasecmp(a, b, 1) == 0;
}

/* A slip adds, drops or changes a letter, or swaps two. */
static bool within_slips(const char *a, const char *b, size_t slips)
{
    for (; same_letter(a, b); a++)
        b++;
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= slips;
    if (slips-- == 0)
        return false;
    bool swapped = same_letter(a, b + 1) && same_letter(a + 1, b);
    return within_slips(a + 1, b, slips) || within_slips(a, b + 1, slips) ||
           within_slips(a + 1, b + 1, slips) || (swapped && within_slips(a + 2, b + 2, slips));
}

void near_miss_consider(NearMiss *miss, const char *word)
{
    size_t length = strlen(miss->typed);
    size_t allowed = length < 6 ? 1 : 2;
    bool begins_it = length >= 2 && strncasecmp(miss->typed, word, length) == 0;
    for (size_t slips = 0; slips <= allowed && (!miss->meant || slips < miss->slips); slips++) {
        if (begins_it || within_slips(miss->typed, word, slips)) {
            miss->meant = word;
            miss->slips = slips;
        }
    }
}
