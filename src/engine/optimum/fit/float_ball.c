#include "engine/optimum/fit/float_ball.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "engine/geometry/vector.h"

/* A squared length below this may be rounding error. */
#define NOISE 1e-13
/* A ball with this much to spare is still a cover after its centre is rounded. */
#define ROOM_TO_SPARE 1e-3

/* After so many rounds, a ball that fits is no longer worth centring better. */
enum { POLISHING_ROUNDS = 16 };

bool float_ball_init(FloatBall *ball, int dim, size_t most_points)
{
    size_t capacity = most_points <= (size_t)dim ? most_points : (size_t)dim + 1;
    *ball = (FloatBall){
        .dim = dim,
        .capacity = (int)capacity,
        .support = malloc(capacity * sizeof(uint32_t)),
        .weights = malloc(capacity * sizeof(double)),
        .centre = malloc(dim * sizeof(double)),
        .factor = malloc(capacity * capacity * sizeof(double)),
    };
    return ball->support && ball->weights && ball->centre && ball->factor;
}

void float_ball_clear(FloatBall *ball)
{
    free(ball->support);
    free(ball->weights);
    free(ball->centre);
    free(ball->factor);
}

void float_ball_offset(const Space *space, const Coord *origin, const Coord *point, double *offset)
{
    space_offset(space, origin, point, offset);
    vector_scale(offset, 1 / coord_to_double(space->radius), space->dim);
}

void float_ball_place(const Space *space, const Coord *origin, const double *offset, Coord *point)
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

bool float_ball_within(const double *a, const double *b, int dim, double length)
{
    return distance_squared(a, b, dim) <= length * length + NOISE;
}

static double *factor_row(const FloatBall *ball, int i)
{
    return ball->factor + (size_t)i * ball->capacity;
}

static const double *support_point(const FloatBall *ball, const double *offsets, int i)
{
    return offsets + (size_t)ball->support[i] * ball->dim;
}

static void solve_forward(const FloatBall *ball, double *v)
{
    for (int i = 0; i < ball->count; i++)
        v[i] = (v[i] - vector_dot(factor_row(ball, i), v, i)) / factor_row(ball, i)[i];
}

static void solve_backward(const FloatBall *ball, double *v)
{
    for (int i = ball->count - 1; i >= 0; i--) {
        v[i] /= factor_row(ball, i)[i];
        vector_add_scaled(v, -v[i], factor_row(ball, i), i);
    }
}

/* Without its row the factor has one diagonal too many, which rotations of columns fold away. */
static void drop(FloatBall *ball, int gone)
{
    ball->count--;
    for (int i = gone; i < ball->count; i++) {
        ball->support[i] = ball->support[i + 1];
        ball->weights[i] = ball->weights[i + 1];
        memcpy(factor_row(ball, i), factor_row(ball, i + 1), (i + 2) * sizeof(double));
    }
    for (int i = gone; i < ball->count; i++) {
        const double *pair = factor_row(ball, i) + i;
        double length = vector_length(pair, 2), cosine = pair[0] / length, sine = pair[1] / length;
        for (int k = i; k < ball->count; k++) {
            double *row = factor_row(ball, k), left = row[i], right = row[i + 1];
            row[i] = cosine * left + sine * right;
            row[i + 1] = cosine * right - sine * left;
        }
    }
}

/* Moves the weights along `direction` by `limit`, or until one is zero and its point is dropped.
 * Returns how far. */
static double shift_weights(FloatBall *ball, const double *direction, double limit)
{
    int blocking = -1;
    for (int i = 0; i < ball->count; i++) {
        if (direction[i] < 0 && ball->weights[i] < limit * -direction[i]) {
            limit = ball->weights[i] / -direction[i];
            blocking = i;
        }
    }
    for (int i = 0; i < ball->count; i++)
        ball->weights[i] = fmax(0, ball->weights[i] + limit * direction[i]);
    if (blocking >= 0)
        drop(ball, blocking);
    return limit;
}

/* A point in the flat that the support spans can only join by taking another's place. */
static bool join(FloatBall *ball, const double *offsets, uint32_t newcomer)
{
    const double *point = offsets + (size_t)newcomer * ball->dim;
    double row[VECTOR_MAX_DIM], weight = ball->count == 0;
    for (int tries = 0; tries <= ball->capacity; tries++) {
        int count = ball->count;
        for (int i = 0; i < count; i++)
            row[i] = 1 + vector_dot(support_point(ball, offsets, i), point, ball->dim);
        solve_forward(ball, row);
        double height = 1 + vector_dot(point, point, ball->dim) - vector_dot(row, row, count);
        if (count < ball->capacity && height > NOISE) {
            row[count] = sqrt(height);
            memcpy(factor_row(ball, count), row, (count + 1) * sizeof *row);
            ball->support[count] = newcomer;
            ball->weights[ball->count++] = weight;
            return true;
        }
        solve_backward(ball, row);
        vector_scale(row, -1, count);
        weight += shift_weights(ball, row, 2);
    }
    return false;
}

/* The weights, of either sign, of the point of the support's flat that is equally far from all. */
static void find_circumcentre(const FloatBall *ball, const double *offsets, double *weights)
{
    int count = ball->count;
    double ones[VECTOR_MAX_DIM];
    for (int i = 0; i < count; i++) {
        const double *point = support_point(ball, offsets, i);
        weights[i] = vector_dot(point, point, ball->dim) / 2;
        ones[i] = 1;
    }
    solve_forward(ball, weights);
    solve_forward(ball, ones);
    double shortfall = 1 - vector_dot(ones, weights, count);
    vector_add_scaled(weights, shortfall / vector_dot(ones, ones, count), ones, count);
    solve_backward(ball, weights);
}

static void settle(FloatBall *ball, const double *offsets)
{
    double direction[VECTOR_MAX_DIM];
    for (int before = 0; before != ball->count;) {
        before = ball->count;
        find_circumcentre(ball, offsets, direction);
        vector_add_scaled(direction, -1, ball->weights, ball->count);
        shift_weights(ball, direction, 1);
    }
    int dim = ball->dim;
    memset(ball->centre, 0, dim * sizeof(double));
    for (int i = 0; i < ball->count; i++)
        vector_add_scaled(ball->centre, ball->weights[i], support_point(ball, offsets, i), dim);
    ball->radius_squared = distance_squared(ball->centre, support_point(ball, offsets, 0), dim);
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

bool float_ball_enclose(FloatBall *ball, const double *offsets, size_t count, Effort *effort)
{
    int dim = ball->dim;
    uint32_t farthest = (uint32_t)count - 1;
    if (ball->count)
        find_farthest(offsets, count, dim, ball->centre, &farthest);
    /* Rounding could make it go round in circles, so the rounds are limited. */
    for (int round = 0; round < 64 + 8 * dim && !cancel_requested(effort->cancel); round++) {
        effort_spend(effort, 50 + (count + 4 * (size_t)ball->count) * dim);
        if (!join(ball, offsets, farthest))
            return false;
        settle(ball, offsets);
        if (ball->radius_squared > 1 + NOISE)
            return false;
        double reach = find_farthest(offsets, count, dim, ball->centre, &farthest);
        if (reach <= ball->radius_squared + NOISE ||
            (round >= POLISHING_ROUNDS && reach < 1 - ROOM_TO_SPARE))
            return true;
    }
    return false;
}

void float_ball_forget(FloatBall *ball, const double *offsets, uint32_t point)
{
    for (int i = 0; i < ball->count; i++)
        if (ball->support[i] == point)
            drop(ball, i);
    for (int i = 0; i < ball->count; i++)
        ball->weights[i] = 1.0 / ball->count;
    if (ball->count > 0)
        settle(ball, offsets);
}
