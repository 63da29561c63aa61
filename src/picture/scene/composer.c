#include "picture/scene/composer.h"

#include <string.h>

#include "base/text.h"
#include "engine/geometry/vector.h"
#include "picture/scene/annotation_shapes.h"
#include "picture/scene/background.h"
#include "picture/scene/game_shapes.h"
#include "picture/scene/narration.h"
#include "picture/scene/open_shapes.h"
#include "picture/scene/tiles.h"
#include "picture/space/cubic_lattice.h"
#include "picture/space/spheres.h"
#include "picture/space/staircase.h"

/* In radii around the pending point: room for most of any legal ball. */
#define AIMING_ROOM 1.5
/* In radii, from corner to corner. */
#define WIDEST_AIMING_VIEW 20
#define NEGLIGIBLE 1e-6

void composer_free(Composer *composer)
{
    scene_free(&composer->map);
    alice_frame_free(&composer->frame);
}

void composer_set_position(Composer *composer, const Position *position, const AliceType *alice,
                           const Optimum *result)
{
    composer->position = *position;
    composer->alice = alice;
    composer->result = result;
    composer->mapped = 0;
    narration_explain(alice, position, &composer->explanation);
}

Overlays composer_usual_overlays(const AliceType *alice)
{
    return (Overlays){.construction = true,
                      .open = alice && (alice->hunt_margin > 0 || !alice->move)};
}

/* At the end, the centre of a ball over all the points, if one is enough. */
static const Coord *one_ball(const Composer *composer)
{
    const Optimum *result = composer->result;
    return result && result->cover && witness_count(result->cover) == 1
               ? witness_centre(result->cover, 0)
               : NULL;
}

/* The corners of a solid are over 1 apart in one ball. At the end, what limits their number says
 * more than Bob's caps, which by then overlap everywhere. */
static bool shows_cones(const Composer *composer, const Projection *projection)
{
    return projection->globe_radius > 0 && one_ball(composer) &&
           composer->explanation.edge_length > 0;
}

void composer_overview(const Composer *composer, const GlobeChoice *choice,
                       const Projection *before, double turn, double tilt, Projection *projection)
{
    const Position *position = &composer->position;
    if (!space_is_round(position->space))
        return;
    if (position->space->dim == 3) {
        space_view_project(&(SpaceView){position, &composer->explanation.annotations,
                                        one_ball(composer), choice ? *choice : (GlobeChoice){0},
                                        turn, tilt, before},
                           projection);
        if (shows_cones(composer, projection))
            text_copy(projection->name, sizeof projection->name,
                      "caps of 30°; faint points are behind");
    } else if (staircase_can_show(position)) {
        projection->kind = PROJECTION_STAIRCASE;
        text_copy(projection->name, sizeof projection->name, "coordinates in Alice's own frame");
    }
}

static void add_map(Composer *composer, const ViewOptions *view, Scene *scene)
{
    if (!view->overlays.map || !composer->position.pending || !composer->alice ||
        !proof_cases_can_be_mapped(composer->alice, composer->position.space) ||
        view->projection->kind == PROJECTION_SPACE || view->projection->kind == PROJECTION_LAYERS) {
        composer->mapped = 0;
        return;
    }
    const Projection *now = view->projection, *then = &composer->map_projection;
    size_t size = now->space.dim * sizeof(double);
    if (!composer->mapped || !space_same_point(&now->space, now->origin, then->origin) ||
        memcmp(now->x, then->x, size) != 0 || memcmp(now->y, then->y, size) != 0) {
        composer->map_projection = *now;
        scene_reset(&composer->map);
        composer->mapped = proof_cases_draw_map(&(SceneBuilder){&composer->map, now},
                                                composer->alice, &composer->position);
    }
    scene_append(scene, &composer->map);
}

static void add_open_region(Composer *composer, const SceneBuilder *builder,
                            const Position *imagined)
{
    composer->any_open =
        open_shapes_draw(builder, imagined, composer->alice ? composer->alice->hunt_margin : 0);
    open_shapes_focus(builder, &composer->position);
}

/* In a game so wide that a ball would be a speck, the view keeps to the pending point. */
static void make_room_to_aim(const SceneBuilder *builder, const Position *position)
{
    double radius = coord_to_double(position->space->radius);
    Box *focus = &builder->scene->focus;
    bool too_wide = vec2_distance(focus->low, focus->high) > WIDEST_AIMING_VIEW * radius;
    if (too_wide)
        *focus = box_empty();
    scene_builder_focus(builder, position->last_point, radius * AIMING_ROOM * (too_wide ? 2 : 1));
}

static bool hides_tints(const Composer *composer, const Overlays *overlays,
                        const Projection *projection)
{
    /* Balls of glass would hide those of the offline cover. */
    bool only_cover = projection->kind == PROJECTION_SPACE && projection->globe_radius == 0 &&
                      composer->result && composer->result->cover;
    return overlays->no_balls || only_cover || shows_cones(composer, projection);
}

static bool shows_rims(const Composer *composer, const Overlays *overlays,
                       const Projection *projection)
{
    return overlays->all_balls && !overlays->no_balls && projection->globe_radius == 0 &&
           hides_tints(composer, overlays, projection);
}

bool composer_hides_balls(const Composer *composer, const Overlays *overlays,
                          const Projection *projection)
{
    return hides_tints(composer, overlays, projection) &&
           !shows_rims(composer, overlays, projection);
}

static void add_game(const Composer *composer, const ViewOptions *view, const SceneBuilder *builder)
{
    const Projection *projection = view->projection;
    if (projection->globe_radius > 0) {
        scene_add_round(builder->scene, SHAPE_SPHERE, ROLE_GLOBE, (Vec2){0, 0},
                        projection->globe_radius, "");
        scene_focus_on(builder->scene, (Vec2){0, 0}, 1.03 * projection->globe_radius);
    }
    if (hides_tints(composer, &view->overlays, projection))
        game_shapes_draw_points(builder, &composer->position, composer->result);
    else
        game_shapes_draw(builder, &composer->position, composer->result);
    bool as_rims = shows_rims(composer, &view->overlays, projection);
    for (size_t i = 0; as_rims && i < composer->position.ball_count; i++) {
        Annotation rim = {ANNOTATION_DISK, position_ball(&composer->position, i), .colour = i + 1,
                          .echo = 1};
        text_copy(rim.label, sizeof rim.label,
                  text_numbered(space_ball_letter(&projection->space), i, "").text);
        annotation_shapes_draw(builder, &composer->position, &rim);
    }
    for (size_t i = 0; i < composer->position.point_count && !view->overlays.no_balls &&
                       shows_cones(composer, projection);
         i++)
        spheres_draw_cone(builder, position_point(&composer->position, i), M_PI / 6, i, "");
}

static void name_pole(const SceneBuilder *builder, const Coord *pole)
{
    Vec2 at = projection_of_point(builder->projection, pole).at;
    for (size_t i = 0; i < builder->scene->shape_count; i++) {
        Shape *dot = &builder->scene->shapes[i];
        if (dot->role == ROLE_PENDING && !dot->far && vec2_distance(dot->at, at) == 0)
            text_append(dot->label, sizeof dot->label, ", the pole");
    }
}

/* A point of the edge of the half, where its right angle with the pole is seen well. */
static void find_edge_point(const Projection *projection, const Annotation *half, Coord *point)
{
    double pole[3], side[3];
    space_offset(&projection->space, half->at, half->to, pole);
    double radius = vector_normalise(pole, 3);
    for (int i = 0; i < 3; i++)
        side[i] = 0.5 * projection->toward[i] - projection->x[i];
    basis_remove_from(&(Basis){3, 1, pole}, side);
    vector_normalise(side, 3);
    vector_scale(side, radius, 3);
    space_shift(&projection->space, half->at, side, point);
}

/* Names the pole of a free half, and shows its right angles with the earlier poles. */
static void draw_poles(const SceneBuilder *builder, const Position *position,
                       const Annotation *half)
{
    const Projection *projection = builder->projection;
    Coord edge[3];
    const Coord *ends[3] = {half->to, edge};
    size_t count = half->orthogonal_to + 1;
    if (projection->kind != PROJECTION_SPACE && projection->kind != PROJECTION_PLANE)
        return;
    if (count < (size_t)position->space->dim)
        name_pole(builder, half->to);
    for (size_t i = 1; i < count; i++)
        ends[i] = position_point(position, i);
    if (count == 1 && projection->kind == PROJECTION_SPACE) {
        find_edge_point(projection, half, edge);
        count++;
    }
    for (size_t i = 0; i < count && count > 1; i++) {
        scene_builder_line(builder, SHAPE_PATH, ROLE_MEASURE, half->at, ends[i], "");
        for (size_t j = 0; j < i; j++)
            annotation_shapes_draw(
                builder, position,
                &(Annotation){ANNOTATION_ANGLE, ends[i], half->at, .third = ends[j]});
    }
}

static void draw_edges(const SceneBuilder *builder, const Position *position, double length)
{
    for (size_t i = 0; i < position->point_count; i++) {
        for (size_t j = 0; j < i; j++) {
            const Coord *a = position_point(position, i), *b = position_point(position, j);
            if (fabs(space_distance(position->space, a, b) - length) < NEGLIGIBLE)
                scene_builder_line(builder, SHAPE_PATH, ROLE_CONSTRUCTION, a, b, "");
        }
    }
}

/* `imagined` has the ball being aimed, which crosses out the candidates that it covers. */
static void add_construction(const Composer *composer, const SceneBuilder *builder,
                             const Position *imagined)
{
    const Explanation *explanation = &composer->explanation;
    const Projection *projection = builder->projection;
    for (size_t i = 0; i < explanation->annotations.count; i++) {
        Annotation part = annotations_get(&explanation->annotations, i);
        bool is_half = part.kind == ANNOTATION_HALF;
        /* When a lesson has taken another globe, her first sphere would only cut across it. */
        if ((is_half || (part.kind == ANNOTATION_SPHERE && !part.label[0])) &&
            projection->globe_radius > 0 &&
            !projection_globe_is(projection, part.at, annotation_radius(&part, imagined->space)))
            continue;
        /* Once Bob has answered, that half is no longer free. */
        if (composer->position.pending || !is_half)
            annotation_shapes_draw(builder, imagined, &part);
        if (is_half)
            draw_poles(builder, imagined, &part);
    }
    /* The edges of a solid lie inside its globe. */
    if (explanation->edge_length > 0 && projection->globe_radius == 0)
        draw_edges(builder, imagined, explanation->edge_length);
}

static void add_cubic_lattice(const Composer *composer, const ViewOptions *view,
                              const Position *imagined, Scene *scene)
{
    Position shown = *imagined;
    if (hides_tints(composer, &view->overlays, view->projection))
        shown.ball_count = 0;
    cubic_lattice_draw(scene, view->projection, &shown,
                       !composer->result && (view->overlays.construction || view->overlays.open));
}

/* `aimed` is the position with the ball being aimed, or NULL. */
static void draw_staircase(Composer *composer, const ViewOptions *view, const Position *aimed,
                           Scene *scene)
{
    bool replied = aimed && view->overlays.reply && view->reply && !view->reply->done;
    Position shown = replied ? position_with_point(aimed, view->reply->point)
                     : aimed ? *aimed
                             : composer->position;
    composer->mapped = 0;
    composer->shows_open = false;
    staircase_draw(scene, &composer->frame, &shown, (aimed != NULL) + replied, one_ball(composer));
    if (view->aim)
        staircase_draw_ways(scene, &composer->frame, view->projection->x, view->projection->y);
}

void composer_draw(Composer *composer, const ViewOptions *view, Scene *scene)
{
    const Position *position = &composer->position;
    const Optimum *result = composer->result;
    const Coord *aim = view->aim;
    SceneBuilder builder = {scene, view->projection};
    bool legal =
        aim && position->pending && space_covers(position->space, aim, position->last_point);
    Position imagined = legal ? position_with_ball(position, aim) : *position;
    scene_reset(scene);
    narration_caption(scene, position, result, &composer->explanation, view->projection);
    if (view->projection->kind == PROJECTION_STAIRCASE) {
        draw_staircase(composer, view, legal ? &imagined : NULL, scene);
        return;
    }
    add_game(composer, view, &builder);
    if (aim && position->point_count == 0)
        scene_focus_on(scene, (Vec2){0, 0}, 2);
    if (aim && position->pending && view->projection->kind != PROJECTION_SPACE)
        make_room_to_aim(&builder, position);
    if (view->overlays.construction && (!result || composer->explanation.edge_length > 0))
        add_construction(composer, &builder, &imagined);
    if (result || (view->overlays.cover && view->optimum))
        game_shapes_draw_cover(&builder, position, result ? result : view->optimum);
    if (view->projection->kind != PROJECTION_SECTION && position->space->kind == SPACE_CUBIC)
        add_cubic_lattice(composer, view, &imagined, scene);
    add_map(composer, view, scene);
    composer->shows_open = view->overlays.open && !result && open_shapes_apply_to(&imagined);
    if (composer->shows_open)
        add_open_region(composer, &builder, &imagined);
    if (view->overlays.reply && view->reply && !view->reply->done)
        game_shapes_draw_reply(&builder, position, view->reply->point);
    if (aim && position->pending)
        game_shapes_draw_preview_ball(&builder, position, aim);
    else if (aim)
        game_shapes_draw_preview_point(&builder, position, aim);
}

void composer_draw_background(const Composer *composer, const ViewOptions *view, Box window,
                              Scene *scene)
{
    SceneBuilder builder = {scene, view->projection};
    if (scene->is_diagram)
        return;
    background_draw(&builder, window, !view->overlays.no_axes);
    if (view->overlays.construction && !composer->result)
        tiles_draw_for_bob(&builder, window, &composer->position);
}
