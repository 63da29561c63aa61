#include "scene/pieces.h"

/* With more pieces than this, only the newest has a name. */
enum { MOST_LABELS = 24 };
/* In a solid view more balls than this hide everything, so only the newest are drawn. */
enum { MOST_SOLID_BALLS = 4 };

static Label name_of(char letter, size_t index, size_t count)
{
    return count <= MOST_LABELS || index + 1 == count ? label_numbered(letter, index, "")
                                                      : (Label){""};
}

static void draw_balls(const Easel *easel, const Position *position)
{
    size_t count = position->ball_count;
    bool solid = easel->lens->kind == LENS_SOLID;
    char letter = space_ball_letter(position->space);
    for (size_t i = solid && count > MOST_SOLID_BALLS ? count - 1 : 0; i < count; i++) {
        const Coord *centre = position_ball(position, i);
        Shape *ball = easel_ball(easel, ROLE_BALL, i, centre, name_of(letter, i, count).text);
        if (!ball)
            continue;
        ball->far = solid && i + 1 < count;
        easel_focus(easel, centre, coord_to_double(position->space->radius));
    }
}

static void draw_points(const Easel *easel, const Position *position)
{
    size_t count = position->point_count;
    double radius = coord_to_double(position->space->radius);
    for (size_t i = 0; i < count; i++) {
        const Coord *point = position_point(position, i);
        Role role = position->pending && i + 1 == count ? ROLE_PENDING : ROLE_POINT;
        easel_dot(easel, role, point, name_of('p', i, count).text);
        /* A covered point is in the focus already, with its ball. */
        if (i + 1 == count)
            scene_focus_on(easel->scene, lens_image(easel->lens, point).at, radius / 2);
    }
}

void pieces_draw(const Easel *easel, const Position *position)
{
    draw_balls(easel, position);
    draw_points(easel, position);
    if (position->point_count == 0)
        scene_focus_on(easel->scene, (Vec2){0, 0}, 1.3 * coord_to_double(position->space->radius));
}

void pieces_draw_cover(const Easel *easel, const Optimum *optimum)
{
    size_t count = optimum->cover ? witness_count(optimum->cover) : 0;
    const char *label = optimum->lower == optimum->upper ? "OPT" : "offline";
    for (size_t i = 0; i < count; i++) {
        const Coord *centre = witness_centre(optimum->cover, i);
        if (easel_ball(easel, ROLE_WITNESS, i, centre, i == 0 ? label : ""))
            easel_focus(easel, centre, coord_to_double(easel->lens->space.radius));
    }
}

void pieces_draw_ghost_ball(const Easel *easel, const Position *position, const Coord *centre)
{
    bool legal = space_covers(position->space, centre, position->last_point);
    Role role = legal ? ROLE_GHOST : ROLE_ILLEGAL;
    char letter = space_ball_letter(position->space);
    easel_ball(easel, role, 0, centre, label_numbered(letter, position->ball_count, "?").text);
    easel_dot_or_shadow(easel, role, centre, "");
}

void pieces_draw_ghost_point(const Easel *easel, const Position *position, const Coord *point)
{
    Role role = space_allows_point(position->space, point) ? ROLE_ANSWER : ROLE_ILLEGAL;
    easel_dot(easel, role, point, label_numbered('p', position->point_count, "?").text);
}

void pieces_draw_answer(const Easel *easel, const Position *position, const Coord *point)
{
    easel_dot_or_shadow(easel, ROLE_ANSWER, point,
                        label_numbered('p', position->point_count, "?").text);
}
