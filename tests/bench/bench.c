#include "bench.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/clock.h"

#ifdef __APPLE__
#define RSS_UNIT 1
#else
#define RSS_UNIT 1024
#endif

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

void bench_abandon(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

Cost bench_run(const char *const *command)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    double start = clock_seconds();
    pid_t child;
    int cause = posix_spawnp(&child, command[0], &actions, NULL, (char *const *)command, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (cause)
        bench_abandon("cannot run %s: %s", command[0], strerror(cause));
    int status;
    struct rusage usage;
    if (wait4(child, &status, 0, &usage) < 0 || status != 0)
        bench_abandon("%s failed", command[0]);
    return (Cost){.seconds = clock_seconds() - start,
                  .cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                  .megabytes = (double)usage.ru_maxrss * RSS_UNIT / 1e6};
}

static int compare(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

double bench_median(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare);
    return values[count / 2];
}

static void print_figure(const char *what, double figure, const char *unit)
{
    int decimals = figure < 1 ? 3 : figure < 10 ? 2 : figure < 100 ? 1 : 0;
    printf("| %s | %.*f %s |", what, decimals, figure, unit);
}

void bench_report(const char *what, double figure, const char *unit)
{
    print_figure(what, figure, unit);
    puts(" |");
}

bool bench_check(const char *what, double figure, const char *unit, double most)
{
    print_figure(what, figure, unit);
    printf(" %g%s |\n", most, figure <= most ? "" : " MISSED");
    return figure <= most;
}
