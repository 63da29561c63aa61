#include "tui/text_block.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/word_wrap.h"

static const Cell blank = {' ', INK_TEXT, TINT_NONE, 0};

TextBlock text_block_new(const Frame *frame, int width)
{
    return (TextBlock){.width = width < 8 ? 8 : width, .ascii = frame->ascii};
}

void text_block_free(TextBlock *block)
{
    free(block->cells);
    block->cells = NULL;
}

static Cell *row_at(const TextBlock *block, int row)
{
    return block->cells + (size_t)row * block->width;
}

static void add_row(TextBlock *block)
{
    MUST_RESERVE(block->cells, block->capacity, (size_t)(block->rows + 1) * block->width);
    Cell *row = row_at(block, block->rows++);
    for (int i = 0; i < block->width; i++)
        row[i] = blank;
}

/* Where the unfinished word of a full row starts; the row's end if the word fills it. */
static int start_of_last_word(const TextBlock *block, const Cell *row)
{
    int length = block->column - block->indent;
    char *line = must_allocate(length + 1, 1);
    for (int i = 0; i <= length; i++)
        line[i] = i < length && row[block->indent + i].character == ' ' ? ' ' : 'x';
    int fits = (int)word_wrap(line, length + 1, length, NULL, NULL);
    free(line);
    return block->indent + fits + (fits < length);
}

/* Starts a new row, and takes the unfinished word along. */
static void wrap(TextBlock *block, bool within_word)
{
    add_row(block);
    Cell *old = row_at(block, block->rows - 2), *new = row_at(block, block->rows - 1);
    int end = block->column, start = within_word ? start_of_last_word(block, old) : end;
    block->column = block->indent;
    for (int i = start; i < end; i++) {
        new[block->column++] = old[i];
        old[i] = blank;
    }
}

static void put(TextBlock *block, TextStyle pen, uint32_t character, int room_needed)
{
    if (block->column == 0)
        add_row(block);
    /* A space past the end is only noted, so that no row starts with one. */
    if (character == ' ' && block->column >= block->width) {
        block->column = block->width + 1;
        return;
    }
    if (block->column + room_needed > block->width)
        wrap(block, block->column <= block->width);
    row_at(block, block->rows - 1)[block->column++] =
        (Cell){character, pen.ink, pen.tint, pen.style};
}

static void write_text(TextBlock *block, TextStyle pen, const char *text)
{
    while (*text) {
        uint32_t cells[MOST_CELLS_A_CHARACTER];
        int count = frame_text_spell(&text, block->ascii, cells);
        for (int i = 0; i < count; i++)
            put(block, pen, cells[i], i + 1 < count && cells[i + 1] == CELL_CONTINUED ? 2 : 1);
    }
}

void text_block_write(TextBlock *block, TextStyle pen, const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    write_text(block, pen, text);
}

void text_block_tab(TextBlock *block, int column)
{
    while (block->column < column && block->column < block->width - 1)
        put(block, PEN(TEXT), ' ', 1);
    block->indent = column < block->width - 4 ? column : 0;
}

void text_block_end(TextBlock *block)
{
    block->column = block->indent = 0;
}

void text_block_say(TextBlock *block, TextStyle pen, const char *text)
{
    write_text(block, pen, text);
    text_block_end(block);
}

void text_block_paragraph(TextBlock *block, const Paragraph *paragraph)
{
    char text[sizeof paragraph->text];
    if (!paragraph->attached && block->column == 0)
        text_block_gap(block);
    if (paragraph->formula)
        text_block_tab(block, 1);
    for (Run run = {0}; paragraph_next_run(paragraph, &run);) {
        TextStyle style = frame_text_of_run(paragraph, &run, block->ascii, text);
        write_text(block, style, text);
    }
    text_block_end(block);
}

void text_block_passage(TextBlock *block, const Passage *passage)
{
    for (size_t i = 0; i < passage->count; i++)
        text_block_paragraph(block, &passage->paragraphs[i]);
    text_block_gap(block);
}

void text_block_row(TextBlock *block, const Row *row, TextStyle name, int column, TextStyle text)
{
    text_block_write(block, name, "%s ", row->name);
    text_block_tab(block, column);
    text_block_say(block, text, row->text);
}

static bool ends_in_text(const TextBlock *block)
{
    for (int i = 0; block->rows > 0 && i < block->width; i++)
        if (row_at(block, block->rows - 1)[i].character != ' ')
            return true;
    return false;
}

void text_block_gap(TextBlock *block)
{
    text_block_end(block);
    if (ends_in_text(block))
        add_row(block);
}

void text_block_trim(TextBlock *block)
{
    if (!ends_in_text(block))
        text_block_cut(block, block->rows - 1);
}

void text_block_heading(TextBlock *block, const char *title)
{
    text_block_end(block);
    text_block_write(block, BOLD(ACCENT), "%s ", title);
    while (block->column < block->width)
        text_block_write(block, PEN(FAINT), "─");
    text_block_end(block);
}

void text_block_cut(TextBlock *block, int rows)
{
    text_block_end(block);
    if (block->rows > rows)
        block->rows = rows < 0 ? 0 : rows;
}

void text_block_cut_short(TextBlock *block, int rows)
{
    text_block_cut(block, rows);
    for (int i = 1; i <= 2 && block->rows > 0; i++)
        row_at(block, block->rows - 1)[block->width - i] = (Cell){'.', INK_QUIET, TINT_NONE, 0};
}

void text_block_draw(const TextBlock *block, Frame *frame, Rect rect, int first_row)
{
    for (int row = 0; row < rect.rows && first_row + row < block->rows; row++) {
        for (int column = 0; column < rect.columns && column < block->width; column++) {
            Cell cell = row_at(block, first_row + row)[column];
            frame_text_cell(frame, rect.column + column, rect.row + row,
                            (TextStyle){cell.ink, cell.tint, cell.style}, cell.character);
        }
    }
}

void text_block_show(TextBlock *block, Frame *frame, Rect rect)
{
    text_block_draw(block, frame, rect, 0);
    text_block_free(block);
}
