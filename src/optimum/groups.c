#include "optimum/groups.h"

#include <stdlib.h>

typedef enum { UNSEEN, IN_THIS_GROUP, SET_ASIDE } Mark;

typedef struct {
    const Cloud *cloud;
    Effort *effort;
    unsigned char *marks;
    Numbers group, near;
    bool whole; /* nothing that was set aside has been met */
} Flood;

static bool spread_from(Flood *flood, uint32_t number)
{
    if (!cloud_within_reach(flood->cloud, number, NULL, &flood->near, flood->effort))
        return false;
    for (size_t i = 0; i < flood->near.count; i++) {
        uint32_t other = flood->near.items[i];
        if (flood->marks[other] == SET_ASIDE)
            flood->whole = false;
        if (flood->marks[other] != UNSEEN)
            continue;
        flood->marks[other] = IN_THIS_GROUP;
        if (!numbers_add(&flood->group, other))
            return false;
    }
    return true;
}

/* A group that is too large is given up, and so is whatever touches it later. */
static bool flood_group(Flood *flood, uint32_t seed, size_t most_points)
{
    flood->group.count = 0;
    flood->whole = true;
    flood->marks[seed] = IN_THIS_GROUP;
    bool ok = numbers_add(&flood->group, seed);
    for (size_t i = 0; ok && flood->whole && i < flood->group.count; i++) {
        ok = spread_from(flood, flood->group.items[i]);
        if (flood->group.count > most_points || !effort_left(flood->effort))
            flood->whole = false;
    }
    for (size_t i = 0; i < flood->group.count; i++)
        flood->marks[flood->group.items[i]] = SET_ASIDE;
    return ok;
}

bool groups_find(const Cloud *cloud, size_t most_points, Lists *groups, Effort *effort)
{
    Flood flood = {.cloud = cloud, .effort = effort, .marks = calloc(cloud->count, 1)};
    bool ok = flood.marks != NULL;
    for (uint32_t seed = 0; ok && seed < cloud->count && effort_left(effort); seed++) {
        if (flood.marks[seed] != UNSEEN)
            continue;
        ok = flood_group(&flood, seed, most_points);
        if (ok && flood.whole && flood.group.count > 1) {
            numbers_sort(&flood.group);
            ok = lists_add(groups, numbers_span(&flood.group));
        }
    }
    free(flood.marks);
    numbers_clear(&flood.group);
    numbers_clear(&flood.near);
    return ok;
}
