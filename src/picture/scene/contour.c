#include "picture/scene/contour.h"

#include <stdint.h>
#include <stdlib.h>

#include "base/must_allocate.h"

enum { BISECTIONS = 7 };
/* A node's flags. Bit d, for d below 4, says that its edge in direction d has been traced. */
enum { INSIDE = 16 };

/* Samples at the middles of the box's cells, within a border of nodes that count as outside. */
typedef struct {
    const Region *region;
    int side;
    uint8_t *nodes;
} Grid;

/* Directions go anticlockwise from the right. */
static int neighbour(const Grid *grid, int node, int direction)
{
    const int offsets[] = {1, grid->side, -1, -grid->side};
    return node + offsets[direction];
}

static bool is_inside(const Grid *grid, int node)
{
    return grid->nodes[node] & INSIDE;
}

static Vec2 place_of(const Grid *grid, int node)
{
    Box box = grid->region->box;
    int column = node % grid->side, row = node / grid->side;
    return (Vec2){box.low.x + (box.high.x - box.low.x) * (column - 0.5) / grid->region->steps,
                  box.low.y + (box.high.y - box.low.y) * (row - 0.5) / grid->region->steps};
}

/* Returns how many nodes are inside. */
static int sample(Grid *grid)
{
    int count = 0;
    for (int row = 1; row + 1 < grid->side; row++) {
        for (int node = row * grid->side + 1; node + 1 < (row + 1) * grid->side; node++) {
            if (grid->region->contains(grid->region->context, place_of(grid, node))) {
                grid->nodes[node] = INSIDE;
                count++;
            }
        }
    }
    return count;
}

static Vec2 crossing(const Grid *grid, int node, int direction)
{
    Vec2 in = place_of(grid, node), out = place_of(grid, neighbour(grid, node, direction));
    for (int i = 0; i < BISECTIONS; i++) {
        Vec2 middle = vec2_mix(in, out, 0.5);
        *(grid->region->contains(grid->region->context, middle) ? &in : &out) = middle;
    }
    return in;
}

/* Walks from one edge that leaves the region to the next, until it is back. */
static void trace_ring(Scene *scene, Grid *grid, int node, int direction)
{
    for (bool first = true; !(grid->nodes[node] & 1 << direction); first = false) {
        grid->nodes[node] |= (uint8_t)(1 << direction);
        scene_add_vertex(scene, crossing(grid, node, direction), first);
        int ahead = neighbour(grid, node, (direction + 1) % 4);
        int diagonal = neighbour(grid, ahead, direction);
        if (!is_inside(grid, ahead)) {
            direction = (direction + 1) % 4;
        } else if (!is_inside(grid, diagonal)) {
            node = ahead;
        } else {
            node = diagonal;
            direction = (direction + 3) % 4;
        }
    }
}

static Vec2 roomiest_place(const Scene *scene, const Grid *grid, const Shape *area)
{
    Vec2 best = area->at;
    double most_room = -1;
    for (int node = 0; node < grid->side * grid->side; node++) {
        if (!is_inside(grid, node))
            continue;
        Vec2 at = place_of(grid, node);
        double room = INFINITY;
        for (size_t i = 0; i < area->vertex_count && room > most_room; i++)
            room = fmin(room, vec2_distance(at, scene->vertices[area->first_vertex + i].at));
        if (room > most_room) {
            most_room = room;
            best = at;
        }
    }
    return best;
}

Shape *contour_add(Scene *scene, Role role, const Region *region, const char *label)
{
    Grid grid = {region, region->steps + 2, NULL};
    grid.nodes = must_allocate((size_t)grid.side * grid.side, 1);
    Shape *area = sample(&grid) ? scene_add(scene, SHAPE_AREA, role, region->box.low, label) : NULL;
    for (int node = 0; area && node < grid.side * grid.side; node++)
        if (is_inside(&grid, node) && !is_inside(&grid, neighbour(&grid, node, 0)))
            trace_ring(scene, &grid, node, 0);
    if (area && label[0])
        area->at = roomiest_place(scene, &grid, area);
    free(grid.nodes);
    return area;
}
