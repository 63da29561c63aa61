/* board_handle(): the keys that change how a game is seen, and never the game. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "export/export.h"
#include "scene/openings.h"
#include "tui/game/board.h"
#include "tui/typed_path.h"

#define ZOOM_A_STEP 1.25
/* Of the picture's height. */
#define PAN_A_STEP 0.125
#define TURN_A_COLUMN 0.04

static bool export_figure(void *context, const char *text, Error *error)
{
    Board *board = context;
    char path[PATH_MAX];
    if (!typed_path_read(text, path, error))
        return false;
    if (box_is_empty(board->scene.focus))
        return FAIL(error, "the window is too small for a picture");
    Box view = board->camera.manual ? viewport_window(&board->camera.view) : board->scene.focus;
    /* A page may be wider than the view. */
    board_lay_ground(board, box_grown(view, vec2_distance(view.low, view.high) / 3));
    if (!export_accepts_path(path, error) || !export_scene(&board->scene, view, path, false, error))
        return false;
    app_tell(board->app, "Wrote %s", path);
    return true;
}

static void ask_export(Board *board)
{
    char path[32];
    int number = 1;
    do
        snprintf(path, sizeof path, "figure-%d.svg", number++);
    while (access(path, F_OK) == 0);
    app_ask(board->app, &(PromptRequest){"Export to (.svg or .tex):", export_figure, NULL, board},
            path);
}

static bool choose_axes(void *context, const char *text, Error *error)
{
    Board *board = context;
    int dim = board->composer.position.space->dim;
    long axes[2];
    for (int i = 0; i < 2; i++) {
        char *end;
        axes[i] = strtol(text + strspn(text, " ,x"), &end, 10);
        text = end;
        if (axes[i] < 1 || axes[i] > dim)
            return FAIL(error, "name two axes from 1 to %d, as in: 1 %d", dim, dim);
    }
    if (axes[0] == axes[1] || text[strspn(text, " ")])
        return FAIL(error, "name two different axes, and nothing more");
    viewpoint_set_axes(&board->viewpoint, (int)axes[0] - 1, (int)axes[1] - 1);
    return true;
}

/* An overlay that has nothing to show says why, or the key would seem dead. */
static void toggle(Board *board, bool *overlay, const char *name, const char *obstacle)
{
    if (obstacle && !*overlay) {
        app_tell(board->app, "No %s here: %s.", name, obstacle);
        return;
    }
    *overlay = !*overlay;
}

static bool handle_overlay(Board *board, uint32_t key)
{
    const AliceType *alice = board->composer.alice;
    Overlays *overlays = &board->overlays;
    const char *no_alice = alice ? NULL : "these points follow no strategy";
    const char *no_cases = alice && !alice->case_count ? "this Alice has no cases" : no_alice;
    const char *no_map = !no_cases && !cases_can_be_mapped(alice, board->composer.position.space)
                             ? "the dimension is too high to try every centre"
                             : no_cases;
    const char *no_region = openings_apply_to(&board->composer.position)
                                ? NULL
                                : "it takes a small game in a flat space";
    switch (key) {
    case 'w': overlays->construction = !overlays->construction; return true;
    case 'g': toggle(board, &overlays->answer, "answer to foresee", no_alice); return true;
    case 'c': toggle(board, &overlays->cases, "case tree", no_cases); return true;
    case 'm': toggle(board, &overlays->map, "case map", no_map); return true;
    case 'f': toggle(board, &overlays->open, "open region", no_region); return true;
    case 'o': overlays->cover = !overlays->cover; return true;
    default: return false;
    }
}

static void pan(Camera *camera, Vec2 direction)
{
    Box window = viewport_window(&camera->view);
    camera_pan(camera, vec2_scale(direction, (window.high.y - window.low.y) * PAN_A_STEP));
}

/* Zooms in on the last point if it is in sight, which is where the close calls are. */
static void zoom(Board *board, double factor)
{
    const Viewport *view = &board->camera.view;
    Vec2 fixed = view->centre;
    if (board->composer.position.point_count > 0) {
        Vec2 point =
            projection_of_point(board_projection(board), board->composer.position.last_point).at;
        if (box_contains(viewport_window(view), point))
            fixed = point;
    }
    camera_zoom(&board->camera, factor, fixed);
}

static bool handle_key(Board *board, uint32_t key)
{
    switch (key) {
    case '+':
    case '=': zoom(board, ZOOM_A_STEP); return true;
    case '-': zoom(board, 1 / ZOOM_A_STEP); return true;
    case '0': camera_fit(&board->camera); return true;
    case 'W': pan(&board->camera, (Vec2){0, 1}); return true;
    case 'A': pan(&board->camera, (Vec2){-1, 0}); return true;
    case 'S': pan(&board->camera, (Vec2){0, -1}); return true;
    case 'D': pan(&board->camera, (Vec2){1, 0}); return true;
    case 'e': ask_export(board); return true;
    case 'x':
        if (board->composer.position.space->dim >= 3)
            app_ask(board->app,
                    &(PromptRequest){"Section along which two axes?", choose_axes, NULL, board},
                    "");
        return true;
    default: return handle_overlay(board, key);
    }
}

static void drag(Board *board, int columns, int rows)
{
    const Viewport *view = &board->camera.view;
    if (board_projection(board)->kind == PROJECTION_SOLID)
        viewpoint_rotate(&board->viewpoint, -columns * TURN_A_COLUMN,
                         rows * view->aspect * TURN_A_COLUMN);
    else
        camera_pan(&board->camera,
                   vec2_scale((Vec2){-columns, rows * view->aspect}, 1 / view->scale));
}

static bool handle_mouse(Board *board, const Event *event)
{
    const Viewport *view = &board->camera.view;
    if (!rect_contains(view->rect, event->column, event->row))
        return false;
    if (event->kind == EVENT_WHEEL_UP || event->kind == EVENT_WHEEL_DOWN)
        camera_zoom(&board->camera, event->kind == EVENT_WHEEL_UP ? ZOOM_A_STEP : 1 / ZOOM_A_STEP,
                    viewport_to_scene(view, event->column, event->row));
    if (event->kind == EVENT_DRAG && board->drag_row > 0)
        drag(board, event->column - board->drag_column, event->row - board->drag_row);
    board->drag_column = event->column;
    board->drag_row = event->kind == EVENT_RELEASE ? 0 : event->row;
    return true;
}

bool board_handle(Board *board, const Event *event)
{
    if (event->kind != EVENT_KEY)
        return handle_mouse(board, event);
    if (!viewpoint_handle(&board->viewpoint, event))
        return handle_key(board, event->key);
    board->roamed = box_empty();
    return true;
}
