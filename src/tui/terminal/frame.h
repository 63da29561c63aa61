/* One screenful of character cells. Screens draw into a Frame and never meet curses, so they can
 * be tested without a terminal. Colours are named by what they mean; palette.c picks them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define BALL_INKS 4
#define CASE_TINTS 4

typedef enum {
    INK_TEXT,
    INK_QUIET,  /* secondary text, still easy to read */
    INK_FAINT,  /* rules, lattices, whatever is far away */
    INK_ACCENT, /* headings and keys */
    INK_GOOD,
    INK_BAD,
    INK_POINT,   /* Alice's covered points */
    INK_PENDING, /* her uncovered one */
    INK_WORKING, /* her candidates and constructions */
    INK_GHOST,
    INK_WITNESS,
    INK_BALL, /* the first of BALL_INKS cool colours */
    INK_COUNT = INK_BALL + BALL_INKS,
} Ink;

/* Soft backgrounds, on which every ink can be read. With few colours they are not shown. */
typedef enum {
    TINT_NONE,
    TINT_COVERED,
    TINT_GHOST,
    TINT_WITNESS,
    TINT_OPEN,
    TINT_CASE, /* the first of CASE_TINTS */
    TINT_COUNT = TINT_CASE + CASE_TINTS,
} Tint;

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

    int cell_width, cell_height; /* in pixels; 0 if the terminal shows no images */
    FrameImage image;
} Frame;
