#include "engine/hunt/minimax.h"

#include "engine/hunt/circle.h"
#include "engine/hunt/seal.h"

/* The moves that the search tries. All are whole hundredths, which people can read, type and reach
 * with the keys. */

#define MAX_POINT_SAMPLES 256

typedef struct {
    size_t count;
    Vec2 at[MAX_POINT_SAMPLES];
} PointSamples;

/* Rounding to hundredths moves a point by at most 0.0071, so from this deep it stays open. */
#define INSET 0.008
#define INNER_STEP 0.25

/* The cosine and sine of a sixtieth of a turn. */
#define PLACES_ON_A_CIRCLE 60
static const Vec2 turn = {0.9945218953682733, 0.10452846326765347};

static Vec2 round_to_step(Vec2 at)
{
    return (Vec2){round(at.x / FINE_STEP) * FINE_STEP, round(at.y / FINE_STEP) * FINE_STEP};
}

static void offer(const OpenRegion *region, Vec2 at, PointSamples *samples)
{
    if (samples->count < MAX_POINT_SAMPLES && open_region_holds(region, at, INSET))
        samples->at[samples->count++] = round_to_step(at);
}

/* Alice's: the corners of her region, and places along Bob's grown circles. A point farther out
 * would give up more of her reach. A thin sliver yields none. */
static void sample_points(const OpenRegion *region, PointSamples *samples)
{
    samples->count = open_region_corners(region, INSET, samples->at, MAX_POINT_SAMPLES);
    for (size_t i = 0; i < samples->count; i++)
        samples->at[i] = round_to_step(samples->at[i]);
    for (size_t i = 0; i < region->disk_count; i++) {
        Vec2 spoke = {region->radii[i] + INSET, 0};
        for (int place = 0; place < PLACES_ON_A_CIRCLE; place++) {
            offer(region, vec2_add(region->disks[i], spoke), samples);
            spoke = vec2_add(vec2_scale(spoke, turn.x), vec2_scale(vec2_left(spoke), turn.y));
        }
    }
}

/* Adds a coarse grid over the whole region, for points that pull Bob's next disk away. */
static void sample_inner_points(const OpenRegion *region, PointSamples *samples)
{
    Vec2 low, high;
    if (!reach_box(&region->reach, &low, &high))
        return;
    for (int row = 0; low.y + row * INNER_STEP < high.y; row++)
        for (int column = 0; low.x + column * INNER_STEP < high.x; column++)
            offer(region, vec2_add(low, vec2_scale((Vec2){column, row}, INNER_STEP)), samples);
}

/* Bob's: the legal centres for a point on a grid within a circle, whose middle is on the grid. */
static void sample_centres(Vec2 point, Vec2 middle, double step, int steps, CentreSamples *centres)
{
    centres->count = 0;
    for (int row = -steps; row <= steps; row++) {
        for (int column = -steps; column <= steps; column++) {
            if (row * row + column * column > steps * steps)
                continue;
            Vec2 at = vec2_add(middle, vec2_scale((Vec2){column, row}, step));
            double hope = 1 - vec2_distance(at, point);
            if (hope >= 0)
                centres->samples[centres->count++] = (CentreSample){at, hope};
        }
    }
}

/* The search, which both sides share. */

#define BUDGET 70000
/* A hunt for the fifth disk starts no search with more circles than this. */
#define USUAL_CIRCLES 9

Minimax minimax_new(const OpenRegion *region, const Cancel *cancel)
{
    /* A position takes longer with more circles to cross, so a crowded game gets fewer. */
    size_t circles = region->disk_count + region->reach.point_count + region->reach.corner_count;
    long crowd = circles > USUAL_CIRCLES ? (long)circles : USUAL_CIRCLES;
    return (Minimax){.positions_left = (long)BUDGET * USUAL_CIRCLES * USUAL_CIRCLES / crowd / crowd,
                     .cancel = cancel};
}

/* Out of budget, or cancelled. From then on no defence is found. */
static bool has_stopped(const Minimax *search)
{
    return search->positions_left <= 0 || cancel_requested(search->cancel);
}

bool minimax_not_cancelled(const Cancel *cancel, Error *error)
{
    return !cancel_requested(cancel) || FAIL(error, "the search was cancelled");
}

static double centre_step(int disks)
{
    return disks == 2 ? 0.05 : 0.1;
}

void minimax_centres(Vec2 point, int disks, CentreSamples *centres)
{
    double step = centre_step(disks);
    sample_centres(point, point, step, (int)lround(1 / step), centres);
}

static void try_nearest_first(PointSamples *points, Vec2 target)
{
    for (size_t i = 1; i < points->count; i++) {
        Vec2 at = points->at[i];
        if (squared_distance(at, target) < squared_distance(points->at[0], target)) {
            points->at[i] = points->at[0];
            points->at[0] = at;
        }
    }
}

static CentreSample *most_hopeful(CentreSamples *centres)
{
    CentreSample *best = centres->samples;
    for (size_t i = 1; i < centres->count; i++)
        if (centres->samples[i].hope > best->hope)
            best = &centres->samples[i];
    return best;
}

/* A threat beats every centre whose disk closes none of its points, so a dozen of them settle a
 * whole grid. */
static void drop_threatened(CentreSamples *centres, const Threat *threat, double radius,
                            double slack)
{
    size_t before = centres->count;
    centres->count = 0;
    for (size_t i = 0; i < before; i++) {
        CentreSample sample = centres->samples[i];
        double nearest = INFINITY;
        for (size_t j = 0; j < threat->count; j++) {
            double squared = squared_distance(sample.at, threat->points[j]);
            nearest = squared < nearest ? squared : nearest;
        }
        double hope = radius - sqrt(nearest);
        sample.hope = hope < sample.hope ? hope : sample.hope;
        if (sample.hope >= slack)
            centres->samples[centres->count++] = sample;
    }
}

/* These call each other, with one disk fewer each time round. */
/* NOLINTBEGIN(misc-no-recursion) */

/* Against Bob's last disk, a point that wins comes with its threat. */
static bool point_wins(Minimax *search, const OpenRegion *before, Vec2 point, int disks, int slack,
                       Threat *threat)
{
    search->positions_left--;
    OpenRegion region = *before;
    open_region_add_point(&region, point);
    if (disks == 1) {
        Seal seal = seal_find(&region, point);
        *threat = seal.threat;
        return seal.slack < slack * FINE_STEP;
    }
    return !minimax_can_defend(search, &region, point, disks, slack);
}

static bool alice_wins(Minimax *search, const OpenRegion *region, int disks, int slack,
                       Threat *threat)
{
    search->positions_left--;
    PointSamples points;
    sample_points(region, &points);
    if (disks > 1)
        sample_inner_points(region, &points);
    try_nearest_first(&points, search->last_refutation[disks]);
    for (size_t i = 0; i < points.count; i++) {
        if (point_wins(search, region, points.at[i], disks, slack, threat)) {
            search->last_refutation[disks] = points.at[i];
            return true;
        }
    }
    return false;
}

static bool centre_holds(Minimax *search, const OpenRegion *before, Vec2 centre, int disks,
                         int slack, Threat *threat)
{
    OpenRegion region = *before;
    open_region_add_shaky_disk(&region, centre, slack * FINE_STEP);
    return !alice_wins(search, &region, disks - 1, slack, threat);
}

/* Finds one of `centres` from which 2 or 3 disks, this one included, seal the game with `slack`, or
 * returns NULL. The region has the pending point. Centres that fail are dropped, so a call for more
 * slack goes on where this one ended. */
static CentreSample *defend(Minimax *search, const OpenRegion *region, int disks, int slack,
                            CentreSamples *centres)
{
    while (centres->count > 0 && !has_stopped(search)) {
        CentreSample *sample = most_hopeful(centres);
        if (sample->hope < slack * FINE_STEP)
            break;
        Threat threat = {0};
        if (centre_holds(search, region, sample->at, disks, slack, &threat))
            return sample;
        *sample = centres->samples[--centres->count];
        if (threat.count > 0)
            drop_threatened(centres, &threat, 1 + region->margin, slack * FINE_STEP);
    }
    return NULL;
}

bool minimax_can_defend(Minimax *search, const OpenRegion *region, Vec2 point, int disks, int slack)
{
    CentreSamples centres;
    minimax_centres(point, disks, &centres);
    return defend(search, region, disks, slack, &centres) != NULL;
}

/* NOLINTEND(misc-no-recursion) */

bool minimax_confirm(Minimax *search, const OpenRegion *region, Vec2 centre, int disks)
{
    Threat threat;
    return centre_holds(search, region, centre, disks, 0, &threat);
}

/* Bob's side: the fewest disks that seal the game, with the most slack. */

/* The second look is this many times finer than the first, and this many of its own steps wide. */
enum { ZOOM = 5, ZOOM_STEPS = 10 };
/* With this much there is no second look, and the centre stays on the coarse steps of the keys. */
enum { AMPLE_SLACK = 8 };

static bool seals(const OpenRegion *before, Vec2 point, Vec2 centre)
{
    OpenRegion region = *before;
    open_region_add_disk(&region, centre);
    return vec2_distance(centre, point) <= 1 && open_region_is_sealed(&region);
}

/* If it fails, this is still the legal centre nearest to the middle of what is open. */
static Defence with_one_disk(const OpenRegion *region, Vec2 point)
{
    Seal seal = seal_find(region, point);
    Vec2 offset = vec2_sub(seal.centre, point);
    if (seal.slack < 0 && vec2_length(offset) > 1 - FINE_STEP)
        offset = vec2_scale(offset, (1 - FINE_STEP) / vec2_length(offset));
    Vec2 rounded = vec2_add(point, round_to_step(offset));
    if (seal.slack < 0 || seals(region, point, rounded))
        return (Defence){rounded, seal.slack >= 0, seal.slack};
    return (Defence){seal.centre, 1, seal.slack};
}

typedef struct {
    Minimax *search;
    const OpenRegion *region;
    int disks;
    int slack; /* the most reached so far, by `centre` */
    Vec2 centre;
} Climb;

/* Asks for `stride` more slack until no centre gives it. */
static void climb_through(Climb *climb, CentreSamples *centres, int stride)
{
    while (climb->slack + stride <= MOST_SLACK) {
        int slack = climb->slack + stride;
        CentreSample *found = defend(climb->search, climb->region, climb->disks, slack, centres);
        if (!found)
            return;
        if (slack > 0 && climb->disks == 2 &&
            !minimax_confirm(climb->search, climb->region, found->at, climb->disks)) {
            *found = centres->samples[--centres->count];
            continue;
        }
        climb->slack = slack;
        climb->centre = found->at;
    }
}

static void try_more_disks(Minimax *search, const OpenRegion *region, Vec2 point, int disks,
                           Defence *defence)
{
    /* With three disks every step up takes much time. */
    int stride = disks == 2 ? 1 : 2;
    Climb climb = {search, region, disks, LEAST_SLACK - stride, point};
    CentreSamples centres;
    minimax_centres(point, disks, &centres);
    climb_through(&climb, &centres, stride);
    if (climb.slack < LEAST_SLACK)
        return;
    if (climb.slack < AMPLE_SLACK) {
        double step = centre_step(disks) / ZOOM;
        sample_centres(point, climb.centre, step, ZOOM_STEPS, &centres);
        climb_through(&climb, &centres, 1);
    }
    *defence = (Defence){climb.centre, climb.slack >= 0 ? disks : 0, climb.slack * FINE_STEP};
}

Defence defence_find(const OpenRegion *region, Vec2 point, int most_disks, const Cancel *cancel)
{
    Minimax search = minimax_new(region, cancel);
    Defence defence = with_one_disk(region, point);
    for (int disks = 2; !defence.disks && disks <= most_disks && disks <= MINIMAX_MAX_DISKS;
         disks++)
        try_more_disks(&search, region, point, disks, &defence);
    return defence;
}

/* Alice's side: the point that leaves Bob the least slack. */

#define VISIBLE_DEPTH 0.02

/* Just past the rim of the first disk, where it is nearest to the first point: that keeps the most
 * of her reach. */
static Vec2 second_point(const OpenRegion *region)
{
    Vec2 outward = direction_between(region->disks[0], region->reach.points[0]);
    return round_to_step(
        vec2_add(region->disks[0], vec2_scale(outward, region->radii[0] + FINE_STEP)));
}

static OpenRegion with_point(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = *before;
    open_region_add_point(&region, point);
    return region;
}

/* Only a gap that a person can see counts. */
static bool beats_centring(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = *before;
    open_region_add_disk(&region, point);
    Vec2 corner;
    return open_region_corners(&region, VISIBLE_DEPTH, &corner, 1) > 0;
}

/* Against one disk. If no point wins by force, she prefers those that beat a centred disk. */
static Vec2 hardest_to_seal(const OpenRegion *before, const PointSamples *points)
{
    Vec2 best = points->at[0];
    double least = INFINITY;
    for (size_t i = 0; i < points->count; i++) {
        OpenRegion region = with_point(before, points->at[i]);
        double comfort = seal_find(&region, points->at[i]).slack;
        if (comfort >= 0 && !beats_centring(&region, points->at[i]))
            comfort += 1;
        if (comfort < least) {
            least = comfort;
            best = points->at[i];
        }
    }
    return best;
}

/* Against two disks: moves `best` to the point that leaves the least slack, and returns that slack.
 * A point that lets the first disk seal the game would let Bob beat the target, and is skipped. */
static int hardest_to_defend(Minimax *search, const OpenRegion *before, const PointSamples *points,
                             Vec2 *best)
{
    int least = MOST_SLACK + 1;
    for (size_t i = 0; i < points->count && least >= LEAST_SLACK; i++) {
        Vec2 point = points->at[i];
        OpenRegion region = with_point(before, point);
        if (seal_find(&region, point).slack > -FINE_STEP)
            continue;
        while (least >= LEAST_SLACK && !minimax_can_defend(search, &region, point, 2, least)) {
            if (has_stopped(search))
                return least;
            least--;
            *best = point;
        }
    }
    return least;
}

static bool beats_two_centred_disks(const OpenRegion *before, Vec2 point)
{
    OpenRegion region = with_point(before, point);
    open_region_add_disk(&region, point);
    PointSamples replies;
    sample_points(&region, &replies);
    for (size_t i = 0; i < replies.count; i++) {
        OpenRegion last = with_point(&region, replies.at[i]);
        if (beats_centring(&last, replies.at[i]))
            return true;
    }
    return false;
}

/* Centered's first two disks are sound, and the point that is hardest for a perfect Bob lets him
 * through. So if no point wins by force, she picks among those that punish centring. */
static Vec2 third_point(const OpenRegion *region, PointSamples *points, const Cancel *cancel)
{
    Minimax search = minimax_new(region, cancel);
    sample_inner_points(region, points);
    Vec2 best = hardest_to_seal(region, points);
    if (hardest_to_defend(&search, region, points, &best) < 0)
        return best;
    PointSamples traps = {0};
    for (size_t i = 0; i < points->count; i++)
        if (beats_two_centred_disks(region, points->at[i]))
            traps.at[traps.count++] = points->at[i];
    hardest_to_defend(&search, region, &traps, &best);
    return best;
}

Vec2 attack_find(const OpenRegion *region, const Cancel *cancel)
{
    if (region->disk_count == 1)
        return second_point(region);
    PointSamples points;
    sample_points(region, &points);
    if (points.count == 0) {
        Vec2 in_sliver;
        open_region_deepest(region, &in_sliver);
        return in_sliver;
    }
    return region->disk_count == 2 ? third_point(region, &points, cancel)
                                   : hardest_to_seal(region, &points);
}
