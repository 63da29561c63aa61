#include "picture/space/layers.h"

#include "base/text.h"
#include "engine/geometry/cubic_shapes.h"
#include "picture/scene/diagram.h"

enum { LONGEST_SIDE = 6, OUTLINE_STEPS = 48 };
/* Between two squares; above each stands its name. */
#define GAP_BESIDE 0.5
#define GAP_ABOVE 1.0
/* A square reaches a little more than half a step past its points, to the middle of a row. */
#define MARGIN 0.55
/* An outline keeps so far outside the points that it holds, or they would not be seen inside. */
#define ROOM_INSIDE 0.3

static int64_t whole(Coord value)
{
    return coord_round(value, COORD_ONE) / COORD_ONE;
}

Layers layers_around(const Coord *place, Coord reach)
{
    Layers block;
    reach = reach > COORD_ONE / 2 ? reach : COORD_ONE / 2;
    for (int axis = 0; axis < 3; axis++) {
        block.low[axis] = -floor_divide(reach - place[axis], COORD_ONE);
        block.high[axis] = floor_divide(place[axis] + reach, COORD_ONE);
    }
    return block;
}

bool layers_take(Layers *layers, Layers other)
{
    for (int axis = 0; axis < 3; axis++) {
        if (layers->low[axis] < other.low[axis])
            other.low[axis] = layers->low[axis];
        if (layers->high[axis] > other.high[axis])
            other.high[axis] = layers->high[axis];
        if (other.high[axis] - other.low[axis] >= LONGEST_SIDE)
            return false;
    }
    *layers = other;
    return true;
}

static double side(const Layers *layers, int axis)
{
    return (double)(layers->high[axis] - layers->low[axis] + 1);
}

/* Lattice points are drawn at whole heights, which a terminal can give a row each. */
static Box square_of(const Layers *layers, int64_t layer)
{
    double count = side(layers, 2), index = (double)(layer - layers->low[2]);
    double columns = count > 3 || side(layers, 0) > 3 ? ceil(sqrt(count)) : count;
    Vec2 size = {side(layers, 0), side(layers, 1)},
         pitch = {size.x + GAP_BESIDE, size.y + GAP_ABOVE};
    Vec2 low = {(fmod(index, columns) - columns / 2) * pitch.x,
                floor(ceil(count / columns) * pitch.y / 2) -
                    (floor(index / columns) + 1) * pitch.y + 0.5};
    return box_grown((Box){low, vec2_add(low, size)}, MARGIN - 0.5);
}

static Vec2 place_in(const Layers *layers, int64_t layer, const Coord *place)
{
    return vec2_add(square_of(layers, layer).low,
                    (Vec2){coord_to_double(place[0] - layers->low[0] * COORD_ONE) + MARGIN,
                           coord_to_double(place[1] - layers->low[1] * COORD_ONE) + MARGIN});
}

Vec2 layers_place(const Layers *layers, const Coord *place)
{
    return place_in(layers, whole(place[2]), place);
}

bool layers_hold(const Layers *layers, const Coord *place)
{
    for (int axis = 0; axis < 3; axis++)
        if (whole(place[axis]) < layers->low[axis] || whole(place[axis]) > layers->high[axis])
            return false;
    return true;
}

void layers_find(const Layers *layers, Vec2 at, Coord *place)
{
    int64_t nearest = layers->low[2];
    for (int64_t layer = nearest; layer <= layers->high[2]; layer++)
        if (box_distance(square_of(layers, layer), at) <
            box_distance(square_of(layers, nearest), at))
            nearest = layer;
    Box square = square_of(layers, nearest);
    Vec2 margin = {MARGIN, MARGIN};
    Box points = {vec2_add(square.low, margin), vec2_sub(square.high, margin)};
    at = vec2_sub(box_clamp(points, at), points.low);
    place[0] = coord_clamp(layers->low[0] * COORD_ONE + coord_from_double(at.x));
    place[1] = coord_clamp(layers->low[1] * COORD_ONE + coord_from_double(at.y));
    place[2] = coord_clamp(nearest * COORD_ONE);
}

void layers_draw(Scene *scene, const Layers *layers)
{
    for (int64_t layer = layers->low[2]; layer <= layers->high[2]; layer++) {
        Box square = square_of(layers, layer);
        Vec2 name_at = {box_middle(square).x, square.high.y + GAP_ABOVE - MARGIN};
        diagram_box(scene, ROLE_MEASURE, square.low, square.high);
        diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE, name_at, "x3 = %lld", (long long)layer);
        scene->focus = box_union(scene->focus, box_union(square, box_around(name_at, 0)));
    }
}

/* The ball of the norm with this `power`, cut off at the edge of its square. False if it misses. */
static bool draw_cut(Scene *scene, Box square, Role role, size_t shade, Vec2 at, double radius,
                     double power)
{
    if (box_distance(square, at) >= radius)
        return false;
    scene_add(scene, SHAPE_AREA, role, box_clamp(square, at), "")->shade = shade;
    for (int i = 0; i < OUTLINE_STEPS; i++) {
        Vec2 out = vec2_polar(1, 2 * M_PI * i / OUTLINE_STEPS);
        double norm = pow(pow(fabs(out.x), power) + pow(fabs(out.y), power), 1 / power);
        scene_add_vertex(scene, box_clamp(square, vec2_add(at, vec2_scale(out, radius / norm))),
                         i == 0);
    }
    return true;
}

/* The true radius of the cut, grown toward the nearest lattice point that it leaves out. */
static double cut_radius(const Space *space, const Coord *centre, int64_t layer)
{
    double radius = coord_to_double(space->radius),
           off = coord_to_double(layer * COORD_ONE - centre[2]), inside = -INFINITY,
           outside = INFINITY;
    for (int i = 0; i < 5 * 5; i++) {
        Coord point[3] = {(whole(centre[0]) + i % 5 - 2) * COORD_ONE,
                          (whole(centre[1]) + i / 5 - 2) * COORD_ONE, layer * COORD_ONE};
        double distance =
            hypot(coord_to_double(point[0] - centre[0]), coord_to_double(point[1] - centre[1]));
        if (space_covers(space, centre, point))
            inside = fmax(inside, distance);
        else
            outside = fmin(outside, distance);
    }
    return fmax(sqrt(fmax(radius * radius - off * off, 0)),
                fmin(inside + ROOM_INSIDE, (inside + outside) / 2));
}

/* One name is enough for all its cuts: that of the widest. */
void layers_draw_ball(Scene *scene, const Layers *layers, const Space *space, Role role,
                      size_t shade, const Coord *centre, const char *label)
{
    size_t named = 0;
    double widest = 0;
    for (int64_t layer = layers->low[2]; layer <= layers->high[2]; layer++) {
        double radius = cut_radius(space, centre, layer);
        if (draw_cut(scene, square_of(layers, layer), role, shade, place_in(layers, layer, centre),
                     radius, 2) &&
            radius > widest) {
            widest = radius;
            named = scene->shape_count - 1;
        }
    }
    if (widest > 0)
        text_copy(scene->shapes[named].label, LABEL_SIZE, label);
}

void layers_draw_shape(Scene *scene, const Layers *layers, Role role, size_t shade,
                       const Coord *middle)
{
    bool cross = cubic_shape_is_cross(middle);
    for (int64_t layer = layers->low[2]; layer <= layers->high[2]; layer++) {
        double off = fabs(coord_to_double(layer * COORD_ONE - middle[2]));
        if (off <= 1)
            draw_cut(scene, square_of(layers, layer), role, shade, place_in(layers, layer, middle),
                     1 - off + (cross ? 1.4 : 1) * ROOM_INSIDE, cross ? 1 : 16);
    }
}
