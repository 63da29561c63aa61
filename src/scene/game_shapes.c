#include "scene/game_shapes.h"

#include <stdio.h>

/* With more pieces than this, only the newest has a name. */
enum { MOST_LABELS = 24 };
/* In a solid view more balls than this would hide everything. */
enum { MOST_SOLID_BALLS = 5 };
#define SAME_PLACE 1e-6
#define POINT_ROOM 0.2

static ShortName name_of(const SceneBuilder *builder, char letter, size_t index, size_t count)
{
    /* The usual sections all pass through p1, and through little else. */
    bool landmark = index == 0 && builder->projection->kind == PROJECTION_SECTION;
    return count <= MOST_LABELS || index + 1 == count || landmark
               ? short_name_numbered(letter, index, "")
               : (ShortName){""};
}

/* Balls that differ only off a section cut the same disk from it. That is drawn once, and named
 * for them all. */
static bool merge_with_previous(Scene *scene, char letter, size_t first, size_t last)
{
    Shape *ball = &scene->shapes[scene->shape_count - 1], *previous = ball - 1;
    if (vec2_distance(ball->at, previous->at) + fabs(ball->radius - previous->radius) > SAME_PLACE)
        return false;
    if (ball->label[0])
        snprintf(previous->label, sizeof previous->label, "%c%zu–%c%zu", letter, first + 1, letter,
                 last + 1);
    scene->shape_count--;
    return true;
}

static void draw_balls(const SceneBuilder *builder, const Position *position, size_t first,
                       bool in_focus)
{
    size_t count = position->ball_count, alike_from = first;
    char letter = space_ball_letter(position->space);
    for (size_t i = first; i < count; i++) {
        const Coord *centre = position_ball(position, i);
        if (!scene_builder_ball(builder, ROLE_BALL, i, centre,
                                name_of(builder, letter, i, count).text)) {
            alike_from = i + 1;
            continue;
        }
        if (builder->projection->kind == PROJECTION_SECTION && alike_from < i &&
            !merge_with_previous(builder->scene, letter, alike_from, i))
            alike_from = i;
        if (in_focus)
            scene_builder_focus(builder, centre, coord_to_double(position->space->radius));
    }
}

static void draw_points(const SceneBuilder *builder, const Position *position, bool in_focus)
{
    size_t count = position->point_count;
    double radius = coord_to_double(position->space->radius);
    for (size_t i = 0; i < count; i++) {
        const Coord *point = position_point(position, i);
        Role role = position->pending && i + 1 == count ? ROLE_PENDING : ROLE_POINT;
        scene_builder_dot(builder, role, point, name_of(builder, 'p', i, count).text);
        if (in_focus)
            scene_builder_focus(builder, point, radius * POINT_ROOM);
    }
    if (count == 0)
        scene_focus_on(builder->scene, (Vec2){0, 0}, 1.3 * radius);
    else if (builder->projection->kind == PROJECTION_SOLID)
        scene_focus_on(builder->scene, (Vec2){0, 0}, radius);
    else
        scene_focus_on(builder->scene,
                       projection_of_point(builder->projection, position->last_point).at,
                       radius / 2);
}

size_t game_shapes_balls_left_out(const Projection *projection, const Position *position,
                                  bool ended)
{
    size_t count = position->ball_count;
    if (projection->kind != PROJECTION_SOLID || count == 0)
        return 0;
    if (!ended)
        return count - 1;
    return count > MOST_SOLID_BALLS ? count : 0;
}

void game_shapes_draw(const SceneBuilder *builder, const Position *position, bool ended)
{
    size_t first = game_shapes_balls_left_out(builder->projection, position, ended);
    /* Until the end, a solid view keeps to Alice's points, and lets balls run off its edge. */
    bool fit_balls = first == 0 && (ended || builder->projection->kind != PROJECTION_SOLID);
    draw_balls(builder, position, first, fit_balls);
    draw_points(builder, position, !fit_balls);
}

void game_shapes_draw_points(const SceneBuilder *builder, const Position *position)
{
    draw_points(builder, position, true);
}

void game_shapes_draw_cover(const SceneBuilder *builder, const Optimum *optimum)
{
    size_t count = optimum->cover ? witness_count(optimum->cover) : 0;
    const char *label = optimum->lower == optimum->upper ? "OPT" : "offline";
    for (size_t i = 0; i < count; i++) {
        const Coord *centre = witness_centre(optimum->cover, i);
        if (scene_builder_ball(builder, ROLE_WITNESS, i, centre, i == 0 ? label : ""))
            scene_builder_focus(builder, centre,
                                coord_to_double(builder->projection->space.radius));
    }
}

void game_shapes_draw_ghost_ball(const SceneBuilder *builder, const Position *position,
                                 const Coord *centre)
{
    bool legal = space_covers(position->space, centre, position->last_point);
    Role role = legal ? ROLE_GHOST : ROLE_ILLEGAL;
    char letter = space_ball_letter(position->space);
    scene_builder_ball(builder, role, 0, centre,
                       short_name_numbered(letter, position->ball_count, "?").text);
    scene_builder_dot_or_shadow(builder, role, centre, "");
}

void game_shapes_draw_ghost_point(const SceneBuilder *builder, const Position *position,
                                  const Coord *point)
{
    Role role = space_allows_point(position->space, point) ? ROLE_ANSWER : ROLE_ILLEGAL;
    scene_builder_dot(builder, role, point,
                      short_name_numbered('p', position->point_count, "?").text);
}

void game_shapes_draw_answer(const SceneBuilder *builder, const Position *position,
                             const Coord *point)
{
    scene_builder_dot_or_shadow(builder, ROLE_ANSWER, point,
                                short_name_numbered('p', position->point_count, "?").text);
}
