/* What the program's own screens never do: hand over a bad frame, or wait at awkward moments. */
#include "../support/test.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "app/worker.h"
#include "base/array.h"
#include "base/unused.h"
#include "cli/native_host.h"
#include "support/pty.h"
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
    assert_true(pty_open(&rig.master, &slave, 20, 3));
    fflush(stdout);
    for (int stream = 0; stream < 2; stream++) {
        rig.saved[stream] = dup(stream);
        dup2(slave, stream);
    }
    close(slave);
    rig.terminal = terminal_open(
        &(DisplayOptions){.ascii = ascii, .theme = THEME_DARK, .graphics = GRAPHICS_CELLS}, NULL);
    assert_non_null(rig.terminal);
}

static void gather_output(int master)
{
    FILE *file = fdopen(master, "r");
    assert_non_null(file);
    rig.output[fread(rig.output, 1, sizeof rig.output - 1, file)] = '\0';
    fclose(file);
}

/* Gathers the output, and returns what terminal_close() did. */
static int close_rig(void)
{
    int reason = terminal_close(rig.terminal);
    for (int stream = 0; stream < 2; stream++) {
        dup2(rig.saved[stream], stream);
        close(rig.saved[stream]);
    }
    gather_output(rig.master);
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

/* The compiler cannot know that this never ends. */
static int overflow(volatile int depth) /* NOLINT(misc-no-recursion) */
{
    volatile char room[1024] = {(char)depth};
    return depth < 0 ? 0 : overflow(depth + 1) + room[0];
}

static void overflow_job(UNUSED void *context, UNUSED const Cancel *cancel)
{
    overflow(0);
}

static void crash_on(int terminal, bool in_worker)
{
    dup2(terminal, STDIN_FILENO);
    dup2(terminal, STDOUT_FILENO);
    close(STDERR_FILENO); /* a sanitizer would report the overflow */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGSEGV, SIG_DFL); /* not cmocka's handler */
    signal(SIGBUS, SIG_DFL);
    setenv("TERM", "xterm-256color", true);
    terminal_open(&(DisplayOptions){.theme = THEME_DARK, .graphics = GRAPHICS_CELLS}, NULL);
    if (!in_worker)
        _exit(overflow(0));
    static Host host;
    static Worker worker = {.host = &host};
    host = native_host(NULL);
    worker_start(&worker, overflow_job, NULL);
    pause();
}

TEST(a_stack_overflow_in_any_thread_restores_the_terminal)
{
    for (int in_worker = 0; in_worker < 2; in_worker++) {
        int master, slave, status;
        assert_true(pty_open(&master, &slave, 20, 3));
        fflush(stdout);
        pid_t child = fork();
        if (child == 0)
            crash_on(slave, in_worker);
        assert_int_equal(waitpid(child, &status, 0), child);
        assert_true(WIFSIGNALED(status));
        struct termios modes;
        assert_int_equal(tcgetattr(slave, &modes), 0);
        assert_true(modes.c_lflag & ICANON);
        close(slave);
        gather_output(master);
        assert_contains(rig.output, "\033[?1000l");
    }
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
        cmocka_unit_test(a_stack_overflow_in_any_thread_restores_the_terminal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
