#include "picture/draw/point_places.h"

#include "picture/draw/role_style.h"

#define REACH 22.0 /* in points: a rim farther than this from a point cannot come between */
enum { MOST_RIMS = 16, DIRECTIONS = 24, STEPS = 6 };

/* Costs, in points of distance from the true place. */
#define CONTRADICTS_REFEREE 1000.0
#define WRONG_SIDE 100.0
#define HIDES_A_POINT 30.0
#define TOUCHES_RIM 4.0 /* for each point of overlap */

typedef struct {
    const Shape *cover;
    bool inside;
} NearRim;

typedef struct {
    const PointPlaces *places;
    const Shape *dot;
    Vec2 truth;
    NearRim rims[MOST_RIMS];
    size_t rim_count;
    bool uncovered;
    double marker_radius;
} PlaceSearch;

/* In points; negative inside. */
static double clearance(const PointPlaces *places, const Shape *cover, Vec2 at)
{
    double distance = cover->kind == SHAPE_DISK
                          ? shape_distance(cover, vec2_sub(at, cover->at)) - cover->radius
                          : rings_clearance(places->scene->vertices + cover->first_vertex,
                                            cover->vertex_count, at);
    return distance * places->canvas->view.scale;
}

/* Rounding cannot tell a point on a rim from one just outside, but its role often can. */
static bool is_inside(const Shape *dot, const Shape *cover, double gap, double scale)
{
    /* An area of many corners stands for a curve. */
    double doubt = cover->vertex_count > 4 ? 0.3 : (1e-8 + 1e-15 * vec2_length(dot->at)) * scale;
    if (cover->role != ROLE_BALL)
        return gap <= doubt;
    switch (dot->role) {
    case ROLE_PENDING: /* a lesson may imagine a ball that covers it */
    case ROLE_CANDIDATE: return gap < -doubt;
    case ROLE_REPLY: return gap <= 1e-12 * scale; /* a person may aim one anywhere */
    default: return gap <= doubt;
    }
}

static void find_rims(PlaceSearch *search)
{
    const PointPlaces *places = search->places;
    const Shape *dot = search->dot;
    search->uncovered =
        dot->role == ROLE_PENDING || dot->role == ROLE_REPLY || dot->role == ROLE_CANDIDATE;
    for (size_t i = 0; i < places->cover_count && search->rim_count < MOST_RIMS; i++) {
        const Shape *cover = places->covers[i];
        double gap = clearance(places, cover, dot->at);
        bool inside = is_inside(dot, cover, gap, places->canvas->view.scale);
        search->uncovered &= !inside || cover->role != ROLE_BALL || dot->role != ROLE_REPLY;
        if (fabs(gap) < REACH)
            search->rims[search->rim_count++] = (NearRim){cover, inside};
    }
}

static double rim_cost(const PlaceSearch *search, NearRim rim, PointPlace *place)
{
    const Canvas *canvas = search->places->canvas;
    double gap = clearance(search->places, rim.cover, viewport_to_scene(&canvas->view, place->at));
    /* A cell takes the tint of a sample near its middle. */
    double margin = canvas->device->symbol ? 1.2 : -0.3;
    bool wrong = rim.inside ? gap > -margin : gap < margin;
    if (rim.cover->role == ROLE_WITNESS && rim.inside)
        return wrong * 4 * CONTRADICTS_REFEREE;
    if (rim.cover->role != ROLE_BALL || (!rim.inside && !search->uncovered))
        return wrong * WRONG_SIDE;
    if (wrong && rim.inside)
        place->needs_tint = rim.cover;
    place->needs_paper |= wrong && !rim.inside;
    return wrong * CONTRADICTS_REFEREE +
           (rim.inside ? 0 : TOUCHES_RIM * fmax(0, search->marker_radius - gap));
}

static void try_place(const PlaceSearch *search, Vec2 at, PointPlace *best, double *least)
{
    const PointPlaces *places = search->places;
    double cost = vec2_distance(at, search->truth);
    PointPlace place = {.at = at};
    if (cost >= *least || !viewport_shows(&places->canvas->view, at, 0))
        return;
    for (size_t i = 0; i < search->rim_count; i++)
        cost += rim_cost(search, search->rims[i], &place);
    for (size_t i = 0; places->canvas->device->symbol && i < places->point_count; i++)
        cost += vec2_distance(places->places[i].at, at) < 1 ? HIDES_A_POINT : 0;
    if (cost < *least) {
        *least = cost;
        *best = place;
    }
}

static PointPlace search_place(const PointPlaces *places, const Shape *dot)
{
    const Canvas *canvas = places->canvas;
    Vec2 cell = canvas->device->cell, truth = viewport_to_device(&canvas->view, dot->at);
    double radius = role_style_of(dot).marker_radius;
    PlaceSearch search = {places, dot, truth, .marker_radius = cell.x > 0 ? cell.x / 2 : radius};
    find_rims(&search);
    PointPlace best = {.at = truth};
    double least = INFINITY;
    Vec2 home = box_middle(canvas_snap(canvas, truth, cell));
    try_place(&search, home, &best, &least);
    if (least <= vec2_distance(home, truth))
        return best;
    for (int up = -1; up <= 1 && cell.x > 0; up++)
        for (int right = -2; right <= 2; right++)
            try_place(&search, vec2_add(home, (Vec2){right * cell.x, up * cell.y}), &best, &least);
    for (int step = 1; step <= STEPS && cell.x == 0; step++)
        for (int i = 0; i < DIRECTIONS; i++)
            try_place(
                &search,
                vec2_add(truth, vec2_polar(radius * step / STEPS, FULL_TURN * i / DIRECTIONS)),
                &best, &least);
    return best;
}

static const PointPlace *place_known(const PointPlaces *places, Vec2 at)
{
    for (size_t i = 0; i < places->point_count; i++)
        if (fabs(places->points[i]->at.x - at.x) < 1e-10 &&
            fabs(places->points[i]->at.y - at.y) < 1e-10)
            return &places->places[i];
    return NULL;
}

static bool is_seen(const Canvas *canvas, const Shape *shape)
{
    return shape->kind == SHAPE_AREA ||
           viewport_shows(&canvas->view, viewport_to_device(&canvas->view, shape->at),
                          shape->radius * canvas->view.scale);
}

void point_places_find(PointPlaces *places, const Canvas *canvas, const Scene *scene)
{
    *places = (PointPlaces){.canvas = canvas, .scene = scene};
    for (size_t i = scene->shape_count; i-- > 0 && places->cover_count < MAX_COVERS;) {
        const Shape *shape = &scene->shapes[i];
        if ((shape->kind == SHAPE_DISK || shape->kind == SHAPE_AREA) && is_seen(canvas, shape) &&
            (shape->role == ROLE_BALL || shape->role == ROLE_WITNESS ||
             shape->role == ROLE_PREVIEW))
            places->covers[places->cover_count++] = shape;
    }
    /* The roles of points come last, and the most telling of them chooses first. */
    for (Role role = ROLE_COUNT - 1; role >= ROLE_CANDIDATE; role--) {
        for (size_t i = scene->shape_count; i-- > 0 && places->point_count < MAX_PLACED_POINTS;) {
            const Shape *dot = &scene->shapes[i];
            if (dot->role != role || dot->kind != SHAPE_DOT || dot->far || !is_seen(canvas, dot) ||
                place_known(places, dot->at))
                continue;
            places->places[places->point_count] = search_place(places, dot);
            places->points[places->point_count++] = dot;
        }
    }
}

PointPlace point_places_of(const PointPlaces *places, const Shape *dot)
{
    const PointPlace *known = place_known(places, dot->at);
    if (known)
        return *known;
    /* A spot moves with the lattice point under it, or there would seem to be two points. */
    bool is_spot = dot->role == ROLE_CONSTRUCTION || dot->role == ROLE_SERIES;
    if (places->canvas->device->symbol && (is_spot || (dot->role == ROLE_GRID && !dot->label[0])))
        return search_place(places, dot);
    return (PointPlace){.at = viewport_to_device(&places->canvas->view, dot->at)};
}
