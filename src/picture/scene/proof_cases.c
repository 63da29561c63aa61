#include "picture/scene/proof_cases.h"

#include <string.h>

#include "picture/scene/contour.h"
#include "picture/scene/snap.h"

enum { MAP_STEPS = 40, MAP_MOST_DIM = 16, MOST_STEPS_OF_A_PROOF = 3 };

size_t proof_cases_rank(const AliceType *alice, size_t row)
{
    size_t rank = 0;
    while (rank < row && strcmp(alice->cases[row - rank - 1].step, alice->cases[row].step) == 0)
        rank++;
    return rank;
}

Phrase proof_cases_label(const AliceType *alice, size_t row)
{
    return text_phrase("(%c)", (char)('a' + proof_cases_rank(alice, row)));
}

static int next_case(const AliceType *alice, const Position *position)
{
    Plan plan;
    return alice_move(alice, position, &plan, NULL, NULL) ? plan.proof_case : NO_CASE;
}

CaseSet proof_cases_on_path(const AliceType *alice, const Position *position)
{
    CaseSet path = 0, steps_done = 0;
    size_t count = alice->case_count ? position->point_count : 0;
    for (size_t back = 1; back <= count && back <= MOST_STEPS_OF_A_PROOF; back++) {
        Position before = position_before_point(position, count - back);
        int row = next_case(alice, &before);
        if (row == NO_CASE)
            continue;
        size_t step = row - proof_cases_rank(alice, row);
        if (!case_set_has(steps_done, step))
            path |= 1U << row;
        steps_done |= 1U << step;
    }
    return path;
}

bool proof_cases_can_be_mapped(const AliceType *alice, const Space *space)
{
    return alice->case_count > 0 && space->dim <= MAP_MOST_DIM;
}

typedef struct {
    const AliceType *alice;
    const Position *position;
    const Projection *projection;
    Vec2 point; /* the image of the pending one */
    int row;
} Map;

static int case_after(const Map *map, const Coord *centre)
{
    if (!space_covers(map->position->space, centre, map->position->last_point))
        return NO_CASE;
    Position imagined = position_with_ball(map->position, centre);
    return next_case(map->alice, &imagined);
}

static bool leads_to_row(const void *context, Vec2 at)
{
    const Map *map = context;
    Coord centre[MAP_MOST_DIM];
    projection_shift(map->projection, map->position->last_point, vec2_sub(at, map->point), centre);
    return case_after(map, centre) == map->row;
}

static Shape *draw_exact_case(const SceneBuilder *builder, const Map *map, const char *label)
{
    for (size_t i = 0; i < snap_count(map->position->space); i++) {
        Coord centre[MAP_MOST_DIM];
        snap_place(map->projection, map->position->last_point, i, centre);
        if (case_after(map, centre) == map->row)
            return scene_builder_dot(builder, ROLE_CASE, centre, label);
    }
    return NULL;
}

CaseSet proof_cases_draw_map(const SceneBuilder *builder, const AliceType *alice,
                             const Position *position)
{
    Map map = {alice, position, builder->projection,
               projection_of_point(builder->projection, position->last_point).at, 0};
    Region region = {leads_to_row, &map, box_around(map.point, 1), MAP_STEPS};
    if (builder->projection->kind == PROJECTION_LINE) {
        region.box.low.y = -0.2;
        region.box.high.y = 0.2;
    }
    /* All answers to one move are cases of the same step, so any answer tells which. */
    int some_row = case_after(&map, position->last_point);
    CaseSet found = 0;
    for (size_t row = 0; some_row != NO_CASE && row < alice->case_count; row++) {
        if (strcmp(alice->cases[row].step, alice->cases[some_row].step) != 0)
            continue;
        map.row = (int)row;
        Shape *shape =
            contour_add(builder->scene, ROLE_CASE, &region, proof_cases_label(alice, row).text);
        if (!shape)
            shape = draw_exact_case(builder, &map, proof_cases_label(alice, row).text);
        if (shape) {
            shape->shade = proof_cases_rank(alice, row);
            found |= 1U << row;
        }
    }
    return found;
}
