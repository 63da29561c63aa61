#include "engine/record/result.h"

#include "base/text.h"
#include "engine/game/game.h"
#include "engine/record/exact_json.h"

static bool read_count(const json_t *value, const char *name, size_t *count, Error *error)
{
    uint64_t whole;
    if (!exact_json_whole(value, name, UINT32_MAX, &whole, error))
        return false;
    *count = (size_t)whole;
    return true;
}

static bool check_balls(const json_t *result, const Position *position, Error *error)
{
    if (!json_is_object(result))
        return FAIL(error, "\"result\" must be an object with \"balls\", \"opt\" and \"witness\"");
    if (position->pending)
        return FAIL(error, "the result came while p%zu was still uncovered", position->point_count);
    size_t balls;
    if (!read_count(json_object_get(result, "balls"), "balls", &balls, error))
        return false;
    if (balls != position->ball_count)
        return FAIL(error, "the result claims %zu ball%s, but Bob placed %zu", balls,
                    text_plural(balls), position->ball_count);
    return true;
}

static bool read_bounds(const json_t *bounds, Optimum *claim, Error *error)
{
    if (json_array_size(bounds) != 2)
        return FAIL(error, "\"opt\" must be a lower and an upper bound, such as [1,1]");
    if (!read_count(json_array_get(bounds, 0), "opt", &claim->lower, error) ||
        !read_count(json_array_get(bounds, 1), "opt", &claim->upper, error))
        return false;
    if (claim->lower > claim->upper)
        return FAIL(error, "\"opt\" has its lower bound, %zu, above its upper bound, %zu",
                    claim->lower, claim->upper);
    return true;
}

static bool read_centres(const json_t *centres, int dim, Optimum *claim, Error *error)
{
    if (!json_is_array(centres))
        return FAIL(error, "\"witness\" must list the centres of a cover");
    size_t count = json_array_size(centres);
    if (count != claim->upper)
        return FAIL(error, "the witness has %zu centre%s, but \"opt\" promises %zu", count,
                    text_plural(count), claim->upper);
    for (size_t i = 0; i < count; i++) {
        const char *texts[MAX_DIM];
        if (!exact_json_coordinates(json_array_get(centres, i), "witness", dim, texts, error) ||
            !witness_add_text(claim->cover, texts, error)) {
            error_prefix(error, "centre %zu", i + 1);
            return false;
        }
    }
    return true;
}

static bool read_witness(const json_t *centres, const Position *position, Optimum *claim,
                         Error *error)
{
    claim->cover = witness_new(position->space);
    if (!claim->cover)
        return FAIL_NO_MEMORY(error);
    if (centres || claim->upper != position->ball_count)
        return read_centres(centres, position->space->dim, claim, error) &&
               witness_covers(claim->cover, position->points, position->point_count, error);
    /* Left out, it is Bob's own cover, which the referee has checked. */
    for (size_t i = 0; i < position->ball_count; i++)
        if (!witness_add(claim->cover, position_ball(position, i), error))
            return false;
    return true;
}

/* A lower bound comes with no proof, so ours takes its place. The smaller cover is kept. */
static bool prove_lower_bound(const Position *position, Optimum *claim, Error *error)
{
    size_t least = position->point_count > 0;
    if (claim->upper == least) {
        claim->lower = least;
        return true;
    }
    Optimum ours = {0};
    if (!game_optimum(position, NULL, &ours, error))
        return false;
    bool stands = claim->lower <= ours.upper ||
                  FAIL(error, "the result claims that OPT is at least %zu, but it is at most %zu",
                       claim->lower, ours.upper);
    claim->lower = ours.lower;
    if (ours.upper < claim->upper) {
        optimum_clear(claim);
        *claim = ours;
    } else {
        optimum_clear(&ours);
    }
    return stands;
}

bool record_result_read(const json_t *result, const Position *position, Optimum *optimum,
                        Error *error)
{
    *optimum = (Optimum){0};
    if (check_balls(result, position, error) &&
        read_bounds(json_object_get(result, "opt"), optimum, error) &&
        read_witness(json_object_get(result, "witness"), position, optimum, error) &&
        prove_lower_bound(position, optimum, error))
        return true;
    optimum_clear(optimum);
    return false;
}
