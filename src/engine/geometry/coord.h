/* Exact coordinates: whole numbers of 1e-9, at most 1e9 in size. No locale affects their text. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

typedef int64_t Coord;
/* Holds a product of two differences of coordinates. */
typedef __int128 Wide;

#define COORD_ONE INT64_C(1000000000)
#define COORD_LIMIT (COORD_ONE * COORD_ONE)
#define COORD_TEXT_SIZE 24

typedef enum {
    COORD_EXACT,
    COORD_ROUNDED, /* it had more than nine decimals; halves went away from zero */
    COORD_OUT_OF_RANGE,
    COORD_NOT_A_NUMBER,
} CoordSyntax;

/* Reads all of text[0 .. length) as [+-]digits[.digits][e[+-]digits], where either run of digits
 * before the exponent may be empty. */
CoordSyntax coord_parse(const char *text, size_t length, Coord *out);
/* The same for the longest number that starts at the cursor, which moves past it. It is
 * quickest when `end` lies eight bytes or more beyond the number. */
CoordSyntax coord_scan(const char **cursor, const char *end, Coord *out);

static inline bool coord_was_read(CoordSyntax syntax)
{
    return syntax == COORD_EXACT || syntax == COORD_ROUNDED;
}

/* Reads a number as a person types it: "7", "−1.5", "1,5" or "3 / 2". */
bool coord_read_typed(const char *text, size_t length, Coord *out, Error *error);

/* Writes the shortest exact decimal, such as "-0.5", and returns its length. */
size_t coord_format(Coord value, char out[COORD_TEXT_SIZE]);

/* The same as a value, for use within one printf call: coord_text(x).text */
typedef struct {
    char text[COORD_TEXT_SIZE];
} CoordText;
CoordText coord_text(Coord value);

/* The nearest coordinate within range; 0 for NaN. */
Coord coord_from_double(double value);

static inline double coord_to_double(Coord value)
{
    return (double)value / (double)COORD_ONE;
}

static inline Coord coord_clamp(Coord value)
{
    return value < -COORD_LIMIT ? -COORD_LIMIT : value > COORD_LIMIT ? COORD_LIMIT : value;
}

/* Division that rounds down, also below zero, where C's does not. `divisor` is positive. */
static inline int64_t floor_divide(int64_t value, int64_t divisor)
{
    return value / divisor - (value % divisor < 0);
}

/* The nearest multiple of `step`, which is positive. A half goes up. */
static inline Coord coord_round(Coord value, Coord step)
{
    return floor_divide(value + step / 2, step) * step;
}
