#include "tui/terminal/pixel_support.h"

#include <limits.h>
#include <math.h>

#include "config.h"

/* One black pixel, which the terminal checks and does not keep. */
#define ASK_KITTY ESC "_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA" ESC "\\"
#define ASK_CELL_SIZE ESC "[16t"
#define ASK_SIXEL_COLOURS ESC "[?1;1;0S"
#define ASK_SIXEL_SIZE ESC "[?2;1;0S"
#define ASK_PIXEL_MOUSE ESC "[?1016$p"
#define ASK_ALL_BUT_KITTY ASK_CELL_SIZE ASK_SIXEL_COLOURS ASK_SIXEL_SIZE ASK_PIXEL_MOUSE

/* The cell of the VT340, for a terminal that does not tell its own. */
enum { USUAL_WIDTH = 10, USUAL_HEIGHT = 20 };
enum { LEAST_SIXEL_SIDE = 200, MOST_KITTY_SIDE = 10000 };
/* A window with more pixels is drawn with fewer, which a kitty terminal stretches. */
#define KITTY_PIXELS 4e6
/* No screen has more, so the reports were wrong. */
#define WINDOW_PIXELS 4e7

PixelSupport pixel_support_start(const DisplayOptions *options, const Abilities *abilities)
{
    bool plain = !HAVE_PIXELS || options->ascii || abilities->depth == COLOURS_NONE;
    bool automatic = options->graphics == GRAPHICS_AUTO;
    return (PixelSupport){.choice = automatic && plain ? GRAPHICS_CELLS : options->graphics};
}

const char *pixel_support_queries(const PixelSupport *support, const Abilities *abilities)
{
    if (support->choice == GRAPHICS_CELLS)
        return "";
    bool ask_kitty = support->choice == GRAPHICS_AUTO && !abilities->prints_apc;
    return ask_kitty ? ASK_KITTY ASK_ALL_BUT_KITTY : ASK_ALL_BUT_KITTY;
}

const char *pixel_support_size_queries(const PixelMode *mode)
{
    if (mode->graphics == GRAPHICS_CELLS)
        return "";
    return mode->graphics == GRAPHICS_SIXEL ? ASK_CELL_SIZE ASK_SIXEL_SIZE : ASK_CELL_SIZE;
}

static bool could_be_cell(int width, int height)
{
    return width >= 3 && height >= width && height <= 4 * width && height <= LEAST_SIXEL_SIDE;
}

void pixel_support_learn(PixelSupport *support, TerminalReport report)
{
    switch (report.kind) {
    case REPORT_IDENTITY:
        /* Later ones only show that the terminal has caught up. */
        support->sixel = support->identified ? support->sixel : report.yes;
        support->identified = true;
        break;
    case REPORT_KITTY: support->kitty = report.yes; break;
    case REPORT_SIXEL_COLOURS: support->few_colours = !report.yes; break;
    case REPORT_PIXEL_MOUSE: support->pixel_mouse = report.yes; break;
    case REPORT_CELL_SIZE:
        support->cell_width = report.width;
        support->cell_height = report.height;
        break;
    case REPORT_SIXEL_SIZE:
        support->most_width = report.width;
        support->most_height = report.height;
        break;
    default: break;
    }
}

/* A kitty image is fitted to its cells. A sixel image is not, so a guess at their size could put it
 * over the text. */
static Graphics choose_graphics(const PixelSupport *support, bool cell_is_known)
{
    if (support->choice != GRAPHICS_AUTO)
        return support->choice;
    if (support->identified && support->kitty)
        return GRAPHICS_KITTY;
    bool sixel = support->sixel && !support->few_colours && cell_is_known;
    return sixel ? GRAPHICS_SIXEL : GRAPHICS_CELLS;
}

static int sixel_limit(int told)
{
    return told <= 0 ? INT_MAX : told < LEAST_SIXEL_SIDE ? LEAST_SIXEL_SIDE : told;
}

PixelMode pixel_support_mode(const PixelSupport *support, WindowSize window)
{
    int width = window.cell_width, height = window.cell_height;
    bool known = could_be_cell(width, height) && height >= 1.5 * width && height <= 2.7 * width;
    if (could_be_cell(support->cell_width, support->cell_height)) {
        width = support->cell_width;
        height = support->cell_height;
        known = true;
    } else if (!known) {
        width = USUAL_WIDTH;
        height = USUAL_HEIGHT;
    }
    PixelMode mode = {choose_graphics(support, known), .aspect = (double)height / width};
    double pixels = (double)window.columns * width * window.rows * height;
    if (mode.graphics == GRAPHICS_CELLS || pixels > WINDOW_PIXELS)
        return (PixelMode){GRAPHICS_CELLS, .aspect = mode.aspect};

    bool kitty = mode.graphics == GRAPHICS_KITTY;
    /* Only the width is chosen, so that rounding changes the shape of a cell very little. */
    mode.cell_width = kitty ? (int)ceil(width * fmin(1, sqrt(KITTY_PIXELS / pixels))) : width;
    mode.cell_height = (int)lround(mode.cell_width * mode.aspect);
    mode.most_width = kitty ? MOST_KITTY_SIDE : sixel_limit(support->most_width);
    mode.most_height = kitty ? MOST_KITTY_SIDE : sixel_limit(support->most_height);
    if (known && support->pixel_mouse) {
        mode.mouse_width = width;
        mode.mouse_height = height;
    }
    return mode;
}

/* A drag goes on outside the window, where it counts as at the edge. */
static int cell_at(int reported, int cell_size, int cells, double *from_middle)
{
    int size = cell_size ? cell_size : 1, last = cells * size - 1;
    int inside = reported < 0 ? 0 : reported > last ? last : reported;
    *from_middle = (inside % size + 0.5) / size - 0.5;
    return inside / size;
}

Event pixel_support_place(const PixelMode *mode, WindowSize window, Event event)
{
    event.column = cell_at(event.column, mode->mouse_width, window.columns, &event.dx);
    event.row = cell_at(event.row, mode->mouse_height, window.rows, &event.dy);
    return event;
}
