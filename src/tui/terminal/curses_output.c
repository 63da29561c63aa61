#include "tui/terminal/curses_output.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "tui/terminal/tty.h"

typedef struct {
    short pair;
    attr_t plain, strong;
} TextStyle;

struct CursesOutput {
    ColourDepth depth;
    TextStyle pens[TINT_COUNT][INK_COUNT];
    int columns, rows; /* of `shown`; 0 when nothing is known of the screen */
    Cell *shown;
    cchar_t *line;
};

CursesOutput *curses_output_new(ColourDepth depth, Theme theme)
{
    CursesOutput *output = must_allocate(1, sizeof *output);
    output->depth = depth;
    curses_output_set_theme(output, theme);
    return output;
}

void curses_output_free(CursesOutput *output)
{
    free(output->shown);
    free(output->line);
    free(output);
}

/* Terminals such as xterm-direct take a colour as its red, green and blue. */
static int colour_number(int colour)
{
    return COLORS >= 0x1000000 && colour >= 16 ? palette_rgb(colour) : colour;
}

static TextStyle make_pen(ColourDepth depth, Theme theme, Ink ink, Tint tint)
{
    static const attr_t weights[] = {[WEIGHT_BOLD] = A_BOLD, [WEIGHT_DIM] = A_DIM};
    Look look = palette_look(depth, theme, ink, tint);
    TextStyle pen = {.plain = weights[look.weight], .strong = weights[look.strong]};
    if (depth != COLOURS_NONE) {
        pen.pair = (short)(1 + ink + (depth == COLOURS_256 ? tint * INK_COUNT : 0));
        init_extended_pair(pen.pair, colour_number(look.foreground.colour),
                           colour_number(look.background.colour));
    }
    return pen;
}

void curses_output_set_theme(CursesOutput *output, Theme theme)
{
    for (Tint tint = 0; tint < TINT_COUNT; tint++)
        for (Ink ink = 0; ink < INK_COUNT; ink++)
            output->pens[tint][ink] = make_pen(output->depth, theme, ink, tint);
    if (output->depth == COLOURS_256)
        tty_soften_tints(theme);
    curses_output_forget(output);
}

void curses_output_forget(CursesOutput *output)
{
    output->columns = output->rows = 0;
}

/* The cells that a character takes; 0 if it must not be sent. */
static int width_of(uint32_t character, bool ascii)
{
    if ((character >= ' ' && character <= '~') || character == CELL_IMAGE)
        return 1;
    if (ascii || character > 0x10FFFF || !text_is_printable(character))
        return 0;
    int width = wcwidth((wchar_t)character);
    return width < 0 ? 0 : width;
}

static void convert(const CursesOutput *output, Cell cell, cchar_t *out)
{
    /* To curses, a blank under the image differs from any other. So it writes that cell when the
     * image leaves it, and never clears the rest of a line across the image. */
    attr_t under_image = cell.character == CELL_IMAGE ? A_PROTECT : A_NORMAL;
    if (under_image)
        cell.character = ' ';
    /* A blank shows no ink, and one ink for all blanks saves changes of colour. */
    if (cell.character == ' ' && !(cell.style & (STYLE_REVERSE | STYLE_UNDERLINE)))
        cell = (Cell){.character = ' ', .tint = cell.tint};
    TextStyle pen = output->pens[cell.tint % TINT_COUNT][cell.ink % INK_COUNT];
    attr_t attributes = under_image | (cell.style & STYLE_BOLD ? pen.strong : pen.plain);
    if (cell.style & STYLE_REVERSE)
        attributes |= A_REVERSE;
    if (cell.style & STYLE_UNDERLINE)
        attributes |= A_UNDERLINE;
    setcchar(out, (wchar_t[]){(wchar_t)cell.character, 0}, attributes, pen.pair, NULL);
}

static void frame_text_row(CursesOutput *output, const Frame *frame, int row)
{
    const Cell *cells = &frame->cells[(size_t)row * frame->columns];
    int count = 0;
    for (int column = 0; column < frame->columns; column++) {
        Cell cell = cells[column];
        int width = width_of(cell.character, frame->ascii);
        bool has_room =
            column + 1 < frame->columns && cells[column + 1].character == CELL_CONTINUED;
        if (width == 2 && has_room)
            column++;
        else if (width != 1)
            cell.character = cell.character == CELL_CONTINUED ? ' ' : '?';
        convert(output, cell, &output->line[count++]);
    }
    mvadd_wchnstr(row, 0, output->line, count);
}

static bool same_cells(const Cell *a, const Cell *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i].character != b[i].character || a[i].ink != b[i].ink || a[i].tint != b[i].tint ||
            a[i].style != b[i].style)
            return false;
    return true;
}

static void start_afresh(CursesOutput *output, const Frame *frame)
{
    free(output->shown);
    free(output->line);
    output->columns = frame->columns;
    output->rows = frame->rows;
    output->shown = must_allocate((size_t)frame->columns * frame->rows, sizeof(Cell));
    output->line = must_allocate(frame->columns + 1, sizeof(cchar_t));
    /* Clearing in the theme's own background spares the eye a flash. */
    cchar_t blank;
    convert(output, (Cell){.character = ' '}, &blank);
    bkgrndset(&blank);
    clearok(curscr, true);
}

void curses_output_send(CursesOutput *output, const Frame *frame)
{
    bool afresh = output->columns != frame->columns || output->rows != frame->rows;
    if (afresh)
        start_afresh(output, frame);
    for (int row = 0; row < frame->rows; row++) {
        size_t first = (size_t)row * frame->columns;
        if (afresh || !same_cells(&frame->cells[first], &output->shown[first], frame->columns)) {
            frame_text_row(output, frame, row);
            memcpy(&output->shown[first], &frame->cells[first], frame->columns * sizeof(Cell));
            /* Given several rows at once, curses may scroll them, and an image with them. */
            if (frame->cell_width > 0 && !afresh)
                refresh();
        }
    }
    move(frame->rows - 1, frame->columns - 1); /* not every terminal can hide its cursor */
    refresh();
}
