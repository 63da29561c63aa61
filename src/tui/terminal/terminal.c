#include "tui/terminal/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/must_allocate.h"
#include "tui/terminal/curses_output.h"
#include "tui/terminal/input.h"
#include "tui/terminal/signals.h"
#include "tui/terminal/tty.h"

/* Not every terminal tells its background, but all tell who they are, and they answer in order: so
 * the second answer ends the wait for the first. */
#define ASK_BACKGROUND ESC "]11;?" ESC "\\" ESC "[c"
/* How long the first frame waits for the answers. A later one still counts. */
#define FIRST_FRAME_SECONDS 0.1
/* How long an immediate exit waits for them, lest they be typed into the shell. */
#define ANSWER_SECONDS 0.5

#define CONTROL_L 12

struct Terminal {
    DisplayOptions options;
    Abilities abilities;
    Theme theme; /* the one in use; options.theme is the person's choice, if any */
    CursesOutput *output;
    Frame frame;
    size_t cell_capacity;
    Input input;
    int wake[2];
    bool away;         /* the shell has the terminal */
    double answer_due; /* 0 when no question is open */
    Event early;       /* came while waiting for the answers */
};

static void use_theme(Terminal *terminal, Theme theme)
{
    if (theme != terminal->theme)
        curses_output_set_theme(terminal->output, theme);
    terminal->theme = theme;
}

/* Acts on what is meant for this module, and returns what is meant for a screen. */
static Event receive(Terminal *terminal, Message message)
{
    if (message.kind == MESSAGE_IDENTITY)
        terminal->answer_due = 0;
    if (message.kind == MESSAGE_BACKGROUND && terminal->options.theme == THEME_AUTO)
        use_theme(terminal, message.light ? THEME_LIGHT : THEME_DARK);
    if (message.event.key != CONTROL_L)
        return message.event;
    curses_output_forget(terminal->output);
    return (Event){.kind = EVENT_NONE};
}

/* Returns early with any event that comes first. */
static Event await_answers(Terminal *terminal, double deadline)
{
    Event event = {.kind = EVENT_NONE};
    while (event.kind == EVENT_NONE && terminal->answer_due > 0 && !terminal->input.closed &&
           clock_seconds() < deadline)
        event = receive(terminal, input_read(&terminal->input, -1, deadline));
    return event;
}

static void choose_theme(Terminal *terminal)
{
    bool automatic = terminal->options.theme == THEME_AUTO;
    terminal->theme = automatic ? palette_theme_of(getenv("COLORFGBG")) : terminal->options.theme;
    terminal->output = curses_output_new(terminal->abilities.depth, terminal->theme);
    if (automatic && terminal->abilities.answers && terminal->abilities.depth != COLOURS_NONE) {
        tty_send(ASK_BACKGROUND);
        terminal->answer_due = clock_seconds() + ANSWER_SECONDS;
        terminal->early = await_answers(terminal, clock_seconds() + FIRST_FRAME_SECONDS);
    }
}

static void release(Terminal *terminal)
{
    signals_release();
    close(terminal->wake[0]);
    close(terminal->wake[1]);
    free(terminal->frame.cells);
    free(terminal);
}

Terminal *terminal_open(const DisplayOptions *options, Error *error)
{
    if (!tty_check(error))
        return NULL;
    tcdrain(STDOUT_FILENO); /* a job started in the background stops here until `fg` */
    Terminal *terminal = must_allocate(1, sizeof *terminal);
    terminal->options = *options;
    if (pipe2(terminal->wake, O_CLOEXEC | O_NONBLOCK) != 0) {
        error_set(error, "cannot set up the terminal: %s", strerror(errno));
        free(terminal);
        return NULL;
    }
    signals_catch(terminal->wake[1]); /* first, or curses would put in handlers of its own */
    if (!tty_open(&terminal->abilities, error)) {
        release(terminal);
        return NULL;
    }
    choose_theme(terminal);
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
    while (await_answers(terminal, terminal->answer_due).kind != EVENT_NONE)
        continue;
    terminal->answer_due = 0;
    tty_leave();
    terminal->away = true;
}

int terminal_close(Terminal *terminal)
{
    leave(terminal);
    curses_output_free(terminal->output);
    tty_close();
    int reason = reason_to_quit(terminal);
    release(terminal);
    return reason;
}

Frame *terminal_begin_frame(Terminal *terminal)
{
    WindowSize size = tty_measure();
    size_t count = (size_t)size.columns * size.rows;
    Cell *cells =
        must_reserve(terminal->frame.cells, &terminal->cell_capacity, count, sizeof(Cell));
    for (size_t i = 0; i < count; i++)
        cells[i] = (Cell){.character = ' '};
    terminal->frame = (Frame){
        .columns = size.columns,
        .rows = size.rows,
        .cells = cells,
        .ascii = terminal->options.ascii || !terminal->abilities.unicode,
        .tinted = terminal->abilities.depth == COLOURS_256,
        .aspect = terminal->options.aspect > 0 ? terminal->options.aspect : size.aspect,
    };
    return &terminal->frame;
}

void terminal_present(Terminal *terminal)
{
    if (!terminal->away && !terminal->input.closed)
        curses_output_send(terminal->output, &terminal->frame);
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
    curses_output_forget(terminal->output);
}

/* True if the screen has to be drawn again. */
static bool follow_signals(Terminal *terminal)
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
    bool resized = signals_take(SIGWINCH);
    if (resized)
        curses_output_forget(terminal->output);
    return continued || resized;
}

static Event next_event(Terminal *terminal, double deadline)
{
    Event early = terminal->early;
    terminal->early = (Event){.kind = EVENT_NONE};
    if (early.kind != EVENT_NONE || follow_signals(terminal))
        return early;

    Message message;
    do
        message = input_read(&terminal->input, terminal->wake[0], deadline);
    while (message.kind == MESSAGE_IGNORED && !signals_quit());
    if (message.kind == MESSAGE_INCOMPLETE) {
        char wakes[256];
        (void)!read(terminal->wake[0], wakes, sizeof wakes);
        follow_signals(terminal);
    }
    return receive(terminal, message);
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

void terminal_wake(Terminal *terminal)
{
    (void)!write(terminal->wake[1], "", 1); /* if the pipe is full, the wait ends anyway */
}

void terminal_switch_theme(Terminal *terminal)
{
    terminal->options.theme = terminal->theme == THEME_LIGHT ? THEME_DARK : THEME_LIGHT;
    use_theme(terminal, terminal->options.theme);
}
