#include "picture/draw/label_placement.h"

#include "picture/draw/role_style.h"

#define DIRECTIONS 16
#define PLACES_ON_A_RIM 48
#define NEAR_GAP 2.5
#define GAP_GROWTH 1.5
#define GAP_STEPS 10
#define SHIFTS_ALONG 4
#define MOST_HIDDEN                                                                                \
    0.62 /* of a segment, by its label; and the middle part that the label keeps to */
#define ELBOW_ROOM 4.0
#define MARKER_ROOM 20.0 /* nearer than this, the name of a circle would seem to be a marker's */

typedef struct {
    Box box;
    bool has_leader; /* it stands so far off that a line must point the way */
    Vec2 leader[2];
    double cost; /* in points of distance from what it names */
} LabelPlace;

typedef struct {
    const Canvas *canvas;
    const LabelList *list;
    const Shape *shape;
    Vec2 size;
    LabelPlace best;
} LabelSearch;

static bool is_ball(const Shape *shape)
{
    return shape_is_round(shape) && (shape->role == ROLE_BALL || shape->role == ROLE_WITNESS);
}

static double confusion_by_marker(const LabelSearch *search, Box box, Vec2 anchor, Vec2 marker)
{
    double own = box_distance(box, anchor), distance = box_distance(box, marker), cost = 0;
    if (vec2_distance(marker, anchor) > 1 && distance < own + 4)
        cost = distance < own + 1 ? 30 : 8;
    return shape_is_round(search->shape) ? fmax(cost, MARKER_ROOM - distance) : cost;
}

/* A reader gives a label to the nearest marker, or to the nearest rim that it is inside. */
static double confusion(const LabelSearch *search, Box box, Vec2 anchor)
{
    Vec2 middle = box_middle(box);
    bool avoids_balls = is_ball(search->shape) || search->shape->role == ROLE_OPEN;
    double by_markers = 0, by_balls = 0;
    for (size_t i = 0; i < search->list->count; i++) {
        const Shape *rival = search->list->items[i].shape;
        Vec2 at = box_middle(search->list->items[i].anchor);
        if (rival == search->shape || (rival->role >= ROLE_PREVIEW && role_style_of(rival).moves))
            continue;
        if (rival->kind == SHAPE_DOT && rival->role != ROLE_GRID)
            by_markers = fmax(by_markers, confusion_by_marker(search, box, anchor, at));
        if (!avoids_balls || !is_ball(rival))
            continue;
        double depth = rival->radius * search->canvas->view.scale -
                       shape_distance(rival, vec2_sub(at, middle));
        by_balls += 6 * (depth > 0) + 4 * (fabs(depth) < vec2_distance(anchor, middle));
    }
    return by_markers + fmin(by_balls, 20);
}

static double leader_cost(const LabelSearch *search, const Vec2 leader[2])
{
    double cost = 12;
    int steps = (int)(vec2_distance(leader[0], leader[1]) / 2) + 1;
    for (int i = 1; i < steps; i++) {
        Box spot = box_around(vec2_mix(leader[0], leader[1], (double)i / steps), 0.1);
        int occupant = occupancy_in(&search->canvas->occupancy, spot).occupant;
        cost += occupant == OCCUPIED_BY_LABEL ? 20 : occupant >= OCCUPIED_BY_LINE;
    }
    return cost;
}

/* Tries the label in `direction` from `anchor`, with `gap` between the two. */
static void try_place(LabelSearch *search, Box anchor, Vec2 direction, double gap, double cost)
{
    const Canvas *canvas = search->canvas;
    if (cost + gap >= search->best.cost)
        return;
    /* Slides round the corners of the box, so that the gap is the same in every direction. */
    Vec2 lean = {fmin(fmax(2 * direction.x, -1), 1), fmin(fmax(2 * direction.y, -1), 1)};
    Vec2 from = box_middle(anchor), reach = vec2_scale(box_size(anchor), 0.5);
    Vec2 start = vec2_add(from, (Vec2){direction.x * reach.x, direction.y * reach.y});
    Vec2 edge = vec2_add(start, vec2_scale(direction, gap));
    Vec2 middle = vec2_add(edge, (Vec2){lean.x * search->size.x / 2, lean.y * search->size.y / 2});
    LabelPlace place = {canvas_snap(canvas, middle, search->size),
                        gap > (search->shape->kind == SHAPE_DOT ? 9 : 13),
                        {start, edge},
                        cost + gap};
    if (!viewport_shows(&canvas->view, place.box.low, 1e-6) ||
        !viewport_shows(&canvas->view, place.box.high, 1e-6))
        return;
    Occupants under = occupancy_in(&canvas->occupancy, place.box);
    place.cost += 0.16 * under.cost;
    if (under.occupant >= OCCUPIED_BY_MARKER || place.cost >= search->best.cost)
        return;
    place.cost += 0.012 * occupancy_in(&canvas->occupancy, box_grown(place.box, ELBOW_ROOM)).cost;
    place.cost +=
        place.has_leader ? leader_cost(search, place.leader) : confusion(search, place.box, from);
    if (place.cost < search->best.cost)
        search->best = place;
}

/* Labels look best on the side that faces away from the middle of the picture. */
static double inwardness(const Canvas *canvas, Vec2 at, Vec2 direction)
{
    Vec2 outward = vec2_add(vec2_sub(at, box_middle(canvas->view.box)), (Vec2){3, 4});
    return 1 - vec2_dot(direction, outward) / fmax(vec2_length(outward), 1);
}

static void try_around(LabelSearch *search, Box anchor, double gap)
{
    for (int i = 0; i < DIRECTIONS; i++) {
        Vec2 direction = vec2_polar(1, FULL_TURN * i / DIRECTIONS);
        /* In cells, a name on the marker's own row is the easiest to read. */
        double off_row = search->canvas->device->cell.y * fabs(direction.y) / 3;
        try_place(search, anchor, direction, gap,
                  off_row + inwardness(search->canvas, box_middle(anchor), direction));
    }
}

static void try_along_rim(LabelSearch *search, double gap)
{
    const Viewport *view = &search->canvas->view;
    Arc arc = canvas_arc_of(search->canvas, search->shape);
    /* Of a huge circle, only the part that faces the picture can be in it. */
    double across = vec2_length(box_size(view->box));
    if (arc.sweep == FULL_TURN && arc.radius > across) {
        Vec2 toward = vec2_sub(box_middle(view->box), arc.centre);
        arc.sweep = across / arc.radius;
        arc.start = atan2(toward.y, toward.x) - arc.sweep / 2;
    }
    for (int i = 0; i < PLACES_ON_A_RIM; i++) {
        double turned = arc.sweep * (i + 0.5) / PLACES_ON_A_RIM;
        Vec2 at = arc_point(arc, turned), outward = vec2_polar(1, arc.start + turned);
        if (search->shape->square) {
            at = vec2_mix(arc.centre, at, 1 / shape_distance(search->shape, outward));
            outward = vec2_nearest_axis(outward);
        }
        double cost = 2 * inwardness(search->canvas, arc.centre, outward);
        if (!viewport_shows(view, at, 0))
            continue;
        if (arc.radius > search->size.x + gap)
            try_place(search, box_around(at, 5), vec2_scale(outward, -1), gap, cost);
        try_place(search, box_around(at, 2), outward, gap, cost + (is_ball(search->shape) ? 8 : 0));
    }
}

/* On the line itself, where it can belong to no other: near the middle, and clear of other lines.
 */
static void try_on_segment(LabelSearch *search, const Vec2 ends[2])
{
    const Canvas *canvas = search->canvas;
    Vec2 along = vec2_sub(ends[1], ends[0]);
    double hidden = fmin(search->size.x / fabs(along.x), search->size.y / fabs(along.y));
    for (int i = -SHIFTS_ALONG; i <= SHIFTS_ALONG && hidden < MOST_HIDDEN; i++) {
        double shift = (MOST_HIDDEN - hidden) / 2 * i / SHIFTS_ALONG;
        Box box = canvas_snap(canvas, vec2_mix(ends[0], ends[1], 0.5 + shift), search->size);
        Occupants under = occupancy_in(&canvas->occupancy, box_grown(box, 2));
        double cost = 0.16 * under.cost + 30 * fabs(shift);
        if (under.occupant < OCCUPIED_BY_MARKER && cost < search->best.cost &&
            viewport_shows(&canvas->view, box.low, 0) && viewport_shows(&canvas->view, box.high, 0))
            search->best = (LabelPlace){box, .cost = cost};
    }
}

static void search_place(LabelSearch *search, Box anchor)
{
    const Shape *shape = search->shape;
    /* The numbers of a number line stand in one row. */
    if (shape->kind == SHAPE_DOT && shape->role == ROLE_GRID)
        try_place(search, anchor, (Vec2){0, -1}, 5, -100);
    if (shape->kind == SHAPE_TEXT || shape->kind == SHAPE_AREA)
        try_place(search, anchor, (Vec2){0, 0}, 0, 0);
    /* In cells, a blank between a marker and its name reads best. */
    double nearest = fmax(NEAR_GAP, 0.6 * search->canvas->device->cell.x);
    for (int step = 0; step < GAP_STEPS; step++) {
        double gap = nearest * pow(GAP_GROWTH, step);
        if (gap < search->best.cost && shape_is_round(shape))
            try_along_rim(search, gap);
        else if (gap < search->best.cost)
            try_around(search, anchor, gap);
    }
}

static Text text_of(const LabelList *list, const Shape *shape)
{
    Text text = typeset_text(shape->label, TEXT_LABEL, list->type_size);
    text.bold = role_style_of(shape).bold;
    return text;
}

static Vec2 size_of(Device *device, Text text)
{
    return (Vec2){device->measure(device, text), device->cell.y > 0 ? device->cell.y : text.size};
}

static void set_text(Canvas *canvas, Text text, Box box, Lettering lettering)
{
    /* Two labels with one space between them would read as one. */
    Vec2 space = {7, 0};
    occupancy_add_box(&canvas->occupancy,
                      (Box){vec2_sub(box.low, space), vec2_add(box.high, space)},
                      OCCUPIED_BY_LABEL);
    Vec2 at = {box.low.x + box_size(box).x * align_share(lettering.align),
               box_middle(box).y - BASELINE_TO_MIDDLE * text.size};
    canvas->device->text(canvas->device, text, at, lettering);
}

void label_placement_draw_fixed(const LabelList *list, Canvas *canvas, const Shape *shape)
{
    Text text = text_of(list, shape);
    Vec2 size = size_of(canvas->device, text), at = viewport_to_device(&canvas->view, shape->at);
    Lettering lettering = {.ink = role_style_of(shape).lettering.ink, .align = shape->align};
    at.x += size.x * (0.5 - align_share(shape->align));
    set_text(canvas, text, canvas_snap(canvas, at, size), lettering);
}

static void draw_label(const LabelList *list, Canvas *canvas, const LabelRequest *request)
{
    Text text = text_of(list, request->shape);
    Lettering lettering = role_style_of(request->shape).lettering;
    LabelSearch search = {
        canvas, list, request->shape, size_of(canvas->device, text), {.cost = INFINITY}};
    if (request->is_on_segment)
        try_on_segment(&search, request->ends);
    Box box = search.best.box;
    if (search.best.cost == INFINITY)
        search_place(&search, request->anchor);
    else if (!canvas->device->symbol)
        canvas_lines(canvas,
                     (Vec2[]){box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}},
                     4, true, &(Pen){.ink = INK_PAPER, .opacity = HALO_OPACITY});
    if (search.best.cost == INFINITY)
        return;
    if (search.best.has_leader)
        canvas_lines(canvas, search.best.leader, 2, false,
                     &(Pen){.ink = lettering.ink, .opacity = 1, .width = 0.5});
    set_text(canvas, text, search.best.box, lettering);
}

static bool is_one_of_many(const Shape *shape)
{
    return shape->role == ROLE_POINT || shape->role == ROLE_BALL || shape->role == ROLE_WITNESS;
}

void label_placement_add(LabelList *list, LabelRequest request)
{
    if (list->count == MAX_LABELS && !list->crowded) {
        list->crowded = true;
        list->count = 0;
        for (size_t i = 0; i < MAX_LABELS; i++)
            if (!is_one_of_many(list->items[i].shape))
                list->items[list->count++] = list->items[i];
    }
    if (list->count < MAX_LABELS && !(list->crowded && is_one_of_many(request.shape)))
        list->items[list->count++] = request;
}

/* Those with the least choice choose first: the numbers of a number line, then markers, then lines.
 * What moves chooses last. */
static int turn_of(const Shape *shape)
{
    if (role_style_of(shape).moves)
        return 4;
    return shape->kind != SHAPE_DOT ? 2 + (shape->kind != SHAPE_PATH) : shape->role != ROLE_GRID;
}

void label_placement_draw(const LabelList *list, Canvas *canvas)
{
    for (int turn = 0; turn <= 4; turn++)
        for (size_t i = list->count; i-- > 0;)
            if (turn_of(list->items[i].shape) == turn)
                draw_label(list, canvas, &list->items[i]);
}
