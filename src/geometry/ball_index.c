#include "geometry/ball_index.h"

#include <stdlib.h>

#include "base/array.h"

struct BallIndex {
    Space space;
    Coord *centres;
    size_t count, capacity;
};

BallIndex *ball_index_new(const Space *space)
{
    BallIndex *index = calloc(1, sizeof *index);
    if (index)
        index->space = *space;
    return index;
}

void ball_index_free(BallIndex *index)
{
    if (index)
        free(index->centres);
    free(index);
}

size_t ball_index_count(const BallIndex *index)
{
    return index->count;
}

const Coord *ball_index_centres(const BallIndex *index)
{
    return index->centres;
}

bool ball_index_add(BallIndex *index, const Coord *centre)
{
    Coord *centres = array_reserve(index->centres, &index->capacity, index->count + 1,
                                   index->space.dim * sizeof *centres);
    if (!centres)
        return false;
    index->centres = centres;
    space_copy_point(&index->space, centre, centres + index->count++ * index->space.dim);
    return true;
}

void ball_index_truncate(BallIndex *index, size_t count)
{
    index->count = count;
}

size_t ball_index_find(const BallIndex *index, const Coord *point)
{
    for (size_t i = 0; i < index->count; i++)
        if (space_covers(&index->space, index->centres + i * index->space.dim, point))
            return i;
    return NO_BALL;
}
