#include "support/test.h"

#include <math.h>
#include <string.h>

const Coord *test_point(const double *values, size_t count, Coord *out)
{
    for (size_t i = 0; i < count; i++)
        out[i] = llround(values[i] * 1e9);
    return out;
}

Space test_space(SpaceKind kind, int dim)
{
    return (Space){kind, dim, COORD_ONE};
}

void assert_near(double value, double expected, double tolerance)
{
    if (!(fabs(value - expected) <= tolerance))
        fail_msg("%.12g is not within %g of %.12g", value, tolerance, expected);
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in \"%s\"", part, text);
}
