/* What the benchmarks share. Each prints rows of the table in docs/performance.md, and fails if a
 * figure misses its target. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#include "base/error.h"

/* What a whole process cost. */
typedef struct {
    double seconds, cpu_seconds, megabytes;
} Cost;

/* Runs a command, its output discarded, and ends the benchmark if it fails. Ends with NULL. */
Cost bench_run(const char *const *command);

/* Sorts the values. */
double bench_median(double *values, size_t count);

/* Prints a row with no target. */
void bench_report(const char *what, double figure, const char *unit);
/* Prints a row whose figure must be at most `most`, and returns whether it is. */
bool bench_check(const char *what, double figure, const char *unit, double most);

_Noreturn void bench_abandon(const char *format, ...) PRINTF_LIKE(1);
