/* From a key to the finished frame, on a 200 x 60 pseudo-terminal with every overlay on. */
#include <curses.h>
#include <math.h>
#include <pthread.h>
#include <pty.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/array.h"
#include "base/clock.h"
#include "base/random.h"
#include "bench.h"
#include "tui/screens/play_screen.h"
#include "tui/terminal/terminal.h"

enum { KEYS = 2000, KEYS_A_MOVE = 20, KEYS_A_REPAINT = 4, REPAINTS = KEYS / KEYS_A_REPAINT };
#define RECORD "bench_screen.jsonl"

typedef struct {
    const char *name, *alice;
    int dim;
    const char *setup; /* the keys that lead to the position, and turn on what is off */
    bool moves;        /* whether Alice answers within a frame, so that moves can be timed too */
} Trial;

static const Trial trials[] = {
    {"planar", "planar", 2, "hj\r\rgmcfo", true},
    {"hex", "hex", 2, "\rgmcfo", true},
    {"hunter", "hunter", 2, "\r\rgo", false},
    {"d = 3, solid", "hemisphere", 3, "hj\rvgmco", true},
    {"d = 16", "hemisphere-plus", 16, "hj\r\r\r\rgmco", true},
};

typedef struct {
    int keyboard; /* the terminal's side of the pseudo-terminal */
    Terminal *terminal;
    App *app;
} Rig;

typedef struct {
    double key_p99, repaint; /* in milliseconds */
} Timing;

static void *drain(void *keyboard)
{
    char bytes[1 << 16];
    while (read(*(int *)keyboard, bytes, sizeof bytes) > 0)
        continue;
    return NULL;
}

static void draw(const Rig *rig)
{
    app_update(rig->app);
    app_draw(rig->app, terminal_begin_frame(rig->terminal));
    terminal_present(rig->terminal);
}

/* Returns the milliseconds from writing the key until the last byte of its frame is written. */
static double press(const Rig *rig, char key)
{
    double start = clock_seconds();
    if (write(rig->keyboard, &key, 1) != 1)
        bench_abandon("cannot type on the pseudo-terminal");
    Event event;
    do
        event = terminal_wait(rig->terminal, INFINITY);
    while (event.kind != EVENT_KEY);
    app_handle(rig->app, &event);
    for (draw(rig); app_is_holding(rig->app); draw(rig))
        terminal_wait(rig->terminal, 0.001);
    return 1000 * (clock_seconds() - start);
}

/* All that curses does to send the screen that it already holds. */
static double repaint(void)
{
    double start = clock_seconds();
    wrefresh(curscr);
    return 1000 * (clock_seconds() - start);
}

/* Aiming at random, and every so often a centred move that is then undone. */
static char key_number(const Trial *trial, int number, Random *random)
{
    int beat = number % KEYS_A_MOVE;
    if (beat < (trial->moves ? 3 : 1))
        return ".\ru"[beat];
    return "hjkl"[random_below(random, 4)];
}

static void open_game(Rig *rig, const Trial *trial)
{
    Error error;
    rig->app = app_new(&(SessionContext){0});
    PlaySession *play = play_session_for(
        app_context(rig->app), &(Pairing){.alice = trial->alice, .bob = "human", .dim = trial->dim},
        &(PlayOptions){.record = RECORD, .replace = true}, &error);
    if (!play)
        bench_abandon("%s", error.message);
    app_open(rig->app, play_screen_new(rig->app, play));
    draw(rig);
    for (const char *key = trial->setup; *key; key++)
        press(rig, *key);
}

static Timing measure(Rig *rig, const Trial *trial)
{
    static double keys[KEYS], repaints[REPAINTS];
    Random random = random_stream(1, 0);
    open_game(rig, trial);
    for (int i = 0; i < KEYS; i++) {
        keys[i] = press(rig, key_number(trial, i, &random));
        if (i % KEYS_A_REPAINT == 0)
            repaints[i / KEYS_A_REPAINT] = repaint();
    }
    app_close_terminal(rig->app);
    app_free(rig->app);
    bench_median(keys, KEYS);
    return (Timing){keys[KEYS * 99 / 100], bench_median(repaints, REPAINTS)};
}

static void measure_all(Timing *timings)
{
    Rig rig;
    Error error;
    pthread_t reader;
    int device, output = dup(STDOUT_FILENO);
    if (openpty(&rig.keyboard, &device, NULL, NULL, &(struct winsize){60, 200, 0, 0}) < 0 ||
        dup2(device, STDIN_FILENO) < 0 || dup2(device, STDOUT_FILENO) < 0 ||
        pthread_create(&reader, NULL, drain, &rig.keyboard) != 0)
        bench_abandon("cannot set up a pseudo-terminal");
    rig.terminal = terminal_open(&(DisplayOptions){.theme = THEME_DARK}, &error);
    if (!rig.terminal)
        bench_abandon("%s", error.message);
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        timings[i] = measure(&rig, &trials[i]);
    terminal_close(rig.terminal);
    pthread_cancel(reader);
    pthread_join(reader, NULL);
    dup2(output, STDOUT_FILENO);
    unlink(RECORD);
}

static bool report(const char *name, Timing timing)
{
    char what[80];
    snprintf(what, sizeof what, "Screen, %s", name);
    bool met = bench_check(what, timing.key_p99, "ms", 16);
    return bench_check(what, timing.key_p99 / timing.repaint, "x a repaint", 3) && met;
}

int main(void)
{
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("NO_COLOR");
    Timing timings[COUNT_OF(trials)];
    measure_all(timings);
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(trials); i++)
        met &= report(trials[i].name, timings[i]);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
