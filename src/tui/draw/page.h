/* A column of wrapped text, of any length, to be measured and then copied to the screen. */
#pragma once

#include "base/error.h"
#include "tui/draw/paint.h"

typedef struct {
    int width;
    bool ascii;
    int rows;   /* so far, counting one that is still being written */
    int column; /* where the next character goes; 0 if it starts a row */
    int indent; /* of the rows after a paragraph's first; the paragraph's end resets it */
    Cell *cells;
    size_t capacity;
} Page;

Page page_new(const Frame *frame, int width);
void page_free(Page *page);

/* Adds to the paragraph being written. */
void page_write(Page *page, Pen pen, const char *format, ...) PRINTF_LIKE(3);
void page_write_text(Page *page, Pen pen, const char *text, size_t length);
/* Moves on to a column of this row, and lets wrapped rows start there too. */
void page_tab(Page *page, int column);
void page_end(Page *page);

/* A whole paragraph; nothing if the text is empty. */
void page_say(Page *page, Pen pen, const char *text);
/* One blank row, unless the page is empty or has just had one. */
void page_gap(Page *page);
/* Takes back a last gap. */
void page_trim(Page *page);
/* A title with a rule after it. */
void page_heading(Page *page, const char *title);
/* Drops all rows but the first `rows`. */
void page_cut(Page *page, int rows);
/* The same, and ends the last row in ".." to show it. */
void page_cut_short(Page *page, int rows);

void page_draw(const Page *page, Frame *frame, Rect rect, int first_row);
