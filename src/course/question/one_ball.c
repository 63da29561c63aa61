#include "course/question/one_ball.h"

#include "engine/optimum/fit/fit.h"

#define TOO_FAR (-1)

typedef unsigned __int128 Unsigned;

/* Whether a b <= c d. The products have up to 190 bits. */
static bool product_at_most(Wide a, uint64_t b, Wide c, uint64_t d)
{
    Unsigned left_low = (Unsigned)(uint64_t)a * b, right_low = (Unsigned)(uint64_t)c * d;
    Unsigned left = ((Unsigned)a >> 64) * b + (left_low >> 64);
    Unsigned right = ((Unsigned)c >> 64) * d + (right_low >> 64);
    return left != right ? left < right : (uint64_t)left_low <= (uint64_t)right_low;
}

/* TOO_FAR for points that are more than 2 apart. */
static inline int64_t squared_distance(const Space *space, const Coord *a, const Coord *b)
{
    Wide sum = space->kind == SPACE_HEX ? (Wide)(a[0] - b[0]) * (a[1] - b[1]) : 0;
    for (int i = 0; i < space->dim; i++)
        sum += (Wide)(a[i] - b[i]) * (a[i] - b[i]);
    return sum <= (Wide)4 * COORD_ONE * COORD_ONE ? (int64_t)sum : TOO_FAR;
}

/* For squared sides of at most 2^2. The smallest circle around a triangle that is not acute stands
 * on its longest side. Otherwise it is the circumcircle: R^2 = a b c / (16 area^2). */
static bool triangle_fits(int64_t a, int64_t b, int64_t c)
{
    if (a + b <= c || b + c <= a || c + a <= b)
        return true;
    Wide sixteen_areas_squared = (Wide)4 * a * b - (Wide)(a + b - c) * (a + b - c);
    return product_at_most((Wide)a * b, c, sixteen_areas_squared, COORD_ONE * COORD_ONE);
}

static bool blame(Misfit *misfit, Misfit found)
{
    if (misfit)
        *misfit = found;
    return false;
}

/* By Helly's theorem, points of the plane fit if every three of them do. */
static bool fits_with_every_pair(const Position *game, size_t count, const Coord *point,
                                 Misfit *misfit)
{
    const Space *space = game->space;
    int64_t to[QUESTION_MOST_POINTS];
    for (size_t i = 0; i < count; i++) {
        to[i] = squared_distance(space, position_point(game, i), point);
        if (to[i] == TOO_FAR)
            return blame(misfit, (Misfit){2, {i, count}});
    }
    for (size_t j = 1; j < count; j++) {
        for (size_t i = 0; i < j; i++) {
            int64_t between =
                squared_distance(space, position_point(game, i), position_point(game, j));
            if (between == TOO_FAR)
                return blame(misfit, (Misfit){2, {i, j}});
            if (!triangle_fits(to[i], to[j], between))
                return blame(misfit, (Misfit){3, {i, j, count}});
        }
    }
    return true;
}

/* Of her first points and one more. They are copied, since her last may be an imagined one. */
static Fit fit(const Space *space, const Position *game, size_t count, const Coord *point,
               RationalPoint **centre)
{
    Effort effort = {.steps = EFFORT_UNLIMITED};
    Coord points[(QUESTION_MOST_POINTS + 1) * QUESTION_MOST_DIM];
    for (size_t i = 0; i <= count; i++)
        space_copy_point(space, i < count ? position_point(game, i) : point,
                         points + i * space->dim);
    return fit_one_ball(&(Selection){space, points, {.count = count + 1}}, &effort, centre);
}

/* Points fit in a cube if every two of them do. */
static bool fits_in_cube(const Position *game, size_t count, const Coord *point, Misfit *misfit)
{
    Space doubled = space_with_radius(game->space, 2 * COORD_ONE);
    for (size_t j = count; j > 0; j--)
        for (size_t i = 0; i < j; i++)
            if (!space_covers(&doubled, position_point(game, i),
                              j < count ? position_point(game, j) : point))
                return blame(misfit, (Misfit){2, {i, j}});
    return true;
}

static bool first_points_take(const Position *game, size_t count, const Coord *point,
                              Misfit *misfit)
{
    const Space *space = game->space;
    if (!space_is_round(space))
        return fits_in_cube(game, count, point, misfit);
    if (!fits_with_every_pair(game, count, point, misfit))
        return false;
    return space->dim <= 2 || count < 3 || fit(space, game, count, point, NULL) == FIT_YES ||
           blame(misfit, (Misfit){0});
}

bool one_ball_takes(const Position *game, const Coord *point, Misfit *misfit)
{
    return first_points_take(game, game->point_count, point, misfit);
}

bool one_ball_holds(const Position *game)
{
    for (size_t i = 1; i < game->point_count; i++)
        if (!first_points_take(game, i, position_point(game, i), NULL))
            return false;
    return true;
}

void one_ball_centre(const Position *game, Coord *centre)
{
    /* Points that are within 2 of each other fit in this, and get their smallest ball. */
    Space roomy = *game->space;
    roomy.radius *= 2;
    RationalPoint *exact = NULL;
    space_copy_point(&roomy, position_point(game, 0), centre);
    if (fit(&roomy, game, game->point_count - 1, game->last_point, &exact) == FIT_YES)
        rational_round(exact, centre);
    rational_free(exact);
}
