/* A column of wrapped text, of any length, to be measured and then copied to the screen. */
#pragma once

#include "app/page.h"
#include "base/error.h"
#include "tui/frame_text.h"

typedef struct {
    int width;
    bool ascii;
    int rows;   /* so far, counting one that is still being written */
    int column; /* where the next character goes; 0 if it starts a row */
    int indent; /* of the rows after a paragraph's first; the paragraph's end resets it */
    Cell *cells;
    size_t capacity;
} TextBlock;

TextBlock text_block_new(const Frame *frame, int width);
void text_block_free(TextBlock *block);

/* Adds to the paragraph being written. */
void text_block_write(TextBlock *block, TextStyle pen, const char *format, ...) PRINTF_LIKE(3);
/* Moves on to a column of this row, and lets wrapped rows start there too. */
void text_block_tab(TextBlock *block, int column);
void text_block_end(TextBlock *block);

/* A whole paragraph; nothing if the text is empty. */
void text_block_say(TextBlock *block, TextStyle pen, const char *text);
/* After a gap, unless it is attached or continues a row. A passage also ends with a gap. */
void text_block_paragraph(TextBlock *block, const Paragraph *paragraph);
void text_block_passage(TextBlock *block, const Passage *passage);
/* Its name, and from `column` on its text. */
void text_block_row(TextBlock *block, const Row *row, TextStyle name, int column, TextStyle text);
/* One blank row, unless the block is empty or has just had one. */
void text_block_gap(TextBlock *block);
/* Takes back a last gap. */
void text_block_trim(TextBlock *block);
/* A title with a rule after it. */
void text_block_heading(TextBlock *block, const char *title);
/* Drops all rows but the first `rows`. */
void text_block_cut(TextBlock *block, int rows);
/* The same, and ends the last row in ".." to show it. */
void text_block_cut_short(TextBlock *block, int rows);

void text_block_draw(const TextBlock *block, Frame *frame, Rect rect, int first_row);
/* Draws it from its first row, and frees it. */
void text_block_show(TextBlock *block, Frame *frame, Rect rect);
