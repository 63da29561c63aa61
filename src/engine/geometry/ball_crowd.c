/* Centres are sorted into cells so small that a ball covers the whole of its own cell. A point
 * above a cell is covered from there only if the ball that reaches highest at its x covers it, and
 * likewise on the other three sides.
 *
 * The upper rims of two equal balls cross at most once, be they disks or squares. So the highest is
 * kept in a Li Chao tree: each node has an interval of x, and holds the ball that is highest at its
 * middle. The lower ball can be the higher on one side only, and moves down to that half. A search
 * tries the balls on the path to its x, of which there are no more than x has bits. All of this is
 * exact. */
#include "engine/geometry/ball_crowd.h"

#include <gmp.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"

enum { SIDES = 4 }; /* side s faces along axis s / 2, and downward if s is odd */

/* A point in axes u and v that are at right angles. */
typedef struct {
    Coord along[2];
} Upright;

typedef struct {
    Upright centre;
    uint32_t number;
} Ball;

/* Links are places in an array, counted from 1. 0 is none. */
typedef struct {
    Ball ball;
    uint32_t halves[2];
} Node;

typedef struct {
    int64_t place[2];
    uint32_t trees[SIDES], next[2];
} Cell;

/* A ball is weight[0] u^2 + weight[1] v^2 <= limit. A square has each term within that. */
struct BallCrowd {
    Space space;
    int weight[2];
    Wide limit;
    Coord reach[2], width[2]; /* of a ball from its centre, and of a cell */
    Ball *balls;
    Cell *cells;
    Node *nodes;
    size_t ball_count, cell_count, node_count;
    size_t ball_capacity, cell_capacity, node_capacity;
    size_t slot_count;
    uint32_t *slots; /* a hash table of links to cells */
};

/* On the hexagonal lattice, 4 (x^2 + xy + y^2) = 3 x^2 + (x + 2y)^2. */
static Upright upright(const Space *space, const Coord *point)
{
    Coord y = space->dim == 2 ? point[1] : 0;
    return (Upright){{point[0], space->kind == SPACE_HEX ? point[0] + 2 * y : y}};
}

BallCrowd *ball_crowd_new(const Space *space)
{
    BallCrowd *crowd = malloc(sizeof *crowd);
    if (!crowd)
        return NULL;
    bool hex = space->kind == SPACE_HEX;
    Coord radius = space->radius, tall = hex ? 2 * radius : radius;
    *crowd = (BallCrowd){
        .space = *space,
        .weight = {hex ? 3 : 1, 1},
        .limit = (Wide)tall * tall,
        .reach = {hex ? radius + radius / 6 + 1 : radius, space->dim == 2 ? tall : 0},
        .width = {radius * 2 / 3 + 1, tall * 2 / 3 + 1},
    };
    return crowd;
}

void ball_crowd_free(BallCrowd *crowd)
{
    if (!crowd)
        return;
    free(crowd->balls);
    free(crowd->cells);
    free(crowd->nodes);
    free(crowd->slots);
    free(crowd);
}

/* The cells of one slot form a tree that branches on the bits of their place. So no input makes a
 * search longer than those bits. */
static uint32_t *link_to(const BallCrowd *crowd, const int64_t place[2])
{
    uint64_t hash = (uint64_t)place[0] + (uint64_t)place[1] * UINT64_C(0x9E3779B97F4A7C15);
    uint32_t *link = &crowd->slots[hash % crowd->slot_count];
    for (int depth = 0; *link; depth++) {
        Cell *cell = &crowd->cells[*link - 1];
        if (cell->place[0] == place[0] && cell->place[1] == place[1])
            break;
        link = &cell->next[(uint64_t)place[depth % 2] >> depth / 2 & 1];
    }
    return link;
}

static bool grow_slots(BallCrowd *crowd)
{
    size_t count = 2 * crowd->slot_count + 63;
    uint32_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    free(crowd->slots);
    crowd->slots = slots;
    crowd->slot_count = count;
    for (uint32_t i = 0; i < crowd->cell_count; i++) {
        crowd->cells[i].next[0] = crowd->cells[i].next[1] = 0;
        *link_to(crowd, crowd->cells[i].place) = i + 1;
    }
    return true;
}

/* The limit, less what an offset along one axis takes of it. */
static Wide spare(const BallCrowd *crowd, int axis, Coord offset)
{
    return crowd->limit - (Wide)offset * offset * crowd->weight[axis];
}

enum { LIMBS = sizeof(Wide) / sizeof(mp_limb_t) };

static void multiply(Wide a, Wide b, mp_limb_t product[2 * LIMBS])
{
    mp_limb_t left[LIMBS], right[LIMBS];
    for (int i = 0; i < LIMBS; i++) {
        left[i] = (mp_limb_t)(a >> i * GMP_LIMB_BITS);
        right[i] = (mp_limb_t)(b >> i * GMP_LIMB_BITS);
    }
    mpn_mul_n(product, left, right, LIMBS);
}

/* Whether sqrt(a) + sqrt(b) >= sqrt(c). */
static bool roots_reach(Wide a, Wide b, Wide c)
{
    Wide rest = c - a - b;
    if (rest <= 0)
        return true;
    mp_limb_t left[2 * LIMBS], right[2 * LIMBS];
    multiply(2 * a, 2 * b, left);
    multiply(rest, rest, right);
    return mpn_cmp(left, right, 2 * LIMBS) >= 0;
}

/* Whether ball `a` reaches further out than `b` on this side, at `x` along the other axis. A tie
 * may go either way. Where one does not reach `x`, the nearer one wins. */
static bool reaches_further(const BallCrowd *crowd, int side, Upright a, Upright b, Coord x)
{
    int out = side / 2, across = 1 - out;
    Coord lead = (a.along[out] - b.along[out]) * (side % 2 ? -1 : 1);
    Coord to_a = x - a.along[across], to_b = x - b.along[across];
    if (to_a == to_b)
        return lead > 0;
    Wide rise_a = spare(crowd, across, to_a), rise_b = spare(crowd, across, to_b);
    if (rise_a < 0 || rise_b < 0)
        return rise_a > rise_b;
    if (!space_is_round(&crowd->space))
        return lead > 0;
    Wide gap = (Wide)lead * lead * crowd->weight[out];
    return lead > 0 ? roots_reach(gap, rise_a, rise_b) : !roots_reach(gap, rise_b, rise_a);
}

typedef struct {
    Coord low, high;
} Interval;

/* Where along a side the balls of a cell can cover a point. */
static Interval side_interval(const BallCrowd *crowd, const Cell *cell, int side)
{
    int across = 1 - side / 2;
    Coord start = cell->place[across] * crowd->width[across], reach = crowd->reach[across];
    return (Interval){start - reach, start + crowd->width[across] + reach};
}

static Coord middle(Interval interval)
{
    return interval.low + (interval.high - interval.low) / 2;
}

static Interval half(Interval interval, bool upper)
{
    return upper ? (Interval){middle(interval) + 1, interval.high}
                 : (Interval){interval.low, middle(interval) - 1};
}

static void add_to_side(BallCrowd *crowd, Cell *cell, int side, Ball ball)
{
    int across = 1 - side / 2;
    Interval interval = side_interval(crowd, cell, side);
    uint32_t *link = &cell->trees[side];
    while (*link) {
        Node *node = &crowd->nodes[*link - 1];
        if (reaches_further(crowd, side, ball.centre, node->ball.centre, middle(interval))) {
            Ball beaten = node->ball;
            node->ball = ball;
            ball = beaten;
        }
        bool upper = ball.centre.along[across] > node->ball.centre.along[across];
        interval = half(interval, upper);
        Coord end = upper ? interval.high : interval.low;
        if (interval.low > interval.high ||
            !reaches_further(crowd, side, ball.centre, node->ball.centre, end))
            return;
        link = &node->halves[upper];
    }
    crowd->nodes[crowd->node_count++] = (Node){.ball = ball};
    *link = (uint32_t)crowd->node_count;
}

static void add_ball(BallCrowd *crowd, Ball ball)
{
    crowd->balls[crowd->ball_count++] = ball;
    Cell fresh = {.place = {floor_divide(ball.centre.along[0], crowd->width[0]),
                            floor_divide(ball.centre.along[1], crowd->width[1])}};
    uint32_t *link = link_to(crowd, fresh.place);
    if (!*link) {
        crowd->cells[crowd->cell_count++] = fresh;
        *link = (uint32_t)crowd->cell_count;
    }
    for (int side = 0; side < 2 * crowd->space.dim; side++)
        add_to_side(crowd, &crowd->cells[*link - 1], side, ball);
}

bool ball_crowd_add(BallCrowd *crowd, const Coord *centre, uint32_t ball)
{
    if (!ARRAY_RESERVE(crowd->balls, crowd->ball_capacity, crowd->ball_count + 1) ||
        !ARRAY_RESERVE(crowd->cells, crowd->cell_capacity, crowd->cell_count + 1) ||
        !ARRAY_RESERVE(crowd->nodes, crowd->node_capacity, crowd->node_count + SIDES) ||
        crowd->node_count > UINT32_MAX - SIDES ||
        (4 * crowd->cell_count >= crowd->slot_count && !grow_slots(crowd)))
        return false;
    add_ball(crowd, (Ball){upright(&crowd->space, centre), ball});
    return true;
}

/* Adding the first balls again takes the same room as it did before. */
void ball_crowd_truncate(BallCrowd *crowd, uint32_t count)
{
    if (crowd->ball_count == 0 || crowd->balls[crowd->ball_count - 1].number < count)
        return;
    memset(crowd->slots, 0, crowd->slot_count * sizeof *crowd->slots);
    crowd->ball_count = crowd->cell_count = crowd->node_count = 0;
    while (crowd->balls[crowd->ball_count].number < count)
        add_ball(crowd, crowd->balls[crowd->ball_count]);
}

/* In the point's own cell any side serves, since every ball there covers it. */
static size_t find_in_cell(const BallCrowd *crowd, const Cell *cell, Upright at)
{
    int out = floor_divide(at.along[1], crowd->width[1]) != cell->place[1];
    int side = 2 * out + (at.along[out] < cell->place[out] * crowd->width[out]);
    Interval interval = side_interval(crowd, cell, side);
    for (uint32_t link = cell->trees[side]; link;) {
        const Node *node = &crowd->nodes[link - 1];
        const Coord *centre = node->ball.centre.along;
        Wide u = spare(crowd, 0, at.along[0] - centre[0]),
             v = spare(crowd, 1, at.along[1] - centre[1]);
        if (space_is_round(&crowd->space) ? u + v >= crowd->limit : u >= 0 && v >= 0)
            return node->ball.number;
        bool upper = at.along[1 - out] > middle(interval);
        interval = half(interval, upper);
        link = node->halves[upper];
    }
    return NO_BALL;
}

size_t ball_crowd_member(const BallCrowd *crowd, size_t i)
{
    return i < crowd->ball_count ? crowd->balls[i].number : NO_BALL;
}

size_t ball_crowd_find(const BallCrowd *crowd, const Coord *point)
{
    if (crowd->ball_count == 0)
        return NO_BALL;
    Upright at = upright(&crowd->space, point);
    int64_t first[2], last[2], place[2];
    for (int axis = 0; axis < 2; axis++) {
        first[axis] = floor_divide(at.along[axis] - crowd->reach[axis], crowd->width[axis]);
        last[axis] = floor_divide(at.along[axis] + crowd->reach[axis], crowd->width[axis]);
    }
    for (place[0] = first[0]; place[0] <= last[0]; place[0]++) {
        for (place[1] = first[1]; place[1] <= last[1]; place[1]++) {
            uint32_t link = *link_to(crowd, place);
            size_t ball = link ? find_in_cell(crowd, &crowd->cells[link - 1], at) : NO_BALL;
            if (ball != NO_BALL)
                return ball;
        }
    }
    return NO_BALL;
}
