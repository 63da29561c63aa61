/* The space that a game is played in, and the one exact question: does this ball cover that point?
 *
 * A point is an array of `dim` Coords. In the hexagonal space these are lattice coordinates:
 * (a, b) stands for a (1, 0) + b (1/2, sqrt(3)/2). Arrays of double are always Cartesian. */
#pragma once

#include "base/error.h"
#include "engine/geometry/coord.h"

#define MAX_DIM 512

/* A kind says where points may lie, anywhere or on a lattice, and by which Norm it measures. */
typedef enum { SPACE_EUCLIDEAN, SPACE_SQUARE, SPACE_HEX, SPACE_CUBIC, SPACE_MAX } SpaceKind;

typedef struct {
    SpaceKind kind;
    int dim;      /* 1 .. MAX_DIM; a lattice has only one */
    Coord radius; /* of every ball; positive */
} Space;

/* By SpaceKind; ends with NULL. */
extern const char *const space_kind_names[];

const char *space_kind_name(SpaceKind kind);
bool space_kind_parse(const char *name, SpaceKind *kind, Error *error);
/* The only dimension of a lattice; 0 where points may lie anywhere. */
int space_lattice_dim(SpaceKind kind);
/* Whether it is as the structure requires. */
bool space_is_playable(const Space *space, Error *error);

static inline bool space_is_lattice(const Space *space)
{
    return space->kind >= SPACE_SQUARE && space->kind <= SPACE_CUBIC;
}

/* Whether distance is Euclidean, as it is on the lattices too. Otherwise a ball is a cube. */
static inline bool space_is_round(const Space *space)
{
    return space->kind != SPACE_MAX;
}

/* Points anywhere, and round disks: where the hunter and her like play. */
static inline bool space_is_euclidean_plane(const Space *space)
{
    return space->kind == SPACE_EUCLIDEAN && space->dim == 2;
}

static inline Space space_with_radius(const Space *space, Coord radius)
{
    return (Space){space->kind, space->dim, radius};
}

/* How distance is measured, and so the shape of a ball. space_covers() alone bypasses it, for
 * speed. */
typedef struct {
    const char *nouns[3]; /* for a ball on the line, in the plane and beyond */
    const char *letters;  /* in its name, likewise */
    double (*length)(const double *vector, int dim);
    double (*clearance)(const Space *space, const Coord *centre, const Coord *point);
} Norm;

extern const Norm max_norm;
bool max_norm_covers(const Space *space, const Coord *centre, const Coord *point);

const Norm *space_norm(const Space *space);
/* The radius of a round ball that holds a ball of the space, as its coordinates stand. For cubes,
 * only on the line and in the plane. */
Coord space_round_reach(const Space *space);

static inline bool space_covers_if_round(const Space *space, const Coord *centre,
                                         const Coord *point)
{
    Wide spare = (Wide)space->radius * space->radius;
    if (space->dim == 2) {
        Coord a = point[0] - centre[0], b = point[1] - centre[1];
        return (Wide)a * (space->kind == SPACE_HEX ? a + b : a) + (Wide)b * b <= spare;
    }
    /* Stopping at an excess keeps 512 large squares from overflowing. Looking only after every
     * eight of them spares the processor a branch that it cannot foresee. */
    for (int i = 0; i < space->dim && spare >= 0;)
        for (int stop = i + 8 < space->dim ? i + 8 : space->dim; i < stop; i++)
            spare -= (Wide)(point[i] - centre[i]) * (point[i] - centre[i]);
    return spare >= 0;
}

/* Balls are closed. There is no tolerance: the lattice proofs turn on exact ties. */
static inline bool space_covers(const Space *space, const Coord *centre, const Coord *point)
{
    return space_is_round(space) ? space_covers_if_round(space, centre, point)
                                 : max_norm_covers(space, centre, point);
}

/* Twice the Euclidean inner product of a - origin and b - origin, which makes it whole on the
 * hexagonal lattice too. It cannot overflow for points that are within four radii of each other. */
static inline Wide space_inner_twice(const Space *space, const Coord *origin, const Coord *a,
                                     const Coord *b)
{
    Wide sum = 0;
    for (int i = 0; i < space->dim; i++)
        sum += (Wide)(a[i] - origin[i]) * (b[i] - origin[i]);
    if (space->kind != SPACE_HEX)
        return 2 * sum;
    return 2 * sum + (Wide)(a[0] - origin[0]) * (b[1] - origin[1]) +
           (Wide)(a[1] - origin[1]) * (b[0] - origin[0]);
}

bool space_same_point(const Space *space, const Coord *a, const Coord *b);

/* `to` may be `from`. */
static inline void space_copy_point(const Space *space, const Coord *from, Coord *to)
{
    for (int i = 0; i < space->dim; i++)
        to[i] = from[i];
}

static inline bool space_in_range(const Space *space, const Coord *point)
{
    for (int i = 0; i < space->dim; i++)
        if (point[i] < -COORD_LIMIT || point[i] > COORD_LIMIT)
            return false;
    return true;
}

/* Whether Alice may play here: on a lattice, only at whole coordinates. */
static inline bool space_allows_point(const Space *space, const Coord *point)
{
    for (int i = 0; space_is_lattice(space) && i < space->dim; i++)
        if (point[i] % COORD_ONE != 0)
            return false;
    return true;
}

/* The vector from `from` to `to`, accurate however far out both lie. NULL is the origin. */
void space_offset(const Space *space, const Coord *from, const Coord *to, double *offset);
/* Its inverse, rounded and kept in range. `out` may be `from`. */
void space_shift(const Space *space, const Coord *from, const double *offset, Coord *out);
double space_distance(const Space *space, const Coord *a, const Coord *b);

/* How far the point lies outside the ball: negative inside, and 0 only exactly on the rim. */
double space_clearance(const Space *space, const Coord *centre, const Coord *point);
/* Moves a centre straight toward the point until it just covers it, if it does not already. */
void space_pull_in(const Space *space, Coord *centre, const Coord *point);
/* The centre of the smallest ball around a ball of this radius and a point outside it. */
void space_enclose(const Space *space, const Coord *centre, double radius, const Coord *point,
                   Coord *out);

/* What people call a ball here: "disk" or "cube", say; and the letter in its name. */
const char *space_ball_noun(const Space *space);
char space_ball_letter(const Space *space);
/* "radius 1", or for a square or a cube "side 2". */
Phrase space_ball_size(const Space *space);
/* "unit disk", or "square of side 2", which "unit square" would not mean. */
Phrase space_unit_ball(const Space *space);

/* "the plane", "the hexagonal lattice", "dimension 7". */
Phrase space_phrase(const Space *space);
/* What goes before that: "in" or "on". */
const char *space_preposition(const Space *space);
/* "(0.5, -1)", exactly; past four coordinates the rest is "...". */
Phrase point_phrase(const Space *space, const Coord *point);
/* A length to three decimals, or to as many as it takes not to read as 0. */
Phrase length_phrase(double length);
