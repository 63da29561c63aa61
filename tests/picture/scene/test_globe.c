/* The globe and the view without one, against the referee. */
#include "support/test.h"

#include "support/awkward.h"
#include "support/composed.h"
#include "support/shapes.h"

/* An outline is a polygon, so a sample this near to it may fall on either side. */
#define BLUR 0.002

static Composed composed;

static bool tinted(const Scene *scene, Role role, size_t shade, Vec2 at)
{
    for (size_t i = 0; i < scene->shape_count; i++) {
        const Shape *shape = &scene->shapes[i];
        if (shape->role != role || shape->shade != shade)
            continue;
        if (shape->kind == SHAPE_AREA && area_contains(scene, shape, at))
            return true;
        if (shape->kind == SHAPE_DISK && vec2_distance(shape->at, at) <= shape->radius)
            return true;
    }
    return false;
}

/* A point of the near side of the globe, and where it is drawn. */
static Vec2 sample_near_side(Random *random, Coord *point)
{
    const Projection *view = &composed.projection;
    double radius = view->globe_radius, offset[3];
    Vec2 at = vec2_polar(radius * (1 - BLUR) * sqrt(random_between(random, 0, 1)),
                         random_between(random, 0, 2 * M_PI));
    double depth = sqrt(radius * radius - vec2_dot(at, at));
    for (int i = 0; i < 3; i++)
        offset[i] = at.x * view->x[i] + at.y * view->y[i] + depth * view->toward[i];
    space_shift(&view->space, view->origin, offset, point);
    return at;
}

/* Returns how many samples were covered. */
static size_t check_cap(const Scene *scene, Role role, size_t shade, const Coord *centre,
                        Random *random)
{
    const Space *space = &composed.projection.space;
    size_t covered = 0;
    for (int i = 0; i < 40; i++) {
        Coord point[3];
        Vec2 at = sample_near_side(random, point);
        if (fabs(space_distance(space, centre, point) - 1) < 5 * BLUR)
            continue;
        covered += space_covers(space, centre, point);
        assert_int_equal(tinted(scene, role, shade, at),
                         independently_covers(space, centre, point));
    }
    return covered;
}

static const Shape *shape_with_role(const Scene *scene, Role role)
{
    for (size_t i = 0; i < scene->shape_count; i++)
        if (scene->shapes[i].role == role)
            return &scene->shapes[i];
    return NULL;
}

/* Calls `check` at each of Bob's turns, with the ball that he is about to place. */
typedef size_t Check(const Match *match, const Coord *centre, Random *random);

static size_t sum_over_games(Check *check)
{
    size_t sum = 0;
    for (const AliceType *const *alice = alice_types; *alice; alice++) {
        if (!(*alice)->move || (*alice)->space != SPACE_EUCLIDEAN || (*alice)->least_dim > 3 ||
            (*alice)->most_dim < 3)
            continue;
        for (int seed = 0; seed < 2 * AWKWARD_COUNT; seed++) {
            Random random = random_stream(7, seed);
            Match *match = test_match((Pairing){.alice = (*alice)->name, .dim = 3});
            while (!match_result(match)) {
                Coord centre[3];
                if (!match_position(match)->pending) {
                    assert_true(match_step(match, NULL));
                    continue;
                }
                awkward_centre(seed % AWKWARD_COUNT, match_position(match), &random, centre);
                sum += check(match, centre, &random);
                assert_true(match_place(match, centre, NULL));
            }
            sum += check(match, NULL, &random);
            match_free(match);
        }
    }
    composed_free(&composed);
    return sum;
}

static size_t check_caps(const Match *match, const Coord *centre, Random *random)
{
    const Position *position = match_position(match);
    const Scene *scene = composed_draw(&composed, match, centre, random_between(random, 0, 7),
                                       random_between(random, -2, 2));
    if (composed.projection.globe_radius == 0 || match_result(match))
        return 0;
    size_t covered = centre ? check_cap(scene, ROLE_PREVIEW, 0, centre, random) : 0;
    for (size_t i = 0; i < position->ball_count; i++)
        covered += check_cap(scene, ROLE_BALL, i, position_ball(position, i), random);
    return covered;
}

TEST(a_cap_is_tinted_exactly_where_its_ball_covers_the_sphere)
{
    assert_true(sum_over_games(check_caps) > 5000);
}

static size_t check_facing(const Match *match, const Coord *centre, Random *random)
{
    (void)random;
    const Position *position = match_position(match);
    const Scene *scene = composed_draw(&composed, match, NULL, 0, 0);
    if (!centre || position->point_count == 1)
        return 0;
    const Shape *pending = shape_with_role(scene, ROLE_PENDING);
    assert_true(composed.projection.globe_radius > 0);
    assert_false(pending->far);
    for (size_t i = 0; i < position->ball_count; i++)
        assert_false(tinted(scene, ROLE_BALL, i, pending->at));
    return 1;
}

TEST(the_globe_opens_with_the_uncovered_point_in_sight_and_under_no_cap)
{
    assert_true(sum_over_games(check_facing) > 100);
}

static size_t check_ending(const Match *match, const Coord *centre, Random *random)
{
    if (centre)
        return 0;
    const Scene *scene = composed_draw(&composed, match, NULL, random_between(random, 0, 7), 0);
    const Shape *ball = shape_labelled(scene, "OPT");
    assert_int_equal(shapes_with_role(scene, ROLE_POINT), match_position(match)->point_count);
    for (size_t i = 0; i < scene->shape_count; i++)
        if (scene->shapes[i].role == ROLE_POINT)
            assert_true(vec2_distance(scene->shapes[i].at, ball->at) <= ball->radius);
    return 1;
}

TEST(the_end_shows_every_point_inside_the_one_ball)
{
    assert_true(sum_over_games(check_ending) > 0);
}

TEST(the_scale_holds_still_while_she_plays_and_the_globe_turns)
{
    Match *match = test_match((Pairing){.alice = "hemisphere-plus", .bob = "random", .dim = 3});
    assert_true(match_step(match, NULL));
    Box first = composed_draw(&composed, match, NULL, 0, 0)->focus;
    for (int move = 1; move < 10; move++) {
        assert_true(match_step(match, NULL));
        Box focus = composed_draw(&composed, match, NULL, move, move / 5.0)->focus;
        assert_near(vec2_distance(focus.low, first.low) + vec2_distance(focus.high, first.high), 0,
                    1e-6);
    }
    composed_free(&composed);
    match_free(match);
}

TEST(without_a_globe_no_tint_lies_under_the_uncovered_point)
{
    Random random = random_stream(8, 0);
    Settings settings = {test_space(SPACE_EUCLIDEAN, 3), "a file", "random", .seed = 1};
    Match *match = match_new(game_new(&settings, NULL), NULL, NULL);
    const Position *position = match_position(match);
    for (int i = 0; i < 60; i++) {
        assert_true(
            match_show(match,
                       POINT(500 + random_between(&random, -2, 2), random_between(&random, -2, 2),
                             random_between(&random, -2, 2)),
                       NULL));
        if (!position->pending)
            continue;
        const Scene *scene = composed_draw(&composed, match, NULL, i, 0);
        Vec2 at = shape_with_role(scene, ROLE_PENDING)->at;
        assert_true(vec2_length(at) < 7);
        for (size_t b = 0; b < position->ball_count; b++)
            assert_false(tinted(scene, ROLE_BALL, b, at));
        assert_true(match_step(match, NULL));
    }
    assert_true(position->ball_count > 10);
    composed_free(&composed);
    match_free(match);
}

static bool on_arc(const Scene *scene, size_t ball, double angle)
{
    for (size_t i = 0; i < scene->shape_count; i++) {
        const Shape *arc = &scene->shapes[i];
        if (arc->kind == SHAPE_ARC && arc->role == ROLE_BALL && arc->shade == ball)
            return fabs(remainder(angle - arc->start - arc->sweep / 2, 2 * M_PI)) <= arc->sweep / 2;
    }
    return false;
}

TEST(in_the_plane_her_circle_shows_the_arcs_that_are_covered)
{
    size_t covered = 0;
    for (uint64_t seed = 1; seed <= 20; seed++) {
        Match *match = test_match((Pairing){"hemisphere", "random", NULL, 2, COORD_ONE / 10, seed});
        const Position *position = match_position(match);
        for (int move = 0; move < 5; move++)
            assert_true(match_step(match, NULL));
        const Scene *scene = composed_draw(&composed, match, NULL, 0, 0);
        for (int degree = 0; degree < 360; degree++) {
            Vec2 at = vec2_polar(1.1, degree * M_PI / 180);
            for (size_t b = 0; b < 2; b++) {
                bool covers =
                    space_covers(position->space, position_ball(position, b), POINT(at.x, at.y));
                assert_int_equal(on_arc(scene, b, degree * M_PI / 180), covers);
                covered += covers;
            }
        }
        match_free(match);
    }
    assert_true(covered > 1000);
    composed_free(&composed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cap_is_tinted_exactly_where_its_ball_covers_the_sphere),
        cmocka_unit_test(the_globe_opens_with_the_uncovered_point_in_sight_and_under_no_cap),
        cmocka_unit_test(the_end_shows_every_point_inside_the_one_ball),
        cmocka_unit_test(the_scale_holds_still_while_she_plays_and_the_globe_turns),
        cmocka_unit_test(without_a_globe_no_tint_lies_under_the_uncovered_point),
        cmocka_unit_test(in_the_plane_her_circle_shows_the_arcs_that_are_covered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
