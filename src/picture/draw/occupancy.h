/* Where a picture has ink so far, so that labels can avoid it. */
#pragma once

#include "picture/draw/device.h"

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

/* `cell` is the device's. */
Occupancy occupancy_new(Box picture, Vec2 cell);
void occupancy_free(Occupancy *occupancy);

void occupancy_add_box(Occupancy *occupancy, Box box, Occupant occupant);
void occupancy_add_line(Occupancy *occupancy, Vec2 from, Vec2 to, Occupant occupant);

typedef struct {
    double cost;  /* of hiding all that is there */
    int occupant; /* the highest; 0 for none */
} Occupants;
Occupants occupancy_in(const Occupancy *occupancy, Box box);
