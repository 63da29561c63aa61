#include "engine/geometry/ball_index.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/geometry/ball_grid.h"
#include "engine/geometry/ball_tree.h"

/* Most games end with so few balls that trying each is quicker than building anything. */
enum { FEW_BALLS = 16 };

struct BallIndex {
    BallList balls;
    size_t capacity;
    BallGrid *grid; /* on the line and in the plane */
    BallTree *tree; /* in space and beyond, where a grid has 2^d cells to look in */
};

BallIndex *ball_index_new(const Space *space)
{
    BallIndex *index = calloc(1, sizeof *index);
    if (index)
        index->balls.space = *space;
    return index;
}

void ball_index_free(BallIndex *index)
{
    if (!index)
        return;
    ball_grid_free(index->grid);
    ball_tree_free(index->tree);
    free(index->balls.centres);
    free(index);
}

size_t ball_index_count(const BallIndex *index)
{
    return index->balls.count;
}

const Coord *ball_index_centres(const BallIndex *index)
{
    return index->balls.centres;
}

static bool file_last_ball(BallIndex *index)
{
    const BallList *balls = &index->balls;
    if (index->grid)
        return ball_grid_add_last(index->grid, balls);
    if (index->tree)
        return ball_tree_add_last(&index->tree, balls);
    if (balls->count <= FEW_BALLS)
        return true;
    if (balls->space.dim <= 2)
        index->grid = ball_grid_new(balls);
    else
        index->tree = ball_tree_new(balls);
    return index->grid || index->tree;
}

static bool grow(BallIndex *index)
{
    BallList *balls = &index->balls;
    size_t capacity = index->capacity ? 2 * index->capacity : FEW_BALLS;
    size_t size = balls->space.dim * sizeof *balls->centres;
    Coord *centres = array_allocate_scattered(capacity * size);
    if (!centres)
        return false;
    if (balls->centres)
        memcpy(centres, balls->centres, balls->count * size);
    free(balls->centres);
    balls->centres = centres;
    index->capacity = capacity;
    return true;
}

bool ball_index_add(BallIndex *index, const Coord *centre)
{
    BallList *balls = &index->balls;
    if (balls->count == UINT32_MAX || (balls->count == index->capacity && !grow(index)))
        return false;
    space_copy_point(&balls->space, centre,
                     balls->centres + (size_t)balls->count++ * balls->space.dim);
    if (file_last_ball(index))
        return true;
    balls->count--;
    return false;
}

void ball_index_truncate(BallIndex *index, size_t count)
{
    BallList *balls = &index->balls;
    if (count >= balls->count)
        return;
    if (index->tree)
        ball_tree_truncate(index->tree, (uint32_t)count);
    if (index->grid)
        ball_grid_truncate(index->grid, balls, (uint32_t)count);
    balls->count = (uint32_t)count;
}

size_t ball_index_find(const BallIndex *index, const Coord *point)
{
    const BallList *balls = &index->balls;
    if (index->grid)
        return ball_grid_find(index->grid, balls, point);
    if (index->tree)
        return ball_tree_find(index->tree, balls, point);
    for (uint32_t ball = 0; ball < balls->count; ball++)
        if (ball_list_covers(balls, ball, point))
            return ball;
    return NO_BALL;
}

bool ball_index_guess(const BallIndex *index, const Coord *points, size_t count, uint32_t *guesses)
{
    if (!index->grid || index->balls.count == 0)
        return false;
    ball_grid_guess(index->grid, &index->balls, points, count, guesses);
    return true;
}
