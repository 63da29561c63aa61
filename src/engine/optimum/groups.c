#include "engine/optimum/groups.h"

#include <stdlib.h>

typedef enum { UNSEEN, GROUPED, SET_ASIDE } Mark;

/* A group is crowded if its points' counts of neighbours, squared, add up to more than this. */
enum { MOST_CROWDING = 16 * 1000 * 1000 };

typedef struct {
    const PointTree *tree;
    Effort *effort;
    unsigned char *marks;
    IdList group, near;
    bool complete; /* nothing that was set aside has been met */
} Flood;

static bool spread_from(Flood *flood, uint32_t number)
{
    if (!point_tree_within_reach(flood->tree, number, NULL, &flood->near, flood->effort))
        return false;
    for (size_t i = 0; i < flood->near.count; i++) {
        uint32_t other = flood->near.items[i];
        if (flood->marks[other] == SET_ASIDE)
            flood->complete = false;
        if (flood->marks[other] != UNSEEN)
            continue;
        flood->marks[other] = GROUPED;
        if (!id_list_add(&flood->group, other))
            return false;
    }
    return true;
}

/* A group that is crowded is given up, and so is whatever touches it later. */
static bool flood_group(Flood *flood, uint32_t seed)
{
    flood->group.count = 0;
    flood->complete = true;
    flood->marks[seed] = GROUPED;
    bool ok = id_list_add(&flood->group, seed);
    size_t crowding = 0;
    for (size_t i = 0; ok && flood->complete && i < flood->group.count; i++) {
        ok = spread_from(flood, flood->group.items[i]);
        crowding += flood->near.count * flood->near.count;
        if (crowding > MOST_CROWDING || !effort_left(flood->effort))
            flood->complete = false;
    }
    for (size_t i = 0; !flood->complete && i < flood->group.count; i++)
        flood->marks[flood->group.items[i]] = SET_ASIDE;
    return ok;
}

bool groups_find(Groups *groups, const PointTree *tree, Effort *effort)
{
    *groups = (Groups){0};
    Flood flood = {.tree = tree, .effort = effort, .marks = calloc(tree->count, 1)};
    bool ok = flood.marks != NULL;
    for (uint32_t seed = 0; ok && seed < tree->count && effort_left(effort); seed++) {
        if (flood.marks[seed] != UNSEEN)
            continue;
        ok = flood_group(&flood, seed);
        if (ok && flood.complete && flood.group.count > 1) {
            id_list_sort(&flood.group);
            ok = id_lists_add(&groups->sparse, id_list_span(&flood.group));
        }
    }
    for (uint32_t i = 0; ok && i < tree->count; i++)
        ok = flood.marks[i] == GROUPED || id_list_add(&groups->rest, i);
    free(flood.marks);
    id_list_clear(&flood.group);
    id_list_clear(&flood.near);
    return ok;
}

void groups_clear(Groups *groups)
{
    id_lists_clear(&groups->sparse);
    id_list_clear(&groups->rest);
}
