/* A picture as a flat list of shapes with roles. The painter only draws this list: it chooses
 * what each role looks like and where each label fits.
 *
 * Coordinates are Cartesian, y upward. Sections and views of higher dimensions are already flat. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "engine/geometry/plane.h"

typedef enum {
    SHAPE_DOT,    /* a marker `at`, of a size that does not scale */
    SHAPE_DISK,   /* centred `at`, with its inside tinted */
    SHAPE_SPHERE, /* a disk that is shaded, with the caps on it: areas that are `fill_only` */
    SHAPE_CIRCLE, /* centred `at`, outline only */
    SHAPE_ARC,    /* centred `at`, anticlockwise from angle `start` through `sweep` */
    SHAPE_PATH,   /* a line through its vertices */
    SHAPE_ARROW,  /* a path with a head on its last vertex */
    SHAPE_AREA,   /* rings of vertices, filled even-odd; its label belongs near `at` */
    SHAPE_TEXT,   /* only a label, near `at` */
} ShapeKind;

typedef enum {
    ROLE_GLOBE,    /* Alice's sphere */
    ROLE_GRID,     /* lattice points and axes: faint */
    ROLE_TILE,     /* a tile of a partition */
    ROLE_TILE_LIT, /* a tile that a disk meets; `shade` tells neighbours apart */
    ROLE_CASE,     /* Bob's centres that lead to one case, or a cone; `shade` tells them apart */
    ROLE_OPEN,     /* where Alice can still play */
    ROLE_BALL,     /* Bob's; as a dot, its centre. `shade` is its number */
    ROLE_SERIES,   /* the lines and bars of a chart; `shade` tells them apart */
    ROLE_CONSTRUCTION, /* Alice's construction lines and named places */
    ROLE_FREE,         /* the part of her sphere that no ball touches: strong */
    ROLE_WITNESS,      /* the offline cover: strong */
    ROLE_MEASURE,      /* a length or an angle that the text speaks of; axes, and plain text */
    ROLE_MAGNIFIER,    /* its frame, which the painter adds */
    ROLE_PREVIEW,      /* the move being aimed: dashed; as a dot, its centre */
    ROLE_ILLEGAL,      /* the same, where the rules refuse it */
    ROLE_CANDIDATE,    /* a point that Alice may play next: hollow */
    ROLE_RULED_OUT,    /* a candidate that is covered: crossed */
    ROLE_REPLY,        /* the point that she would reply to the preview with */
    ROLE_POINT,        /* a point of hers that is covered: solid */
    ROLE_PENDING,      /* the one that is not: it must stand out without colour */
    ROLE_COUNT,
} Role;

/* Which part of a text lies at its place. With ALIGN_NEAR the painter looks for a clear one. */
typedef enum { ALIGN_NEAR, ALIGN_CENTRE, ALIGN_LEFT, ALIGN_RIGHT } Align;

#define LABEL_SIZE 48
#define MAX_GAPS 2

typedef struct {
    ShapeKind kind;
    Role role;
    size_t shade;
    bool far;       /* at the back of a view of space, or off the plane of a section: faint */
    bool trace;     /* where it is at another moment: thin and pale */
    bool fill_only; /* a disk or an area with no outline */
    bool square;    /* a disk or a circle of the maximum norm: `radius` is half its side */
    bool heavy;     /* its line is much wider */
    Align align;    /* of a text */
    Vec2 at;
    double radius, start, sweep;
    size_t first_vertex, vertex_count;
    char label[LABEL_SIZE]; /* UTF-8 or empty. In "p12", "D3?" or "c1" the digits are an index */
} Shape;

static inline bool shape_is_round(const Shape *shape)
{
    return shape->kind == SHAPE_DISK || shape->kind == SHAPE_SPHERE ||
           shape->kind == SHAPE_CIRCLE || shape->kind == SHAPE_ARC;
}

/* The distance from the centre of a round shape, in the norm that makes it round. */
static inline double shape_distance(const Shape *shape, Vec2 offset)
{
    return shape->square ? fmax(fabs(offset.x), fabs(offset.y)) : vec2_length(offset);
}

typedef struct {
    Vec2 at;
    bool starts_ring; /* in an area; each ring closes by itself */
} Vertex;

/* Empty while low.x > high.x. */
typedef struct {
    Vec2 low, high;
} Box;

/* A close call between a point and a rim. Where it is too small to see, it gets a magnifier. */
typedef struct {
    Vec2 at;           /* the point, in the picture */
    Vec2 outward;      /* the direction from the rim to the point; out of the ball if it is on it */
    double size;       /* the true distance between them; negative for a point inside */
    double drawn_size; /* its length in the picture */
    double rim_radius;
    Role point_role, ball_role;
    size_t shade; /* the ball's */
    char point[LABEL_SIZE], ball[LABEL_SIZE];
    bool forced;      /* it gets one even where it can be seen */
    bool square;      /* the ball is one */
    Vec2 from_centre; /* of the ball, to the point */
} Gap;

typedef struct {
    Shape *shapes; /* drawn by role, and within a role in this order */
    size_t shape_count, shape_capacity;
    Vertex *vertices;
    size_t vertex_count, vertex_capacity;
    Gap gaps[MAX_GAPS];
    size_t gap_count;
    bool is_diagram; /* laid out like text: a unit is a column wide, and two are a row high */
    Box focus;       /* what a view should fit; shapes may reach beyond it */
    char title[160]; /* both may quote a user */
    char caption[480];
} Scene;

/* Also readies a zeroed Scene. It keeps its memory for the next picture. */
void scene_reset(Scene *scene);
void scene_free(Scene *scene);

/* Each returns the new shape, valid until the next one is added. */
Shape *scene_add(Scene *scene, ShapeKind kind, Role role, Vec2 at, const char *label);
Shape *scene_add_round(Scene *scene, ShapeKind kind, Role role, Vec2 centre, double radius,
                       const char *label);
Shape *scene_add_line(Scene *scene, ShapeKind kind, Role role, Vec2 from, Vec2 to,
                      const char *label);
/* Extends the newest shape. */
void scene_add_vertex(Scene *scene, Vec2 at, bool starts_ring);

/* Copies all shapes of another scene. */
void scene_append(Scene *scene, const Scene *other);

/* Widens the focus to hold a disk. */
void scene_focus_on(Scene *scene, Vec2 centre, double radius);

/* The distance from a place to the edge of an area; negative inside it. */
double rings_clearance(const Vertex *vertices, size_t count, Vec2 at);

Box box_empty(void);
bool box_is_empty(Box box);
Box box_around(Vec2 centre, double radius);
Box box_union(Box a, Box b);
Box box_grown(Box box, double margin);
bool box_contains(Box box, Vec2 at);
/* The nearest place in the box. */
Vec2 box_clamp(Box box, Vec2 at);
/* 0 for a place inside. */
double box_distance(Box box, Vec2 at);

static inline Vec2 box_size(Box box)
{
    return vec2_sub(box.high, box.low);
}

static inline Vec2 box_middle(Box box)
{
    return vec2_mix(box.low, box.high, 0.5);
}
