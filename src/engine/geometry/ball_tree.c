#include "engine/geometry/ball_tree.h"

#include <stdlib.h>
#include <string.h>

#include "base/random.h"

enum { LEAF_SIZE = 12, LEAF = -1, SPREAD_SAMPLES = 32 };

struct BallTree {
    uint32_t size; /* how many balls are here and below */
    int axis;      /* or LEAF */
    union {
        struct {
            Coord cut; /* centres exactly on it may be on either side */
            BallTree *sides[2];
        };
        uint32_t balls[LEAF_SIZE];
    };
};

/* A ball while a part of the tree is being built. */
typedef struct {
    Coord key;
    uint32_t ball;
} Item;

/* NOLINTBEGIN(misc-no-recursion): rebuilding keeps the depth logarithmic. */
void ball_tree_free(BallTree *tree)
{
    if (tree && tree->axis != LEAF) {
        ball_tree_free(tree->sides[0]);
        ball_tree_free(tree->sides[1]);
    }
    free(tree);
}

/* By the mean distance between sampled centres, which one stray centre cannot sway for long. */
static int widest_axis(const BallList *balls, const Item *items, size_t count)
{
    int dim = balls->space.dim, widest = 0;
    double spread[MAX_DIM];
    memset(spread, 0, dim * sizeof *spread);
    size_t half = count / 2, stride = half / SPREAD_SAMPLES + 1;
    for (size_t i = 0; i < half; i += stride) {
        const Coord *a = ball_list_centre(balls, items[i].ball);
        const Coord *b = ball_list_centre(balls, items[i + half].ball);
        for (int axis = 0; axis < dim; axis++)
            spread[axis] += (double)llabs(a[axis] - b[axis]);
    }
    for (int axis = 1; axis < dim; axis++)
        if (spread[axis] > spread[widest])
            widest = axis;
    return widest;
}

/* Hoare's selection: no key before items[middle] ends up above it, and none after it below. */
static void select_middle(Item *items, ptrdiff_t count, ptrdiff_t middle)
{
    Random random = {(uint64_t)count};
    for (ptrdiff_t low = 0, high = count - 1; low < high;) {
        Coord pivot = items[low + random_below(&random, high - low + 1)].key;
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (items[i].key < pivot)
                i++;
            while (items[j].key > pivot)
                j--;
            if (i <= j) {
                Item moved = items[i];
                items[i++] = items[j];
                items[j--] = moved;
            }
        }
        low = j < middle ? i : low;
        high = i > middle ? j : high;
    }
}

static BallTree *build(const BallList *balls, Item *items, uint32_t count)
{
    BallTree *tree = malloc(sizeof *tree);
    if (!tree)
        return NULL;
    tree->size = count;
    tree->axis = count <= LEAF_SIZE ? LEAF : widest_axis(balls, items, count);
    if (tree->axis == LEAF) {
        for (uint32_t i = 0; i < count; i++)
            tree->balls[i] = items[i].ball;
        return tree;
    }
    for (uint32_t i = 0; i < count; i++)
        items[i].key = ball_list_centre(balls, items[i].ball)[tree->axis];
    uint32_t half = count / 2;
    select_middle(items, count, half);
    tree->cut = items[half].key;
    tree->sides[0] = build(balls, items, half);
    tree->sides[1] = build(balls, items + half, count - half);
    if (tree->sides[0] && tree->sides[1])
        return tree;
    ball_tree_free(tree);
    return NULL;
}

BallTree *ball_tree_new(const BallList *balls)
{
    Item *items = calloc(balls->count, sizeof *items);
    if (!items)
        return NULL;
    for (uint32_t ball = 0; ball < balls->count; ball++)
        items[ball].ball = ball;
    BallTree *tree = build(balls, items, balls->count);
    free(items);
    return tree;
}

/* Returns the end of what it wrote. */
static Item *collect(const BallTree *tree, Item *out)
{
    if (tree->axis != LEAF)
        return collect(tree->sides[1], collect(tree->sides[0], out));
    for (uint32_t i = 0; i < tree->size; i++)
        out++->ball = tree->balls[i];
    return out;
}

static bool rebuild_with_last(BallTree **tree, const BallList *balls)
{
    uint32_t count = (*tree)->size + 1;
    Item *items = calloc(count, sizeof *items);
    if (!items)
        return false;
    collect(*tree, items)->ball = balls->count - 1;
    BallTree *rebuilt = build(balls, items, count);
    free(items);
    if (!rebuilt)
        return false;
    ball_tree_free(*tree);
    *tree = rebuilt;
    return true;
}

bool ball_tree_add_last(BallTree **tree, const BallList *balls)
{
    BallTree *node = *tree;
    if (node->axis == LEAF) {
        if (node->size == LEAF_SIZE)
            return rebuild_with_last(tree, balls);
        node->balls[node->size++] = balls->count - 1;
        return true;
    }
    Coord key = ball_list_centre(balls, balls->count - 1)[node->axis];
    int side = key == node->cut ? node->sides[1]->size < node->sides[0]->size : key > node->cut;
    if (node->sides[side]->size > node->size - node->size / 5)
        return rebuild_with_last(tree, balls);
    if (!ball_tree_add_last(&node->sides[side], balls))
        return false;
    node->size++;
    return true;
}

void ball_tree_truncate(BallTree *tree, uint32_t count)
{
    uint32_t kept = 0;
    if (tree->axis == LEAF) {
        for (uint32_t i = 0; i < tree->size; i++)
            if (tree->balls[i] < count)
                tree->balls[kept++] = tree->balls[i];
    } else {
        for (int side = 0; side < 2; side++) {
            ball_tree_truncate(tree->sides[side], count);
            kept += tree->sides[side]->size;
        }
    }
    tree->size = kept;
}

typedef struct {
    const Coord *point;
    BallVisitor *visit;
    void *context;
    Coord gaps[MAX_DIM]; /* along each axis, from the point to the box being searched */
} Search;

/* `spare` is the squared reach less the squared gaps. Every cut that is crossed uses some of it
 * up, which is what keeps a search from crossing all of them. */
static bool search_box(const BallTree *tree, Search *search, Wide spare)
{
    if (tree->axis == LEAF)
        return search->visit(search->context, tree->balls, tree->size);
    Coord gap = search->point[tree->axis] - tree->cut, old_gap = search->gaps[tree->axis];
    bool over = search_box(tree->sides[gap > 0], search, spare);
    spare += (Wide)old_gap * old_gap - (Wide)gap * gap;
    if (over || spare < 0)
        return over;
    search->gaps[tree->axis] = gap;
    over = search_box(tree->sides[gap <= 0], search, spare);
    search->gaps[tree->axis] = old_gap;
    return over;
}

/* Among cubes, the gaps do not add up. */
static bool search_cubes(const BallTree *tree, const Search *search, Coord radius)
{
    if (tree->axis == LEAF)
        return search->visit(search->context, tree->balls, tree->size);
    Coord gap = search->point[tree->axis] - tree->cut;
    return search_cubes(tree->sides[gap > 0], search, radius) ||
           (llabs(gap) <= radius && search_cubes(tree->sides[gap <= 0], search, radius));
}
/* NOLINTEND(misc-no-recursion) */

bool ball_tree_search(const BallTree *tree, const Space *space, const Coord *point,
                      BallVisitor *visit, void *context)
{
    Search search;
    search.point = point;
    search.visit = visit;
    search.context = context;
    if (!space_is_round(space))
        return search_cubes(tree, &search, space->radius);
    memset(search.gaps, 0, space->dim * sizeof *search.gaps);
    Coord reach = space_round_reach(space);
    return search_box(tree, &search, (Wide)reach * reach);
}
