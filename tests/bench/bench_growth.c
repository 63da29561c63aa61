/* How the time of verify grows with the balls, on the worst records known: bench_growth PROGRAM */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/array.h"
#include "base/random.h"
#include "bench.h"
#include "engine/geometry/ball_index.h"

enum { FEW = 20000, MANY = 10 * FEW, ROUNDS = 3, DECOYS = 9 };
/* So large that each of many balls on a circle has grid points of its own. */
#define RADIUS (1000 * COORD_ONE)

typedef struct {
    FILE *stream;
    Space space;
    BallIndex *balls;
    Random random;
} Writer;

static void put_coordinates(Writer *writer, const char *before, const Coord *at, const char *after)
{
    bool plane = writer->space.dim == 2;
    fprintf(writer->stream, "%s[%s%s%s]%s", before, coord_text(at[0]).text, plane ? "," : "",
            plane ? coord_text(at[1]).text : "", after);
}

static void play(Writer *writer, const Coord *point, const Coord *centre)
{
    put_coordinates(writer, "{\"point\":", point, "}\n");
    if (ball_index_find(writer->balls, point) != NO_BALL)
        return;
    put_coordinates(writer, "{\"ball\":", centre, "}\n");
    if (!ball_index_add(writer->balls, centre))
        bench_abandon("out of memory");
}

/* Each ball is one grid step beyond the last. */
static void write_pile(Writer *writer, int count)
{
    for (Coord i = 0; i < count; i++)
        play(writer, (Coord[]){RADIUS + i, 0}, (Coord[]){i, 0});
}

/* Ball i of `count` on a circle, in a scattered order, with its point on the outside. */
static void play_on_circle(Writer *writer, double size, int i, int count)
{
    double angle = 2 * M_PI * (double)(i * INT64_C(7919) % count) / count;
    Coord centre[2] = {llround(size * cos(angle)), llround(size * sin(angle))};
    Coord point[2] = {centre[0] + llround((RADIUS - 2) * cos(angle)),
                      centre[1] + llround((RADIUS - 2) * sin(angle))};
    play(writer, point, centre);
}

/* Every ball has a share of the outline. */
static void write_circle(Writer *writer, int count)
{
    for (int i = 0; i < count; i++)
        play_on_circle(writer, 0.3 * RADIUS, i, count);
}

/* All balls but the last barely miss the points in the middle, so no bounding box rules one out. */
static void write_hole(Writer *writer, int count)
{
    for (int i = 0; i < count; i++)
        play_on_circle(writer, RADIUS + 1000, i, count);
    for (int i = 0; i < count; i++)
        play(writer, (Coord[]){i % 500, i / 500}, (Coord[]){0, 0});
}

/* Balls far apart, in cells that the hash of ball_grid.c sends to one 256th of its table. */
static void write_collisions(Writer *writer, int count)
{
    for (int i = 0; i < count;) {
        uint64_t x = random_below(&writer->random, 400000),
                 y = random_below(&writer->random, 400000);
        if ((x * UINT64_C(0xC13FA9A902A6328F) + y * UINT64_C(0x91E10DA5C79E7B1D)) >> 56)
            continue;
        Coord width = RADIUS * 256 / 127;
        Coord point[2] = {(Coord)x * width + RADIUS, (Coord)y * width + RADIUS};
        play(writer, point, point);
        i++;
    }
}

static void begin_result(Writer *writer, int centres)
{
    fprintf(writer->stream, "{\"result\":{\"balls\":%zu,\"opt\":[1,%d],\"witness\":[",
            ball_index_count(writer->balls), centres);
}

/* All centres but the last miss every point by one grid step. */
static void write_missing_witness(Writer *writer, int count)
{
    for (int i = 0; i < count; i++)
        play(writer, (Coord[]){RADIUS, 0}, (Coord[]){0, 0});
    begin_result(writer, count);
    for (int i = 1; i < count; i++)
        put_coordinates(writer, "", (Coord[]){-1, 0}, ",");
    put_coordinates(writer, "", (Coord[]){0, 0}, "]}}\n");
}

static void write_circle_witness(Writer *writer, int count)
{
    write_circle(writer, count);
    size_t balls = ball_index_count(writer->balls);
    begin_result(writer, (int)balls);
    for (size_t i = 0; i < balls; i++)
        put_coordinates(writer, i ? "," : "", ball_index_centres(writer->balls) + 2 * i, "");
    fputs("]}}\n", writer->stream);
}

/* A crowd of centres off the grid. One covers each point, and DECOYS miss it by 1e-15. */
static void write_off_grid_witness(Writer *writer, int count)
{
    int places = count / (DECOYS + 1);
    Coord step = COORD_ONE / 100;
    for (int i = 0; i < count; i++)
        play(writer, (Coord[]){RADIUS, i % places * step}, (Coord[]){0, i % places * step});
    begin_result(writer, count);
    for (int i = 0; i < count; i++)
        fprintf(writer->stream, "%s[%s1e-15,%s]", i ? "," : "", i < DECOYS * places ? "-" : "",
                coord_text(i % places * step).text);
    fputs("]}}\n", writer->stream);
}

typedef struct {
    const char *name;
    int dim;
    void (*write)(Writer *writer, int count);
} Input;

static const Input inputs[] = {
    {"A pile, on the line", 1, write_pile},
    {"A pile, in the plane", 2, write_pile},
    {"A circle", 2, write_circle},
    {"A hole", 2, write_hole},
    {"Colliding cells", 2, write_collisions},
    {"A witness that misses, on the line", 1, write_missing_witness},
    {"A witness on a circle", 2, write_circle_witness},
    {"A witness off the grid", 2, write_off_grid_witness},
};

static char path[] = "bench-XXXXXX";

static double time_verify(const char *program, const Input *input, int count)
{
    Writer writer = {fopen(path, "w"), {SPACE_EUCLIDEAN, input->dim, RADIUS}, NULL, {1}};
    if (!writer.stream || !(writer.balls = ball_index_new(&writer.space)))
        bench_abandon("cannot write %s", path);
    fprintf(writer.stream,
            "{\"format\":\"unitcover-game\",\"version\":1,\"space\":\"euclidean\",\"dim\":%d,"
            "\"radius\":%s}\n",
            input->dim, coord_text(RADIUS).text);
    input->write(&writer, count);
    ball_index_free(writer.balls);
    if (fclose(writer.stream) != 0)
        bench_abandon("cannot write %s", path);
    double seconds[ROUNDS];
    for (int round = 0; round < ROUNDS; round++)
        seconds[round] = bench_run((const char *[]){program, "verify", path, NULL}).cpu_seconds;
    return bench_median(seconds, ROUNDS);
}

static void remove_file(void)
{
    unlink(path);
}

int main(int argc, char **argv)
{
    if (argc != 2)
        bench_abandon("usage: bench_growth PROGRAM");
    if (close(mkstemp(path)) != 0 || atexit(remove_file) != 0)
        bench_abandon("cannot make a file for the inputs");
    bool met = true;
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        double few = time_verify(argv[1], &inputs[i], FEW);
        double many = time_verify(argv[1], &inputs[i], MANY);
        char what[96];
        snprintf(what, sizeof what, "%s (%.1f s)", inputs[i].name, many);
        met &= bench_check(what, many / few, "x the tenth", 20);
        fflush(stdout);
    }
    return met ? EXIT_SUCCESS : EXIT_FAILURE;
}
