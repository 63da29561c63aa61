/* A device that only notes where the picture has ink, to a square point, so that labels can avoid
 * it. Tints leave none. */
#pragma once

#include "export/device.h"

typedef enum { INK_NONE, INK_FAINT, INK_FIRM, INK_LABEL, INK_KINDS } InkKind;

typedef struct {
    Box picture;
    int columns, rows;
    unsigned char *cells; /* the strongest InkKind in each */
    size_t pieces;        /* drawn so far: one a vertex, four an arc */
} Ink;

/* Its target is an Ink. */
extern const Device ink_device;

Ink ink_new(const Page *page);
void ink_free(Ink *ink);

void ink_fill(Ink *ink, Box box, InkKind kind);

/* How many cells of each kind a box touches. */
typedef struct {
    int cells[INK_KINDS];
} InkCount;
InkCount ink_count(const Ink *ink, Box box);
