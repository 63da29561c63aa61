/* game_pane_handle_view(): the keys that change how a game is seen, and never the game. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "export/export.h"
#include "picture/scene/open_shapes.h"
#include "tui/game/game_pane.h"
#include "tui/typed_path.h"

#define ZOOM_A_STEP 1.25
/* Of the picture's height. */
#define PAN_A_STEP 0.125
/* In radians. */
#define TURN_A_COLUMN 0.04
#define TURN_A_KEY (M_PI / 18)

static bool export_figure(void *context, const char *text, Error *error)
{
    GamePane *pane = context;
    char path[PATH_MAX];
    if (!typed_path_read(text, path, error))
        return false;
    if (box_is_empty(pane->view->scene.focus))
        return FAIL(error, "the window is too small for a picture");
    Box box =
        pane->picture.camera.manual ? picture_pane_window(&pane->picture) : pane->view->scene.focus;
    /* A page may be wider than the view. */
    const Scene *scene =
        game_view_add_background(pane->view, box_grown(box, vec2_distance(box.low, box.high) / 3));
    if (!export_scene(scene, box, path, false, error))
        return false;
    app_tell(pane->app, "Wrote %s", path);
    return true;
}

static void ask_export(GamePane *pane)
{
    char path[32];
    int number = 1;
    do
        snprintf(path, sizeof path, "figure-%d.svg", number++);
    while (access(path, F_OK) == 0);
    app_ask(pane->app,
            &(PromptRequest){"Export to (.svg, .png, .pdf or .tex):", export_figure, NULL, pane},
            path);
}

static bool choose_axes(void *context, const char *text, Error *error)
{
    GamePane *pane = context;
    int dim = pane->view->composer.position.space->dim;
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
    view_choice_set_axes(&pane->view->choice, (int)axes[0] - 1, (int)axes[1] - 1);
    return true;
}

/* An overlay that has nothing to show says why, or the key would seem dead. */
static void toggle(GamePane *pane, bool *overlay, const char *name, const char *obstacle)
{
    if (obstacle && !*overlay) {
        app_tell(pane->app, "No %s here: %s.", name, obstacle);
        return;
    }
    *overlay = !*overlay;
}

static bool handle_overlay(GamePane *pane, uint32_t key)
{
    const AliceType *alice = pane->view->composer.alice;
    Overlays *overlays = &pane->view->overlays;
    const char *no_alice = alice ? NULL : "these points follow no strategy";
    const char *no_cases = alice && !alice->case_count ? "this Alice has no cases" : no_alice;
    const char *no_map =
        !no_cases && !proof_cases_can_be_mapped(alice, pane->view->composer.position.space)
            ? "the dimension is too high to try every centre"
            : no_cases;
    const char *no_region = open_shapes_apply_to(&pane->view->composer.position)
                                ? NULL
                                : "it needs a small game in a flat space";
    if (pane->view->overlays_locked && key < 0x80 && strchr("wgcmfo", (int)key)) {
        app_tell(pane->app, "Not yet: that could show the answer to a question.");
        return true;
    }
    switch (key) {
    case 'w': overlays->construction = !overlays->construction; return true;
    case 'g': toggle(pane, &overlays->reply, "answer to preview", no_alice); return true;
    case 'c': toggle(pane, &overlays->cases, "case tree", no_cases); return true;
    case 'm':
        toggle(pane, &overlays->map, "case map", no_map);
        if (overlays->map) /* only a section can show it */
            view_choice_set_overview(&pane->view->choice, false);
        return true;
    case 'f': toggle(pane, &overlays->open, "open region", no_region); return true;
    case 'o': overlays->cover = !overlays->cover; return true;
    default: return false;
    }
}

/* Zooms in on the last point if it is in sight, which is where the small gaps are. */
static void zoom(GamePane *pane, double factor)
{
    const Position *position = &pane->view->composer.position;
    Box window = picture_pane_window(&pane->picture);
    Vec2 fixed = vec2_mix(window.low, window.high, 0.5);
    if (position->point_count > 0) {
        Vec2 point = projection_of_point(&pane->view->choice.projection, position->last_point).at;
        fixed = box_contains(window, point) ? point : fixed;
    }
    camera_zoom(&pane->picture.camera, factor, fixed);
}

static bool handle_space_key(GamePane *pane, const Event *event)
{
    ViewChoice *choice = &pane->view->choice;
    uint32_t key = event->key;
    int turn = (key == '[') - (key == ']'), tilt = (key == '{') - (key == '}');
    if (key == PRESS_TAB) {
        view_choice_next_section(choice, event->shift);
    } else if (key == 'x') {
        app_ask(pane->app,
                &(PromptRequest){"Section along which two axes?", choose_axes, NULL, pane}, "");
    } else if (key == 'v') {
        view_choice_set_overview(choice, choice->projection.kind == PROJECTION_SECTION);
    } else if (choice->usual.space.dim == 3 && (key == 'V' || turn || tilt)) {
        view_choice_set_overview(choice, true);
        if (turn || tilt)
            view_choice_rotate(choice, turn * TURN_A_KEY, tilt * TURN_A_KEY);
        choice->spinning ^= key == 'V';
    } else {
        return false;
    }
    pane->view->aim_area = box_empty();
    return true;
}

static bool handle_key(GamePane *pane, uint32_t key)
{
    Box window = picture_pane_window(&pane->picture);
    Vec2 way = {(key == 'D') - (key == 'A'), (key == 'W') - (key == 'S')};
    if (key == '+' || key == '=' || key == '-')
        zoom(pane, key == '-' ? 1 / ZOOM_A_STEP : ZOOM_A_STEP);
    else if (key == '0')
        camera_fit(&pane->picture.camera);
    else if (way.x != 0 || way.y != 0)
        camera_pan(&pane->picture.camera,
                   vec2_scale(way, (window.high.y - window.low.y) * PAN_A_STEP));
    else if (key == 'e')
        ask_export(pane);
    else
        return handle_overlay(pane, key);
    return true;
}

static bool handle_mouse(GamePane *pane, const Event *event)
{
    Vec2 at, before;
    if (!picture_pane_point(&pane->picture, event, &at))
        return false;
    picture_pane_point(&pane->picture, &pane->last_mouse, &before);
    Vec2 moved = vec2_sub(before, at);
    double angle = TURN_A_COLUMN / picture_pane_step(&pane->picture);
    bool still = game_pane_may_be_click(pane, event) || (moved.x == 0 && moved.y == 0);
    /* A quick drag may be reported as nothing but its two ends. */
    bool dragged =
        pane->dragging && !still && (event->kind == EVENT_DRAG || event->kind == EVENT_RELEASE);
    if (event->kind == EVENT_DRAG && pane->dragging && still)
        return true;
    if (event->kind == EVENT_WHEEL_UP || event->kind == EVENT_WHEEL_DOWN)
        camera_zoom(&pane->picture.camera,
                    event->kind == EVENT_WHEEL_UP ? ZOOM_A_STEP : 1 / ZOOM_A_STEP, at);
    else if (dragged && pane->view->choice.projection.kind == PROJECTION_SPACE)
        view_choice_rotate(&pane->view->choice, moved.x * angle, moved.y * angle);
    else if (dragged)
        camera_pan(&pane->picture.camera, moved);
    pane->last_mouse = *event;
    pane->dragging = event->kind != EVENT_RELEASE;
    return true;
}

bool game_pane_handle_view(GamePane *pane, const Event *event)
{
    if (event->kind != EVENT_KEY)
        return handle_mouse(pane, event);
    return (pane->view->composer.position.space->dim >= 3 && handle_space_key(pane, event)) ||
           handle_key(pane, event->key);
}
