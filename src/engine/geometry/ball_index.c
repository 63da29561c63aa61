/* On the line and in the plane the index is a hash table of square cells as wide as a ball, so that
 * a ball over a point has its centre in one of four cells.
 *
 * A search costs what its cache misses cost. So a bucket is one cache line that holds, beside each
 * ball's number, a rough copy of its centre: enough to rule out nearly every wrong ball, eight at
 * a time. Only the exact test ever says that a ball covers a point. */
#include "engine/geometry/ball_index.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "engine/geometry/ball_crowd.h"

enum {
    /* Rough positions count steps, chosen so that a ball reaches at most this many. */
    REACH = 127,
    /* Rounding down to whole steps adds less than sqrt(2) to a distance: (REACH + sqrt(2))^2. */
    ROUGH_REACH_SQUARED = 16490,
    CELL_BITS = 8, /* a cell is 256 steps wide */
    SCALE_BITS = 56,
    SLOTS = 8,
    MOST_MEAN_LOAD = 5, /* balls a bucket; beyond it, too many would spill into the next */
    /* A ball goes to the crowd if it meets so many full buckets, or so many centres within a
     * radius. Ordinary games stay well below both, and so never pay for its slower search. */
    MOST_PROBES = 64,
    MOST_NEAR = 64,
    FIRST_BUCKET_BITS = 4,
    REBUILD_LOOKAHEAD = 16,
    GUESS_LAG = 10, /* points between asking for buckets and using them */
};

typedef uint16_t Lanes __attribute__((vector_size(SLOTS * sizeof(uint16_t))));

/* Slots fill from the first. A ball that finds its bucket full goes to the next one. */
typedef struct {
    Lanes x, y;            /* the low bits of each rough position */
    uint32_t label[SLOTS]; /* the ball's number plus one; 0 in a free slot */
} Bucket;

typedef struct {
    Bucket *buckets; /* NULL while there is no grid */
    int bucket_bits;
    int64_t scale; /* steps to a Coord, in fixed point */
    bool has_y;
    int longest_probe; /* no ball is in a bucket further from its home */
    BallCrowd *crowd;  /* NULL until it is needed */
} BallGrid;

/* These wrap around, which only makes far-apart cells share a name. */
typedef struct {
    uint64_t x, y;
} Rough;

static inline Rough rough_position(const BallGrid *grid, const Coord *point)
{
    Coord y = grid->has_y ? point[1] : 0;
    return (Rough){(uint64_t)((Wide)point[0] * grid->scale >> SCALE_BITS),
                   (uint64_t)((Wide)y * grid->scale >> SCALE_BITS)};
}

static inline size_t bucket_count(const BallGrid *grid)
{
    return (size_t)1 << grid->bucket_bits;
}

/* The factors are 2^64 over the plastic number and over its square. They deal out a block of cells
 * more evenly than chance would, so few buckets fill up. */
static inline Bucket *home_bucket(const BallGrid *grid, uint64_t x, uint64_t y)
{
    uint64_t hash = (x >> CELL_BITS) * UINT64_C(0xC13FA9A902A6328F) +
                    (y >> CELL_BITS) * UINT64_C(0x91E10DA5C79E7B1D);
    return grid->buckets + (hash >> (64 - grid->bucket_bits));
}

static inline Bucket *next_bucket(const BallGrid *grid, const Bucket *bucket)
{
    return grid->buckets + ((size_t)(bucket - grid->buckets + 1) & (bucket_count(grid) - 1));
}

static inline bool is_full(const Bucket *bucket)
{
    return bucket->label[SLOTS - 1] != 0;
}

/* A position in the neighbouring cell on the nearer side. */
static inline uint64_t next_door(uint64_t steps)
{
    uint64_t half = 1 << (CELL_BITS - 1);
    return steps - half + 2 * (steps & half);
}

/* A bit for each slot whose ball may cover the point. Free slots may be among them. */
static inline unsigned near_slots(const Bucket *bucket, Rough at)
{
    Lanes dx = bucket->x - (uint16_t)at.x, dy = bucket->y - (uint16_t)at.y;
    /* The first two tests also discard the lanes whose squares overflow. */
    Lanes near = (Lanes)((dx + REACH <= 2 * REACH) & (dy + REACH <= 2 * REACH) &
                         (dx * dx + dy * dy <= ROUGH_REACH_SQUARED));
    near &= (Lanes){1, 2, 4, 8, 16, 32, 64, 128};
    uint64_t halves[2];
    memcpy(halves, &near, sizeof halves);
    return (unsigned)((halves[0] | halves[1]) * UINT64_C(0x0001000100010001) >> 48);
}

/* With `may_refuse` it gives false for a ball that belongs in the crowd. */
static bool insert(BallGrid *grid, const BallList *balls, uint32_t ball, bool may_refuse)
{
    Rough at = rough_position(grid, ball_list_centre(balls, ball));
    Bucket *bucket = home_bucket(grid, at.x, at.y);
    int probes = 0;
    for (int near = 0; is_full(bucket); bucket = next_bucket(grid, bucket)) {
        near += __builtin_popcount(near_slots(bucket, at));
        if ((++probes >= MOST_PROBES || near >= MOST_NEAR) && may_refuse)
            return false;
    }
    grid->longest_probe = probes > grid->longest_probe ? probes : grid->longest_probe;
    int slot = 0;
    for (int i = 0; i < SLOTS; i++)
        slot += bucket->label[i] != 0;
    bucket->x[slot] = (uint16_t)at.x;
    bucket->y[slot] = (uint16_t)at.y;
    bucket->label[slot] = ball + 1;
    return true;
}

/* The crowd keeps its balls. The others have fitted a smaller table, so their probes stay short. */
static bool rebuild(BallGrid *grid, const BallList *balls, uint32_t count)
{
    int bits = FIRST_BUCKET_BITS;
    while (((size_t)MOST_MEAN_LOAD << bits) < balls->count)
        bits++;
    Bucket *buckets = array_allocate_scattered(sizeof *buckets << bits);
    if (!buckets)
        return false;
    free(grid->buckets);
    grid->buckets = memset(buckets, 0, sizeof *buckets << bits);
    grid->bucket_bits = bits;
    grid->longest_probe = 0;
    for (uint32_t ball = 0, in_crowd = 0; ball < count; ball++) {
        if (count - ball > REBUILD_LOOKAHEAD) {
            Rough soon = rough_position(grid, ball_list_centre(balls, ball + REBUILD_LOOKAHEAD));
            __builtin_prefetch(home_bucket(grid, soon.x, soon.y));
        }
        if (grid->crowd && ball_crowd_member(grid->crowd, in_crowd) == ball)
            in_crowd++;
        else
            insert(grid, balls, ball, false);
    }
    return true;
}

static bool start_grid(BallGrid *grid, const BallList *balls)
{
    grid->scale = ((int64_t)REACH << SCALE_BITS) / space_round_reach(&balls->space);
    grid->has_y = balls->space.dim == 2;
    return rebuild(grid, balls, balls->count);
}

/* The list has grown by one. False without memory. */
static bool add_last_to_grid(BallGrid *grid, const BallList *balls)
{
    uint32_t last = balls->count - 1;
    if (balls->count > MOST_MEAN_LOAD * bucket_count(grid) && !rebuild(grid, balls, last))
        return false;
    if (insert(grid, balls, last, true))
        return true;
    if (!grid->crowd)
        grid->crowd = ball_crowd_new(&balls->space);
    return grid->crowd && ball_crowd_add(grid->crowd, ball_list_centre(balls, last), last);
}

static void remove_ball(BallGrid *grid, const BallList *balls, uint32_t ball)
{
    Rough at = rough_position(grid, ball_list_centre(balls, ball));
    Bucket *bucket = home_bucket(grid, at.x, at.y);
    for (int probes = 0; probes <= grid->longest_probe;
         probes++, bucket = next_bucket(grid, bucket)) {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (bucket->label[slot] == ball + 1) {
                bucket->label[slot] = 0;
                return;
            }
        }
    }
}

/* Keeps the balls numbered below `count`. The list has not yet shrunk. Only the latest balls leave,
 * so none that stays has spilled past one of them. */
static void truncate_grid(BallGrid *grid, const BallList *balls, uint32_t count)
{
    for (uint32_t ball = count; ball < balls->count; ball++)
        remove_ball(grid, balls, ball);
    if (grid->crowd)
        ball_crowd_truncate(grid->crowd, count);
}

static inline size_t find_in_cell(const BallGrid *grid, const BallList *balls, const Coord *point,
                                  Rough at, const Bucket *bucket)
{
    for (int probes = 0; probes <= grid->longest_probe;
         probes++, bucket = next_bucket(grid, bucket)) {
        for (unsigned near = near_slots(bucket, at); near; near &= near - 1) {
            uint32_t label = bucket->label[__builtin_ctz(near)];
            if (label && ball_list_covers(balls, label - 1, point))
                return label - 1;
        }
        if (!is_full(bucket))
            return NO_BALL;
    }
    return NO_BALL;
}

/* The point's own cell comes first, as the likeliest. */
static inline void cells_around(const BallGrid *grid, Rough at, const Bucket *cells[4])
{
    Rough other = {next_door(at.x), next_door(at.y)};
    cells[0] = home_bucket(grid, at.x, at.y);
    cells[1] = home_bucket(grid, other.x, at.y);
    cells[2] = home_bucket(grid, at.x, other.y);
    cells[3] = home_bucket(grid, other.x, other.y);
}

static size_t find_in_grid(const BallGrid *grid, const BallList *balls, const Coord *point)
{
    Rough at = rough_position(grid, point);
    const Bucket *cells[4];
    cells_around(grid, at, cells);
    size_t ball = NO_BALL;
    for (int i = 0; i < 4 && ball == NO_BALL; i++)
        ball = find_in_cell(grid, balls, point, at, cells[i]);
    return ball == NO_BALL && grid->crowd ? ball_crowd_find(grid->crowd, point) : ball;
}

/* The first near ball, or else ball 0, which stays in the cache. No branch holds up the next. */
static inline uint32_t guess(const Bucket *const cells[4], Rough at)
{
    uint32_t near = near_slots(cells[0], at) | near_slots(cells[1], at) << SLOTS |
                    near_slots(cells[2], at) << 2 * SLOTS | near_slots(cells[3], at) << 3 * SLOTS;
    unsigned slot = __builtin_ctz(near | UINT32_C(1) << 31);
    uint32_t label = cells[slot / SLOTS]->label[slot % SLOTS] * (near != 0);
    return label - (label > 0);
}

/* Most games end with so few balls that trying each is quicker than building anything. */
enum { FEW_BALLS = 16 };

struct BallIndex {
    BallList balls;
    size_t capacity;
    BallGrid grid;  /* on the line and in the plane */
    BallTree *tree; /* in space and beyond, where a grid has 2^d cells to look in */
};

BallIndex *ball_index_new(const Space *space)
{
    BallIndex *index = calloc(1, sizeof *index);
    if (index)
        index->balls.space = *space;
    return index;
}

void ball_index_free(BallIndex *index)
{
    if (!index)
        return;
    free(index->grid.buckets);
    ball_crowd_free(index->grid.crowd);
    ball_tree_free(index->tree);
    free(index->balls.centres);
    free(index);
}

size_t ball_index_count(const BallIndex *index)
{
    return index->balls.count;
}

const Coord *ball_index_centres(const BallIndex *index)
{
    return index->balls.centres;
}

static bool file_last_ball(BallIndex *index)
{
    const BallList *balls = &index->balls;
    if (index->grid.buckets)
        return add_last_to_grid(&index->grid, balls);
    if (index->tree)
        return ball_tree_add_last(&index->tree, balls);
    if (balls->count <= FEW_BALLS)
        return true;
    if (balls->space.dim <= 2)
        return start_grid(&index->grid, balls);
    index->tree = ball_tree_new(balls);
    return index->tree != NULL;
}

static bool grow(BallIndex *index)
{
    BallList *balls = &index->balls;
    size_t capacity = index->capacity ? 2 * index->capacity : FEW_BALLS;
    size_t size = balls->space.dim * sizeof *balls->centres;
    Coord *centres = array_allocate_scattered(capacity * size);
    if (!centres)
        return false;
    if (balls->centres)
        memcpy(centres, balls->centres, balls->count * size);
    free(balls->centres);
    balls->centres = centres;
    index->capacity = capacity;
    return true;
}

bool ball_index_add(BallIndex *index, const Coord *centre)
{
    BallList *balls = &index->balls;
    if (balls->count == UINT32_MAX || (balls->count == index->capacity && !grow(index)))
        return false;
    space_copy_point(&balls->space, centre,
                     balls->centres + (size_t)balls->count++ * balls->space.dim);
    if (file_last_ball(index))
        return true;
    balls->count--;
    return false;
}

void ball_index_truncate(BallIndex *index, size_t count)
{
    BallList *balls = &index->balls;
    if (count >= balls->count)
        return;
    if (index->tree)
        ball_tree_truncate(index->tree, (uint32_t)count);
    if (index->grid.buckets)
        truncate_grid(&index->grid, balls, (uint32_t)count);
    balls->count = (uint32_t)count;
}

typedef struct {
    const BallList *balls;
    const Coord *point;
    size_t found;
} Finding;

typedef bool Covers(const Space *space, const Coord *centre, const Coord *point);

static inline bool find_by(Covers *covers, Finding *finding, const uint32_t *numbers,
                           uint32_t count)
{
    const BallList *balls = finding->balls;
    for (uint32_t i = 0; i < count; i++)
        __builtin_prefetch(ball_list_centre(balls, numbers[i]));
    for (uint32_t i = 0; i < count; i++) {
        if (covers(&balls->space, ball_list_centre(balls, numbers[i]), finding->point)) {
            finding->found = numbers[i];
            return true;
        }
    }
    return false;
}

/* In many dimensions nearly all the time is spent here, so the norm is asked for only once. */
static bool find_among(void *context, const uint32_t *numbers, uint32_t count)
{
    Finding *finding = context;
    return space_is_round(&finding->balls->space)
               ? find_by(space_covers_if_round, finding, numbers, count)
               : find_by(max_norm_covers, finding, numbers, count);
}

size_t ball_index_find(const BallIndex *index, const Coord *point)
{
    const BallList *balls = &index->balls;
    if (index->grid.buckets)
        return find_in_grid(&index->grid, balls, point);
    Finding finding = {balls, point, NO_BALL};
    if (index->tree)
        ball_tree_search(index->tree, &balls->space, point, find_among, &finding);
    for (uint32_t ball = 0; !index->tree && ball < balls->count; ball++)
        if (ball_list_covers(balls, ball, point))
            return ball;
    return finding.found;
}

/* A search waits for memory twice: for the buckets, then for the centre that they point to. */
bool ball_index_guess(const BallIndex *index, const Coord *points, size_t count, uint32_t *guesses)
{
    const BallGrid *grid = &index->grid;
    const BallList *balls = &index->balls;
    if (!grid->buckets || balls->count == 0)
        return false;
    Rough at[MAX_GUESSES];
    const Bucket *cells[MAX_GUESSES][4];
    for (size_t i = 0; i < count + GUESS_LAG; i++) {
        if (i < count) {
            at[i] = rough_position(grid, points + i * balls->space.dim);
            cells_around(grid, at[i], cells[i]);
            for (int cell = 0; cell < 4; cell++)
                __builtin_prefetch(cells[i][cell]);
        }
        if (i >= GUESS_LAG) {
            size_t ready = i - GUESS_LAG;
            guesses[ready] = guess(cells[ready], at[ready]);
            __builtin_prefetch(ball_list_centre(balls, guesses[ready]));
        }
    }
    return true;
}
