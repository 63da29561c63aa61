#include "optimum/cloud.h"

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

static int compare_points(const void *left, const void *right, void *dim)
{
    const Coord *a = left, *b = right;
    for (int i = 0; i < *(const int *)dim; i++)
        if (a[i] != b[i])
            return a[i] < b[i] ? -1 : 1;
    return 0;
}

bool cloud_init(Cloud *cloud, const Selection *points, const Cancel *cancel)
{
    const Space *space = points->space;
    int dim = space->dim;
    size_t count = points->chosen.count, size = dim * sizeof(Coord);
    *cloud = (Cloud){.space = space, .points = calloc(count, size)};
    if (!cloud->points)
        return false;
    for (size_t i = 0; i < count; i++)
        space_copy_point(space, selection_point(points, i), cloud->points + i * dim);
    qsort_r(cloud->points, count, size, compare_points, &dim);
    for (uint32_t i = 0; i < count; i++) {
        const Coord *point = cloud_point(cloud, i);
        if (i == 0 || !space_same_point(space, point, cloud_point(cloud, cloud->count - 1)))
            space_copy_point(space, point, cloud->points + (size_t)cloud->count++ * dim);
    }
    return !cancel_requested(cancel);
}

void cloud_clear(Cloud *cloud)
{
    free(cloud->points);
    free(cloud->order);
    free(cloud->cuts);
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

static int widest_axis(const Cloud *cloud, Node node)
{
    uint32_t stride = (node.end - node.start) / AXIS_SAMPLE;
    int widest = 0;
    Coord most = 0;
    for (int axis = 0; axis < cloud->space->dim; axis++) {
        Coord low = COORD_LIMIT, high = -COORD_LIMIT;
        for (uint32_t i = node.start; i < node.end; i += stride) {
            Coord value = cloud_point(cloud, cloud->order[i])[axis];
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

static void split(Cloud *cloud, Node node, Keyed *keyed)
{
    int axis = widest_axis(cloud, node);
    for (uint32_t i = node.start; i < node.end; i++)
        keyed[i] = (Keyed){cloud_point(cloud, cloud->order[i])[axis], cloud->order[i]};
    uint32_t middle = child(node, true).start;
    find_median(keyed, node, middle);
    for (uint32_t i = node.start; i < node.end; i++)
        cloud->order[i] = keyed[i].number;
    cloud->cuts[node.number] = (Cut){keyed[middle].key, axis};
}

bool cloud_index(Cloud *cloud, const Cancel *cancel)
{
    Keyed *keyed = calloc(cloud->count, sizeof *keyed);
    cloud->order = calloc(cloud->count, sizeof *cloud->order);
    cloud->cuts = calloc(2 * (cloud->count / LEAF_SIZE + 1), sizeof *cloud->cuts);
    bool ok = keyed && cloud->order && cloud->cuts;
    for (uint32_t i = 0; ok && i < cloud->count; i++)
        cloud->order[i] = i;
    Node stack[MAX_DEPTH] = {{1, 0, cloud->count}};
    for (int depth = 1; ok && depth > 0; ok = !cancel_requested(cancel)) {
        Node node = stack[--depth];
        if (is_leaf(node))
            continue;
        split(cloud, node, keyed);
        stack[depth++] = child(node, true);
        stack[depth++] = child(node, false);
    }
    free(keyed);
    return ok;
}

static bool search_leaf(const Cloud *cloud, Node leaf, const Coord *point, const bool *skip,
                        Numbers *found)
{
    if (!numbers_reserve(found, found->count + LEAF_SIZE))
        return false;
    for (uint32_t i = leaf.start; i < leaf.end; i++) {
        uint32_t other = cloud->order[i];
        if (!(skip && skip[other]) && within_reach(cloud->space, point, cloud_point(cloud, other)))
            found->items[found->count++] = other;
    }
    return true;
}

bool cloud_within_reach(const Cloud *cloud, uint32_t number, const bool *skip, Numbers *found,
                        Effort *effort)
{
    const Space *space = cloud->space;
    const Coord *point = cloud_point(cloud, number);
    /* A hexagonal lattice coordinate changes by up to 2 / sqrt(3) < 7/6 of the distance. */
    Coord reach = 2 * space->radius + (space->kind == SPACE_HEX ? space->radius / 3 + 1 : 0);
    Node stack[MAX_DEPTH] = {{1, 0, cloud->count}};
    found->count = 0;
    for (int depth = 1; depth > 0;) {
        Node node = stack[--depth];
        effort_spend(effort, is_leaf(node) ? LEAF_SIZE * (3 + space->dim / 2) : 4);
        if (is_leaf(node)) {
            if (!search_leaf(cloud, node, point, skip, found))
                return false;
            continue;
        }
        Cut cut = cloud->cuts[node.number];
        if (point[cut.axis] + reach >= cut.at)
            stack[depth++] = child(node, true);
        if (point[cut.axis] - reach <= cut.at)
            stack[depth++] = child(node, false);
    }
    return true;
}
