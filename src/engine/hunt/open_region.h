/* Alice's open region: her reach F, less Bob's unit disks, each grown by a margin. A point played
 * there costs Bob a disk and keeps OPT at 1. Bob has sealed the game when nothing is left of it.
 *
 * An OpenRegion is a plain value: copy it to imagine a move. Keep its coordinates small, as offsets
 * from a point of the game. For F alone, and a box around both, ask its `reach`. */
#pragma once

#include "engine/game/position.h"
#include "engine/geometry/plane.h"

/* Alice's reach: where one more point would still share a unit disk with all her points so far.
 *
 * The centres that cover her points form K, the intersection of the unit disks around them. Her
 * reach, F, is everything within 1 of K. Its rim is made of arcs of radius 2 around the points that
 * shape K, and arcs of radius 1 around the corners of K. A Reach of all zeros has no points yet. */

#define REACH_MAX_CORNERS 48

/* Where the unit circles around two points meet on the rim of K. The outward directions there run
 * anticlockwise from `at - first` to `at - second`. */
typedef struct {
    Vec2 at, first, second;
} ReachCorner;

typedef struct {
    bool lost; /* no one disk fits the points, or K has more corners than there is room for */
    size_t point_count, corner_count;
    Vec2 points[REACH_MAX_CORNERS + 1]; /* only those that shape K */
    ReachCorner corners[REACH_MAX_CORNERS];
} Reach;

/* 1 less the distance to K: positive inside F, and 1 all over K. Once lost, -1 everywhere. */
double reach_depth(const Reach *reach, Vec2 at);

/* The least box around F. False if there is no point yet, or no F. */
bool reach_box(const Reach *reach, Vec2 *low, Vec2 *high);

#define HUNTER_MARGIN 0.05

/* A sliver counts as open once it holds a disk of this radius, a fiftieth of a fine move. Points
 * played that deep always leave room in K for a disk of radius OPEN_DEPTH^2 / 8, and so for a
 * centre with nine decimals. */
#define OPEN_DEPTH 2e-4

#define OPEN_REGION_MAX_DISKS 96

typedef struct {
    Reach reach;
    double margin;
    size_t disk_count;
    Vec2 disks[OPEN_REGION_MAX_DISKS];   /* the centres of those that matter */
    double radii[OPEN_REGION_MAX_DISKS]; /* grown by the margin */
} OpenRegion;

/* With no points yet, the whole plane is open. */
OpenRegion open_region_new(double margin);
/* In any order. If more disks matter than there is room for, the reach is lost. */
void open_region_add_point(OpenRegion *region, Vec2 point);
void open_region_add_disk(OpenRegion *region, Vec2 centre);
/* Adds only what a disk is sure to close if its centre may be off by `slack`. */
void open_region_add_shaky_disk(OpenRegion *region, Vec2 centre, double slack);

/* Inside, the distance to the rim, but at most 1. Outside, negative. */
double open_region_depth(const OpenRegion *region, Vec2 at);
/* Whether the depth is `inset` or more, give or take rounding. Quicker than measuring it. */
bool open_region_holds(const OpenRegion *region, Vec2 at, double inset);

/* Whether no point lies OPEN_DEPTH inside. This comes from the crossings of arcs, not from a grid,
 * and alone decides when a hunt is over. */
bool open_region_is_sealed(const OpenRegion *region);

/* Finds a deepest point, to within 1e-6 of depth. False exactly when the region is sealed. */
bool open_region_deepest(const OpenRegion *region, Vec2 *at);

/* Finds the corners of the part that lies `inset` (at most 1) deep or more, and returns how many it
 * wrote. Every piece of that part yields a point, also a piece with a smooth rim. */
size_t open_region_corners(const OpenRegion *region, double inset, Vec2 *corners, size_t room);

/* The region of a position in the plane, with radius 1. Its coordinates are offsets from p1. The
 * players and the screen all build it here, and so agree on when a game is sealed. */
OpenRegion position_region(const Position *position, double margin);
/* With no point played yet, offsets are from the origin. */
Vec2 position_region_offset(const Position *position, const Coord *point);
void position_region_point(const Position *position, Vec2 at, Coord *point);
