/* The picture, as a front end and the application speak of it. */
#pragma once

#include "picture/draw/viewport.h"

/* Where the picture is drawn. Lengths are in the painter's points, and y is upward. */
typedef struct {
    Vec2 size;
    double margin;
    Vec2 cell;     /* the size of a character; so near to a marker, the pointer is on it */
    bool in_cells; /* text can stand only in such cells */
} Surface;

typedef struct {
    const Scene *scene;
    const Viewport *view;
} Picture;

typedef enum {
    POINTER_PRESS,
    POINTER_DRAG,
    POINTER_RELEASE,
    POINTER_ZOOM,
    POINTER_HOVER, /* it moves with no button down; beyond the surface, it has left */
} PointerKind;

typedef struct {
    PointerKind kind;
    Vec2 at;          /* on the surface, or beyond it */
    double precision; /* how exactly, in cells */
    double steps;     /* of a zoom: inward if positive */
    Vec2 shift;       /* of a zoom: how far two fingers have moved together */
    bool is_finger;
} Pointer;
