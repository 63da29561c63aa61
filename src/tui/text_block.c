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

void text_block_free(TextBlock *page)
{
    free(page->cells);
    page->cells = NULL;
}

static Cell *row_at(const TextBlock *page, int row)
{
    return page->cells + (size_t)row * page->width;
}

static void add_row(TextBlock *page)
{
    page->cells = must_reserve(page->cells, &page->capacity, (size_t)(page->rows + 1) * page->width,
                               sizeof(Cell));
    Cell *row = row_at(page, page->rows++);
    for (int i = 0; i < page->width; i++)
        row[i] = blank;
}

/* Where the unfinished word of a full row starts; the row's end if the word fills it. */
static int start_of_last_word(const TextBlock *page, const Cell *row)
{
    int length = page->column - page->indent;
    char *line = must_allocate(length + 1, 1);
    for (int i = 0; i <= length; i++)
        line[i] = i < length && row[page->indent + i].character == ' ' ? ' ' : 'x';
    int fits = (int)word_wrap(line, length + 1, length, NULL, NULL);
    free(line);
    return page->indent + fits + (fits < length);
}

/* Starts a new row, and takes the unfinished word along. */
static void wrap(TextBlock *page, bool within_word)
{
    add_row(page);
    Cell *old = row_at(page, page->rows - 2), *new = row_at(page, page->rows - 1);
    int end = page->column, start = within_word ? start_of_last_word(page, old) : end;
    page->column = page->indent;
    for (int i = start; i < end; i++) {
        new[page->column++] = old[i];
        old[i] = blank;
    }
}

static void put(TextBlock *page, TextStyle pen, uint32_t character, int room_needed)
{
    if (page->column == 0)
        add_row(page);
    /* A space past the end is only noted, so that no row starts with one. */
    if (character == ' ' && page->column >= page->width) {
        page->column = page->width + 1;
        return;
    }
    if (page->column + room_needed > page->width)
        wrap(page, page->column <= page->width);
    row_at(page, page->rows - 1)[page->column++] = (Cell){character, pen.ink, pen.tint, pen.style};
}

void text_block_write_text(TextBlock *page, TextStyle pen, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;) {
        uint32_t cells[MOST_CELLS_A_CHARACTER];
        int count = frame_text_spell(&text, page->ascii, cells);
        for (int i = 0; i < count; i++)
            put(page, pen, cells[i], i + 1 < count && cells[i + 1] == CELL_CONTINUED ? 2 : 1);
    }
}

void text_block_write(TextBlock *page, TextStyle pen, const char *format, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    text_block_write_text(page, pen, text, strlen(text));
}

void text_block_tab(TextBlock *page, int column)
{
    while (page->column < column && page->column < page->width - 1)
        put(page, PEN(TEXT), ' ', 1);
    page->indent = column < page->width - 4 ? column : 0;
}

void text_block_end(TextBlock *page)
{
    page->column = page->indent = 0;
}

void text_block_say(TextBlock *page, TextStyle pen, const char *text)
{
    text_block_write_text(page, pen, text, strlen(text));
    text_block_end(page);
}

static bool ends_in_text(const TextBlock *page)
{
    for (int i = 0; page->rows > 0 && i < page->width; i++)
        if (row_at(page, page->rows - 1)[i].character != ' ')
            return true;
    return false;
}

void text_block_gap(TextBlock *page)
{
    text_block_end(page);
    if (ends_in_text(page))
        add_row(page);
}

void text_block_trim(TextBlock *page)
{
    if (!ends_in_text(page))
        text_block_cut(page, page->rows - 1);
}

void text_block_heading(TextBlock *page, const char *title)
{
    text_block_end(page);
    text_block_write(page, BOLD(ACCENT), "%s ", title);
    while (page->column < page->width)
        text_block_write(page, PEN(FAINT), "─");
    text_block_end(page);
}

void text_block_cut(TextBlock *page, int rows)
{
    text_block_end(page);
    if (page->rows > rows)
        page->rows = rows < 0 ? 0 : rows;
}

void text_block_cut_short(TextBlock *page, int rows)
{
    text_block_cut(page, rows);
    for (int i = 1; i <= 2 && page->rows > 0; i++)
        row_at(page, page->rows - 1)[page->width - i] = (Cell){'.', INK_QUIET, TINT_NONE, 0};
}

void text_block_draw(const TextBlock *page, Frame *frame, Rect rect, int first_row)
{
    for (int row = 0; row < rect.rows && first_row + row < page->rows; row++) {
        for (int column = 0; column < rect.columns && column < page->width; column++) {
            Cell cell = row_at(page, first_row + row)[column];
            frame_text_cell(frame, rect.column + column, rect.row + row,
                            (TextStyle){cell.ink, cell.tint, cell.style}, cell.character);
        }
    }
}
