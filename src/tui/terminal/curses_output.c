#include "tui/terminal/curses_output.h"

#include <curses.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "base/must_allocate.h"
#include "base/text.h"
#include "config.h"
#include "tui/terminal/tty.h"

enum { CELL_INKS = INK_OF_TINT(TINT_COUNT) };
/* Without extended colours, as in Apple's curses, a character has eight bits for its pair. */
#define MOST_PAIRS (HAVE_INIT_EXTENDED_PAIR ? SHRT_MAX : 256)

struct CursesOutput {
    ColourDepth depth;
    Theme theme;
    short pairs[TINT_COUNT][CELL_INKS]; /* made when first needed; 0 until then */
    int pair_count;
    bool out_of_pairs;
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

static void define_pair(short pair, Swatch foreground, Swatch background)
{
#if HAVE_INIT_EXTENDED_PAIR
    /* Terminals such as xterm-direct take a colour as its red, green and blue, but read a number
     * below 256 as one of the palette's. No eye sees the green that avoids that. */
    if (COLORS >= 0x1000000 && foreground.colour >= 16) {
        init_extended_pair(pair, foreground.rgb < 0x100 ? foreground.rgb + 0x100 : foreground.rgb,
                           background.rgb < 0x100 ? background.rgb + 0x100 : background.rgb);
        return;
    }
#endif
    init_pair(pair, (short)foreground.colour, (short)background.colour);
}

static short pair_of(CursesOutput *output, Cell cell, CellColours colours)
{
    short *pair = &output->pairs[output->depth == COLOURS_256 ? cell.tint : TINT_NONE][cell.ink];
    if (*pair || output->depth == COLOURS_NONE)
        return *pair;
    if (output->pair_count + 1 >= COLOR_PAIRS || output->pair_count + 1 >= MOST_PAIRS) {
        output->out_of_pairs = true;
        return 1;
    }
    *pair = (short)++output->pair_count;
    define_pair(*pair, colours.foreground, colours.background);
    return *pair;
}

void curses_output_set_theme(CursesOutput *output, Theme theme)
{
    output->theme = theme;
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

static void convert(CursesOutput *output, Cell cell, cchar_t *out)
{
    static const attr_t weights[] = {[WEIGHT_BOLD] = A_BOLD, [WEIGHT_DIM] = A_DIM};
    /* To curses, a blank under the image differs from any other. So it writes that cell when the
     * image leaves it, and never clears the rest of a line across the image. */
    attr_t under_image = cell.character == CELL_IMAGE ? A_PROTECT : A_NORMAL;
    if (under_image)
        cell.character = ' ';
    /* A blank shows no ink, and one ink for all blanks saves changes of colour. */
    if (cell.character == ' ' && !(cell.style & (STYLE_REVERSE | STYLE_UNDERLINE)))
        cell = (Cell){.character = ' ', .tint = cell.tint};
    cell.tint %= TINT_COUNT;
    cell.ink %= CELL_INKS;
    CellColours colours = palette_colours(output->depth, output->theme, cell.ink, cell.tint);
    attr_t attributes =
        under_image | weights[cell.style & STYLE_BOLD ? colours.strong : colours.weight];
    if (cell.style & STYLE_REVERSE)
        attributes |= A_REVERSE;
    if (cell.style & STYLE_UNDERLINE)
        attributes |= A_UNDERLINE;
    setcchar(out, (wchar_t[]){(wchar_t)cell.character, 0}, attributes,
             pair_of(output, cell, colours), NULL);
}

static bool same_cells(const Cell *a, const Cell *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i].character != b[i].character || a[i].ink != b[i].ink || a[i].tint != b[i].tint ||
            a[i].style != b[i].style)
            return false;
    return true;
}

static void send_row(CursesOutput *output, const Frame *frame, int row)
{
    const Cell *cells = &frame->cells[(size_t)row * frame->columns];
    int count = 0;
    for (int column = 0; column < frame->columns; column++) {
        Cell cell = cells[column];
        /* Most of a row is runs of one blank. */
        if (column > 0 && cell.character == ' ' && same_cells(&cell, &cells[column - 1], 1)) {
            output->line[count] = output->line[count - 1];
            count++;
            continue;
        }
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

static void start_afresh(CursesOutput *output, const Frame *frame)
{
    free(output->shown);
    free(output->line);
    output->columns = frame->columns;
    output->rows = frame->rows;
    output->shown = must_allocate((size_t)frame->columns * frame->rows, sizeof(Cell));
    output->line = must_allocate(frame->columns + 1, sizeof(cchar_t));
    memset(output->pairs, 0, sizeof output->pairs);
    output->pair_count = 0;
    /* Clearing in the theme's own background spares the eye a flash. */
    cchar_t blank;
    convert(output, (Cell){.character = ' '}, &blank);
    bkgrndset(&blank);
    clearok(curscr, true);
}

static void send_rows(CursesOutput *output, const Frame *frame, bool afresh)
{
    output->out_of_pairs = false;
    if (afresh)
        start_afresh(output, frame);
    for (int row = 0; row < frame->rows; row++) {
        size_t first = (size_t)row * frame->columns;
        if (afresh || !same_cells(&frame->cells[first], &output->shown[first], frame->columns)) {
            send_row(output, frame, row);
            memcpy(&output->shown[first], &frame->cells[first], frame->columns * sizeof(Cell));
            /* Given several rows at once, curses may scroll them, and an image with them. */
            if (frame->cell_width > 0 && !afresh)
                refresh();
        }
    }
}

void curses_output_send(CursesOutput *output, const Frame *frame)
{
    bool afresh = output->columns != frame->columns || output->rows != frame->rows;
    send_rows(output, frame, afresh);
    if (output->out_of_pairs && !afresh) /* earlier frames have used them up */
        send_rows(output, frame, true);
    move(frame->rows - 1, frame->columns - 1); /* not every terminal can hide its cursor */
    refresh();
}
