#include "picture/scene/open_shapes.h"

#include "base/array.h"
#include "engine/hunt/open_region.h"
#include "picture/scene/background.h"
#include "picture/scene/contour.h"

enum { STEPS = 72, MOST_POINTS = 1000 };
/* On the line the region is drawn as a band this far to either side. */
#define BAND 0.2
/* Lattice points on the very rim of her reach count; no others come this near to it. */
#define TIE 1e-6
/* A length that shows in the smallest usual window. */
#define SEEN_EASILY 0.25

typedef struct {
    OpenRegion region;
    const Position *position;
    Vec2 origin; /* where the region's (0, 0) is drawn */
    Box box;
    bool *any_open;
} Survey;

bool open_shapes_apply_to(const Position *position)
{
    return position->space->dim <= 2 && position->space->radius == COORD_ONE &&
           position->point_count > 0 && position->point_count <= MOST_POINTS;
}

/* False once no one ball fits her points. */
static bool survey(const SceneBuilder *builder, const Position *position, double margin,
                   Survey *places)
{
    places->region = position_region(position, margin);
    places->position = position;
    places->origin = projection_of_point(builder->projection, position_point(position, 0)).at;
    Box box;
    if (!reach_box(&places->region.reach, &box.low, &box.high))
        return false;
    places->box = (Box){vec2_add(box.low, places->origin), vec2_add(box.high, places->origin)};
    if (position->space->dim == 1) {
        places->box.low.y = -BAND;
        places->box.high.y = BAND;
    }
    return true;
}

static bool is_open(const void *context, Vec2 at)
{
    const Survey *places = context;
    if (places->position->space->dim == 1)
        at.y = 0;
    return open_region_depth(&places->region, vec2_sub(at, places->origin)) > 0;
}

static void draw_if_open(const SceneBuilder *builder, const Coord *point, const void *context)
{
    const Survey *places = context;
    Vec2 at = position_region_offset(places->position, point);
    if (reach_depth(&places->region.reach, at) < -TIE || position_covers(places->position, point))
        return;
    scene_builder_dot(builder, ROLE_OPEN, point, "");
    *places->any_open = true;
}

/* A sliver or a speck still decides the game, so a corner gets a marker unless an outline leads
 * well away from it. */
static void show_slivers(Scene *scene, const Survey *places, size_t first_vertex)
{
    Vec2 corners[32];
    size_t count = open_region_corners(&places->region, OPEN_DEPTH, corners, COUNT_OF(corners));
    for (size_t i = 0; i < count; i++) {
        Vec2 at = vec2_add(corners[i], places->origin);
        bool outlined = false;
        for (size_t v = first_vertex; v < scene->vertex_count && !outlined; v++)
            outlined =
                fabs(vec2_distance(at, scene->vertices[v].at) - SEEN_EASILY) < SEEN_EASILY / 5;
        if (!outlined)
            scene_add(scene, SHAPE_DOT, ROLE_OPEN, at, "");
    }
}

bool open_shapes_draw(const SceneBuilder *builder, const Position *position, double margin)
{
    bool any_open = false;
    Survey places = {.any_open = &any_open};
    if (!survey(builder, position, margin, &places))
        return false;
    if (space_is_lattice(position->space)) {
        background_visit_lattice(builder, box_grown(places.box, TIE), draw_if_open, &places);
        return any_open;
    }
    size_t first_vertex = builder->scene->vertex_count;
    Region region = {is_open, &places, places.box, STEPS};
    if (position->space->dim == 1)
        return contour_add(builder->scene, ROLE_OPEN, &region, "open") != NULL;
    Vec2 deepest;
    if (!open_region_deepest(&places.region, &deepest))
        return false;
    contour_add(builder->scene, ROLE_OPEN, &region, "");
    show_slivers(builder->scene, &places, first_vertex);
    scene_add(builder->scene, SHAPE_TEXT, ROLE_OPEN, vec2_add(deepest, places.origin), "open");
    return true;
}

void open_shapes_focus(const SceneBuilder *builder, const Position *position)
{
    Survey places;
    if (survey(builder, position, 0, &places))
        builder->scene->focus = box_union(builder->scene->focus, places.box);
}

bool open_shapes_would_split(const Position *position, const Coord *point)
{
    if (!open_shapes_apply_to(position))
        return false;
    OpenRegion region = position_region(position, 0);
    Box box;
    return reach_box(&region.reach, &box.low, &box.high) &&
           reach_depth(&region.reach, position_region_offset(position, point)) < -TIE;
}
