/* Four balls on the cubic lattice, by exhaustive search. This is not in the paper.
 *
 * Her points must stay within one cube or cross, and no ball covers more than such a shape does. So
 * she plays the first point that wins against all 15 shapes on it, to the end of the game. */
#include "base/array.h"
#include "base/text.h"
#include "base/unused.h"
#include "engine/alice/alice.h"
#include "engine/geometry/cubic_shapes.h"

enum { TARGET = 4 };

enum { ENDS_IN_CUBE, ENDS_IN_CROSS };
static const ProofCase cases[] = {
    [ENDS_IN_CUBE] = {"p4", "play in a cube"},
    [ENDS_IN_CROSS] = {"p4", "cubes are covered: a cross"},
};

/* A position, real or imagined, in which it is her turn. */
typedef struct {
    const Space *space;
    CubicShapes open; /* those that contain all her points */
    size_t ball_count;
    const Coord *balls[TARGET];
} CubicGame;

static CubicShapes open_shapes(const Position *position)
{
    CubicShapes open = cubic_shapes_on(position_point(position, 0));
    for (size_t i = 1; i < position->point_count; i++)
        cubic_shapes_keep(&open, position_point(position, i));
    return open;
}

/* NOLINTBEGIN(misc-no-recursion): each round adds a ball, up to the target. */
static const Coord *find_winning_point(const CubicGame *game, Coord *point);

static bool wins_with(const CubicGame *game, const Coord *point)
{
    for (size_t i = 0; i < game->ball_count; i++)
        if (space_covers(game->space, game->balls[i], point))
            return false;
    if (game->ball_count + 1 == TARGET)
        return true;
    CubicGame next = *game;
    cubic_shapes_keep(&next.open, point);
    next.ball_count++;
    CubicShapes replies = cubic_shapes_on(point);
    for (size_t i = 0; i < replies.count; i++) {
        next.balls[game->ball_count] = replies.centres[i];
        if (!find_winning_point(&next, (Coord[3]){0}))
            return false;
    }
    return true;
}

/* Returns the open shape in which she found it, or NULL if no point wins. */
static const Coord *find_winning_point(const CubicGame *game, Coord *point)
{
    for (size_t shape = 0; shape < game->open.count; shape++) {
        Coord points[CUBIC_SHAPE_MOST_POINTS][3];
        size_t count = cubic_shape_points(game->open.centres[shape], points);
        for (size_t i = 0; i < count; i++) {
            if (wins_with(game, points[i])) {
                space_copy_point(game->space, points[i], point);
                return game->open.centres[shape];
            }
        }
    }
    return NULL;
}
/* NOLINTEND(misc-no-recursion) */

static bool move(const Position *position, Plan *plan, UNUSED const Cancel *cancel,
                 UNUSED Error *error)
{
    if (position->point_count == 0)
        return true;
    CubicGame game = {.space = position->space, .open = open_shapes(position)};
    plan->done = position->point_count >= TARGET;
    if (plan->done) {
        space_copy_point(game.space, game.open.centres[0], plan->point);
        return true;
    }
    for (; game.ball_count < position->ball_count; game.ball_count++)
        game.balls[game.ball_count] = position_ball(position, game.ball_count);
    const Coord *shape = find_winning_point(&game, plan->point);
    if (shape && position->point_count + 1 == TARGET)
        plan->proof_case = cubic_shape_is_cross(shape) ? ENDS_IN_CROSS : ENDS_IN_CUBE;
    return true;
}

/* "2 cubes and 1 cross" */
static Phrase count_shapes(const CubicShapes *shapes)
{
    size_t crosses = 0;
    for (size_t i = 0; i < shapes->count; i++)
        crosses += cubic_shape_is_cross(shapes->centres[i]);
    size_t cubes = shapes->count - crosses;
    Phrase phrase = {""};
    if (cubes)
        text_append(phrase.text, sizeof phrase.text, "%zu cube%s", cubes, text_plural(cubes));
    if (crosses)
        text_append(phrase.text, sizeof phrase.text, "%s%zu cross%s", cubes ? " and " : "", crosses,
                    crosses == 1 ? "" : "es");
    return phrase;
}

static void explain(const Position *position, Explanation *explanation)
{
    size_t number = position->point_count;
    CubicShapes open = open_shapes(position);
    if (number == 1)
        explanation_say(explanation,
                        "Alice opens at the origin. Lattice points fit in one ball only if they "
                        "lie in a cube of 8 or a cross of 7.");
    else if (number < TARGET)
        explanation_say(explanation,
                        "She has tried every reply to p%zu, and each lets her force %d balls.",
                        number, TARGET);
    else
        explanation_say(explanation, "B1, B2 and B3 all miss p4, and the four points lie in a %s.",
                        cubic_shape_is_cross(open.centres[0]) ? "cross" : "cube");
    if (number < TARGET)
        explanation_say_next(
            explanation, "Her next point will be in a shape that has all her points so far: %s.",
            count_shapes(&open).text);
}

const AliceType alice_cubic = {
    .name = "cubic",
    .title = "Four balls on the cubic lattice",
    .summary = "forces 4 balls on the cubic lattice",
    .credit = "ours; checked by computer",
    .space = SPACE_CUBIC,
    .least_dim = 3,
    .most_dim = 3,
    .cases = cases,
    .case_count = COUNT_OF(cases),
    .target = TARGET,
    .forces_target = true,
    .move = move,
    .explain = explain,
};
