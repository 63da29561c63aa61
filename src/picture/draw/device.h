/* What the painter draws on: character cells, SVG, TikZ or cairo. A device strokes, fills, and
 * measures and sets text. It decides nothing about the picture.
 *
 * Lengths are in points, y upward. A point is 1/72 inch on paper; a screen chooses its size. Each
 * kind of device is a struct that starts with a Device. */
#pragma once

#include "picture/draw/ink.h"
#include "picture/draw/typeset.h"
#include "picture/scene/scene.h"

#define FULL_TURN (2 * M_PI)

/* Either a line or, with no width, a filling. */
typedef struct {
    Ink ink;
    double opacity;
    double width;
    double dash, gap; /* 0 for an unbroken line */
    bool is_rim;      /* of a tint, which may show the same edge better */
    char ascii;       /* what it is made of in plain text; 0 for a line that follows its slope */
} Pen;

/* Anticlockwise from `start`; a circle if `sweep` is FULL_TURN. */
typedef struct {
    Vec2 centre;
    double radius, start, sweep;
} Arc;

static inline Vec2 arc_point(Arc arc, double turned)
{
    return vec2_add(arc.centre, vec2_polar(arc.radius, arc.start + turned));
}

/* The first vertex starts a ring. In a closed path each ring ends where it starts. A filling is
 * even-odd. */
typedef struct {
    Vertex *vertices;
    size_t count, capacity;
    bool closed;
} Path;

/* Whether this vertex only repeats the start of its ring. */
static inline bool path_closes_at(const Path *path, size_t i)
{
    return path->closed && !path->vertices[i].starts_ring &&
           (i + 1 == path->count || path->vertices[i + 1].starts_ring);
}

/* A character that stands for a marker. All zero is the smallest dot. */
typedef struct {
    uint32_t unicode;
    char ascii;
} Symbol;

#define HALO_OPACITY 0.8

typedef struct {
    Ink ink;
    Align align;
    bool halo;    /* a margin of paper round each letter */
    bool inverse; /* for a device on which nothing else makes text stand out */
} Lettering;

/* How much of a text's width lies to the left of its place. */
static inline double align_share(Align align)
{
    return align == ALIGN_CENTRE ? 0.5 : align == ALIGN_RIGHT;
}

/* A sphere's shading is a round gradient of white, then black. In radii from the sphere's centre:
 * the brightest place, and how far from there the gradient ends. */
#define SHADING_LIGHT ((Vec2){-0.32, 0.38})
#define SHADING_REACH 1.5
#define SHADING_STOPS 5

typedef struct {
    double place, white, opacity;
} ShadingStop;

static inline ShadingStop shading_stop(size_t i)
{
    return (ShadingStop[SHADING_STOPS]){
        {0, 1, 0.2}, {0.42, 1, 0}, {0.42, 0, 0}, {0.75, 0, 0.12}, {1, 0, 0.33}}[i];
}

typedef struct Device Device;
struct Device {
    Theme theme;
    Vec2 cell; /* the size of the cells that hold text and symbols; zero if they can go anywhere */
    void (*path)(Device *device, const Path *path, const Pen *pen);
    /* Lights all that is filled within a circle, so that it looks like a sphere. */
    void (*shade)(Device *device, Vec2 centre, double radius);
    double (*measure)(Device *device, Text text);
    /* `at` is on the baseline. */
    void (*text)(Device *device, Text text, Vec2 at, Lettering lettering);
    /* The rest may be NULL. Without `arc` and `symbol`, the painter makes those of paths. */
    void (*arc)(Device *device, Arc arc, const Pen *pen);
    void (*symbol)(Device *device, Symbol symbol, Vec2 at, const Pen *pen);
    /* Hides what is drawn outside the box, until a call with NULL. */
    void (*clip)(Device *device, const Box *box);
};
