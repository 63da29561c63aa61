/* A picture being painted: strokes and fills go to the device, and are noted so that labels can
 * avoid them. Places are the device's.
 *
 * Paths stay near the picture, however far out their vertices lie: TeX has no length beyond six
 * metres, and other devices draw huge shapes badly or slowly. What lies outside is pressed onto a
 * frame around the picture. That changes neither the lines nor the fillings that can be seen. */
#pragma once

#include "picture/draw/device.h"
#include "picture/draw/viewport.h"

typedef struct {
    Box frame;
    Path path;
    Vec2 ring_start, last; /* as they were given */
} PathBuilder;

/* Keeps the memory of the path before. */
void path_builder_begin(PathBuilder *builder, bool closed);
void path_builder_add(PathBuilder *builder, Vec2 at, bool starts_ring);

/* What it costs to hide a point's length of something. */
typedef enum {
    OCCUPIED_FAINTLY = 1, /* by a lattice, or a hidden edge */
    OCCUPIED_BY_LINE = 6,
    OCCUPIED_BY_MARKER = 254, /* these two must not be hidden at all */
    OCCUPIED_BY_LABEL = 255,
} Occupant;

typedef struct {
    Vec2 origin, grain;
    int columns, rows;
    uint8_t *cells; /* the highest Occupant in each */
} Occupancy;

void occupancy_add_box(Occupancy *occupancy, Box box, Occupant occupant);
void occupancy_add_line(Occupancy *occupancy, Vec2 from, Vec2 to, Occupant occupant);

typedef struct {
    double cost;  /* of hiding all that is there */
    int occupant; /* the highest; 0 for none */
} Occupants;
Occupants occupancy_in(const Occupancy *occupancy, Box box);

#define LARGEST_TRUE_RADIUS 4000.0 /* TeX can draw no circle much larger */

typedef struct {
    Device *device;
    Viewport view;
    Occupancy occupancy;
    PathBuilder builder;
    bool unnoted; /* while set, lines and markers stay out of `occupancy` */
} Canvas;

Canvas canvas_new(Device *device, const Viewport *view);
void canvas_free(Canvas *canvas);

/* Ends the path in `builder`, and draws it. */
void canvas_path(Canvas *canvas, const Pen *pen);
void canvas_lines(Canvas *canvas, const Vec2 *corners, size_t count, bool closed, const Pen *pen);
void canvas_arc(Canvas *canvas, Arc arc, const Pen *pen);
void canvas_circle(Canvas *canvas, Vec2 centre, double radius, const Pen *pen);

/* The outline of a disk, a circle or an arc. */
Arc canvas_arc_of(const Canvas *canvas, const Shape *shape);
/* Where a box of this size lies if its middle is wanted `at`: on whole cells, if there are any. */
Box canvas_snap(const Canvas *canvas, Vec2 at, Vec2 size);
