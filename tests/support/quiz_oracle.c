#include "support/quiz_oracle.h"

#include <math.h>
#include <string.h>

#include "engine/hunt/open_region.h"
#include "engine/match/match.h"
#include "engine/match/pairing.h"
#include "support/test.h"

#define TIE 1e-9
/* No disk of this radius fits between the points of a grid that is 0.05 fine. */
#define GRID_GAP 0.0354

static Vec2 cartesian(const Space *space, const Coord *point)
{
    double at[2] = {0};
    space_offset(space, NULL, point, at);
    return (Vec2){at[0], at[1]};
}

static bool disk_holds(const Position *game, Vec2 centre)
{
    for (size_t i = 0; i < game->point_count; i++)
        if (vec2_distance(cartesian(game->space, position_point(game, i)), centre) > 1 + TIE)
            return false;
    return true;
}

/* Half a step is enough on the cubic lattice. */
static bool fits_in_space(const Position *game)
{
    for (Coord i = 0; i < 125; i++) {
        Coord centre[3] = {i % 5 - 2, i / 5 % 5 - 2, i / 25 - 2};
        bool holds = true;
        for (int axis = 0; axis < 3; axis++)
            centre[axis] = position_point(game, 0)[axis] + centre[axis] * COORD_ONE / 2;
        for (size_t k = 0; k < game->point_count; k++)
            holds &= space_covers(game->space, centre, position_point(game, k));
        if (holds)
            return true;
    }
    return false;
}

/* If any disk holds two points or more, then one with two of them on its rim does. */
static bool fits(const Position *game)
{
    if (game->space->dim == 3)
        return fits_in_space(game);
    for (size_t i = 0; i < game->point_count * game->point_count; i++) {
        Vec2 a = cartesian(game->space, position_point(game, i / game->point_count));
        Vec2 b = cartesian(game->space, position_point(game, i % game->point_count));
        double length = vec2_distance(a, b), height = sqrt(fmax(0, 1 - length * length / 4));
        if (length > 0 &&
            disk_holds(game, vec2_add(vec2_mix(a, b, 0.5),
                                      vec2_scale(vec2_left(vec2_sub(b, a)), height / length))))
            return true;
    }
    return false;
}

/* Replays the game before the referee, with the real Bob after the question's own balls. Returns
 * how many points came uncovered. */
static size_t referee(const Question *question, const Position *game)
{
    Match *match = match_new(game_new(game->settings, NULL), NULL, NULL);
    const Position *seen = match_position(match);
    size_t uncovered = 0;
    for (size_t i = 0; i < game->point_count; i++) {
        assert_true(match_show(match, position_point(game, i), NULL));
        uncovered += seen->pending;
        if (!seen->pending || seen->ball_count == game->ball_count)
            continue;
        if (question->form == QUESTION_POINTS && seen->ball_count >= question->game.ball_count)
            assert_true(match_step(match, NULL));
        else
            assert_true(match_place(match, position_ball(game, seen->ball_count), NULL));
    }
    match_free(match);
    return uncovered;
}

static bool is_sealed_on_line(const Position *game)
{
    double p1 = coord_to_double(game->points[0]), p2 = coord_to_double(game->points[1]);
    for (int i = 0; i < 80; i++) {
        Coord at = coord_from_double(fmax(p1, p2) - 2 + 0.05 * i);
        if (coord_to_double(at) <= fmin(p1, p2) + 2 + TIE &&
            position_clearance(game, &at, NULL) > 0.05 + TIE)
            return false;
    }
    return true;
}

static bool is_sealed(const Position *game)
{
    if (game->space->dim == 1)
        return is_sealed_on_line(game);
    OpenRegion region = position_region(game, 0);
    Vec2 corner;
    bool closed = true;
    /* Her points are on the grid, and the region is measured from the first. */
    for (int i = 0; closed && i < 81 * 81; i++) {
        int column = i % 81 - 40, row = i / 81 - 40;
        Vec2 at = {0.05 * column, 0.05 * row};
        bool far = true;
        for (size_t k = 0; far && k < game->ball_count; k++) {
            Vec2 gap = vec2_sub(at, position_region_offset(game, position_ball(game, k)));
            far = vec2_dot(gap, gap) > 1.05 * 1.05 + TIE;
        }
        closed = !far || reach_depth(&region.reach, at) < -TIE;
    }
    region = position_region(game, HUNTER_MARGIN);
    assert_true(!closed || open_region_corners(&region, GRID_GAP, &corner, 1) == 0);
    return closed;
}

bool quiz_oracle_accepts_game(const QuizItem *item, const Position *game, const Coord *last_move)
{
    const Question *question = &item->question;
    size_t uncovered = referee(question, game);
    if (strcmp(item->kind, "opt") == 0)
        return disk_holds(game, cartesian(game->space, last_move));
    if (strcmp(item->kind, "bob") == 0)
        return uncovered == game->point_count && fits(game) && is_sealed(game);
    return uncovered == question->game.point_count + question->most_moves && fits(game);
}

bool quiz_oracle_accepts_option(const QuizItem *item, size_t option)
{
    Position game = question_game_position(&item->question.game);
    Position after = position_with_point(&game, item->question.option_places[option]);
    return !position_covers(&game, item->question.option_places[option]) && fits(&after);
}

/* Plays the points to a built-in Bob, and returns what he pays. */
static double cost(const Space *space, const char *bob, const Coord *points, size_t count)
{
    Settings settings = {.space = *space, .alice = "human"};
    memcpy(settings.bob, bob, strlen(bob));
    Match *match = match_new(game_new(&settings, NULL), NULL, NULL);
    for (size_t i = 0; i < count; i++)
        assert_true(match_show(match, points + i * space->dim, NULL) &&
                    match_play_out(match, NULL));
    double balls = (double)match_position(match)->ball_count;
    match_free(match);
    return balls;
}

static size_t lattice_points(const Space *space, const Coord *centre, Coord *points)
{
    size_t count = 0;
    for (Coord i = 0; i < (space->dim == 2 ? 81 : 729); i++) {
        Coord point[3] = {(i % 9 - 4) * COORD_ONE, (i / 9 % 9 - 4) * COORD_ONE,
                          (i / 81 - 4) * COORD_ONE};
        if (space_distance(space, centre, point) <= 1 + TIE)
            space_copy_point(space, point, points + count++ * space->dim);
    }
    return count;
}

static double optimum_of(const Position *game)
{
    Optimum optimum = {0};
    assert_true(game_optimum(game, NULL, &optimum, NULL));
    double value = (double)optimum.upper;
    optimum_clear(&optimum);
    return value;
}

/* Over all shifts that are an odd multiple of 0.025. */
static double mean_intervals(double gap)
{
    double sum = 0;
    for (int i = 0; i < 40; i++)
        sum += floor((0.025 + 0.05 * i + gap) / 2) > 0 ? 2 : 1;
    return sum / 40;
}

/* What the real Alice, with or without her escape, costs Centered. */
static double forced(bool escapes, double dim)
{
    static size_t known[2][32];
    size_t *balls = &known[escapes][(int)dim];
    if (*balls > 0)
        return (double)*balls;
    Settings settings;
    Pairing pairing = {.alice = escapes ? "hemisphere-plus" : "hemisphere", .dim = (int)dim};
    assert_true(pairing_resolve(&pairing, &settings, NULL));
    Match *match = match_new(game_new(&settings, NULL), NULL, NULL);
    assert_true(match_play_out(match, NULL));
    *balls = match_position(match)->ball_count;
    match_free(match);
    return (double)*balls;
}

double quiz_oracle_number(const QuizItem *item)
{
    Position game = question_game_position(&item->question.game);
    double first = coord_to_double(item->given[0]), second = coord_to_double(item->given[1]);
    Coord points[8 * 3], centre[2];
    if (space_is_lattice(game.space)) {
        size_t count = lattice_points(game.space, item->given, points);
        return game.space->dim == 3 ? (double)count : cost(game.space, "partition", points, count);
    }
    if (strcmp(item->lesson, "volume") == 0) {
        space_enclose(game.space, POINT(0, 0), first, POINT(second, 0), centre);
        return space_distance(game.space, centre, POINT(second, 0));
    }
    if (strcmp(item->lesson, "dimension") == 0 && second == 1) {
        int dim = 2;
        while (forced(true, dim) < first)
            dim++;
        return dim;
    }
    return strcmp(item->lesson, "dimension") == 0    ? forced(true, first)
           : strcmp(item->lesson, "hemisphere") == 0 ? forced(false, first) - second
           : strcmp(item->lesson, "coin") == 0       ? mean_intervals(first)
           : strcmp(item->lesson, "rules") == 0
               ? optimum_of(&game)
               : cost(game.space, "centered", item->given, item->given_count / 2);
}
