#include "optimum/fit/guess.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "geometry/vector.h"

/* A squared length below this may be rounding error. */
#define NOISE 1e-13
/* A ball with this much to spare is still a cover after its centre is rounded. */
#define ROOM_TO_SPARE 1e-3

/* After so many rounds, a ball that fits is no longer worth centring better. */
enum { POLISHING_ROUNDS = 16 };

bool guess_init(BallGuess *guess, int dim, size_t most_points)
{
    size_t capacity = most_points <= (size_t)dim ? most_points : (size_t)dim + 1;
    *guess = (BallGuess){
        .dim = dim,
        .capacity = (int)capacity,
        .support = malloc(capacity * sizeof(uint32_t)),
        .weights = malloc(capacity * sizeof(double)),
        .centre = malloc(dim * sizeof(double)),
        .factor = malloc(capacity * capacity * sizeof(double)),
    };
    return guess->support && guess->weights && guess->centre && guess->factor;
}

void guess_clear(BallGuess *guess)
{
    free(guess->support);
    free(guess->weights);
    free(guess->centre);
    free(guess->factor);
}

void guess_offset(const Space *space, const Coord *origin, const Coord *point, double *offset)
{
    space_offset(space, origin, point, offset);
    vector_scale(offset, 1 / coord_to_double(space->radius), space->dim);
}

void guess_place(const Space *space, const Coord *origin, const double *offset, Coord *point)
{
    double scaled[MAX_DIM];
    for (int i = 0; i < space->dim; i++)
        scaled[i] = offset[i] * coord_to_double(space->radius);
    space_shift(space, origin, scaled, point);
}

static double distance_squared(const double *a, const double *b, int dim)
{
    double sum = 0;
    for (int i = 0; i < dim; i++)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum;
}

bool guess_within(const double *a, const double *b, int dim, double length)
{
    return distance_squared(a, b, dim) <= length * length + NOISE;
}

static double *factor_row(const BallGuess *guess, int i)
{
    return guess->factor + (size_t)i * guess->capacity;
}

static const double *support_point(const BallGuess *guess, const double *offsets, int i)
{
    return offsets + (size_t)guess->support[i] * guess->dim;
}

static void solve_forward(const BallGuess *guess, double *v)
{
    for (int i = 0; i < guess->count; i++)
        v[i] = (v[i] - vector_dot(factor_row(guess, i), v, i)) / factor_row(guess, i)[i];
}

static void solve_backward(const BallGuess *guess, double *v)
{
    for (int i = guess->count - 1; i >= 0; i--) {
        v[i] /= factor_row(guess, i)[i];
        vector_add_scaled(v, -v[i], factor_row(guess, i), i);
    }
}

/* Without its row the factor has one diagonal too many, which rotations of columns fold away. */
static void drop(BallGuess *guess, int gone)
{
    guess->count--;
    for (int i = gone; i < guess->count; i++) {
        guess->support[i] = guess->support[i + 1];
        guess->weights[i] = guess->weights[i + 1];
        memcpy(factor_row(guess, i), factor_row(guess, i + 1), (i + 2) * sizeof(double));
    }
    for (int i = gone; i < guess->count; i++) {
        const double *pair = factor_row(guess, i) + i;
        double length = vector_length(pair, 2), cosine = pair[0] / length, sine = pair[1] / length;
        for (int k = i; k < guess->count; k++) {
            double *row = factor_row(guess, k), left = row[i], right = row[i + 1];
            row[i] = cosine * left + sine * right;
            row[i + 1] = cosine * right - sine * left;
        }
    }
}

/* Moves the weights along `direction` by `limit`, or until one is zero and its point is dropped.
 * Returns how far. */
static double shift_weights(BallGuess *guess, const double *direction, double limit)
{
    int blocking = -1;
    for (int i = 0; i < guess->count; i++) {
        if (direction[i] < 0 && guess->weights[i] < limit * -direction[i]) {
            limit = guess->weights[i] / -direction[i];
            blocking = i;
        }
    }
    for (int i = 0; i < guess->count; i++)
        guess->weights[i] = fmax(0, guess->weights[i] + limit * direction[i]);
    if (blocking >= 0)
        drop(guess, blocking);
    return limit;
}

/* A point in the flat that the support spans can only join by taking another's place. */
static bool join(BallGuess *guess, const double *offsets, uint32_t newcomer)
{
    const double *point = offsets + (size_t)newcomer * guess->dim;
    double row[VECTOR_MAX_DIM], weight = guess->count == 0;
    for (int tries = 0; tries <= guess->capacity; tries++) {
        int count = guess->count;
        for (int i = 0; i < count; i++)
            row[i] = 1 + vector_dot(support_point(guess, offsets, i), point, guess->dim);
        solve_forward(guess, row);
        double height = 1 + vector_dot(point, point, guess->dim) - vector_dot(row, row, count);
        if (count < guess->capacity && height > NOISE) {
            row[count] = sqrt(height);
            memcpy(factor_row(guess, count), row, (count + 1) * sizeof *row);
            guess->support[count] = newcomer;
            guess->weights[guess->count++] = weight;
            return true;
        }
        solve_backward(guess, row);
        vector_scale(row, -1, count);
        weight += shift_weights(guess, row, 2);
    }
    return false;
}

/* The weights, of either sign, of the point of the support's flat that is equally far from all. */
static void find_circumcentre(const BallGuess *guess, const double *offsets, double *weights)
{
    int count = guess->count;
    double ones[VECTOR_MAX_DIM];
    for (int i = 0; i < count; i++) {
        const double *point = support_point(guess, offsets, i);
        weights[i] = vector_dot(point, point, guess->dim) / 2;
        ones[i] = 1;
    }
    solve_forward(guess, weights);
    solve_forward(guess, ones);
    double shortfall = 1 - vector_dot(ones, weights, count);
    vector_add_scaled(weights, shortfall / vector_dot(ones, ones, count), ones, count);
    solve_backward(guess, weights);
}

static void settle(BallGuess *guess, const double *offsets)
{
    double direction[VECTOR_MAX_DIM];
    for (int before = 0; before != guess->count;) {
        before = guess->count;
        find_circumcentre(guess, offsets, direction);
        vector_add_scaled(direction, -1, guess->weights, guess->count);
        shift_weights(guess, direction, 1);
    }
    int dim = guess->dim;
    memset(guess->centre, 0, dim * sizeof(double));
    for (int i = 0; i < guess->count; i++)
        vector_add_scaled(guess->centre, guess->weights[i], support_point(guess, offsets, i), dim);
    guess->radius_squared = distance_squared(guess->centre, support_point(guess, offsets, 0), dim);
}

/* Returns its squared distance from `from`. */
static double find_farthest(const double *offsets, size_t count, int dim, const double *from,
                            uint32_t *farthest)
{
    double most = -1;
    for (uint32_t i = 0; i < count; i++) {
        double distance = distance_squared(offsets + (size_t)i * dim, from, dim);
        if (distance > most) {
            most = distance;
            *farthest = i;
        }
    }
    return most;
}

bool guess_enclose(BallGuess *guess, const double *offsets, size_t count, Effort *effort)
{
    int dim = guess->dim;
    uint32_t farthest = (uint32_t)count - 1;
    if (guess->count)
        find_farthest(offsets, count, dim, guess->centre, &farthest);
    /* Rounding could make it go round in circles, so the rounds are limited. */
    for (int round = 0; round < 64 + 8 * dim && !cancel_requested(effort->cancel); round++) {
        effort_spend(effort, 50 + (count + 4 * (size_t)guess->count) * dim);
        if (!join(guess, offsets, farthest))
            return false;
        settle(guess, offsets);
        if (guess->radius_squared > 1 + NOISE)
            return false;
        double reach = find_farthest(offsets, count, dim, guess->centre, &farthest);
        if (reach <= guess->radius_squared + NOISE ||
            (round >= POLISHING_ROUNDS && reach < 1 - ROOM_TO_SPARE))
            return true;
    }
    return false;
}

void guess_forget(BallGuess *guess, const double *offsets, uint32_t point)
{
    for (int i = 0; i < guess->count; i++)
        if (guess->support[i] == point)
            drop(guess, i);
    for (int i = 0; i < guess->count; i++)
        guess->weights[i] = 1.0 / guess->count;
    if (guess->count > 0)
        settle(guess, offsets);
}
