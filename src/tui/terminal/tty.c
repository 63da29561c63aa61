#include "tui/terminal/tty.h"

#include <curses.h>
#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"
#include "base/thread.h"
#include "tui/terminal/decoder.h"

/* term.h makes a macro of every capability's name. */
#undef columns

#define TRY_RUN "`unitcover run` plays a game without one"
/* Presses, then drags too, in the form that has no last column. */
#define MOUSE_ON ESC "[?1000h" ESC "[?1002h" ESC "[?1006h"
#define MOUSE_OFF ESC "[?1006l" ESC "[?1002l" ESC "[?1000l"
#define PIXEL_MOUSE_ON ESC "[?1016h"
/* Some terminals go back to the oldest form, not to the one before. */
#define PIXEL_MOUSE_OFF ESC "[?1016l" ESC "[?1006h"

#define SIDE_LIMIT 2000

static SCREEN *screen;
static bool entered;
static struct termios first_modes;
static Theme softened; /* THEME_AUTO for none */
static const char *image_removal = "";
static bool mouse_in_pixels;

/* On ARM a trap is SIGTRAP, where x86 has SIGILL. */
static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};
static struct sigaction previous[COUNT_OF(crashes)];
static bool rescue_is_ready;
static char farewell[1024];

bool tty_check(Error *error)
{
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return FAIL(error, "the full screen needs a terminal, and standard %s is not one; " TRY_RUN,
                    isatty(STDIN_FILENO) ? "output" : "input");
    const char *name = getenv("TERM");
    if (!name || !*name)
        return FAIL(error, "the full screen needs a terminal, and TERM is not set; " TRY_RUN);
    int status;
    if (setupterm(name, STDOUT_FILENO, &status) != OK)
        return FAIL(error,
                    "the full screen needs a known terminal, and TERM=%.60s is not (try "
                    "TERM=xterm-256color); " TRY_RUN,
                    name);
    bool addressable = cursor_address != NULL;
    del_curterm(cur_term);
    return addressable ||
           FAIL(error,
                "the full screen needs a terminal that can move its cursor, and TERM=%.60s "
                "cannot; " TRY_RUN,
                name);
}

static ColourDepth start_colours(void)
{
    const char *no_color = getenv("NO_COLOR");
    if ((no_color && *no_color) || !has_colors() || start_color() != OK || COLORS < 8)
        return COLOURS_NONE;
    use_default_colors();
    return COLORS >= 256 && COLOR_PAIRS >= 256 ? COLOURS_256 : COLOURS_8;
}

bool tty_is_in(const char *program)
{
    const char *named = getenv("TERM_PROGRAM");
    return named && strcmp(named, program) == 0;
}

static Abilities find_abilities(void)
{
    /* The fonts of these have no braille, whatever the locale says. */
    bool console = text_starts_with(termname(), "linux") ||
                   (text_starts_with(termname(), "vt") && !text_starts_with(termname(), "vte"));
    bool multiplexed = text_starts_with(termname(), "tmux") ||
                       text_starts_with(termname(), "screen") || getenv("TMUX") || getenv("STY");
    return (Abilities){.depth = start_colours(),
                       .unicode = !console && strcmp(nl_langinfo(CODESET), "UTF-8") == 0,
                       .reports = !console && key_mouse != NULL,
                       .multiplexed = multiplexed,
                       .prints_apc = multiplexed || tty_is_in("Apple_Terminal")};
}

static void set_modes(void)
{
    cbreak();
    noecho();
    nonl();
    idcok(stdscr, false); /* shifting a line's text would shift an image too */
    typeahead(-1);        /* or a waiting key would leave a frame half drawn */

    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_iflag &= ~(tcflag_t)IXON;  /* a stray Ctrl-S would look like a hang */
        modes.c_oflag &= ~(tcflag_t)OPOST; /* or the kernel would read every byte of an image */
        modes.c_lflag |= NOFLSH; /* or Ctrl-Z would cut a piece out of an image or a report */
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
    def_prog_mode();
}

bool tty_open(Abilities *abilities, Error *error)
{
    /* exit() can come from anywhere: memory may run out. */
    static bool leaves_at_exit;
    if (!leaves_at_exit)
        leaves_at_exit = atexit(tty_leave) == 0;

    tcgetattr(STDIN_FILENO, &first_modes);
    setlocale(LC_CTYPE, "");
    unsetenv("LINES"); /* they go stale, and curses would prefer them to the window's size */
    unsetenv("COLUMNS");
    screen = newterm(NULL, stdout, stdin);
    if (!screen)
        return FAIL(error, "cannot set up the terminal; " TRY_RUN);
    *abilities = find_abilities();
    set_modes();
    tty_enter();
    return true;
}

void tty_close(void)
{
    tty_leave();
    delscreen(screen);
    screen = NULL;
    softened = THEME_AUTO;
    image_removal = "";
    mouse_in_pixels = false;
}

typedef struct {
    char text[TINT_COUNT * 32];
} TintOrders;

/* Not init_color(): curses would undo that by resetting every colour, the person's own too. */
static TintOrders tint_orders(bool soft)
{
    TintOrders orders = {""};
    for (Tint tint = TINT_NONE + 1; softened != THEME_AUTO && tint < TINT_COUNT; tint++) {
        Swatch swatch = palette_swatch(softened, tint);
        if (soft)
            text_append(orders.text, sizeof orders.text, ESC "]4;%d;rgb:%02x/%02x/%02x" ESC "\\",
                        swatch.colour, swatch.rgb >> 16, swatch.rgb >> 8 & 0xFF, swatch.rgb & 0xFF);
        else
            text_append(orders.text, sizeof orders.text, ESC "]104;%d" ESC "\\", swatch.colour);
    }
    return orders;
}

static void cancel_rescue(void)
{
    for (size_t i = 0; rescue_is_ready && i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &previous[i], NULL);
    rescue_is_ready = false;
}

static void rescue(int number)
{
    (void)!write(STDOUT_FILENO, farewell, strlen(farewell));
    tcsetattr(STDIN_FILENO, TCSANOW, &first_modes);
    tcflush(STDIN_FILENO, TCIFLUSH); /* reports are not for the shell */
    cancel_rescue();
    /* It arrives on return, where the fault was. No portable test tells a fault, which would happen
     * again by itself, from a signal that was sent. */
    raise(number);
}

/* Curses cannot be called in a crash, so what tty_leave() sends is spelt out beforehand, less any
 * delay such as "$<2>". A stack overflow is caught in this thread, and in those of thread_start().
 */
static void prepare_rescue(void)
{
    const char *parts[] = {image_removal,
                           mouse_in_pixels ? PIXEL_MOUSE_OFF : NULL,
                           key_mouse ? MOUSE_OFF : NULL,
                           exit_attribute_mode,
                           cursor_normal,
                           exit_ca_mode};
    cancel_rescue();
    text_copy(farewell, sizeof farewell, ESC "\\"); /* it may come in the middle of an image */
    text_append(farewell, sizeof farewell, "%s", tint_orders(false).text);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (parts[i])
            text_append(farewell, sizeof farewell, "%.*s", (int)strcspn(parts[i], "$"), parts[i]);
    rescue_is_ready = true;
    thread_install_signal_stack();
    struct sigaction action = {.sa_handler = rescue, .sa_flags = SA_ONSTACK};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &action, &previous[i]);
}

void tty_soften_tints(Theme theme)
{
    if (!initialize_color || !strstr(initialize_color, ESC "]4;"))
        return;
    tty_send(tint_orders(false).text);
    softened = theme;
    prepare_rescue();
    tty_send(tint_orders(true).text);
}

void tty_set_pixel_modes(const char *leaving, bool pixel_mouse)
{
    if (entered && pixel_mouse != mouse_in_pixels)
        tty_send(pixel_mouse ? PIXEL_MOUSE_ON : PIXEL_MOUSE_OFF);
    image_removal = leaving;
    mouse_in_pixels = pixel_mouse;
    if (entered)
        prepare_rescue();
}

void tty_enter(void)
{
    if (entered)
        return;
    entered = true;
    prepare_rescue();
    reset_prog_mode();
    if (isendwin())
        doupdate();
    curs_set(0);
    if (key_mouse)
        tty_send(MOUSE_ON);
    if (mouse_in_pixels)
        tty_send(PIXEL_MOUSE_ON);
    tty_send(tint_orders(true).text);
}

void tty_leave(void)
{
    if (!entered)
        return;
    entered = false;
    tty_send(image_removal);
    if (mouse_in_pixels)
        tty_send(PIXEL_MOUSE_OFF);
    if (key_mouse)
        tty_send(MOUSE_OFF);
    tty_send(tint_orders(false).text);
    /* Ctrl-Z stops a wrapper script at once, and the shell may have the terminal already. */
    void (*on_background_output)(int) = signal(SIGTTOU, SIG_IGN);
    endwin();
    signal(SIGTTOU, on_background_output);
    cancel_rescue();
}

void tty_send(const char *sequences)
{
    /* Curses has a buffer of its own, which is empty between its calls. */
    for (size_t left = strlen(sequences); left > 0;) {
        ssize_t written = write(STDOUT_FILENO, sequences, left);
        if (written >= 0) {
            sequences += written;
            left -= (size_t)written;
        } else if (errno == EAGAIN) {
            napms(1); /* another program has made the terminal non-blocking */
        } else if (errno != EINTR) {
            return; /* a terminal that has gone is noticed when reading */
        }
    }
}

void tty_rewrite_row(int row)
{
    wredrawln(stdscr, row, 1);
}

static int limited(int side)
{
    return side < SIDE_LIMIT ? side : SIDE_LIMIT;
}

WindowSize tty_measure(void)
{
    struct winsize window;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) != 0 || window.ws_col == 0 || window.ws_row == 0)
        return (WindowSize){COLS, LINES, 0, 0};
    if (is_term_resized(limited(window.ws_row), limited(window.ws_col)))
        resize_term(limited(window.ws_row), limited(window.ws_col));
    return (WindowSize){COLS, LINES, window.ws_xpixel / window.ws_col,
                        window.ws_ypixel / window.ws_row};
}
