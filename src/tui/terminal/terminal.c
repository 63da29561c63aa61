/* Not every terminal knows every query, but all tell who they are (DA1), and they report in order.
 * So that query ends every batch, and its report shows that the terminal has dealt with all that
 * was sent before it. After an image, this tells when the connection is free again. */
#include "tui/terminal/terminal.h"

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "base/unused.h"
#include "config.h"
#include "tui/terminal/curses_output.h"
#include "tui/terminal/image_output.h"
#include "tui/terminal/input.h"
#include "tui/terminal/signals.h"

#define ASK_IDENTITY ESC "[c"
#define ASK_BACKGROUND ESC "]11;?" ESC "\\"
/* How long the first frame waits for the reports. A later one still counts. */
#define FIRST_FRAME_SECONDS 0.1
/* How long they may take: leaving waits that long, so that they are not typed into the shell. */
#define REPORT_SECONDS 1.0
/* An open batch makes the Escape key slow, so it must not stay open for ever. */
#define OPEN_SECONDS 10
/* The slowest connection on which the next image still waits for the last. */
#define LEAST_BYTES_A_SECOND 1e5

#define CONTROL_L 12

struct Terminal {
    DisplayOptions options;
    Abilities abilities;
    Theme theme; /* the one in use; options.theme is the person's choice, if any */
    CursesOutput *output;
    ImageOutput *images;
    PixelSupport support;
    PixelMode mode;
    WindowSize window;
    Frame frame;
    size_t cell_capacity;
    Input input;
    int open_batches;
    double asked_at, late_at; /* of the last batch, by clock_seconds() */
    bool punctual;            /* the terminal has reported, and has not been late since */
    bool away;                /* the shell has the terminal */
    bool dropped;             /* the last frame was not sent, so another is wanted */
    bool stale;               /* the screen has to be drawn again */
    Event early;              /* came while waiting for the reports */
};

static bool report_is_due(const Terminal *terminal)
{
    return terminal->open_batches > 0 && clock_seconds() < terminal->asked_at + OPEN_SECONDS;
}

/* Sends a batch, which may be empty. Its report is late after `seconds`. */
static void ask(Terminal *terminal, const char *queries, double seconds)
{
    tty_send(queries);
    tty_send(ASK_IDENTITY);
    terminal->open_batches = report_is_due(terminal) ? terminal->open_batches + 1 : 1;
    terminal->asked_at = clock_seconds();
    terminal->late_at = terminal->asked_at + seconds;
}

/* Whether the terminal is still working through what it was sent. Once it is late, it counts as one
 * that does not report, until it does. */
static bool has_backlog(Terminal *terminal)
{
    if (terminal->open_batches > 0 && clock_seconds() >= terminal->late_at)
        terminal->punctual = false;
    return terminal->open_batches > 0 && terminal->punctual;
}

static void forget_screen(Terminal *terminal)
{
    curses_output_forget(terminal->output);
    image_output_forget(terminal->images);
    terminal->stale = true;
}

static void use_theme(Terminal *terminal, Theme theme)
{
    if (theme == terminal->theme)
        return;
    terminal->theme = theme;
    curses_output_set_theme(terminal->output, theme);
    forget_screen(terminal);
}

/* Brings the mode up to the window and to the reports so far. */
static void measure(Terminal *terminal)
{
    PixelMode old = terminal->mode;
    terminal->window = tty_measure();
    PixelMode mode = terminal->mode = pixel_support_mode(&terminal->support, terminal->window);
    if (mode.graphics != old.graphics || mode.mouse_width != old.mouse_width ||
        mode.restores_corner != old.restores_corner)
        tty_set_pixel_modes(image_output_removal(&mode), mode.mouse_width > 0);
    if (mode.graphics != old.graphics || mode.aspect != old.aspect ||
        mode.cell_width != old.cell_width)
        forget_screen(terminal);
}

static void learn(Terminal *terminal, TerminalReport report)
{
    pixel_support_learn(&terminal->support, report);
    if (report.kind == REPORT_BACKGROUND && terminal->options.theme == THEME_AUTO)
        use_theme(terminal, report.yes ? THEME_LIGHT : THEME_DARK);
    if (report.kind == REPORT_IDENTITY) {
        if (terminal->open_batches > 0)
            terminal->open_batches--;
        terminal->punctual = true;
        measure(terminal);
    }
}

/* A change of font comes as a change of the window, and so does another terminal around tmux. */
static void ask_again(Terminal *terminal)
{
    pixel_support_ask_tmux(&terminal->support);
    measure(terminal);
    const char *sizes = pixel_support_size_queries(&terminal->mode);
    if (*sizes && terminal->support.identified)
        ask(terminal, sizes, REPORT_SECONDS);
}

/* Reads a message, and acts on it if it is meant for this module. */
static Message receive(Terminal *terminal, int wake, double deadline)
{
    Message message = input_read(&terminal->input, wake, deadline, report_is_due(terminal));
    if (message.kind == MESSAGE_REPORT)
        learn(terminal, message.report);
    if (message.event.key == CONTROL_L) {
        ask_again(terminal);
        forget_screen(terminal);
        return (Message){.kind = MESSAGE_IGNORED};
    }
    if (message.kind == MESSAGE_EVENT && message.event.kind != EVENT_KEY)
        message.event = pixel_support_place(&terminal->mode, terminal->window, message.event);
    return message;
}

/* Returns early with any event that comes first. */
static Event await_reports(Terminal *terminal, double deadline)
{
    Event event = {.kind = EVENT_NONE};
    while (event.kind == EVENT_NONE && terminal->open_batches > 0 && !terminal->input.closed &&
           clock_seconds() < deadline)
        event = receive(terminal, -1, deadline).event;
    return event;
}

/* The first frame clears the screen, and with it any query that a terminal has printed. */
static void ask_first_queries(Terminal *terminal)
{
    const Abilities *abilities = &terminal->abilities;
    bool ask_theme = terminal->options.theme == THEME_AUTO && abilities->depth != COLOURS_NONE;
    const char *about_pixels = pixel_support_queries(&terminal->support, abilities);
    if (!abilities->reports || (!ask_theme && !*about_pixels))
        return;
    tty_send(ask_theme ? ASK_BACKGROUND : "");
    ask(terminal, about_pixels, REPORT_SECONDS);
    terminal->early = await_reports(terminal, clock_seconds() + FIRST_FRAME_SECONDS);
}

Terminal *terminal_open(const DisplayOptions *options, Error *error)
{
    if (!HAVE_PIXELS && options->graphics != GRAPHICS_AUTO && options->graphics != GRAPHICS_CELLS) {
        error_set(error,
                  "this unitcover was built without pixels, so it cannot show kitty or sixel "
                  "graphics; use --graphics cells, or build it with -Dpixels=enabled");
        return NULL;
    }
    if (!tty_check(error))
        return NULL;
    tcdrain(STDOUT_FILENO);    /* a job started in the background stops here until `fg` */
    if (!signals_catch(error)) /* first, or curses would put in handlers of its own */
        return NULL;
    Abilities abilities;
    if (!tty_open(&abilities, error)) {
        signals_release();
        return NULL;
    }
    Theme theme =
        options->theme == THEME_AUTO ? palette_theme_of(getenv("COLORFGBG")) : options->theme;
    Terminal *terminal = must_allocate(1, sizeof *terminal);
    *terminal = (Terminal){
        .options = *options,
        .abilities = abilities,
        .theme = theme,
        .output = curses_output_new(abilities.depth, theme),
        .images = image_output_new(),
        .support = pixel_support_start(options, &abilities),
    };
    measure(terminal);
    ask_first_queries(terminal);
    return terminal;
}

static int reason_to_quit(const Terminal *terminal)
{
    if (signals_quit())
        return signals_quit();
    return terminal->input.closed ? SIGHUP : 0;
}

static void leave(Terminal *terminal)
{
    while (await_reports(terminal, terminal->late_at).kind != EVENT_NONE)
        continue;
    terminal->open_batches = 0;
    tty_leave();
    terminal->away = true;
}

int terminal_close(Terminal *terminal)
{
    leave(terminal);
    curses_output_free(terminal->output);
    image_output_free(terminal->images);
    tty_close();
    int reason = reason_to_quit(terminal);
    signals_release();
    free(terminal->frame.cells);
    free(terminal->frame.image.pixels);
    free(terminal);
    return reason;
}

Frame *terminal_begin_frame(Terminal *terminal)
{
    measure(terminal);
    WindowSize size = terminal->window;
    size_t count = (size_t)size.columns * size.rows;
    MUST_RESERVE(terminal->frame.cells, terminal->cell_capacity, count);
    for (size_t i = 0; i < count; i++)
        terminal->frame.cells[i] = (Cell){.character = ' '};
    FrameImage image = terminal->frame.image;
    image.rect = (Rect){0};
    bool own_aspect = terminal->options.aspect > 0 && terminal->mode.graphics == GRAPHICS_CELLS;
    terminal->frame = (Frame){
        .columns = size.columns,
        .rows = size.rows,
        .cells = terminal->frame.cells,
        .ascii = terminal->options.ascii || !terminal->abilities.unicode,
        .tinted = terminal->abilities.depth == COLOURS_256,
        .aspect = own_aspect ? terminal->options.aspect : terminal->mode.aspect,
        .cell_width = terminal->mode.cell_width,
        .cell_height = terminal->mode.cell_height,
        .theme = terminal->theme,
        .image = image,
    };
    return &terminal->frame;
}

void terminal_present(Terminal *terminal)
{
    if (terminal->away || terminal->input.closed)
        return;
    const Frame *frame = &terminal->frame;
    /* A connection such as ssh would take many images without a pause, and show them all late. */
    terminal->dropped =
        image_output_plan(terminal->images, frame, &terminal->mode) && has_backlog(terminal);
    if (terminal->dropped)
        return;
    image_output_before_text(terminal->images);
    curses_output_send(terminal->output, frame);
    size_t bytes = image_output_after_text(terminal->images, frame);
    if (bytes > 0 && terminal->punctual)
        ask(terminal, "", REPORT_SECONDS + (double)bytes / LEAST_BYTES_A_SECOND);
}

/* After `bg`, tcdrain() stops the process again. False if it is to quit instead. */
static bool await_foreground(void)
{
    while (!signals_quit()) {
        if (tcdrain(STDOUT_FILENO) == 0)
            return true;
        if (errno != EINTR)
            break;
    }
    return false;
}

/* After any stop, the shell has had the screen and has put in its own modes. */
static void come_back(Terminal *terminal)
{
    if (!await_foreground()) {
        terminal->input.closed = true;
        return;
    }
    signals_take(SIGCONT);
    tty_leave();
    tty_enter();
    terminal->away = false;
}

static void follow_signals(Terminal *terminal)
{
    bool suspended = signals_take(SIGTSTP);
    if (suspended) {
        leave(terminal);
        signals_suspend();
    }
    bool continued = signals_take(SIGCONT) || suspended;
    if (continued)
        come_back(terminal);
    /* Even at the same size: the window may have shrunk and grown again. */
    if (signals_take(SIGWINCH) || continued) {
        forget_screen(terminal);
        if (!terminal->away)
            ask_again(terminal);
    }
}

static Event next_event(Terminal *terminal, double deadline)
{
    Message message = {.kind = MESSAGE_IGNORED, .event = terminal->early};
    terminal->early = (Event){.kind = EVENT_NONE};
    if (message.event.kind != EVENT_NONE)
        return message.event;
    terminal->stale = false;
    follow_signals(terminal);
    while (message.kind != MESSAGE_EVENT && message.kind != MESSAGE_INCOMPLETE &&
           !terminal->stale && !signals_quit()) {
        /* Keys that are waiting come before a frame that was dropped. */
        double frame_at = has_backlog(terminal) ? terminal->late_at : 0;
        message = receive(terminal, signals_descriptor(),
                          terminal->dropped ? fmin(deadline, frame_at) : deadline);
    }
    if (message.kind == MESSAGE_INCOMPLETE) {
        signals_drain();
        follow_signals(terminal);
    }
    return message.event;
}

Event terminal_wait(Terminal *terminal, double seconds)
{
    if (!reason_to_quit(terminal)) {
        Event event = next_event(terminal, clock_seconds() + seconds);
        if (event.kind != EVENT_NONE || !reason_to_quit(terminal))
            return event;
    }
    return (Event){.kind = EVENT_QUIT};
}

void terminal_wake(UNUSED Terminal *terminal)
{
    signals_wake();
}

void terminal_switch_theme(Terminal *terminal)
{
    terminal->options.theme = terminal->theme == THEME_LIGHT ? THEME_DARK : THEME_LIGHT;
    use_theme(terminal, terminal->options.theme);
}
