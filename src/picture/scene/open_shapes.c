#include "picture/scene/open_shapes.h"

#include "engine/geometry/max_norm.h"
#include "engine/hunt/open_region.h"
#include "picture/scene/background.h"
#include "picture/scene/contour.h"

enum { STEPS = 72, MOST_POINTS = 1000, MOST_SQUARES = 64, MOST_CORNERS = 32 };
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
    /* Among squares these take the place of `region`: her reach is a box. */
    Coord low[2], high[2], margin;
} Survey;

static bool has_squares(const Position *position)
{
    return !space_is_round(position->space) && position->space->dim == 2;
}

bool open_shapes_apply_to(const Position *position)
{
    return position->space->dim <= 2 && position->space->radius == COORD_ONE &&
           position->point_count > 0 && position->point_count <= MOST_POINTS &&
           (!has_squares(position) || position->ball_count <= MOST_SQUARES);
}

static bool find_extent(const Position *position, Extent *extent)
{
    extent_start(extent, position->space, position_point(position, 0));
    for (size_t i = 1; i < position->point_count; i++)
        if (!extent_add(extent, position->space, position_point(position, i)))
            return false;
    return true;
}

static bool survey_squares(const SceneBuilder *builder, double margin, Survey *places)
{
    Extent extent;
    if (!find_extent(places->position, &extent))
        return false;
    for (int axis = 0; axis < 2; axis++) {
        places->low[axis] = extent.high[axis] - 2 * COORD_ONE;
        places->high[axis] = extent.low[axis] + 2 * COORD_ONE;
    }
    places->margin = coord_from_double(margin);
    places->box = (Box){projection_of_point(builder->projection, places->low).at,
                        projection_of_point(builder->projection, places->high).at};
    return true;
}

static bool is_open_among_squares(const Survey *places, const Coord *point)
{
    Space grown = space_with_radius(places->position->space, COORD_ONE + places->margin);
    Position position = *places->position;
    position.space = &grown;
    return point[0] >= places->low[0] && point[0] <= places->high[0] &&
           point[1] >= places->low[1] && point[1] <= places->high[1] &&
           !position_covers(&position, point);
}

/* Every piece of the region has a lower left corner. Each of its two coordinates is that of her
 * reach, or one step past a square. */
static size_t find_corners_among_squares(const Survey *places, Vec2 *corners)
{
    const Position *position = places->position;
    size_t count = 0, choices = position->ball_count + 1;
    for (size_t i = 0; i < choices * choices && count < MOST_CORNERS; i++) {
        size_t balls[2] = {i % choices, i / choices};
        Coord at[2];
        for (int axis = 0; axis < 2; axis++)
            at[axis] = balls[axis] == 0 ? places->low[axis]
                                        : position_ball(position, balls[axis] - 1)[axis] +
                                              COORD_ONE + places->margin + 1;
        if (is_open_among_squares(places, at) &&
            !is_open_among_squares(places, (Coord[]){at[0] - 1, at[1]}) &&
            !is_open_among_squares(places, (Coord[]){at[0], at[1] - 1}))
            corners[count++] = position_region_offset(position, at);
    }
    return count;
}

/* False once no one ball fits her points. */
static bool survey(const SceneBuilder *builder, const Position *position, double margin,
                   Survey *places)
{
    places->position = position;
    places->origin = projection_of_point(builder->projection, position_point(position, 0)).at;
    if (has_squares(position))
        return survey_squares(builder, margin, places);
    places->region = position_region(position, margin);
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
    if (has_squares(places->position)) {
        Coord point[2];
        position_region_point(places->position, vec2_sub(at, places->origin), point);
        return is_open_among_squares(places, point);
    }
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
 * well away from it. Returns how many corners there are. */
static size_t show_slivers(Scene *scene, const Survey *places, size_t first_vertex)
{
    Vec2 corners[MOST_CORNERS];
    size_t count = has_squares(places->position)
                       ? find_corners_among_squares(places, corners)
                       : open_region_corners(&places->region, OPEN_DEPTH, corners, MOST_CORNERS);
    for (size_t i = 0; i < count; i++) {
        Vec2 at = vec2_add(corners[i], places->origin);
        bool outlined = false;
        for (size_t v = first_vertex; v < scene->vertex_count && !outlined; v++)
            outlined =
                fabs(vec2_distance(at, scene->vertices[v].at) - SEEN_EASILY) < SEEN_EASILY / 5;
        if (!outlined)
            scene_add(scene, SHAPE_DOT, ROLE_OPEN, at, "");
    }
    return count;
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
    if (has_squares(position)) {
        region.steps = 2 * STEPS; /* or the corners of the outline would look cut off */
        contour_add(builder->scene, ROLE_OPEN, &region, "open");
        return show_slivers(builder->scene, &places, first_vertex) > 0;
    }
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
    Extent extent;
    if (has_squares(position))
        return find_extent(position, &extent) && !extent_add(&extent, position->space, point);
    OpenRegion region = position_region(position, 0);
    Box box;
    return reach_box(&region.reach, &box.low, &box.high) &&
           reach_depth(&region.reach, position_region_offset(position, point)) < -TIE;
}
