/* One screenful of character cells. Screens draw into a Frame and never meet curses, so they can
 * be tested without a terminal. Colours are named by what they mean; palette.c picks them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "picture/draw/ink.h"

/* A soft background: an ink from INK_CASE on, at a level of strength from 1. With few colours tints
 * are not shown. */
enum { TINT_INKS = INK_COUNT - INK_CASE, TINT_LEVELS = 4, CASE_TINTS = CASE_INKS };
typedef enum { TINT_NONE, TINT_CASE, TINT_COUNT = TINT_CASE + TINT_INKS * TINT_LEVELS } Tint;

static inline Tint tint_of(Ink ink, int level)
{
    return TINT_CASE + (ink - INK_CASE) +
           TINT_INKS * (level < TINT_LEVELS ? level - 1 : TINT_LEVELS - 1);
}

static inline Ink tint_ink(Tint tint)
{
    return INK_CASE + (tint - TINT_CASE) % TINT_INKS;
}

static inline int tint_level(Tint tint)
{
    return (int)(tint + TINT_INKS - TINT_CASE) / TINT_INKS;
}

/* As a cell's ink, it draws the character in the colour of a tint. */
#define INK_OF_TINT(tint) (INK_COUNT + (tint))

enum { STYLE_BOLD = 1, STYLE_REVERSE = 2, STYLE_UNDERLINE = 4 };

/* Stands in the cell to the right of a character that is two cells wide. */
#define CELL_CONTINUED UINT32_C(0)
/* Stands where the frame's image shows. Whatever is written over it hides that part. */
#define CELL_IMAGE UINT32_C(0x110001)

typedef struct {
    uint32_t character;
    uint8_t ink, tint, style;
} Cell;

typedef struct {
    int column, row, columns, rows;
} Rect;

/* See frame_image.h. */
typedef struct {
    Rect rect;         /* of no size if the frame has no image */
    int width, height; /* in pixels */
    uint32_t *pixels;  /* opaque 0xFFRRGGBB, row by row with no padding: cairo's ARGB32 */
} FrameImage;

typedef struct {
    int columns, rows;
    Cell *cells;   /* row by row */
    bool ascii;    /* nothing beyond ASCII may be drawn */
    bool tinted;   /* tints show; without them an area needs a pattern */
    double aspect; /* a cell's height over its width */
    Theme theme;

    double cell_width,
        cell_height; /* in pixels, not always whole; 0 if the terminal shows no images */
    FrameImage image;
} Frame;
