/* From a key to the finished frame, with every overlay on: in cells on a 200 x 60 pseudo-terminal,
 * and in pixels with a picture of 1000 x 880.
 *
 * Undo is timed apart: it waits for the disk, so it says nothing about drawing. */
#include <curses.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/clock.h"
#include "base/random.h"
#include "bench.h"
#include "config.h"
#include "encode_alone.h"
#include "screen_rig.h"

enum { CELL_KEYS = 2000, PIXEL_KEYS = 400, KEYS_A_MOVE = 20, KEYS_A_BASELINE = 4 };
enum { HELD_KEYS = 90, HELD_KEYS_A_SECOND = 30, SLOW_BYTES_A_SECOND = 10000000 / 8 };

static const Trial cell_trials[] = {
    {"planar", "planar", 2, "hj\r\rgmcfo", "hljk", true},
    {"hex", "hex", 2, "\rgmcfo", "hljk", true},
    {"hunter", "hunter", 2, "\r\rgo", "hljk", false},
    {"d = 3", "hemisphere", 3, "hj\rgmco", "hljk", true},
    {"d = 16", "hemisphere-plus", 16, "hj\r\r\r\rgmco", "hljk", true},
};

static const Trial pixel_trials[] = {
    {"planar", "planar", 2, "hj\r\rgmcfo", "hljk", true},
    {"turning the globe", "hemisphere", 3, "hj\r\r\r", "[]{}", false},
};

typedef struct {
    double key_median, key_p99, undo_median, baseline; /* in milliseconds */
    double most_bytes;                                 /* of one frame */
} Timing;

/* All that curses does to send the screen that it already holds. */
static double repaint(void)
{
    double start = clock_seconds();
    wrefresh(curscr);
    return 1000 * (clock_seconds() - start);
}

static double baseline(const Rig *rig)
{
#if HAVE_PIXELS
    if (rig->display.graphics != GRAPHICS_CELLS)
        return encode_alone(&rig->frame->image);
#endif
    return rig->frame ? repaint() : 0;
}

/* The trial's keys at random, and every so often a centred move that is then undone. */
static char key_number(const Trial *trial, int number, Random *random)
{
    int beat = number % KEYS_A_MOVE;
    if (beat < (trial->moves ? 3 : 1))
        return ".\ru"[beat];
    return trial->keys[random_below(random, strlen(trial->keys))];
}

static Timing time_keys(Rig *rig, const Trial *trial, int count)
{
    static double keys[CELL_KEYS], undos[CELL_KEYS / KEYS_A_MOVE],
        baselines[CELL_KEYS / KEYS_A_BASELINE];
    Random random = random_stream(1, 0);
    Timing timing = {0};
    size_t key_count = 0, undo_count = 0;
    for (int i = 0; i < count; i++) {
        rig_catch_up(rig);
        size_t before = rig->bytes;
        char key = key_number(trial, i, &random);
        *(key == 'u' ? &undos[undo_count++] : &keys[key_count++]) = rig_press(rig, key);
        rig_catch_up(rig);
        timing.most_bytes = fmax(timing.most_bytes, (double)(rig->bytes - before));
        if (i % KEYS_A_BASELINE == 0)
            baselines[i / KEYS_A_BASELINE] = baseline(rig);
    }
    timing.key_median = bench_median(keys, key_count); /* sorts them */
    timing.undo_median = undo_count ? bench_median(undos, undo_count) : 0;
    timing.key_p99 = keys[key_count * 99 / 100];
    timing.baseline = bench_median(baselines, count / KEYS_A_BASELINE);
    return timing;
}

static bool measure_cells(const Trial *trial)
{
    Rig rig;
    rig_open(&rig, GRAPHICS_CELLS, 200, 60);
    rig_start_game(&rig, trial);
    Timing timing = time_keys(&rig, trial, CELL_KEYS);
    rig_end_game(&rig);
    rig_close(&rig);

    char what[80];
    snprintf(what, sizeof what, "Cells, %s", trial->name);
    bool met = bench_check(what, timing.key_p99, "ms", 16);
    if (trial->moves)
        met &= bench_check(what, timing.undo_median, "ms for an undo", 16);
    return bench_check(what, timing.key_p99 / timing.baseline, "x a repaint", 3) && met;
}

static bool measure_pixels(const Trial *trial, Graphics graphics)
{
    Rig rig;
    rig_open(&rig, graphics, 150, 47);
    rig_start_game(&rig, trial);
    rig_fit_picture(&rig, 1000, 880);
    Timing timing = time_keys(&rig, trial, PIXEL_KEYS);
    rig.bytes_a_second = SLOW_BYTES_A_SECOND;
    double lag = rig_hold_keys(&rig, trial->keys, HELD_KEYS, 1.0 / HELD_KEYS_A_SECOND);
    rig_end_game(&rig);
    rig_close(&rig);

    char what[80];
    snprintf(what, sizeof what, "%s, %s", graphics == GRAPHICS_KITTY ? "Kitty" : "Sixel",
             trial->name);
    bench_report(what, timing.key_p99, "ms");
    if (trial->moves)
        bench_report(what, timing.undo_median - timing.key_median, "ms more for an undo");
    /* Sixel also has to choose its colours, and encodes in one thread. Of so few keys the slowest
     * are chance, so the median is judged. */
    double most = graphics == GRAPHICS_KITTY ? 2 : 4;
    bool met = bench_check(what, timing.key_median / timing.baseline, "x the encoding", most);
    met &= bench_check(what, timing.most_bytes / 1000, "KB a frame", trial->dim == 3 ? 400 : 300);
    /* The frame that is on its way, and then the last one. */
    double two_frames = 2 * 400e3 / SLOW_BYTES_A_SECOND;
    return bench_check(what, lag, "s behind a held key at 10 Mbit/s", two_frames) && met;
}

/* A second argument, "cells", "kitty" or "sixel", leaves out the others. */
int main(int argc, char **argv)
{
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    unsetenv("NO_COLOR");
    const char *only = argc > 2 ? argv[2] : "cells kitty sixel";
    bool met = true;
    for (size_t i = 0; strstr(only, "cells") && i < COUNT_OF(cell_trials); i++)
        met &= measure_cells(&cell_trials[i]);
    for (size_t i = 0; HAVE_PIXELS && strstr(only, "kitty") && i < COUNT_OF(pixel_trials); i++)
        met &= measure_pixels(&pixel_trials[i], GRAPHICS_KITTY);
    for (size_t i = 0; HAVE_PIXELS && strstr(only, "sixel") && i < COUNT_OF(pixel_trials); i++)
        met &= measure_pixels(&pixel_trials[i], GRAPHICS_SIXEL);
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
