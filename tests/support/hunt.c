#include "support/hunt.h"

#include "support/test.h"

Vec2 random_near(Random *random, Vec2 centre, double radius)
{
    double length = radius * sqrt(random_between(random, 0, 1));
    return vec2_add(centre, vec2_polar(length, random_between(random, 0, 2 * M_PI)));
}

static bool covers_all(Vec2 centre, const Vec2 *points, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (vec2_distance(centre, points[i]) > 1 + 1e-9)
            return false;
    return true;
}

/* If any unit disk covers two or more points, then one with two of them on its rim does. */
bool fit_one_disk(const Vec2 *points, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++) {
            Vec2 chord = vec2_sub(points[j], points[i]);
            if (i == j || vec2_length(chord) > 2)
                continue;
            double angle = atan2(chord.y, chord.x) + acos(vec2_length(chord) / 2);
            if (covers_all(vec2_add(points[i], vec2_polar(1, angle)), points, count))
                return true;
        }
    }
    return false;
}

Vec2 plane_point(const Coord *point)
{
    return (Vec2){coord_to_double(point[0]), coord_to_double(point[1])};
}

bool independently_open(const Position *position, Vec2 at)
{
    for (size_t i = 0; i < position->ball_count; i++)
        if (vec2_distance(at, plane_point(position_ball(position, i))) <= 1.05)
            return false;
    Vec2 points[100] = {at};
    assert_in_range(position->point_count, 1, 99);
    for (size_t i = 0; i < position->point_count; i++)
        points[i + 1] = plane_point(position_point(position, i));
    return fit_one_disk(points, position->point_count + 1);
}

bool hunt_on(Match *match)
{
    if (!match_result(match) && !match_position(match)->pending)
        assert_true(match_step(match, NULL));
    return !match_result(match);
}

void place_at_offset(Match *match, Vec2 offset)
{
    const Position *position = match_position(match);
    Coord centre[2];
    space_shift(position->space, position->last_point, (double[]){offset.x, offset.y}, centre);
    assert_true(match_place(match, centre, NULL));
}
