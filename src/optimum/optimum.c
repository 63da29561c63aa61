#include "optimum/optimum.h"

#include <stdio.h>

#include "base/text.h"
#include "geometry/ball_index.h"

static bool cover_greedily(const OptimumQuery *query, Witness *cover, Error *error)
{
    BallIndex *balls = ball_index_new(query->space);
    bool ok = balls != NULL;
    for (size_t i = 0; ok && i < query->point_count; i++) {
        const Coord *point = query->points + i * query->space->dim;
        if (ball_index_find(balls, point) == NO_BALL)
            ok = ball_index_add(balls, point) && witness_add(cover, point, error);
    }
    ball_index_free(balls);
    return ok;
}

bool optimum_solve(const OptimumQuery *query, Optimum *optimum, Error *error)
{
    *optimum = (Optimum){.lower = query->point_count > 0, .cover = witness_new(query->space)};
    if (!optimum->cover || !cover_greedily(query, optimum->cover, error)) {
        optimum_clear(optimum);
        return FAIL_NO_MEMORY(error);
    }
    optimum->upper = witness_count(optimum->cover);
    return true;
}

void optimum_clear(Optimum *optimum)
{
    witness_free(optimum->cover);
    *optimum = (Optimum){0};
}

Phrase optimum_phrase(const Optimum *optimum)
{
    Phrase phrase = {""};
    text_append(phrase.text, sizeof phrase.text, "%zu", optimum->lower);
    if (optimum->upper != optimum->lower)
        text_append(phrase.text, sizeof phrase.text, " to %zu", optimum->upper);
    return phrase;
}

/* balls / opt to two decimals; `bias`, from 0 to opt - 1, says which way to round. */
static CoordText ratio_text(size_t balls, size_t opt, size_t bias)
{
    return coord_text((Coord)((100 * balls + bias) / opt) * (COORD_ONE / 100));
}

Phrase optimum_ratio_phrase(const Optimum *optimum, size_t balls)
{
    size_t lower = optimum->lower, upper = optimum->upper;
    if (lower == 0)
        return (Phrase){"undefined"};
    Phrase phrase;
    if (lower == upper)
        text_copy(phrase.text, sizeof phrase.text, ratio_text(balls, upper, upper / 2).text);
    else
        snprintf(phrase.text, sizeof phrase.text, "%s to %s", ratio_text(balls, upper, 0).text,
                 ratio_text(balls, lower, lower - 1).text);
    return phrase;
}
