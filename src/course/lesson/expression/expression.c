/* Evaluates while it reads, by recursive descent:
 *
 *   claim   = sum [relation sum]
 *   sum     = product {("+" | "-") product}
 *   product = factor {("*" | "/") factor}
 *   factor  = "-" factor | atom ["^" factor]
 *   atom    = number | name | name "(" list ")" | "(" list ")"
 */
#include "course/lesson/expression/expression.h"

#include <math.h>
#include <string.h>

#include "base/array.h"
#include "course/lesson/expression/functions.h"
#include "engine/geometry/vector.h"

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
               functions_call(parser->scope, name, arguments, count, value, parser->error);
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

bool expression_value(const Scope *scope, const char *text, bool vector, Value *value, Error *error)
{
    Claim claim;
    if (!expression_claim(scope, text, &claim, error))
        return false;
    *value = claim.left;
    return (!claim.relation && value->is_vector == vector) ||
           FAIL(error, "'%.40s' is not a %s", text, vector ? "point" : "number");
}
