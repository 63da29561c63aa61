#include "support/awkward.h"

#include <gmp.h>
#include <math.h>

#include "base/text.h"
#include "engine/geometry/vector.h"
#include "support/test.h"

static void toward_mean(const Position *position, double *offset)
{
    double toward[MAX_DIM];
    for (size_t i = 0; i < position->point_count; i++) {
        space_offset(position->space, position->last_point, position_point(position, i), toward);
        vector_add_scaled(offset, 1.0 / (double)position->point_count, toward,
                          position->space->dim);
    }
}

static void choose_offset(Awkward style, const Position *position, Random *random, double *offset)
{
    int dim = position->space->dim, axis = (int)random_below(random, dim);
    double sign = random_below(random, 2) ? 1 : -1, size = random_between(random, 0, 1);
    random_direction(random, offset, dim);
    if (style == AWKWARD_ONE_STEP_OFF || style == AWKWARD_ALONG_AXIS)
        vector_set_axis(offset, axis, dim);
    if (style == AWKWARD_TOWARD_ORIGIN || style == AWKWARD_OUTWARD)
        space_offset(position->space, NULL, position->last_point, offset);
    switch (style) {
    case AWKWARD_CENTRED: size = 0; break;
    case AWKWARD_ONE_STEP_OFF: size = sign * 1e-9; break;
    case AWKWARD_NEARLY_CENTRED: size = pow(10, -5 - 4 * size); break;
    case AWKWARD_ON_RIM: size = 1; break;
    case AWKWARD_ALONG_AXIS: size = sign * fmin(1, 1.5 * size); break;
    case AWKWARD_TOWARD_ORIGIN: size = -fmin(1, 1.5 * size); break;
    case AWKWARD_AROUND_POINTS: size *= 0.3; break;
    default: break;
    }
    vector_scale(offset, size, dim);
    if (style == AWKWARD_AROUND_POINTS)
        toward_mean(position, offset);
}

void awkward_centre(Awkward style, const Position *position, Random *random, Coord *centre)
{
    const Space *space = position->space;
    if (style == AWKWARD_MIXED)
        style = (Awkward)random_below(random, AWKWARD_MIXED);
    if (style == AWKWARD_HALF_STEPS) {
        for (int i = 0; i < space->dim; i++)
            centre[i] =
                position->last_point[i] + ((Coord)random_below(random, 5) - 2) * COORD_ONE / 2;
    } else {
        double offset[MAX_DIM];
        choose_offset(style, position, random, offset);
        space_shift(space, position->last_point, offset, centre);
    }
    space_pull_in(space, centre, position->last_point);
}

Match *test_match(Pairing pairing)
{
    Error error;
    Settings settings;
    if (!pairing.bob)
        pairing.bob = "human";
    if (!pairing_resolve(&pairing, &settings, &error))
        fail_msg("%s", error.message);
    Match *match = match_new(game_new(&settings, &error), NULL, &error);
    if (!match)
        fail_msg("%s", error.message);
    return match;
}

Match *test_open_match(const char *bob, Space space, uint64_t seed)
{
    Settings settings = {.space = space, .alice = "file", .seed = seed};
    text_copy(settings.bob, sizeof settings.bob, bob);
    return match_new(game_new(&settings, NULL), NULL, NULL);
}

const Coord *test_answer(Match *match, const Coord *point)
{
    Error error;
    if (!match_show(match, point, &error) || !match_play_out(match, &error))
        fail_msg("%s", error.message);
    return match_position(match)->last_ball;
}

unsigned awkward_play(Match *match, Awkward style, uint64_t seed)
{
    Random random = random_stream(seed, style);
    unsigned cases = 0;
    while (!match_result(match)) {
        Error error;
        Plan plan = {.proof_case = NO_CASE};
        if (!match_can_step(match))
            awkward_centre(style, match_position(match), &random, plan.point);
        else if (!match_think(match, &plan, &error))
            fail_msg("%s", error.message);
        if (!match_apply(match, &plan, &error))
            fail_msg("style %d, seed %d: %s", (int)style, (int)seed, error.message);
        if (plan.proof_case != NO_CASE)
            cases |= 1U << plan.proof_case;
    }
    return cases;
}

bool independently_covers(const Space *space, const Coord *centre, const Coord *point)
{
    for (int i = 0; space->kind == SPACE_MAX && i < space->dim; i++)
        if (point[i] < centre[i] - space->radius || point[i] > centre[i] + space->radius)
            return false;
    if (space->kind == SPACE_MAX)
        return true;
    mpz_t spare, difference;
    mpz_init_set_si(spare, space->radius);
    mpz_mul(spare, spare, spare);
    mpz_init(difference);
    /* With a and b the differences, twice the hexagonal norm is a^2 + b^2 + (a + b)^2. */
    if (space->kind == SPACE_HEX) {
        mpz_mul_ui(spare, spare, 2);
        mpz_set_si(difference, point[0] - centre[0] + point[1] - centre[1]);
        mpz_submul(spare, difference, difference);
    }
    for (int i = 0; i < space->dim; i++) {
        mpz_set_si(difference, point[i] - centre[i]);
        mpz_submul(spare, difference, difference);
    }
    bool covers = mpz_sgn(spare) >= 0;
    mpz_clears(spare, difference, NULL);
    return covers;
}
