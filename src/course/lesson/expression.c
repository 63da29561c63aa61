#include "course/lesson/expression.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "base/unused.h"
#include "engine/geometry/kissing.h"
#include "engine/geometry/plane.h"
#include "engine/geometry/vector.h"
#include "engine/match/bounds.h"

static size_t place_of(const Scope *scope, const char *name)
{
    size_t i = 0;
    while (i < scope->name_count && strcmp(scope->names[i].name, name) != 0)
        i++;
    return i;
}

bool scope_set(Scope *scope, const char *name, Value value, Error *error)
{
    size_t i = place_of(scope, name);
    if (i == COUNT_OF(scope->names))
        return FAIL(error, "this game has too many names");
    scope->name_count += i == scope->name_count;
    text_copy(scope->names[i].name, NAME_SIZE, name);
    scope->names[i].value = value;
    return true;
}

static bool find_move(const Position *position, const char *name, Value *value)
{
    char *end;
    size_t number = strtoul(name + 1, &end, 10);
    size_t count = name[0] == 'p'   ? position->point_count
                   : name[0] == 'c' ? position->ball_count
                                    : 0;
    if (*end || number < 1 || number > count)
        return false;
    *value = value_of_point(position->space, name[0] == 'p' ? position_point(position, number - 1)
                                                            : position_ball(position, number - 1));
    return true;
}

bool scope_find(const Scope *scope, const char *name, Value *value)
{
    const Position *position = scope->position;
    size_t i = place_of(scope, name);
    if (i < scope->name_count)
        *value = scope->names[i].value;
    else if (strcmp(name, "d") == 0)
        *value = value_number(position->space->dim);
    else if (strcmp(name, "e") == 0 && position->settings->epsilon)
        *value = value_number(coord_to_double(position->settings->epsilon));
    else if (strcmp(name, "live") == 0)
        *value = value_number(!scope->on_paper);
    else if (strcmp(name, "balls") == 0)
        *value = value_number((double)position->ball_count);
    else if (strcmp(name, "points") == 0)
        *value = value_number((double)position->point_count);
    else
        return find_move(position, name, value);
    return true;
}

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

static double norm_of(const Position *game, const double *vector)
{
    return space_is_round(game->space) ? vector_length(vector, DIM) : max_norm.length(vector, DIM);
}

/* A distance next to 1 is put on the side of it that the referee sees. */
static Value dist(const Position *game, const Value *argument)
{
    double distance = norm_of(game, difference(argument[0], &argument[1]).at);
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

static Value len(const Position *game, const Value *argument)
{
    return value_number(norm_of(game, argument->at));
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
double expression_rankin(double dim)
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
    {"rankin", "n", NULL, expression_rankin},
    {"sqrt", "n", NULL, sqrt},
    {"unit", "v", unit, NULL},
};

static bool call(const Scope *scope, const char *name, const Value *arguments, size_t count,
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

/* The parser evaluates while it reads, by recursive descent:
 *
 *   claim   = sum [relation sum]
 *   sum     = product {("+" | "-") product}
 *   product = factor {("*" | "/") factor}
 *   factor  = "-" factor | atom ["^" factor]
 *   atom    = number | name | name "(" list ")" | "(" list ")"
 */
enum { DEEPEST = 32 };
/* Points are rounded to 1e-9, and a few steps of arithmetic add to that. */
#define ROUNDING 1e-6

typedef struct {
    const Scope *scope;
    const char *cursor;
    int depth;
    Error *error;
} Parser;

static bool take(Parser *parser, const char *symbol)
{
    parser->cursor += strspn(parser->cursor, " ");
    if (!text_starts_with(parser->cursor, symbol))
        return false;
    parser->cursor += strlen(symbol);
    return true;
}

static bool take_minus(Parser *parser)
{
    return take(parser, "-") || take(parser, "−");
}

static bool expected(Parser *parser, const char *what)
{
    if (!*parser->cursor)
        return FAIL(parser->error, "expected %s, but the expression ends", what);
    return FAIL(parser->error, "expected %s at '%.20s'", what, parser->cursor);
}

bool expression_read_name(const char **cursor, char name[NAME_SIZE])
{
    size_t length =
        strspn(*cursor, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
    if (length == 0 || length >= NAME_SIZE || **cursor <= '9')
        return false;
    memcpy(name, *cursor, length);
    name[length] = '\0';
    *cursor += length;
    return true;
}

static bool is_coordinate(Parser *parser, double number)
{
    return fabs(number) <= coord_to_double(COORD_LIMIT) ||
           FAIL(parser->error, "a coordinate is beyond 1000000000");
}

/* Rounding to the game's grid would silently move any other point. */
static bool is_sound(Parser *parser, const Value *value)
{
    const Space *space = parser->scope->position->space;
    if (!isfinite(value->is_vector ? vector_length(value->at, LESSON_MOST_DIM) : value->at[0]))
        return FAIL(parser->error, "this has no finite value");
    for (int i = 0; value->is_vector && i < LESSON_MOST_DIM; i++) {
        if (!is_coordinate(parser, value->at[i]))
            return false;
        if (i >= space->dim && fabs(value->at[i]) > ROUNDING)
            return FAIL(parser->error, "this point lies outside %s", space_phrase(space).text);
    }
    return true;
}

/* NOLINTBEGIN(misc-no-recursion): factor() limits the depth. */
static bool sum(Parser *parser, Value *value);

static bool list(Parser *parser, Value items[LESSON_MOST_DIM], size_t *count)
{
    *count = 0;
    do {
        if (*count == LESSON_MOST_DIM)
            return expected(parser, "')'");
        if (!sum(parser, &items[(*count)++]))
            return false;
    } while (take(parser, ","));
    return take(parser, ")") || expected(parser, "')'");
}

/* Coordinates are the game's own, so lattice coordinates in the hexagonal space. */
static bool bracket(Parser *parser, Value *value)
{
    Value items[LESSON_MOST_DIM];
    Coord point[LESSON_MOST_DIM] = {0};
    const Space *space = parser->scope->position->space;
    size_t count;
    if (!list(parser, items, &count))
        return false;
    *value = items[0];
    for (size_t i = 0; i < count && count > 1; i++) {
        point[i] = coord_from_double(items[i].at[0]);
        if (!is_coordinate(parser, items[i].at[0]))
            return false;
        if (items[i].is_vector || (i >= (size_t)space->dim && point[i] != 0))
            return FAIL(parser->error, "a point of %s is made of %d number%s",
                        space_phrase(space).text, space->dim, space->dim == 1 ? "" : "s");
    }
    if (count > 1)
        *value = value_of_point(space, point);
    return true;
}

static bool named(Parser *parser, const char *name, Value *value)
{
    Value arguments[LESSON_MOST_DIM];
    size_t count;
    if (take(parser, "("))
        return list(parser, arguments, &count) &&
               call(parser->scope, name, arguments, count, value, parser->error);
    return scope_find(parser->scope, name, value) ||
           FAIL(parser->error, "'%s' means nothing at this point of the game", name);
}

static bool atom(Parser *parser, Value *value)
{
    char name[NAME_SIZE];
    if (take(parser, "("))
        return bracket(parser, value);
    if (expression_read_name(&parser->cursor, name))
        return named(parser, name, value);
    Coord number;
    size_t length = strspn(parser->cursor, "0123456789.");
    if (!coord_was_read(coord_parse(parser->cursor, length, &number)))
        return expected(parser, "a number, a name or '('");
    parser->cursor += length;
    *value = value_number(coord_to_double(number));
    return true;
}

static bool factor(Parser *parser, Value *value);

static bool power(Parser *parser, Value *value)
{
    Value exponent;
    if (!atom(parser, value))
        return false;
    if (!take(parser, "^"))
        return true;
    if (!factor(parser, &exponent))
        return false;
    value->at[0] = pow(value->at[0], exponent.at[0]);
    return (!value->is_vector && !exponent.is_vector) || FAIL(parser->error, "^ takes numbers");
}

static bool factor(Parser *parser, Value *value)
{
    if (++parser->depth > DEEPEST)
        return FAIL(parser->error, "an expression nests at most %d deep", DEEPEST);
    bool negative = take_minus(parser);
    if (!(negative ? factor(parser, value) : power(parser, value)))
        return false;
    if (negative)
        vector_scale(value->at, -1, LESSON_MOST_DIM);
    parser->depth--;
    return true;
}

static bool product(Parser *parser, Value *value)
{
    if (!factor(parser, value))
        return false;
    for (bool divide; (divide = take(parser, "/")) || take(parser, "*");) {
        Value other;
        if (!factor(parser, &other))
            return false;
        if (other.is_vector && (divide || value->is_vector))
            return FAIL(parser->error, "a point can only be multiplied or divided by a number");
        double by = other.is_vector ? value->at[0] : other.at[0];
        if (other.is_vector)
            *value = other;
        vector_scale(value->at, divide ? 1 / by : by, value->is_vector ? LESSON_MOST_DIM : 1);
    }
    return true;
}

static bool sum(Parser *parser, Value *value)
{
    if (!product(parser, value))
        return false;
    for (bool minus; (minus = take_minus(parser)) || take(parser, "+");) {
        Value other;
        if (!product(parser, &other))
            return false;
        if (other.is_vector != value->is_vector)
            return FAIL(parser->error, "a point and a number cannot be added");
        vector_add_scaled(value->at, minus ? -1 : 1, other.at, LESSON_MOST_DIM);
    }
    return is_sound(parser, value);
}
/* NOLINTEND(misc-no-recursion) */

static Relation take_relation(Parser *parser)
{
    static const char *const symbols[] = {[RELATION_AT_MOST] = "<=",
                                          [RELATION_AT_LEAST] = ">=",
                                          [RELATION_LESS] = "<",
                                          [RELATION_MORE] = ">",
                                          [RELATION_EQUAL] = "="};
    for (size_t i = RELATION_AT_MOST; i < COUNT_OF(symbols); i++)
        if (take(parser, symbols[i]))
            return (Relation)i;
    return RELATION_NONE;
}

static bool holds(double left, Relation relation, double right)
{
    switch (relation) {
    case RELATION_AT_MOST: return left <= right + ROUNDING;
    case RELATION_AT_LEAST: return left >= right - ROUNDING;
    case RELATION_LESS: return left < right;
    case RELATION_MORE: return left > right;
    case RELATION_EQUAL: return fabs(left - right) <= ROUNDING;
    default: return left != 0;
    }
}

bool expression_claim(const Scope *scope, const char *text, Claim *claim, Error *error)
{
    Parser parser = {scope, text, 0, error};
    *claim = (Claim){0};
    if (!sum(&parser, &claim->left))
        return false;
    claim->relation = take_relation(&parser);
    if (claim->relation && !sum(&parser, &claim->right))
        return false;
    if (claim->relation && (claim->left.is_vector || claim->right.is_vector))
        return FAIL(error, "only numbers can be compared");
    claim->holds = holds(claim->left.at[0], claim->relation, claim->right.at[0]);
    return !*parser.cursor || expected(&parser, "an operator");
}

static bool value_of(const Scope *scope, const char *text, bool vector, Value *value, Error *error)
{
    Claim claim;
    if (!expression_claim(scope, text, &claim, error))
        return false;
    *value = claim.left;
    return (!claim.relation && value->is_vector == vector) ||
           FAIL(error, "'%.40s' is not a %s", text, vector ? "point" : "number");
}

bool expression_number(const Scope *scope, const char *text, double *number, Error *error)
{
    Value value;
    if (!value_of(scope, text, false, &value, error))
        return false;
    *number = value.at[0];
    return true;
}

bool expression_point(const Scope *scope, const char *text, Coord *point, Error *error)
{
    Value value;
    if (!value_of(scope, text, true, &value, error))
        return false;
    value_to_point(scope->position->space, &value, point);
    return true;
}
