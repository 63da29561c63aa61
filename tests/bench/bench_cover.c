/* The cover command as a whole process, beside mawk on the same file: bench_cover PROGRAM */
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/array.h"
#include "base/random.h"
#include "bench.h"
#include "engine/geometry/space.h"

enum { JOB_POINTS = 2000000, ROUNDS = 7, CLUSTERS = 200 };
#define JOB_SIDE 1000.0
#define CENTRES "centres.txt"

typedef enum { SCATTERED, SORTED, CLUSTERED } Order;

typedef struct {
    const char *file;
    int count, dim;
    double side, corner;
    Order order;
} Input;

enum {
    JOB,
    TENTH,
    CROWDED,
    BY_X,
    IN_CLUSTERS,
    FAR,
    SPARSE_16,
    DENSE_16,
    TIGHT_16,
    INPUTS,
    MAWK = INPUTS,
    START_UP,
    COMMANDS
};

static const Input inputs[INPUTS] = {
    [JOB] = {"job.txt", JOB_POINTS, 2, JOB_SIDE, 0, SCATTERED},
    [TENTH] = {"tenth.txt", JOB_POINTS / 10, 2, 316.227766, 0, SCATTERED},
    [CROWDED] = {"crowded.txt", JOB_POINTS, 2, 10, 0, SCATTERED},
    [BY_X] = {"sorted.txt", JOB_POINTS, 2, JOB_SIDE, 0, SORTED},
    [IN_CLUSTERS] = {"clustered.txt", JOB_POINTS, 2, JOB_SIDE, 0, CLUSTERED},
    [FAR] = {"far.txt", JOB_POINTS, 2, JOB_SIDE, -999e6, SCATTERED},
    [SPARSE_16] = {"sparse16.txt", 100000, 16, 10, 0, SCATTERED},
    [DENSE_16] = {"dense16.txt", 100000, 16, 1, 0, SCATTERED},
    [TIGHT_16] = {"tight16.txt", 20000, 16, 1.5, 0, SCATTERED},
};

static void make_point(const Input *input, int i, Random *random, double *point)
{
    for (int axis = 0; axis < input->dim; axis++)
        point[axis] = random_between(random, 0, input->side);
    if (input->order == SORTED)
        point[0] = (i * input->side + point[0]) / input->count;
    if (input->order == CLUSTERED) {
        Random cluster = random_stream(2, random_below(random, CLUSTERS));
        double distance = 10 * sqrt(-2 * log(1 - random_between(random, 0, 1)));
        random_direction(random, point, input->dim);
        for (int axis = 0; axis < input->dim; axis++)
            point[axis] = random_between(&cluster, 0, input->side) + distance * point[axis];
    }
}

static void write_input(const Input *input)
{
    FILE *stream = fopen(input->file, "w");
    if (!stream)
        bench_abandon("cannot write %s", input->file);
    Random random = random_stream(1, 0);
    for (int i = 0; i < input->count; i++) {
        double point[MAX_DIM];
        make_point(input, i, &random, point);
        for (int axis = 0; axis < input->dim; axis++)
            fprintf(stream, "%.6f%c", input->corner + point[axis],
                    axis + 1 < input->dim ? ' ' : '\n');
    }
    /* Synced, so that the disk is not still busy with it during the timing. */
    if (fflush(stream) != 0 || fsync(fileno(stream)) != 0 || fclose(stream) != 0)
        bench_abandon("cannot write %s", input->file);
}

static Cost run_once(const char *program, int input)
{
    if (input == START_UP)
        return bench_run((const char *[]){program, "--version", NULL});
    if (input == MAWK)
        return bench_run(
            (const char *[]){"mawk", "{s+=$1+$2}END{print s}", inputs[JOB].file, NULL});
    Cost cost =
        bench_run((const char *[]){program, "cover", inputs[input].file, "-o", CENTRES, NULL});
    unlink(CENTRES);
    return cost;
}

/* The commands take turns, so that a busy moment does not fall on one of them alone. */
static void measure(const char *program, Cost medians[COMMANDS])
{
    double seconds[COMMANDS][ROUNDS], cpu_seconds[COMMANDS][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        for (int input = 0; input < COMMANDS; input++) {
            Cost cost = run_once(program, input);
            seconds[input][round] = cost.seconds;
            cpu_seconds[input][round] = cost.cpu_seconds;
            medians[input].megabytes = fmax(medians[input].megabytes, cost.megabytes);
        }
    }
    for (int input = 0; input < COMMANDS; input++) {
        medians[input].seconds = bench_median(seconds[input], ROUNDS);
        medians[input].cpu_seconds = bench_median(cpu_seconds[input], ROUNDS);
    }
}

static double per_point(const Cost *costs, int input)
{
    return costs[input].cpu_seconds / inputs[input].count;
}

static bool judge(const Cost *costs)
{
    Cost job = costs[JOB];
    bench_report("The job", job.seconds, "s");
    bench_report("mawk on the same file", costs[MAWK].seconds, "s");
    bench_report("Start-up", 1000 * costs[START_UP].cpu_seconds, "ms");
    bench_report("Start-up, memory", costs[START_UP].megabytes, "MB");
    bool met = bench_check("The job, elapsed", job.seconds / costs[MAWK].seconds, "x mawk", 0.65);
    met &= bench_check("The job, CPU", job.cpu_seconds / costs[MAWK].cpu_seconds, "x mawk", 0.65);
    met &= bench_check("The job, memory", job.megabytes, "MB", 50);
    met &= bench_check("Crowded, memory beyond start-up",
                       costs[CROWDED].megabytes - costs[START_UP].megabytes, "MB", 5);
    met &= bench_check("Ten times the points, CPU", job.cpu_seconds / costs[TENTH].cpu_seconds,
                       "x the tenth", 15);

    static const struct {
        const char *what;
        int input;
        double most;
    } others[] = {
        {"Sorted, CPU a point", BY_X, 2},
        {"Clustered, CPU a point", IN_CLUSTERS, 2},
        {"Far, CPU a point", FAR, 2},
        {"16 dimensions, sparse, CPU a point", SPARSE_16, 1024},
        {"16 dimensions, dense, CPU a point", DENSE_16, 1024},
        {"16 dimensions, tight, CPU a point", TIGHT_16, 1024},
    };
    for (size_t i = 0; i < COUNT_OF(others); i++)
        met &=
            bench_check(others[i].what, per_point(costs, others[i].input) / per_point(costs, JOB),
                        "x the job", others[i].most);
    return met;
}

static char folder[] = "bench-XXXXXX";

static void remove_files(void)
{
    for (int input = 0; input < INPUTS; input++)
        unlink(inputs[input].file);
    unlink(CENTRES);
    if (chdir("..") == 0)
        rmdir(folder);
}

int main(int argc, char **argv)
{
    char program[PATH_MAX];
    if (argc != 2 || !realpath(argv[1], program))
        bench_abandon("usage: bench_cover PROGRAM");
    if (!mkdtemp(folder) || chdir(folder) != 0 || atexit(remove_files) != 0)
        bench_abandon("cannot make a folder for the inputs");
    for (int input = 0; input < INPUTS; input++)
        write_input(&inputs[input]);
    Cost costs[COMMANDS] = {0};
    measure(program, costs);
    return judge(costs) ? EXIT_SUCCESS : EXIT_FAILURE;
}
