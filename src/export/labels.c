#include "export/labels.h"

#include "export/paint.h"

#define LABEL_TYPE_SIZE 11.0
#define ASCENT (0.78 * LABEL_TYPE_SIZE)
#define DESCENT (0.32 * LABEL_TYPE_SIZE)
#define DIRECTIONS 36
#define PLACES_ON_A_RIM 72
#define NEAR_GAP 2.5
#define GAP_GROWTH 1.3
#define GAP_STEPS 17
#define LONGEST_GAP_WITHOUT_LEADER 6.0
#define ELBOW_ROOM 5.0
#define MARKER_ROOM 20.0 /* nearer than this, the name of a circle would seem to be a marker's */

/* The search for one label's place. Costs are in points of distance from what it names. */
typedef struct {
    const Page *page;
    const Ink *ink;
    const Shape *shape;
    const Shape *const *rivals; /* all labelled shapes in the picture */
    size_t rival_count;
    Vec2 half_size;
    Label best;
    double best_cost;
} Search;

const Pen leader_pen = {.colour = COLOUR_SLATE, .opacity = 1, .width = 0.35};

static bool is_round(const Shape *shape)
{
    return shape->kind == SHAPE_DISK || shape->kind == SHAPE_CIRCLE || shape->kind == SHAPE_ARC;
}

static bool is_ball(const Shape *shape)
{
    return is_round(shape) && (shape->role == ROLE_BALL || shape->role == ROLE_WITNESS);
}

static double distance_to_box(Vec2 at, Box box)
{
    return hypot(fmax(fmax(box.low.x - at.x, at.x - box.high.x), 0),
                 fmax(fmax(box.low.y - at.y, at.y - box.high.y), 0));
}

/* A reader gives a label to the nearest marker, or to the nearest rim that it is inside. */
static double confusion(const Search *search, Box box, Vec2 anchor)
{
    Vec2 middle = vec2_mix(box.low, box.high, 0.5);
    double own = vec2_distance(anchor, middle), by_markers = 0, by_balls = 0;
    for (size_t i = 0; i < search->rival_count; i++) {
        const Shape *rival = search->rivals[i];
        Vec2 at = page_place(search->page, rival->at);
        double distance = vec2_distance(at, middle);
        if (rival->kind == SHAPE_DOT && vec2_distance(at, anchor) > 1 && distance < own + 5)
            by_markers = fmax(by_markers, distance < own + 2 ? 40 : 8);
        if (rival->kind == SHAPE_DOT && is_round(search->shape))
            by_markers = fmax(by_markers, 0.5 * (MARKER_ROOM - distance_to_box(at, box)));
        if (rival != search->shape && is_ball(rival) && is_ball(search->shape)) {
            double depth = rival->radius * search->page->scale - distance;
            by_balls += (depth > 0 ? 2 : 0) + (fabs(depth) < own + 3 ? 5 : 0);
        }
    }
    return by_markers + fmin(by_balls, 16);
}

static double leader_cost(const Search *search, const Vec2 leader[2])
{
    double cost = 10;
    int steps = (int)vec2_distance(leader[0], leader[1]) + 1;
    for (int i = 0; i <= steps; i++) {
        Vec2 at = vec2_mix(leader[0], leader[1], (double)i / steps);
        InkCount under = ink_count(search->ink, box_around(at, 0));
        if (under.cells[INK_LABEL])
            return INFINITY;
        cost += under.cells[INK_FIRM];
    }
    return cost;
}

/* Tries the label in `direction` from a disk around `anchor`, with `gap` between the two. */
static void try_place(Search *search, Vec2 anchor, double radius, Vec2 direction, double gap,
                      double cost)
{
    Vec2 half = search->half_size;
    /* Slides round the corners of the box, so that the gap is the same in every direction. */
    Vec2 lean = {fmin(fmax(2 * direction.x, -1), 1), fmin(fmax(2 * direction.y, -1), 1)};
    Vec2 edge = vec2_add(anchor, vec2_scale(direction, radius + gap));
    Vec2 middle = vec2_add(edge, (Vec2){lean.x * half.x, lean.y * half.y});
    Label label = search->best;
    label.box = (Box){vec2_sub(middle, half), vec2_add(middle, half)};
    label.at = (Vec2){middle.x, label.box.low.y + DESCENT};
    label.has_leader =
        gap > LONGEST_GAP_WITHOUT_LEADER * (search->shape->kind == SHAPE_TEXT ? 2 : 1);
    label.leader[0] = vec2_add(anchor, vec2_scale(direction, radius));
    label.leader[1] = edge;

    cost += gap;
    if (cost >= search->best_cost || !page_shows(search->page, label.box.low, -1) ||
        !page_shows(search->page, label.box.high, -1))
        return;
    InkCount under = ink_count(search->ink, label.box);
    if (under.cells[INK_FIRM] || under.cells[INK_LABEL])
        return;
    InkCount around = ink_count(search->ink, box_grown(label.box, ELBOW_ROOM));
    cost +=
        0.6 * under.cells[INK_FAINT] + 0.04 * (around.cells[INK_FIRM] + around.cells[INK_LABEL]);
    cost +=
        label.has_leader ? leader_cost(search, label.leader) : confusion(search, label.box, anchor);
    if (cost < search->best_cost) {
        search->best = label;
        search->best_cost = cost;
    }
}

/* Labels look best on the side that faces away from the middle of the picture. */
static double inwardness(const Page *page, Vec2 at, Vec2 direction)
{
    Vec2 outward = vec2_add(vec2_sub(at, page_centre(page)), (Vec2){3, 4});
    return 1 - vec2_dot(direction, outward) / fmax(vec2_length(outward), 1);
}

static void try_around(Search *search, Vec2 anchor, double radius, double gap)
{
    for (int i = 0; i < DIRECTIONS; i++) {
        Vec2 direction = vec2_polar(1, FULL_TURN * i / DIRECTIONS);
        try_place(search, anchor, radius, direction, gap,
                  inwardness(search->page, anchor, direction));
    }
}

static void try_along_rim(Search *search, double gap)
{
    Arc arc = paint_arc_of(search->shape, search->page);
    double half_width = style_of(search->shape).width / 2;
    /* Of a huge circle, only the part that faces the picture can be in it. */
    if (arc.sweep == FULL_TURN && arc.radius > PAGE_WIDTH) {
        Vec2 toward = vec2_sub(page_centre(search->page), arc.centre);
        arc.sweep = PAGE_WIDTH / arc.radius;
        arc.start = atan2(toward.y, toward.x) - arc.sweep / 2;
    }
    bool fits_inside = arc.radius > 2 * search->half_size.x + gap;
    for (int i = 0; i < PLACES_ON_A_RIM; i++) {
        double turned = arc.sweep * (i + 0.5) / PLACES_ON_A_RIM;
        Vec2 at = arc_point(arc, turned), outward = vec2_polar(1, arc.start + turned);
        double cost = 2 * inwardness(search->page, arc.centre, outward);
        if (!page_shows(search->page, at, 0))
            continue;
        if (fits_inside)
            try_place(search, at, half_width, vec2_scale(outward, -1), gap, cost);
        try_place(search, at, half_width, outward, gap, cost + (is_ball(search->shape) ? 6 : 0));
    }
}

/* Labels that hug a huddle of markers would wall it in, and leave no way for the leaders of the
 * rest. */
static double least_gap(const Search *search, Vec2 anchor)
{
    int huddled = 0;
    for (size_t i = 0; i < search->rival_count; i++)
        huddled +=
            search->rivals[i]->kind == SHAPE_DOT &&
            vec2_distance(page_place(search->page, search->rivals[i]->at), anchor) < ELBOW_ROOM;
    return search->shape->kind == SHAPE_DOT && huddled > 3 ? fmin(4 * huddled, 80) : 0;
}

static bool is_tick(const Shape *shape)
{
    return shape->kind == SHAPE_DOT && shape->role == ROLE_GRID;
}

static void search_place(Search *search)
{
    const Shape *shape = search->shape;
    Vec2 anchor = page_place(search->page, shape->at);
    /* The numbers of a number line stand in one row. */
    if (is_tick(shape))
        try_place(search, anchor, 0, (Vec2){0, -1}, LONGEST_GAP_WITHOUT_LEADER, 0);
    if (search->best_cost < INFINITY)
        return;
    if (shape->kind == SHAPE_TEXT || shape->kind == SHAPE_AREA)
        try_place(search, anchor, 0, (Vec2){0, 0}, 0, 0);
    double least = least_gap(search, anchor);
    for (int step = 0; step < GAP_STEPS; step++) {
        double gap = least + NEAR_GAP * pow(GAP_GROWTH, step);
        if (is_round(shape))
            try_along_rim(search, gap);
        else
            try_around(search, anchor, shape->kind == SHAPE_DOT ? style_of(shape).marker_radius : 0,
                       gap);
    }
}

static bool wants_label(const Shape *shape, const Page *page)
{
    double reach = is_round(shape) ? shape->radius * page->scale : 0;
    return shape->label[0] && page_shows(page, page_place(page, shape->at), reach);
}

/* In the order in which they choose: markers, which have the least choice, and by falling role. */
static size_t gather(const Scene *scene, const Page *page, const Shape *shapes[MAX_LABELS])
{
    size_t wanted = 0, count = 0;
    for (size_t i = 0; i < scene->shape_count; i++)
        wanted += wants_label(&scene->shapes[i], page);
    for (int rank = 2 * ROLE_COUNT - 1; rank >= 0; rank--) {
        Role role = rank % ROLE_COUNT;
        if (wanted > MAX_LABELS &&
            (role == ROLE_POINT || role == ROLE_BALL || role == ROLE_WITNESS))
            continue;
        for (size_t i = 0; i < scene->shape_count && count < MAX_LABELS; i++) {
            const Shape *shape = &scene->shapes[i];
            if (shape->role == role && (shape->kind == SHAPE_DOT) == (rank >= ROLE_COUNT) &&
                wants_label(shape, page))
                shapes[count++] = shape;
        }
    }
    return count;
}

/* A grey that suits a line is too pale for type on a tint. */
static Colour label_colour(const Shape *shape)
{
    Colour colour = style_of(shape).colour;
    if (shape->role == ROLE_GRID || colour == COLOUR_SILVER)
        return COLOUR_SLATE;
    return colour == COLOUR_SLATE ? COLOUR_BLACK : colour;
}

void labels_place(const Scene *scene, const Page *page, Ink *ink, Labels *labels)
{
    const Shape *shapes[MAX_LABELS];
    size_t count = gather(scene, page, shapes);
    labels->count = 0;
    for (size_t i = 0; i < count; i++) {
        Text text = typeset_text(shapes[i]->label, TEXT_LABEL, LABEL_TYPE_SIZE);
        Search search = {page,
                         ink,
                         shapes[i],
                         shapes,
                         count,
                         .half_size = {typeset_width(text) / 2, (ASCENT + DESCENT) / 2},
                         .best = {.text = text, .colour = label_colour(shapes[i])},
                         .best_cost = INFINITY};
        search_place(&search);
        if (search.best_cost == INFINITY)
            continue;
        ink_fill(ink, box_grown(search.best.box, 1), INK_LABEL);
        if (search.best.has_leader)
            paint_segment(search.best.leader[0], search.best.leader[1], &leader_pen, &ink_device,
                          ink);
        labels->items[labels->count++] = search.best;
    }
}
