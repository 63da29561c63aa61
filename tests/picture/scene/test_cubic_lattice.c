/* The picture of the cubic lattice, against the referee and a search for one ball. */
#include "support/test.h"

#include "picture/scene/snap.h"
#include "support/awkward.h"
#include "support/composed.h"

static Composed composed;

static void grid_point(int index, int side, Coord step, Coord *point)
{
    for (int axis = 0; axis < 3; axis++, index /= side)
        point[axis] = (index % side - side / 2) * step;
}

/* On this lattice, centres half a step apart are as good as any. */
static bool fits_with_her_points(const Position *position, const Coord *point)
{
    for (int i = 0; i < 5 * 5 * 5; i++) {
        Coord centre[3];
        grid_point(i, 5, COORD_ONE / 2, centre);
        bool fits = independently_covers(position->space, centre, point);
        for (size_t p = 0; fits && p < position->point_count; p++)
            fits = independently_covers(position->space, centre, position_point(position, p));
        if (fits)
            return true;
    }
    return false;
}

static Role role_drawn_at(const Coord *point)
{
    Vec2 at = projection_of_point(&composed.projection, point).at;
    for (size_t i = 0; i < composed.scene.shape_count; i++) {
        const Shape *dot = &composed.scene.shapes[i];
        if (dot->kind == SHAPE_DOT && vec2_distance(dot->at, at) < 1e-9)
            return dot->role;
    }
    return ROLE_GRID;
}

TEST(each_lattice_point_is_drawn_as_covered_or_open_exactly_if_it_is)
{
    size_t open = 0;
    for (uint64_t seed = 1; seed <= 3; seed++) {
        Match *match = test_match((Pairing){.space = "cubic", .bob = "random", .seed = seed});
        const Position *position = match_position(match);
        while (match_step(match, NULL) && !match_result(match)) {
            composed_draw(&composed, match, NULL, 0, 0);
            for (int i = 0; i < 5 * 5 * 5; i++) {
                Coord point[3];
                grid_point(i, 5, COORD_ONE, point);
                Role role = role_drawn_at(point);
                if (position_covers(position, point))
                    assert_true(role == ROLE_SERIES || role == ROLE_POINT ||
                                role == ROLE_RULED_OUT);
                else
                    assert_int_equal(role == ROLE_PENDING || role == ROLE_CANDIDATE,
                                     fits_with_her_points(position, point));
                open += role == ROLE_CANDIDATE;
            }
        }
        match_free(match);
    }
    assert_true(open > 100);
    composed_free(&composed);
}

TEST(snapping_reaches_the_middle_of_every_cube_and_cross_on_the_point)
{
    Projection projection = {.space = test_space(SPACE_CUBIC, 3)};
    const Coord *point = POINT(0, 0, 0);
    for (int i = 0; i < 5 * 5 * 5; i++) {
        Coord wanted[3], centre[3];
        size_t covered = 0, hits = 0;
        grid_point(i, 5, COORD_ONE / 2, wanted);
        for (int p = 0; p < 5 * 5 * 5; p++) {
            Coord near[3];
            grid_point(p, 5, COORD_ONE, near);
            covered += space_covers(&projection.space, wanted, near);
        }
        for (size_t s = 0; s < snap_count(&projection.space); s++) {
            snap_place(&projection, point, s, centre);
            hits += space_same_point(&projection.space, centre, wanted);
        }
        assert_int_equal(hits, covered >= 7 && space_covers(&projection.space, wanted, point));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_lattice_point_is_drawn_as_covered_or_open_exactly_if_it_is),
        cmocka_unit_test(snapping_reaches_the_middle_of_every_cube_and_cross_on_the_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
