#include "app/input/view_input.h"

#include <stdlib.h>
#include <string.h>

#include "picture/scene/open_shapes.h"

#define ZOOM_A_STEP 1.25
/* Of the picture's height. */
#define PAN_A_STEP 0.125
/* In radians. */
#define TURN_A_CELL 0.04
#define TURN_A_STEP (M_PI / 18)

static void offer_space(const GameView *view, Offers *offers)
{
    int dim = view->composer.position.space->dim;
    bool section = view->choice.projection.kind == PROJECTION_SECTION;
    offers_allow(offers, ACTION_SECTION, section);
    offers_allow(offers, ACTION_AXES, false);
    if (!space_is_round(view->composer.position.space)) {
        offers_allow(offers, ACTION_OVERVIEW, false); /* to say why there is none */
        return;
    }
    if (dim == 3) {
        offers_allow(offers, ACTION_TURN, view->choice.projection.kind == PROJECTION_SPACE);
        offers_allow(offers, ACTION_TILT, false);
        offers_switch(offers, ACTION_SPIN, false, view->choice.spinning);
    }
    if (view->composer.position.space->kind == SPACE_CUBIC)
        offers_list(offers, ACTION_OVERVIEW,
                    view->choice.projection.kind == PROJECTION_LAYERS ? "3D" : "layers");
    else
        offers_list(offers, ACTION_OVERVIEW, !section ? "section" : dim == 3 ? "3D" : "staircase");
}

void view_input_offer(const Screen *screen, Offers *offers)
{
    const GameView *view = screen->view;
    const Space *space = view->composer.position.space;
    const Overlays *shown = &view->overlays;
    bool of_use = !view->composer.result && !view->overlays_locked;
    const AliceType *alice = of_use ? view->composer.alice : NULL;
    if (game_view_is_only_text(view))
        return;
    if (space->dim >= 3)
        offer_space(view, offers);
    offers_switch(offers, ACTION_SHOW_REPLY, alice && !alice->fixed_against, shown->reply);
    offers_switch(offers, ACTION_SHOW_MAP, alice && proof_cases_can_be_mapped(alice, space),
                  shown->map);
    offers_switch(offers, ACTION_SHOW_CASES, alice && alice->case_count, shown->cases);
    offers_switch(offers, ACTION_SHOW_COVER, of_use && !alice, shown->cover);
    offers_switch(offers, ACTION_SHOW_CONSTRUCTION, false, shown->construction);
    offers_switch(offers, ACTION_SHOW_OPEN, false, shown->open);
    for (Action action = ACTION_SHOW_REPLY; action <= ACTION_SHOW_COVER; action++)
        offers_allow(offers, action, false)->refused = view->overlays_locked;
    offers_allow(offers, ACTION_FIT, false)->refused = !screen->camera.manual;
    offers_list(offers, ACTION_ZOOM, NULL);
    offers_allow(offers, ACTION_PAN, false);
    if (view->context->host->export_figure)
        offers_list(offers, ACTION_EXPORT, NULL);
}

static bool export_figure(Screen *screen, const char *text, Error *error)
{
    const Host *host = screen->view->context->host;
    char path[PATH_MAX];
    text_copy(path, sizeof path, text);
    if (host->typed_path && !host->typed_path(text, path, error))
        return false;
    if (screen->camera.view.scale == 0)
        return FAIL(error, "the window is too small for a picture");
    Box box =
        screen->camera.manual ? viewport_window(&screen->camera.view) : screen->view->scene.focus;
    /* A page may be wider than the view. */
    const Scene *scene = game_view_add_background(
        screen->view, box_grown(box, vec2_distance(box.low, box.high) / 3));
    if (!host->export_figure(scene, box, path, error))
        return false;
    app_tell(screen->app, "Wrote %s", path);
    return true;
}

static void ask_export(Screen *screen)
{
    const Host *host = screen->view->context->host;
    Phrase name;
    Error error;
    int number = 1;
    do
        name = text_phrase("figure-%d.svg", number++);
    while (host->storage->size(name.text) >= 0);
    if (host->typed_path)
        app_ask(screen->app,
                &(PromptRequest){"Export to (.svg, .png, .pdf or .tex):", export_figure, NULL},
                name.text);
    else if (!export_figure(screen, name.text, &error))
        app_warn(screen->app, &error);
}

static bool choose_axes(Screen *screen, const char *text, Error *error)
{
    int dim = screen->view->composer.position.space->dim;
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
    view_choice_set_axes(&screen->view->choice, (int)axes[0] - 1, (int)axes[1] - 1);
    return true;
}

/* An overlay that has nothing to show says why, or the action would seem dead. */
static void toggle(Screen *screen, bool *overlay, const char *name, const char *obstacle)
{
    if (screen->view->overlays_locked)
        app_tell(screen->app, "Not yet: that could show the answer to a question.");
    else if (obstacle && !*overlay)
        app_tell(screen->app, "No %s here: %s.", name, obstacle);
    else
        *overlay = !*overlay;
}

static void toggle_overlay(Screen *screen, Action action)
{
    GameView *view = screen->view;
    const AliceType *alice = view->composer.alice;
    Overlays *overlays = &view->overlays;
    const char *no_alice = alice ? NULL : "these points follow no strategy";
    const char *no_cases = alice && !alice->case_count ? "this Alice has no cases" : no_alice;
    const char *no_map =
        !no_cases && !proof_cases_can_be_mapped(alice, view->composer.position.space)
            ? "the dimension is too high to try every centre"
            : no_cases;
    const char *no_region = open_shapes_apply_to(&view->composer.position)
                                ? NULL
                                : "it needs a small game in a flat space";
    switch (action) {
    case ACTION_SHOW_REPLY: toggle(screen, &overlays->reply, "reply to preview", no_alice); break;
    case ACTION_SHOW_CASES: toggle(screen, &overlays->cases, "case tree", no_cases); break;
    case ACTION_SHOW_MAP: toggle(screen, &overlays->map, "case map", no_map); break;
    case ACTION_SHOW_OPEN: toggle(screen, &overlays->open, "open region", no_region); break;
    case ACTION_SHOW_COVER: toggle(screen, &overlays->cover, NULL, NULL); break;
    default: toggle(screen, &overlays->construction, NULL, NULL);
    }
    if (action == ACTION_SHOW_MAP && overlays->map) /* only a section can show it */
        view_choice_set_overview(&view->choice, false);
}

/* Zooms in on the last point if it is in sight, which is where the small gaps are. */
static void zoom(Screen *screen, double factor)
{
    const Position *position = &screen->view->composer.position;
    Box window = viewport_window(&screen->camera.view);
    Vec2 fixed = box_middle(window);
    if (position->point_count > 0) {
        Vec2 point = projection_of_point(&screen->view->choice.projection, position->last_point).at;
        fixed = box_contains(window, point) ? point : fixed;
    }
    camera_zoom(&screen->camera, factor, fixed);
}

static void change_projection(Screen *screen, Action action, size_t number)
{
    ViewChoice *choice = &screen->view->choice;
    double angle = number == 0 ? TURN_A_STEP : -TURN_A_STEP;
    bool cubic = choice->projection.space.kind == SPACE_CUBIC;
    if (action != ACTION_SECTION)
        choice->solid = action != ACTION_OVERVIEW || choice->projection.kind == PROJECTION_LAYERS;
    if (action == ACTION_SECTION)
        view_choice_next_section(choice, number == 1);
    else if (!space_is_round(&choice->projection.space))
        app_tell(screen->app, "Cubes have only sections: the overview needs Euclidean distance.");
    else
        view_choice_set_overview(choice, action != ACTION_OVERVIEW || cubic ||
                                             choice->projection.kind == PROJECTION_SECTION);
    if (action == ACTION_TURN || action == ACTION_TILT)
        view_choice_rotate(choice, action == ACTION_TURN ? angle : 0,
                           action == ACTION_TILT ? angle : 0);
    choice->spinning ^= action == ACTION_SPIN;
    screen->view->aim_area = box_empty();
}

void view_input_act(Screen *screen, Action action, size_t number)
{
    Vec2 way = {(number == 1) - (number == 0), (number == 2) - (number == 3)};
    double height = box_size(viewport_window(&screen->camera.view)).y;
    if (action == ACTION_ZOOM)
        zoom(screen, number == 0 ? ZOOM_A_STEP : 1 / ZOOM_A_STEP);
    else if (action == ACTION_FIT)
        camera_fit(&screen->camera);
    else if (action == ACTION_PAN)
        camera_pan(&screen->camera, vec2_scale(way, height * PAN_A_STEP));
    else if (action == ACTION_EXPORT)
        ask_export(screen);
    else if (action == ACTION_AXES)
        app_ask(screen->app, &(PromptRequest){"Section along which two axes?", choose_axes, NULL},
                "");
    else if (action >= ACTION_TURN && action <= ACTION_SECTION)
        change_projection(screen, action, number);
    else if (action >= ACTION_SHOW_REPLY && action <= ACTION_SHOW_COVER)
        toggle_overlay(screen, action);
}

bool view_input_is_inside(const Screen *screen, const Pointer *pointer)
{
    return screen->camera.view.scale > 0 && viewport_shows(&screen->camera.view, pointer->at, 0);
}

bool view_input_may_be_click(const Screen *screen, const Pointer *pointer)
{
    return screen->grip == GRIP_UNDECIDED &&
           vec2_distance(screen->gripped, pointer->at) <
               screen->surface.cell.x * (pointer->is_finger ? 1 : 0.5);
}

static void drag(Screen *screen, Vec2 moved)
{
    ViewChoice *choice = &screen->view->choice;
    Vec2 angle = vec2_scale(moved, TURN_A_CELL / screen->surface.cell.x);
    if (choice->projection.kind == PROJECTION_SPACE)
        view_choice_rotate(choice, angle.x, angle.y);
    else if (moved.x != 0 || moved.y != 0)
        camera_pan(&screen->camera, vec2_scale(moved, 1 / screen->camera.view.scale));
}

void view_input_point(Screen *screen, const Pointer *pointer)
{
    bool inside = view_input_is_inside(screen, pointer);
    if (inside && pointer->kind == POINTER_ZOOM) {
        camera_zoom(&screen->camera, pow(ZOOM_A_STEP, pointer->steps),
                    viewport_to_scene(&screen->camera.view, pointer->at));
        camera_pan(&screen->camera, vec2_scale(pointer->shift, -1 / screen->camera.view.scale));
        screen->grip = pointer->is_finger ? GRIP_NONE : screen->grip;
    } else if (inside && pointer->kind == POINTER_PRESS) {
        screen->grip = GRIP_UNDECIDED;
        screen->gripped = pointer->at;
    } else if (inside && screen->grip >= GRIP_UNDECIDED &&
               !view_input_may_be_click(screen, pointer)) {
        /* Also on a release: a quick drag may be reported as nothing but its two ends. */
        drag(screen, vec2_sub(screen->gripped, pointer->at));
        screen->grip = GRIP_VIEW;
        screen->gripped = pointer->at;
    }
    if (pointer->kind == POINTER_RELEASE)
        screen->grip = GRIP_NONE;
}
