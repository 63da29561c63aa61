/* What the program's own screens never do: hand over a bad frame, or wait at awkward moments. */
#include "../support/test.h"

#include <math.h>
#include <pthread.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "tui/terminal/terminal.h"

/* A pseudo-terminal in the place of standard input and output. */
static struct {
    int master, saved[2];
    Terminal *terminal;
    char output[8192];
} rig;

static void open_rig(bool ascii)
{
    setenv("TERM", "xterm-256color", true);
    setenv("LC_ALL", "C.UTF-8", true);
    int slave;
    assert_int_equal(
        openpty(&rig.master, &slave, NULL, NULL, &(struct winsize){.ws_row = 3, .ws_col = 20}), 0);
    fflush(stdout);
    for (int stream = 0; stream < 2; stream++) {
        rig.saved[stream] = dup(stream);
        dup2(slave, stream);
    }
    close(slave);
    rig.terminal = terminal_open(&(DisplayOptions){.ascii = ascii, .theme = THEME_DARK}, NULL);
    assert_non_null(rig.terminal);
}

/* Gathers the output, and returns what terminal_close() did. */
static int close_rig(void)
{
    int reason = terminal_close(rig.terminal);
    for (int stream = 0; stream < 2; stream++) {
        dup2(rig.saved[stream], stream);
        close(rig.saved[stream]);
    }
    FILE *master = fdopen(rig.master, "r");
    assert_non_null(master);
    rig.output[fread(rig.output, 1, sizeof rig.output - 1, master)] = '\0';
    fclose(master);
    return reason;
}

/* Shows the characters on a line of their own, between brackets. */
static const char *shown(const uint32_t *characters, size_t count, bool ascii)
{
    open_rig(ascii);
    Cell *cells = terminal_begin_frame(rig.terminal)->cells;
    cells[0].character = '<';
    for (size_t i = 0; i < count; i++)
        cells[1 + i].character = characters[i];
    cells[1 + count].character = '>';
    terminal_present(rig.terminal);
    assert_int_equal(close_rig(), 0);
    return rig.output;
}

TEST(only_printable_characters_reach_the_terminal)
{
    static const uint32_t bad[] = {0x01,   0x07,   '\n',   0x1B,   0x7F,     0x85,      0x9B,
                                   0x0301, 0x200B, 0x202E, 0xD800, 0x110000, UINT32_MAX};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_contains(shown(&bad[i], 1, false), "<?>");
}

TEST(ascii_mode_lets_nothing_else_through)
{
    assert_contains(shown((uint32_t[]){0x2847}, 1, false), "<⡇>");
    assert_contains(shown((uint32_t[]){0x2847}, 1, true), "<?>");
}

TEST(half_a_wide_character_shifts_nothing)
{
    assert_contains(shown((uint32_t[]){0x5186, CELL_CONTINUED, 'a'}, 3, false), "<円a>");
    assert_contains(shown((uint32_t[]){0x5186, 'a'}, 2, false), "<?a>");
    assert_contains(shown((uint32_t[]){'a', CELL_CONTINUED}, 2, false), "<a >");
}

static void *wake(void *terminal)
{
    terminal_wake(terminal);
    return NULL;
}

TEST(a_wake_ends_a_wait_now_or_next)
{
    open_rig(false);
    terminal_wake(rig.terminal);
    Event next = terminal_wait(rig.terminal, INFINITY);
    pthread_t thread;
    pthread_create(&thread, NULL, wake, rig.terminal);
    Event now = terminal_wait(rig.terminal, INFINITY);
    pthread_join(thread, NULL);
    close_rig();
    assert_int_equal(next.kind, EVENT_NONE);
    assert_int_equal(now.kind, EVENT_NONE);
}

TEST(escape_comes_to_a_screen_that_only_looks)
{
    open_rig(false);
    ssize_t written = write(rig.master, "\033", 1);
    Event event = {0};
    while (written == 1 && event.kind == EVENT_NONE)
        event = terminal_wait(rig.terminal, 0);
    close_rig();
    assert_int_equal(event.key, PRESS_ESCAPE);
}

TEST(quit_repeats_and_names_its_signal)
{
    open_rig(false);
    raise(SIGTERM);
    Event first = terminal_wait(rig.terminal, INFINITY);
    Event second = terminal_wait(rig.terminal, INFINITY);
    assert_int_equal(close_rig(), SIGTERM);
    assert_int_equal(first.kind, EVENT_QUIT);
    assert_int_equal(second.kind, EVENT_QUIT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_printable_characters_reach_the_terminal),
        cmocka_unit_test(ascii_mode_lets_nothing_else_through),
        cmocka_unit_test(half_a_wide_character_shifts_nothing),
        cmocka_unit_test(a_wake_ends_a_wait_now_or_next),
        cmocka_unit_test(escape_comes_to_a_screen_that_only_looks),
        cmocka_unit_test(quit_repeats_and_names_its_signal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
