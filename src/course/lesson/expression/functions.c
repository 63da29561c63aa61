#include "course/lesson/expression/functions.h"

#include <math.h>
#include <string.h>

#include "base/array.h"
#include "base/unused.h"
#include "engine/geometry/kissing.h"
#include "engine/geometry/plane.h"
#include "engine/geometry/vector.h"
#include "engine/match/bounds.h"

#define DEGREE (M_PI / 180)
#define DIM LESSON_MOST_DIM

typedef Value Function(const Position *game, const Value *argument);

static Value difference(Value a, const Value *b)
{
    vector_add_scaled(a.at, -1, b->at, DIM);
    return a;
}

static bool exactly_covers(const Space *space, const Value *centre, const Value *point)
{
    Coord exact_centre[DIM], exact_point[DIM];
    value_to_point(space, centre, exact_centre);
    value_to_point(space, point, exact_point);
    return space_covers(space, exact_centre, exact_point);
}

static Value covers(const Position *game, const Value *argument)
{
    return value_number(exactly_covers(game->space, &argument[0], &argument[1]));
}

/* A distance next to 1 is put on the side of it that the referee sees. */
static Value dist(const Position *game, const Value *argument)
{
    double distance = vector_length(difference(argument[0], &argument[1]).at, DIM);
    if (fabs(distance - 1) < 1e-12)
        distance = exactly_covers(game->space, &argument[0], &argument[1]) ? 1 : nextafter(1, 2);
    return value_number(distance);
}

/* From a point to the nearest centre of Bob's, or the farthest of Alice's points. */
static double extreme_distance(const Position *game, const Value *from, bool to_balls)
{
    double extreme = to_balls ? INFINITY : 0;
    for (size_t i = 0; i < (to_balls ? game->ball_count : game->point_count); i++) {
        const Coord *to = to_balls ? position_ball(game, i) : position_point(game, i);
        double distance = dist(game, (Value[]){*from, value_of_point(game->space, to)}).at[0];
        extreme = to_balls ? fmin(extreme, distance) : fmax(extreme, distance);
    }
    return extreme;
}

static Value nearest(const Position *game, const Value *argument)
{
    return value_number(extreme_distance(game, argument, true));
}

static Value farthest(const Position *game, const Value *argument)
{
    return value_number(extreme_distance(game, argument, false));
}

static Value len(UNUSED const Position *game, const Value *argument)
{
    return value_number(vector_length(argument->at, DIM));
}

static Value dot(UNUSED const Position *game, const Value *argument)
{
    return value_number(vector_dot(argument[0].at, argument[1].at, DIM));
}

static Value unit(UNUSED const Position *game, const Value *argument)
{
    Value value = *argument;
    vector_normalise(value.at, DIM);
    return value;
}

static Value angle(const Position *game, const Value *argument)
{
    Value a = difference(argument[0], &argument[1]), b = difference(argument[2], &argument[1]);
    double cosine = vector_dot(unit(game, &a).at, unit(game, &b).at, DIM);
    return value_number(angle_of_cosine(cosine) / DEGREE);
}

static Value left(UNUSED const Position *game, const Value *argument)
{
    return (Value){true, {-argument->at[1], argument->at[0]}};
}

static Value cross(UNUSED const Position *game, const Value *argument)
{
    const double *a = argument[0].at, *b = argument[1].at;
    return (Value){
        true, {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]}};
}

static Value polar(UNUSED const Position *game, const Value *argument)
{
    double length = argument[0].at[0], turn = argument[1].at[0] * DEGREE;
    return (Value){true, {length * cos(turn), length * sin(turn)}};
}

static double arcsine(double sine)
{
    return asin(sine) / DEGREE;
}

static bool is_dimension(double number)
{
    return number >= 1 && number <= MAX_DIM;
}

static double kissing(double dim)
{
    int number = is_dimension(dim) ? kissing_number((int)dim) : 0;
    return number ? number : (double)NAN;
}

/* An integral takes a millisecond, and a lesson is replayed at every key. */
double functions_rankin(double dim)
{
    static double known[MAX_DIM + 1];
    if (!is_dimension(dim - 1) || !is_dimension(dim))
        return NAN;
    if (known[(int)dim] == 0)
        known[(int)dim] = bounds_rankin((int)dim);
    return known[(int)dim];
}

static const struct {
    const char *name;
    const char *takes; /* 'v' for a point or vector, 'n' for a number */
    Function *general;
    double (*numeric)(double);
} functions[] = {
    {"abs", "n", NULL, fabs},
    {"angle", "vvv", angle, NULL},
    {"asin", "n", NULL, arcsine},
    {"covers", "vv", covers, NULL},
    {"cross", "vv", cross, NULL},
    {"dist", "vv", dist, NULL},
    {"dot", "vv", dot, NULL},
    {"farthest", "v", farthest, NULL},
    {"floor", "n", NULL, floor},
    {"kissing", "n", NULL, kissing},
    {"left", "v", left, NULL},
    {"len", "v", len, NULL},
    {"nearest", "v", nearest, NULL},
    {"polar", "nn", polar, NULL},
    {"rankin", "n", NULL, functions_rankin},
    {"sqrt", "n", NULL, sqrt},
    {"unit", "v", unit, NULL},
};

bool functions_call(const Scope *scope, const char *name, const Value *arguments, size_t count,
                    Value *result, Error *error)
{
    size_t f = 0;
    while (f < COUNT_OF(functions) && strcmp(functions[f].name, name) != 0)
        f++;
    if (f == COUNT_OF(functions))
        return FAIL(error, "there is no function '%s'", name);
    const char *takes = functions[f].takes;
    bool fits = count == strlen(takes);
    for (size_t i = 0; fits && i < count; i++)
        fits = arguments[i].is_vector == (takes[i] == 'v');
    if (!fits)
        return FAIL(error, "%s takes %zu %s%s", name, strlen(takes),
                    takes[0] == 'v' ? "point" : "number", takes[1] ? "s" : "");
    *result = functions[f].general ? functions[f].general(scope->position, arguments)
                                   : value_number(functions[f].numeric(arguments[0].at[0]));
    return true;
}
