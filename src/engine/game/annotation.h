/* What is drawn over a game to explain it, in the game's own coordinates. Alice's reasons, lessons
 * and questions all speak in these; picture/scene/annotation_shapes.h draws them. */
#pragma once

#include "engine/geometry/tiling.h"

typedef enum {
    /* A place, `at`. */
    ANNOTATION_SPOT,
    ANNOTATION_CANDIDATE, /* a point that Alice may play next; crossed out once it is covered */
    ANNOTATION_OPTION,    /* the same in a question, which must not tell whether it is covered */
    ANNOTATION_RULED_OUT,
    ANNOTATION_SOLUTION,
    ANNOTATION_POINT,  /* one of Alice's in another game */
    ANNOTATION_MISSED, /* a point that an answer leaves uncovered */
    ANNOTATION_TEXT,
    /* From `at` to `to`. */
    ANNOTATION_SEGMENT,
    ANNOTATION_ARROW,
    ANNOTATION_POINTER, /* an arrow that follows the cursor, while the view holds still */
    ANNOTATION_MEASURE,
    ANNOTATION_FAULT, /* its length is what is wrong with an answer */
    ANNOTATION_TILE_EDGE,
    ANNOTATION_WEDGE, /* a cone, `number` degrees to either side */
    ANNOTATION_REACH, /* all balls on `at` whose centres lie on the side of `to`, if that differs */
    ANNOTATION_MAGNIFY, /* the gap between a point and the ball centred at `to` */
    /* With a `third` point. */
    ANNOTATION_ANGLE, /* at `to` */
    ANNOTATION_ARC,   /* around `at`, from `to` to the ray through `third` */
    ANNOTATION_TRIANGLE,
    /* Centred `at`, and through `to` or else of radius `number`. */
    ANNOTATION_CIRCLE,
    ANNOTATION_GLOBE,     /* a circle or sphere, with what Bob's balls cover of it */
    ANNOTATION_SPHERE,    /* one of Alice's candidates */
    ANNOTATION_HALF,      /* of a sphere, with its pole at `to` */
    ANNOTATION_RING,      /* in a view of space, the edge of such a half */
    ANNOTATION_WEIGHT,    /* a filled circle */
    ANNOTATION_UNCOVERED, /* the part of a disk that Bob's balls leave */
    ANNOTATION_WITHIN,    /* nothing, but such a part keeps inside it */
    ANNOTATION_BEYOND,    /* or outside it */
    ANNOTATION_ZOOM,      /* the view holds this alone */
    ANNOTATION_ROOM,      /* nothing, but the view holds it */
    /* A unit ball, centred `at`. */
    ANNOTATION_DISK, /* of an offline cover; with a colour, one of Bob's */
    ANNOTATION_OPT_DISK,
    ANNOTATION_WRONG_DISK,
    ANNOTATION_SHAPE,     /* a cube or a cross of the cubic lattice */
    ANNOTATION_TILES,     /* those of `tiling` around it */
    ANNOTATION_TILES_MET, /* the same, lit where it meets them */
} AnnotationKind;

/* Colours that are no ball's. */
enum { ANNOTATION_MOST_BALL_COLOURS = 99, ANNOTATION_COLOUR_ALICE, ANNOTATION_COLOUR_OPT };

/* It owns none of its points. */
typedef struct {
    AnnotationKind kind;
    const Coord *at, *to, *third; /* NULL for those that it has no use for */
    double number;
    size_t colour; /* that of Bob's ball with this number, from 1; 0 for its kind's own */
    /* A sphere or a half lies at right angles to this many points, starting with p2. */
    size_t orthogonal_to;
    Tiling tiling;
    size_t echo; /* if not 0, it is only a faint trace: the one of this number in a row of them */
    char label[48];
} Annotation;

#define ANNOTATIONS_MOST 48

/* A plain value; all zero is empty. Alice has a few points of many coordinates and a lesson has
 * many of few, so they lie one after another in `coords`. */
typedef struct {
    size_t count;
    struct {
        Annotation annotation;
        size_t starts[4]; /* in `coords`: of its three points, and of the next annotation's */
    } items[ANNOTATIONS_MOST];
    Coord coords[5 * MAX_DIM];
} Annotations;

/* Both copy the points, and return the copy for its other members to be set. A full list gives up
 * its last annotation. */
Annotation *annotations_put(Annotations *list, const Space *space, Annotation annotation);
Annotation *annotations_add(Annotations *list, const Space *space, AnnotationKind kind,
                            const char *label, const Coord *at, const Coord *to);

/* These point into the list. The first of a kind has no `at` if there is none. */
Annotation annotations_get(const Annotations *list, size_t i);
Annotation annotations_first(const Annotations *list, AnnotationKind kind);

static inline double annotation_radius(const Annotation *round, const Space *space)
{
    return round->to ? space_distance(space, round->at, round->to) : round->number;
}
