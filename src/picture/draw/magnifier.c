#include "picture/draw/magnifier.h"

#include "engine/geometry/space.h"

/* In points. */
#define VISIBLE_GAP 7.5
#define USUAL_RADIUS 48.0
#define MOST_RADIUS 72.0
#define SPOT_RADIUS 10.0
#define BORDER 2.0
/* In radii of the magnifier. */
#define GAP_LENGTH 0.62
enum { PLACES_A_SIDE = 6, SIZES = 3, ARC_STEPS = 32 };

typedef struct {
    Arc lens;
    double cost;
} LensPlace;

/* How far the magnifier would reach into the disks and the globe. */
static double depth_in_tints(const Canvas *canvas, const Scene *scene, Arc lens)
{
    double deepest = 0;
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++) {
        if ((shape->kind != SHAPE_DISK && shape->kind != SHAPE_SPHERE) ||
            shape->role == ROLE_PREVIEW || shape->role == ROLE_ILLEGAL)
            continue;
        Arc disk = canvas_arc_of(canvas, shape);
        deepest = fmax(deepest, disk.radius + lens.radius -
                                    shape_distance(shape, vec2_sub(disk.centre, lens.centre)));
    }
    return fmin(deepest, 2 * lens.radius);
}

static bool covers_aim(const Canvas *canvas, const Scene *scene, Arc lens)
{
    Vec2 at = viewport_to_scene(&canvas->view, lens.centre);
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++) {
        if (shape->role != ROLE_PREVIEW && shape->role != ROLE_ILLEGAL)
            continue;
        double clearance =
            shape->vertex_count > 1
                ? rings_clearance(scene->vertices + shape->first_vertex, shape->vertex_count, at)
            : shape->square ? box_distance(box_around(shape->at, shape->radius), at)
                            : vec2_distance(shape->at, at) - shape->radius;
        if (clearance * canvas->view.scale < lens.radius + BORDER)
            return true;
    }
    return false;
}

/* A line that passes a marker would seem to lead there. */
static double line_cost(const Canvas *canvas, Vec2 spot, Arc lens)
{
    double distance = vec2_distance(spot, lens.centre), cost = 0;
    for (int i = 2; i * SPOT_RADIUS < distance - lens.radius + SPOT_RADIUS; i++) {
        Box near =
            box_around(vec2_mix(spot, lens.centre, i * SPOT_RADIUS / distance), 0.7 * SPOT_RADIUS);
        int occupant = occupancy_in(&canvas->occupancy, near).occupant;
        cost += occupant >= OCCUPIED_BY_MARKER ? 20 : occupant >= OCCUPIED_BY_LINE ? 2 : 0;
    }
    return cost;
}

static double place_cost(const Canvas *canvas, const Scene *scene, Arc lens, Vec2 spot)
{
    double distance = vec2_distance(lens.centre, spot), cost = 0.1 * distance;
    /* Two crossed boxes stand for the circle, with a little room around it. */
    for (int i = 0; i < 2; i++) {
        Vec2 half = vec2_scale(i ? (Vec2){1.1, 0.7} : (Vec2){0.7, 1.1}, lens.radius);
        Occupants under = occupancy_in(
            &canvas->occupancy, (Box){vec2_sub(lens.centre, half), vec2_add(lens.centre, half)});
        cost += 0.03 * under.cost + (under.occupant == OCCUPIED_BY_MARKER ? 200 : 0);
        if (under.occupant == OCCUPIED_BY_LABEL)
            return INFINITY;
    }
    if (distance < lens.radius + 2 * SPOT_RADIUS || covers_aim(canvas, scene, lens))
        return INFINITY;
    return cost + line_cost(canvas, spot, lens) + 1.5 * depth_in_tints(canvas, scene, lens);
}

/* Along the edges of the picture, and best in a corner. */
static void try_radius(const Canvas *canvas, const Scene *scene, Vec2 spot, double radius,
                       double cost, LensPlace *best)
{
    Vec2 size = box_size(canvas->view.box);
    double inset = radius + (canvas->device->symbol ? 0 : BORDER);
    for (int i = 0; i < 4 * PLACES_A_SIDE && fmin(size.x, size.y) > 3.5 * radius; i++) {
        int side = i / PLACES_A_SIDE;
        double along = (double)(i % PLACES_A_SIDE) / PLACES_A_SIDE;
        Vec2 share = (Vec2[]){{1 - along, 1}, {0, 1 - along}, {along, 0}, {1, along}}[side];
        Vec2 at = {inset + share.x * (size.x - 2 * inset), inset + share.y * (size.y - 2 * inset)};
        Box box =
            canvas_snap(canvas, vec2_add(canvas->view.box.low, at), (Vec2){2 * radius, 2 * radius});
        LensPlace place = {{box_middle(box), radius, 0, FULL_TURN}, cost + (along > 0 ? 12 : 0)};
        if (place.cost < best->cost)
            place.cost += place_cost(canvas, scene, place.lens, spot);
        if (place.cost < best->cost)
            *best = place;
    }
}

/* A smaller one is better than one that hides the picture. With no radius if there is no room. */
static Arc find_place(const Canvas *canvas, const Scene *scene, Vec2 spot)
{
    Vec2 size = box_size(canvas->view.box), cell = canvas->device->cell;
    double largest = fmin(fmax(fmin(size.x, size.y) * 0.16, USUAL_RADIUS), MOST_RADIUS);
    LensPlace best = {.cost = INFINITY};
    for (int i = 0; i < SIZES; i++) {
        double radius = largest * (1 - 0.12 * i);
        if (cell.y > 0)
            radius = round(radius / cell.y * 2) * cell.y / 2;
        try_radius(canvas, scene, spot, radius, 2 * (largest - radius), &best);
    }
    return best.lens;
}

/* The part of one circle that lies inside another. */
static Arc arc_within(Arc circle, Arc other)
{
    Vec2 toward = vec2_sub(other.centre, circle.centre);
    double apart = fmax(vec2_length(toward), 1e-9);
    double cosine = (circle.radius * circle.radius + apart * apart - other.radius * other.radius) /
                    (2 * circle.radius * apart);
    double half = angle_of_cosine(cosine);
    return (Arc){circle.centre, circle.radius, atan2(toward.y, toward.x) - half, 2 * half};
}

static void add_arc_vertices(Scene *inset, Arc arc, bool starts_ring)
{
    for (int i = 0; i <= ARC_STEPS && arc.sweep > 0; i++)
        scene_add_vertex(inset, arc_point(arc, arc.sweep * i / ARC_STEPS), starts_ring && i == 0);
}

/* From here on the magnifier is the unit circle. `rim` is the nearest place on the ball's rim. */
static void add_disk(Scene *inset, const Gap *gap, Vec2 rim, Vec2 into_ball)
{
    double radius = gap->size == 0 ? 3 : fmin(gap->rim_radius * GAP_LENGTH / fabs(gap->size), 100);
    Arc lens = {{0, 0}, 1, 0, FULL_TURN};
    Arc ball = {vec2_add(rim, vec2_scale(into_ball, radius)), radius, 0, FULL_TURN};
    Shape *shape = scene_add(inset, SHAPE_AREA, gap->ball_role, rim, "");
    shape->shade = gap->shade;
    shape->fill_only = true;
    add_arc_vertices(inset, arc_within(ball, lens), true);
    add_arc_vertices(inset, arc_within(lens, ball), false);
    scene_add(inset, SHAPE_PATH, gap->ball_role, rim, "")->shade = gap->shade;
    add_arc_vertices(inset, arc_within(ball, lens), true);
}

/* The frame, pressed onto the part of the square that is within it. Returns the middle of that. */
static Vec2 add_square(Scene *inset, const Gap *gap, Vec2 point)
{
    double scale = gap->size == 0 ? 3 / gap->rim_radius : GAP_LENGTH / fabs(gap->size);
    Box box =
        box_around(vec2_sub(point, vec2_scale(gap->from_centre, scale)), gap->rim_radius * scale);
    Vec2 nearest = box_clamp(box, (Vec2){0, 0});
    Vec2 reach = {sqrt(fmax(0, 1 - nearest.y * nearest.y)),
                  sqrt(fmax(0, 1 - nearest.x * nearest.x))};
    box = (Box){box_clamp(box, vec2_scale(reach, -1)), box_clamp(box, reach)};
    scene_add(inset, SHAPE_AREA, gap->ball_role, nearest, "")->shade = gap->shade;
    for (int i = 0; i < 4 * ARC_STEPS; i++)
        scene_add_vertex(inset, box_clamp(box, vec2_polar(1, M_PI_2 * i / ARC_STEPS)), i == 0);
    return box_middle(box);
}

static void compose(Scene *inset, const Gap *gap)
{
    double length = gap->size == 0 ? 0 : GAP_LENGTH;
    Vec2 outward = vec2_polar(1, atan2(gap->outward.y, gap->outward.x));
    Vec2 into_ball = vec2_scale(outward, gap->size < 0 ? 1 : -1);
    /* The ball's side is a little wider than the gap needs, to hold the ball's name. */
    Vec2 foot = vec2_sub(vec2_scale(outward, -length / 2), vec2_scale(into_ball, 0.06));
    Vec2 point = vec2_add(foot, vec2_scale(outward, length));
    Vec2 name_at = vec2_add(foot, vec2_scale(into_ball, gap->size < 0 ? 0.95 : 0.42));
    if (gap->square) {
        /* A point that is past a corner moves aside, to keep the corner in sight. */
        Vec2 across = vec2_left(outward);
        double aside = vec2_dot(gap->from_centre, across), past = fabs(aside) - gap->rim_radius;
        Vec2 shift =
            vec2_scale(across, past > 0 ? copysign(length * past / gap->size / 2, aside) : 0);
        foot = vec2_add(foot, shift);
        point = vec2_add(point, shift);
        name_at = add_square(inset, gap, point);
    } else {
        add_disk(inset, gap, foot, into_ball);
    }
    scene_add(inset, SHAPE_TEXT, gap->ball_role, name_at, gap->ball)->shade = gap->shade;
    if (length > 0)
        scene_add_line(inset, SHAPE_PATH, ROLE_MEASURE, foot, point,
                       length_phrase(fabs(gap->size)).text);
    else
        scene_add(inset, SHAPE_TEXT, ROLE_MEASURE, vec2_scale(outward, 0.5), "on the rim");
    scene_add(inset, SHAPE_DOT, gap->point_role, point, gap->point);
}

bool magnifier_open(Canvas *canvas, const Scene *scene, const Gap *gap, Scene *inset,
                    Viewport *view)
{
    Vec2 spot = viewport_to_device(&canvas->view, gap->at);
    if ((!gap->forced && fabs(gap->drawn_size) * canvas->view.scale >= VISIBLE_GAP) ||
        !viewport_shows(&canvas->view, spot, 0))
        return false;
    Arc lens = find_place(canvas, scene, spot);
    if (lens.radius == 0)
        return false;
    Pen thin = {.ink = INK_QUIET, .opacity = 0.9, .width = 0.7, .ascii = '.'};
    double distance = vec2_distance(spot, lens.centre);
    canvas_lines(canvas,
                 (Vec2[]){vec2_mix(spot, lens.centre, SPOT_RADIUS / distance),
                          vec2_mix(lens.centre, spot, lens.radius / distance)},
                 2, false, &thin);
    if (!canvas->device->symbol)
        canvas_circle(canvas, spot, SPOT_RADIUS, &thin);
    canvas_circle(canvas, lens.centre, lens.radius + BORDER,
                  &(Pen){.ink = INK_PAPER, .opacity = 1});
    *view = (Viewport){box_around(lens.centre, lens.radius), {0, 0}, lens.radius - 1};
    occupancy_add_box(&canvas->occupancy, view->box, OCCUPIED_BY_LABEL);
    scene_reset(inset);
    compose(inset, gap);
    /* Made of cells, it looks too much like one more disk. */
    if (canvas->device->symbol && lens.radius >= USUAL_RADIUS)
        scene_add(inset, SHAPE_TEXT, ROLE_GRID, (Vec2){0, gap->outward.y > 0.3 ? -0.62 : 0.62},
                  "close up")
            ->align = ALIGN_CENTRE;
    scene_add_round(inset, SHAPE_DISK, ROLE_MAGNIFIER, (Vec2){0, 0}, 1, "");
    return true;
}

void magnifier_confine_labels(Canvas *inset)
{
    const Viewport *view = &inset->view;
    double edge = 1.03 + inset->device->cell.x / view->scale; /* a letter does not fill its cell */
    for (int i = 0; i < 8 * ARC_STEPS; i++) {
        for (int ring = 0; ring < 4; ring++) {
            Vec2 at = viewport_to_device(
                view, vec2_polar(edge + 0.1 * ring, FULL_TURN * i / (8 * ARC_STEPS)));
            occupancy_add_line(&inset->occupancy, at, at, OCCUPIED_BY_LABEL);
        }
    }
}
