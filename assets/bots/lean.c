/* A Bob with a memory: he bets that Alice will stay where she has been, so he leans each ball
 * toward the mean of her points, as far as it can go and still cover the new one.
 *
 *     cc -o lean lean.c -lm && unitcover run --bob exec:./lean
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DIM = 512 };

static char line[32 * MAX_DIM];
static int dim, is_hex;
static double radius = 1, point[MAX_DIM], mean[MAX_DIM], points_seen;

static void read_point(char *text)
{
    points_seen++;
    for (int i = 0; i < dim; i++) {
        point[i] = strtod(text, &text);
        mean[i] += (point[i] - mean[i]) / points_seen;
    }
}

static double distance_to_mean(void)
{
    /* The axes of the hexagonal lattice meet at 60 degrees. */
    double squared = is_hex ? (mean[0] - point[0]) * (mean[1] - point[1]) : 0;
    for (int i = 0; i < dim; i++)
        squared += (mean[i] - point[i]) * (mean[i] - point[i]);
    return sqrt(squared);
}

static void answer(void)
{
    double share = radius / fmax(radius, distance_to_mean());
    for (int i = 0; i < dim; i++)
        printf("%.17g ", point[i] + share * (mean[i] - point[i]));
    printf("\n");
    fflush(stdout); /* without this, the answer would never arrive */
}

int main(void)
{
    const char *given_radius = getenv("UNITCOVER_RADIUS");
    if (given_radius)
        radius = strtod(given_radius, NULL);
    while (fgets(line, sizeof line, stdin)) {
        if (strncmp(line, "game ", 5) == 0) {
            is_hex = strstr(line, " hex ") != NULL;
            dim = (int)strtol(strrchr(line, ' '), NULL, 10);
        } else if (strncmp(line, "covered ", 8) == 0) {
            read_point(line + 8);
        } else if (strncmp(line, "point ", 6) == 0) {
            read_point(line + 6);
            answer();
        }
    }
    return 0;
}
