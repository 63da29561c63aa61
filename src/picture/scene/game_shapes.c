#include "picture/scene/game_shapes.h"

#include <stdio.h>

#include "picture/scene/gaps.h"

/* With more pieces than this, only the newest has a name. */
enum { MOST_LABELS = 24 };
#define SAME_PLACE 1e-6
#define POINT_ROOM 0.2
/* In radii: it holds every sphere of Alice's, so that the scale stays when she takes another. */
#define GLOBE_ROOM 1.2

static Phrase name_of(const SceneBuilder *builder, char letter, size_t index, size_t count)
{
    /* The usual sections all pass through p1, and through little else. */
    bool landmark = index == 0 && builder->projection->kind == PROJECTION_SECTION;
    /* Many caps overlap so much that a name would not say which is meant. */
    bool few =
        count <= MOST_LABELS && (letter == 'p' || !projection_is_crowded(builder->projection));
    return few || index + 1 == count || landmark ? text_numbered(letter, index, "") : (Phrase){""};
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

static void draw_balls(const SceneBuilder *builder, const Position *position, bool in_focus)
{
    size_t count = position->ball_count, alike_from = 0;
    char letter = space_ball_letter(position->space);
    for (size_t i = 0; i < count; i++) {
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

/* Seen through the globe, a covered point would seem to lie between the caps. Its centre is kept,
 * and so are a few points on its far side, since the proofs speak of those. */
static bool would_mislead(const Projection *projection, const Coord *point)
{
    Vec3 place = projection_place(projection, point);
    double out = vec3_length(place);
    return sphere_hides(projection_globe(projection), place) && out > SAME_PLACE &&
           (projection_is_crowded(projection) || fabs(out - projection->globe_radius) > SAME_PLACE);
}

static void draw_points(const SceneBuilder *builder, const Position *position, bool in_focus,
                        bool all)
{
    size_t count = position->point_count;
    double radius = coord_to_double(position->space->radius);
    for (size_t i = 0; i < count; i++) {
        const Coord *point = position_point(position, i);
        Role role = position->pending && i + 1 == count ? ROLE_PENDING : ROLE_POINT;
        /* At the end, the shadows of the points off a section show that they fit along its axes. */
        if (all && !space_is_round(position->space))
            scene_builder_dot_or_shadow(builder, role, point, name_of(builder, 'p', i, count).text);
        else if (all || role == ROLE_PENDING || !would_mislead(builder->projection, point))
            scene_builder_dot(builder, role, point, name_of(builder, 'p', i, count).text);
        if (in_focus)
            scene_builder_focus(builder, point, radius * POINT_ROOM);
    }
    if (count == 0)
        scene_focus_on(builder->scene, (Vec2){0, 0}, 1.3 * radius);
    else if (builder->projection->kind == PROJECTION_SPACE)
        scene_focus_on(builder->scene, (Vec2){0, 0}, GLOBE_ROOM * radius);
    else
        scene_focus_on(builder->scene,
                       projection_of_point(builder->projection, position->last_point).at,
                       radius / 2);
}

void game_shapes_draw(const SceneBuilder *builder, const Position *position, bool ended)
{
    /* Caps need no room of their own, and on the cubic lattice it is the points that matter. */
    bool fit_balls = builder->projection->kind != PROJECTION_SPACE ||
                     (builder->projection->globe_radius == 0 && !space_is_lattice(position->space));
    draw_balls(builder, position, fit_balls);
    draw_points(builder, position, !fit_balls, ended);
    if (position->pending)
        gaps_offer_uncovered(builder, position, position->last_point, ROLE_PENDING,
                             text_numbered('p', position->point_count - 1, "").text);
}

void game_shapes_draw_points(const SceneBuilder *builder, const Position *position, bool ended)
{
    draw_points(builder, position, true, ended || !projection_is_crowded(builder->projection));
}

/* Where there is no globe to give depth, a spoke to each point shows that it is in the ball. */
static void draw_spokes(const SceneBuilder *builder, const Position *position, const Coord *centre)
{
    if (builder->projection->kind != PROJECTION_SPACE || builder->projection->globe_radius > 0 ||
        space_is_lattice(position->space))
        return;
    for (size_t i = 0; i < position->point_count; i++)
        scene_builder_line(builder, SHAPE_PATH, ROLE_CONSTRUCTION, centre,
                           position_point(position, i), "");
    scene_builder_dot(builder, ROLE_WITNESS, centre, "");
}

void game_shapes_draw_cover(const SceneBuilder *builder, const Position *position,
                            const Optimum *optimum)
{
    size_t count = optimum->cover ? witness_count(optimum->cover) : 0;
    const char *label = optimum->lower == optimum->upper ? "OPT" : "offline";
    for (size_t i = 0; i < count; i++) {
        const Coord *centre = witness_centre(optimum->cover, i);
        if (scene_builder_ball(builder, ROLE_WITNESS, i, centre, i == 0 ? label : ""))
            scene_builder_focus(builder, centre,
                                coord_to_double(builder->projection->space.radius));
    }
    if (count == 1 && position->point_count <= MOST_LABELS)
        draw_spokes(builder, position, witness_centre(optimum->cover, 0));
}

void game_shapes_draw_preview_ball(const SceneBuilder *builder, const Position *position,
                                   const Coord *centre)
{
    bool legal = space_covers(position->space, centre, position->last_point);
    Role role = legal ? ROLE_PREVIEW : ROLE_ILLEGAL;
    char letter = space_ball_letter(position->space);
    scene_builder_ball(builder, role, 0, centre,
                       text_numbered(letter, position->ball_count, "?").text);
    scene_builder_dot_or_shadow(builder, role, centre, "");
}

void game_shapes_draw_preview_point(const SceneBuilder *builder, const Position *position,
                                    const Coord *point)
{
    Role role = space_allows_point(position->space, point) ? ROLE_REPLY : ROLE_ILLEGAL;
    scene_builder_dot(builder, role, point, text_numbered('p', position->point_count, "?").text);
}

void game_shapes_draw_reply(const SceneBuilder *builder, const Position *position,
                            const Coord *point)
{
    scene_builder_dot_or_shadow(builder, ROLE_REPLY, point,
                                text_numbered('p', position->point_count, "?").text);
}
