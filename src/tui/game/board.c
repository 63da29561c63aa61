#include "tui/game/board.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "tui/draw/render.h"

Board *board_new(App *app)
{
    Board *board = must_allocate(1, sizeof *board);
    board->app = app;
    board->overlays.construction = true;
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
    composer_free(&board->composer);
    free(board);
}

void board_suit(Board *board, const AliceType *alice)
{
    board->overlays = composer_usual_overlays(alice);
    /* No section shows more than four corners of a solid. */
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
    const Position *position = &board->composer.position;
    if (position->space->dim < 3 || !board->composer.alice || position->point_count == 0 ||
        position->point_count > (size_t)position->space->dim)
        return NULL;
    Position next =
        position->pending ? position_with_ball(position, position->last_point) : *position;
    return alice_move(board->composer.alice, &next, plan, NULL, NULL) && !plan->done ? plan->point
                                                                                     : NULL;
}

void board_set_section(Board *board, const Projection *projection)
{
    viewpoint_follow(&board->viewpoint, projection,
                     board->composer.position.point_count ? board->composer.position.last_point
                                                          : NULL);
}

void board_show(Board *board, const Moment *moment)
{
    board_release(board);
    composer_set_position(&board->composer, moment->position, moment->alice, moment->result);
    board->roamed = box_empty();
    board->path_is_current = false;
    Plan plan;
    Projection projection;
    projection_following(&projection, &board->composer.position,
                         moment->next ? moment->next : predict_pole(board, &plan));
    board_set_section(board, &projection);
    if (!board->composer.result)
        live_optimum_start(&board->live_optimum, &board->composer.position);
    if (board->composer.alice &&
        cases_can_be_mapped(board->composer.alice, board->composer.position.space))
        board_path(board);
}

const Projection *board_projection(const Board *board)
{
    return &board->viewpoint.projection;
}

const Optimum *board_optimum(Board *board)
{
    return board->composer.result ? board->composer.result
                                  : live_optimum_result(&board->live_optimum);
}

CaseSet board_path(Board *board)
{
    if (!board->composer.alice)
        return 0;
    if (!board->path_is_current)
        board->path = cases_on_path(board->composer.alice, &board->composer.position);
    board->path_is_current = true;
    *app_cases_seen(board->app, board->composer.alice->name) |= board->path;
    return board->path;
}

/* Only once it is out of sight, or the view would slide away under the mouse. */
static void keep_in_sight(Board *board, const Coord *ghost)
{
    Vec2 at = projection_of_point(board_projection(board), ghost).at;
    const Viewport *view = &board->camera.to;
    if (view->scale > 0 && !box_contains(viewport_window(view), at))
        board->roamed = box_union(board->roamed, box_around(at, 8 / view->scale));
    board->scene.focus = box_union(board->scene.focus, board->roamed);
}

SceneBuilder board_compose(Board *board, const Coord *ghost)
{
    const Position *position = &board->composer.position;
    bool legal =
        ghost && position->pending && space_covers(position->space, ghost, position->last_point);
    if (viewpoint_animate(&board->viewpoint))
        app_animate(board->app);
    board->answer = NULL;
    if (legal && board->composer.alice && (board->overlays.answer || board->overlays.map))
        board->answer =
            reply_preview_ask(&board->reply_preview, board->composer.alice, position, ghost);
    ViewOptions view = {board->overlays, board_projection(board), ghost, board->answer,
                        board_optimum(board)};
    composer_draw(&board->composer, &view, &board->scene);
    if (ghost)
        keep_in_sight(board, ghost);
    return (SceneBuilder){&board->scene, view.projection};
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
    ViewOptions view = {.overlays = board->overlays, .projection = board_projection(board)};
    board->scene.shape_count = board->shapes_over_ground;
    composer_draw_background(&board->composer, &view, window, &board->scene);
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
