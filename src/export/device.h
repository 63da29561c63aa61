/* The few things that a file format must be able to draw. All places are on the Page. */
#pragma once

#include <stdio.h>

#include "export/page.h"
#include "export/style.h"
#include "export/typeset.h"

#define FULL_TURN (2 * M_PI)

/* Either a line or, with no width, a filling. */
typedef struct {
    Colour colour;
    double opacity;
    double width;
    double dash, gap; /* 0 for an unbroken line */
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

/* The first vertex starts a ring. A filling is even-odd. */
typedef struct {
    Vertex *vertices;
    size_t count, capacity;
    bool closed;
} Path;

/* Whether a line leads from this vertex back to the start of its ring. */
static inline bool path_closes_at(const Path *path, size_t i)
{
    return path->closed && (i + 1 == path->count || path->vertices[i + 1].starts_ring);
}

typedef struct {
    void (*arc)(void *target, Arc arc, const Pen *pen);
    void (*path)(void *target, const Path *path, const Pen *pen);
} Device;

typedef struct {
    FILE *stream;
    const Page *page;
} Document;

typedef struct {
    const char *ending;
    size_t most_pieces; /* that its readers can bear: one a vertex, four an arc */
    Device device;      /* its target is a Document */
    void (*begin)(const Document *document, const Scene *scene);
    /* Clips all that follows to the picture. */
    void (*clip)(const Document *document);
    /* `at` is the middle of the baseline. */
    void (*text)(const Document *document, Text text, Vec2 at, Colour colour);
    void (*end)(const Document *document);
} Format;

extern const Format svg_format, tikz_format;
