#include "tui/game/board.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "hunt/open_region.h"
#include "scene/background.h"
#include "scene/game_shapes.h"
#include "scene/marks.h"
#include "scene/narration.h"
#include "scene/openings.h"
#include "tui/draw/render.h"

/* In radii around the pending point: room for most of any legal ball. */
#define AIMING_ROOM 1.5
/* In radii, from corner to corner. */
#define WIDEST_AIMING_VIEW 20

Board *board_new(App *app)
{
    Board *board = must_allocate(1, sizeof *board);
    board->app = app;
    board->overlays.working = true;
    viewpoint_init(&board->viewpoint);
    live_optimum_init(&board->live_optimum, app);
    reply_preview_init(&board->reply_preview, app);
    scene_reset(&board->scene);
    return board;
}

void board_free(Board *board)
{
    live_optimum_free(&board->live_optimum);
    reply_preview_free(&board->reply_preview);
    scene_free(&board->scene);
    scene_free(&board->map);
    free(board);
}

void board_suit(Board *board, const AliceType *alice)
{
    board->overlays.open = alice && (alice->hunt_margin > 0 || !alice->move);
    viewpoint_set_solid(&board->viewpoint, alice && alice->is_solid);
}

void board_release(Board *board)
{
    live_optimum_forget(&board->live_optimum);
    reply_preview_forget(&board->reply_preview);
    board->answer = NULL;
}

/* The pole that she would answer a centred ball with. As long as Bob stays in the section through
 * it, so does her real answer. */
static const Coord *predict_pole(const Board *board, Plan *plan)
{
    const Position *position = &board->position;
    if (position->space->dim < 3 || !board->alice || position->point_count == 0 ||
        position->point_count > (size_t)position->space->dim)
        return NULL;
    Position next =
        position->pending ? position_with_ball(position, position->last_point) : *position;
    return alice_move(board->alice, &next, plan, NULL, NULL) && !plan->done ? plan->point : NULL;
}

void board_set_section(Board *board, const Projection *projection)
{
    viewpoint_follow(&board->viewpoint, projection,
                     board->position.point_count ? board->position.last_point : NULL);
    board->map_is_current = false;
}

void board_show(Board *board, const Moment *moment)
{
    board_release(board);
    board->position = *moment->position;
    board->alice = moment->alice;
    board->result = moment->result;
    board->roamed = box_empty();
    board->path_is_current = false;
    narration_explain(board->alice, &board->position, &board->working);
    Plan plan;
    Projection projection;
    projection_following(&projection, &board->position,
                         moment->next ? moment->next : predict_pole(board, &plan));
    board_set_section(board, &projection);
    if (!board->result)
        live_optimum_start(&board->live_optimum, &board->position);
    if (board->alice && cases_can_be_mapped(board->alice, board->position.space))
        board_path(board);
}

const Projection *board_projection(const Board *board)
{
    return &board->viewpoint.projection;
}

const Optimum *board_optimum(Board *board)
{
    return board->result ? board->result : live_optimum_result(&board->live_optimum);
}

CaseSet board_path(Board *board)
{
    if (!board->alice)
        return 0;
    if (!board->path_is_current)
        board->path = cases_on_path(board->alice, &board->position);
    board->path_is_current = true;
    *app_cases_seen(board->app, board->alice->name) |= board->path;
    return board->path;
}

static void add_map(Board *board)
{
    if (!board->overlays.map || !board->position.pending || !board->alice ||
        !cases_can_be_mapped(board->alice, board->position.space) ||
        board_projection(board)->kind == PROJECTION_SOLID) {
        board->mapped = 0;
        board->map_is_current = false;
        return;
    }
    if (!board->map_is_current) {
        scene_reset(&board->map);
        board->mapped = cases_draw_map(&(SceneBuilder){&board->map, board_projection(board)},
                                       board->alice, &board->position);
    }
    board->map_is_current = true;
    scene_append(&board->scene, &board->map);
}

static void add_open_region(Board *board, const SceneBuilder *builder, const Position *imagined)
{
    board->shows_open = board->overlays.open && !board->result && openings_apply_to(imagined);
    if (!board->shows_open)
        return;
    board->any_open =
        openings_draw(builder, imagined, board->alice ? board->alice->hunt_margin : 0);
    openings_focus(builder, &board->position);
}

static void add_ghost(Board *board, const SceneBuilder *builder, const Coord *ghost)
{
    if (board->position.pending)
        game_shapes_draw_ghost_ball(builder, &board->position, ghost);
    else
        game_shapes_draw_ghost_point(builder, &board->position, ghost);
    /* Only once it is out of sight, or the view would slide away under the mouse. */
    Vec2 at = projection_of_point(builder->projection, ghost).at;
    const Viewport *view = &board->camera.to;
    if (view->scale > 0 && !box_contains(viewport_window(view), at))
        board->roamed = box_union(board->roamed, box_around(at, 8 / view->scale));
    board->scene.focus = box_union(board->scene.focus, board->roamed);
}

static void add_answer(Board *board, const SceneBuilder *builder, const Coord *legal_ghost)
{
    board->answer = NULL;
    if (legal_ghost && board->alice && (board->overlays.answer || board->mapped))
        board->answer =
            reply_preview_ask(&board->reply_preview, board->alice, &board->position, legal_ghost);
    if (board->answer && board->overlays.answer && !board->answer->done)
        game_shapes_draw_answer(builder, &board->position, board->answer->point);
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

SceneBuilder board_compose(Board *board, const Coord *ghost)
{
    const Position *position = &board->position;
    SceneBuilder builder = {&board->scene, board_projection(board)};
    bool legal =
        ghost && position->pending && space_covers(position->space, ghost, position->last_point);
    Position imagined = legal ? position_with_ball(position, ghost) : *position;
    if (viewpoint_animate(&board->viewpoint))
        app_animate(board->app);
    scene_reset(&board->scene);
    if (board->overlays.no_balls)
        game_shapes_draw_points(&builder, position);
    else
        game_shapes_draw(&builder, position, board->result);
    if (ghost && !position->pending && position->point_count == 0)
        scene_focus_on(&board->scene, (Vec2){0, 0}, 2);
    if (ghost && position->pending && builder.projection->kind != PROJECTION_SOLID)
        make_room_to_aim(&builder, position);
    if (board->overlays.working && (!board->result || board->working.edge_length > 0))
        marks_draw(&builder, &imagined, &board->working);
    if ((board->result || board->overlays.cover) && board_optimum(board))
        game_shapes_draw_cover(&builder, board_optimum(board));
    add_map(board);
    add_open_region(board, &builder, &imagined);
    add_answer(board, &builder, legal ? ghost : NULL);
    if (ghost)
        add_ghost(board, &builder, ghost);
    narration_caption(&board->scene, position, board->result, &board->working, builder.projection);
    return builder;
}

Box board_frame(Board *board, const Frame *frame, Rect rect)
{
    if (board_projection(board)->name[0]) { /* which gets the first row */
        rect.row++;
        rect.rows--;
    }
    camera_follow(&board->camera, board->scene.focus, rect, frame->aspect);
    if (board->camera.gliding)
        app_animate(board->app);
    return viewport_window(&board->camera.view);
}

void board_lay_ground(Board *board, Box window)
{
    SceneBuilder builder = {&board->scene, board_projection(board)};
    board->scene.shape_count = board->shapes_over_ground;
    background_draw(&builder, window);
    if (board->overlays.working && !board->result)
        background_draw_for_bob(&builder, window, board->position.settings->bob);
}

void board_render(Board *board, Frame *frame)
{
    const Viewport *view = &board->camera.view;
    board->shapes_over_ground = board->scene.shape_count;
    board_lay_ground(board, viewport_window(view));
    render_scene(frame, view, &board->scene);
    Rect above = {view->rect.column + 1, view->rect.row - 1, view->rect.columns - 1, 1};
    frame_text_text(frame, &above, PEN(QUIET), board_projection(board)->name);
    Rect corner = {1, view->rect.row + view->rect.rows - 1, view->rect.columns - 1, 1};
    if (board->camera.manual)
        frame_text_text(frame, &corner, PEN(QUIET), "0 fits the view ");
}

void board_draw(Board *board, const Coord *ghost, Frame *frame, Rect rect)
{
    board_compose(board, ghost);
    board_frame(board, frame, rect);
    board_render(board, frame);
}
