#include "tui/terminal/pixel_support.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "config.h"

/* One black pixel, which the terminal checks and does not keep. */
#define ASK_KITTY ESC "_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA" ESC "\\"
#define ASK_NAME ESC "[>0q"
#define ASK_SIZES ESC "[16t" ESC "[14t"
#define ASK_SIXEL_COLOURS ESC "[?1;1;0S"
#define ASK_SIXEL_SIZE ESC "[?2;1;0S"
#define ASK_MODES ESC "[?1016$p" ESC "[?80$p"
#define ASK_ALL_BUT_KITTY ASK_NAME ASK_SIZES ASK_SIXEL_COLOURS ASK_SIXEL_SIZE ASK_MODES
/* A line for each terminal that shows our session: 1 if tmux sends it sixel, and its name. */
#define ASK_TMUX                                                                                   \
    "tmux list-clients -t \"$TMUX_PANE\" </dev/null 2>/dev/null -F "                               \
    "'#{&&:#{m:*sixel*,#{client_termfeatures}},#{client_cell_width}} #{client_termtype}'"

#define XTERM "XTerm("
#define XTERM_JS "xterm.js"
/* Before this version, xterm had mode 80 the wrong way round. */
#define XTERM_WITH_TRUE_CORNER 369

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
    PixelSupport support = {.choice = automatic && plain ? GRAPHICS_CELLS : options->graphics};
    const char *name = tty_is_in("vscode") ? XTERM_JS : getenv("XTERM_VERSION");
    text_copy(support.name, sizeof support.name,
              abilities->multiplexed ? "screen"
              : name                 ? name
                                     : "");
    return support;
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
    return mode->graphics == GRAPHICS_SIXEL ? ASK_SIZES ASK_SIXEL_SIZE : ASK_SIZES;
}

static bool could_be_cell(int width, int height)
{
    return width >= 3 && height >= width && height <= 4 * width && height <= LEAST_SIXEL_SIDE;
}

static bool is_multiplexer(const char *name)
{
    return text_starts_with(name, "tmux") || text_starts_with(name, "Zellij") ||
           text_starts_with(name, "screen");
}

void pixel_support_ask_tmux(PixelSupport *support)
{
    /* Without TMUX, as at the far end of ssh, the command would reach some other server. */
    if (support->choice != GRAPHICS_AUTO || !support->sixel ||
        !text_starts_with(support->name, "tmux") || !getenv("TMUX"))
        return;
    FILE *clients = popen(ASK_TMUX, "r"); /* NOLINT(cert-env33-c): the command is a constant */
    int count = 0, with_sixel = 0;
    for (char line[256]; clients && fgets(line, sizeof line, clients); count++)
        with_sixel += text_starts_with(line, "1 ") && !is_multiplexer(line + 2);
    support->sixel_through_tmux =
        clients && pclose(clients) == 0 && count > 0 && with_sixel == count;
}

void pixel_support_learn(PixelSupport *support, TerminalReport report)
{
    switch (report.kind) {
    case REPORT_IDENTITY:
        /* Later ones only show that the terminal has caught up. */
        if (!support->identified) {
            support->identified = true;
            support->sixel = report.yes;
            pixel_support_ask_tmux(support);
        }
        break;
    case REPORT_NAME: memcpy(support->name, report.name, sizeof support->name); break;
    case REPORT_SIXEL_CORNER: support->sixel_corner = report.yes; break;
    case REPORT_KITTY: support->kitty = report.yes; break;
    case REPORT_SIXEL_COLOURS: support->few_colours = !report.yes; break;
    case REPORT_PIXEL_MOUSE: support->pixel_mouse = report.yes; break;
    case REPORT_CELL_SIZE:
        support->cell_width = report.width;
        support->cell_height = report.height;
        break;
    case REPORT_WINDOW_SIZE:
        support->window_width = report.width;
        support->window_height = report.height;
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
    /* A multiplexer reports what it can read, not what the terminal around it can show. */
    if (is_multiplexer(support->name) && !support->sixel_through_tmux)
        return GRAPHICS_CELLS;
    if (support->identified && support->kitty)
        return GRAPHICS_KITTY;
    bool sixel = support->sixel && !support->few_colours && cell_is_known;
    return sixel ? GRAPHICS_SIXEL : GRAPHICS_CELLS;
}

static int sixel_limit(int told)
{
    return told <= 0 ? INT_MAX : told < LEAST_SIXEL_SIDE ? LEAST_SIXEL_SIDE : told;
}

/* The cells of xterm.js, as in VS Code, are not whole pixels, and it rounds their size. The
 * window's size is rounded too, so half a pixel comes off it: a sixel image must never pass its
 * cells. Other terminals may count a margin as part of the window. */
static double exact_side(const PixelSupport *support, int side, int window_side, int cells)
{
    bool may_round = !*support->name || text_starts_with(support->name, XTERM_JS);
    double exact = (window_side - 0.5) / cells;
    return may_round && window_side != side * cells && fabs(exact - side) <= 0.5 + 1.0 / cells
               ? exact
               : side;
}

static bool counts_from_zero(const char *name)
{
    return text_starts_with(name, "kitty") || text_starts_with(name, "ghostty") ||
           text_starts_with(name, XTERM_JS);
}

static bool is_old_xterm(const char *name)
{
    return text_starts_with(name, XTERM) &&
           strtol(name + strlen(XTERM), NULL, 10) < XTERM_WITH_TRUE_CORNER;
}

PixelMode pixel_support_mode(const PixelSupport *support, WindowSize window)
{
    double width = window.cell_width, height = window.cell_height;
    bool known = could_be_cell(window.cell_width, window.cell_height) && height >= 1.5 * width &&
                 height <= 2.7 * width;
    if (could_be_cell(support->cell_width, support->cell_height)) {
        width = exact_side(support, support->cell_width, support->window_width, window.columns);
        height = exact_side(support, support->cell_height, support->window_height, window.rows);
        known = true;
    } else if (!known) {
        width = USUAL_WIDTH;
        height = USUAL_HEIGHT;
    }
    PixelMode mode = {choose_graphics(support, known), .aspect = height / width};
    double pixels = window.columns * width * window.rows * height;
    if (mode.graphics == GRAPHICS_CELLS || pixels > WINDOW_PIXELS)
        return (PixelMode){GRAPHICS_CELLS, .aspect = mode.aspect};

    bool kitty = mode.graphics == GRAPHICS_KITTY;
    double scale = kitty ? fmin(1, sqrt(KITTY_PIXELS / pixels)) : 1;
    /* Only the width is chosen, so that rounding changes the shape of a cell very little. */
    mode.cell_width = scale < 1 ? ceil(width * scale) : width;
    mode.cell_height = scale < 1 ? round(mode.cell_width * mode.aspect) : height;
    mode.most_width = kitty ? MOST_KITTY_SIDE : sixel_limit(support->most_width);
    mode.most_height = kitty ? MOST_KITTY_SIDE : sixel_limit(support->most_height);
    mode.resets_corner = !kitty && !is_old_xterm(support->name);
    mode.restores_corner = mode.resets_corner && support->sixel_corner;
    if (known && support->pixel_mouse) {
        mode.mouse_width = width;
        mode.mouse_height = height;
        mode.mouse_from_zero = counts_from_zero(support->name);
    }
    return mode;
}

/* A drag goes on outside the window, where it counts as at the edge. */
static int cell_at(int reported, double cell_size, int cells, double *from_middle)
{
    double size = cell_size > 0 ? cell_size : 1;
    double place = fmin(fmax(reported, 0) + 0.5, cells * size - 0.5) / size;
    *from_middle = place - floor(place) - 0.5;
    return (int)place;
}

Event pixel_support_place(const PixelMode *mode, WindowSize window, Event event)
{
    int back = mode->mouse_from_zero; /* the decoder has taken 1 off */
    event.column = cell_at(event.column + back, mode->mouse_width, window.columns, &event.dx);
    event.row = cell_at(event.row + back, mode->mouse_height, window.rows, &event.dy);
    return event;
}
