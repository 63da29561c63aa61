#include "scene/composer.h"

#include <string.h>

#include "scene/background.h"
#include "scene/game_shapes.h"
#include "scene/marks.h"
#include "scene/narration.h"
#include "scene/openings.h"

/* In radii around the pending point: room for most of any legal ball. */
#define AIMING_ROOM 1.5
/* In radii, from corner to corner. */
#define WIDEST_AIMING_VIEW 20

void composer_free(Composer *composer)
{
    scene_free(&composer->map);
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

static void add_map(Composer *composer, const ViewOptions *view, Scene *scene)
{
    if (!view->overlays.map || !composer->position.pending || !composer->alice ||
        !cases_can_be_mapped(composer->alice, composer->position.space) ||
        view->projection->kind == PROJECTION_SOLID) {
        composer->mapped = 0;
        return;
    }
    const Projection *now = view->projection, *then = &composer->map_projection;
    size_t size = now->space.dim * sizeof(double);
    if (!composer->mapped || !space_same_point(&now->space, now->origin, then->origin) ||
        memcmp(now->x, then->x, size) != 0 || memcmp(now->y, then->y, size) != 0) {
        composer->map_projection = *now;
        scene_reset(&composer->map);
        composer->mapped = cases_draw_map(&(SceneBuilder){&composer->map, now}, composer->alice,
                                          &composer->position);
    }
    scene_append(scene, &composer->map);
}

static void add_open_region(Composer *composer, const SceneBuilder *builder,
                            const Position *imagined)
{
    composer->any_open =
        openings_draw(builder, imagined, composer->alice ? composer->alice->hunt_margin : 0);
    openings_focus(builder, &composer->position);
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
    if (view->overlays.no_balls)
        game_shapes_draw_points(&builder, position);
    else
        game_shapes_draw(&builder, position, result);
    if (aim && position->point_count == 0)
        scene_focus_on(scene, (Vec2){0, 0}, 2);
    if (aim && position->pending && view->projection->kind != PROJECTION_SOLID)
        make_room_to_aim(&builder, position);
    if (view->overlays.construction && (!result || composer->explanation.edge_length > 0))
        marks_draw(&builder, &imagined, &composer->explanation);
    if (result || (view->overlays.cover && view->optimum))
        game_shapes_draw_cover(&builder, result ? result : view->optimum);
    add_map(composer, view, scene);
    composer->shows_open = view->overlays.open && !result && openings_apply_to(&imagined);
    if (composer->shows_open)
        add_open_region(composer, &builder, &imagined);
    if (view->overlays.answer && view->answer && !view->answer->done)
        game_shapes_draw_answer(&builder, position, view->answer->point);
    if (aim && position->pending)
        game_shapes_draw_ghost_ball(&builder, position, aim);
    else if (aim)
        game_shapes_draw_ghost_point(&builder, position, aim);
    narration_caption(scene, position, result, &composer->explanation, view->projection);
}

void composer_draw_background(const Composer *composer, const ViewOptions *view, Box window,
                              Scene *scene)
{
    SceneBuilder builder = {scene, view->projection};
    background_draw(&builder, window);
    if (view->overlays.construction && !composer->result)
        background_draw_for_bob(&builder, window, composer->position.settings->bob);
}
