#include "engine/optimum/point_tree.h"

#include <stdlib.h>

#include "base/random.h"

enum { LEAF_SIZE = 16, AXIS_SAMPLE = 16, MAX_DEPTH = 32 };

typedef struct {
    Coord key;
    uint32_t number;
} Keyed;

typedef struct {
    uint32_t number, start, end;
} Node;

/* qsort() passes no context, and systems disagree on the arguments of qsort_r(). */
static _Thread_local int sorted_dim;

static int compare_points(const void *left, const void *right)
{
    const Coord *a = left, *b = right;
    for (int i = 0; i < sorted_dim; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}

bool point_tree_init(PointTree *tree, const Selection *points, const Cancel *cancel)
{
    const Space *space = points->space;
    int dim = space->dim;
    size_t count = points->chosen.count, size = dim * sizeof(Coord);
    *tree = (PointTree){.space = space, .points = calloc(count, size)};
    if (!tree->points)
        return false;
    for (size_t i = 0; i < count; i++)
        space_copy_point(space, selection_point(points, i), tree->points + i * dim);
    sorted_dim = dim;
    qsort(tree->points, count, size, compare_points);
    for (uint32_t i = 0; i < count; i++) {
        const Coord *point = point_tree_point(tree, i);
        if (i == 0 || !space_same_point(space, point, point_tree_point(tree, tree->count - 1)))
            space_copy_point(space, point, tree->points + (size_t)tree->count++ * dim);
    }
    return !cancel_requested(cancel);
}

void point_tree_clear(PointTree *tree)
{
    free(tree->points);
    free(tree->order);
    free(tree->cuts);
}

static bool is_leaf(Node node)
{
    return node.end - node.start <= LEAF_SIZE;
}

static Node child(Node node, bool upper)
{
    uint32_t middle = node.start + (node.end - node.start) / 2;
    return upper ? (Node){2 * node.number + 1, middle, node.end}
                 : (Node){2 * node.number, node.start, middle};
}

static int widest_axis(const PointTree *tree, Node node)
{
    uint32_t stride = (node.end - node.start) / AXIS_SAMPLE;
    int widest = 0;
    Coord most = 0;
    for (int axis = 0; axis < tree->space->dim; axis++) {
        Coord low = COORD_LIMIT, high = -COORD_LIMIT;
        for (uint32_t i = node.start; i < node.end; i += stride) {
            Coord value = point_tree_point(tree, tree->order[i])[axis];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        if (high - low > most) {
            most = high - low;
            widest = axis;
        }
    }
    return widest;
}

/* Moves the keys below `limit` to the front of a run, without branching, and returns their end. */
static uint32_t partition(Keyed *keyed, uint32_t start, uint32_t end, Coord limit)
{
    for (uint32_t i = start; i < end; i++) {
        Keyed item = keyed[i];
        keyed[i] = keyed[start];
        keyed[start] = item;
        start += item.key < limit;
    }
    return start;
}

/* Quickselect: puts the median at `middle`, with no larger key before it and no smaller after. */
static void find_median(Keyed *keyed, Node node, uint32_t middle)
{
    Random random = {node.number};
    for (uint32_t start = node.start, end = node.end;;) {
        Coord pivot = keyed[start + random_below(&random, end - start)].key;
        uint32_t smaller = partition(keyed, start, end, pivot);
        if (middle < smaller)
            end = smaller;
        else if (smaller > start)
            start = smaller;
        else if ((start = partition(keyed, start, end, pivot + 1)) > middle)
            return;
    }
}

static void split(PointTree *tree, Node node, Keyed *keyed)
{
    int axis = widest_axis(tree, node);
    for (uint32_t i = node.start; i < node.end; i++)
        keyed[i] = (Keyed){point_tree_point(tree, tree->order[i])[axis], tree->order[i]};
    uint32_t middle = child(node, true).start;
    find_median(keyed, node, middle);
    for (uint32_t i = node.start; i < node.end; i++)
        tree->order[i] = keyed[i].number;
    tree->cuts[node.number] = (TreeCut){keyed[middle].key, axis};
}

bool point_tree_index(PointTree *tree, const Cancel *cancel)
{
    Keyed *keyed = calloc(tree->count, sizeof *keyed);
    tree->order = calloc(tree->count, sizeof *tree->order);
    tree->cuts = calloc(2 * (tree->count / LEAF_SIZE + 1), sizeof *tree->cuts);
    bool ok = keyed && tree->order && tree->cuts;
    for (uint32_t i = 0; ok && i < tree->count; i++)
        tree->order[i] = i;
    Node stack[MAX_DEPTH] = {{1, 0, tree->count}};
    for (int depth = 1; ok && depth > 0; ok = !cancel_requested(cancel)) {
        Node node = stack[--depth];
        if (is_leaf(node))
            continue;
        split(tree, node, keyed);
        stack[depth++] = child(node, true);
        stack[depth++] = child(node, false);
    }
    free(keyed);
    return ok;
}

static bool search_leaf(const PointTree *tree, Node leaf, const Coord *point, const bool *skip,
                        IdList *found)
{
    if (!id_list_reserve(found, found->count + LEAF_SIZE))
        return false;
    for (uint32_t i = leaf.start; i < leaf.end; i++) {
        uint32_t other = tree->order[i];
        if (!(skip && skip[other]) &&
            selection_in_reach(tree->space, point, point_tree_point(tree, other)))
            found->items[found->count++] = other;
    }
    return true;
}

bool point_tree_within_reach(const PointTree *tree, uint32_t number, const bool *skip,
                             IdList *found, Effort *effort)
{
    const Space *space = tree->space;
    const Coord *point = point_tree_point(tree, number);
    /* A hexagonal lattice coordinate changes by up to 2 / sqrt(3) < 7/6 of the distance. */
    Coord reach = 2 * space->radius + (space->kind == SPACE_HEX ? space->radius / 3 + 1 : 0);
    Node stack[MAX_DEPTH] = {{1, 0, tree->count}};
    found->count = 0;
    for (int depth = 1; depth > 0;) {
        Node node = stack[--depth];
        effort_spend(effort, is_leaf(node) ? LEAF_SIZE * (3 + space->dim / 2) : 4);
        if (is_leaf(node)) {
            if (!search_leaf(tree, node, point, skip, found))
                return false;
            continue;
        }
        TreeCut cut = tree->cuts[node.number];
        if (point[cut.axis] + reach >= cut.at)
            stack[depth++] = child(node, true);
        if (point[cut.axis] - reach <= cut.at)
            stack[depth++] = child(node, false);
    }
    return true;
}
