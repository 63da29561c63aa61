/* Putting text into a Frame. Any text is safe here: what cannot be shown becomes '?'. */
#pragma once

#include <stddef.h>

#include "picture/draw/passage.h"
#include "tui/terminal/frame.h"

static inline bool rect_contains(Rect rect, int column, int row)
{
    return column >= rect.column && column < rect.column + rect.columns && row >= rect.row &&
           row < rect.row + rect.rows;
}

typedef struct {
    uint8_t ink, tint, style;
} TextStyle;

#define PEN(name) ((TextStyle){INK_##name, TINT_NONE, 0})
#define BOLD(name) ((TextStyle){INK_##name, TINT_NONE, STYLE_BOLD})

#define NO_BREAK_SPACE UINT32_C(0xA0)
#define MOST_CELLS_A_CHARACTER 6

/* Reads one character, and writes what its cells hold. In ASCII that may be a word, as for a root
 * sign. Returns how many cells it takes: none for an accent on its own. */
int frame_text_spell(const char **cursor, bool ascii, uint32_t cells[MOST_CELLS_A_CHARACTER]);
int frame_text_width(const Frame *frame, const char *text);

/* Both ignore whatever falls outside the frame. */
void frame_text_cell(Frame *frame, int column, int row, TextStyle pen, uint32_t character);
void frame_text_fill(Frame *frame, Rect rect, TextStyle pen, const char *character);

/* Writes at the start of `line`, which then starts after the text. What does not fit ends in "..".
 */
void frame_text_write(Frame *frame, Rect *line, TextStyle pen, const char *text);

/* The same, for a paragraph of one line. */
void frame_text_paragraph(Frame *frame, Rect *line, const Paragraph *paragraph);
/* A run's style, and its text: for an action, its key. */
TextStyle frame_text_of_run(const Paragraph *paragraph, const Run *run, bool ascii,
                            char text[sizeof paragraph->text]);
