#include "app/view/game_view.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"
#include "course/question/attempt_shapes.h"
#include "engine/game/game.h"
#include "picture/scene/annotation_shapes.h"
#include "picture/space/cubic_lattice.h"

/* Around an aim that has left the window, in units of its resolution. */
#define ROOM_AROUND_AIM 8
/* OPT of a game of few coordinates is worth this wait, since its score then never blinks. */
#define PATIENCE 0.004
#define MOST_QUICK_COORDS 1000

GameView *game_view_new(SessionContext *context)
{
    GameView *view = must_allocate(1, sizeof *view);
    view->context = context;
    view->overlays.construction = true;
    view->aim.position = &view->composer.position;
    view->aim.projection = &view->choice.projection;
    view->choice.composer = &view->composer;
    view->solver.host = view->reply_preview.worker.host = context->host;
    scene_reset(&view->scene);
    return view;
}

void game_view_free(GameView *view)
{
    game_view_release(view);
    worker_free(&view->solver);
    worker_free(&view->reply_preview.worker);
    scene_free(&view->scene);
    composer_free(&view->composer);
    free(view);
}

/* The staircase shows how a proof uses up dimensions. It says nothing of fixed points. */
static bool suits_overview(const AliceType *alice)
{
    return !alice || !alice->fixed_against || alice->least_dim <= 3;
}

void game_view_suit(GameView *view, const AliceType *alice)
{
    view->overlays = composer_usual_overlays(alice);
    view->choice.steady = true;
    view_choice_set_overview(&view->choice, suits_overview(alice));
}

void game_view_set_slide(GameView *view, const Slide *slide, const Space *space)
{
    view->slide = slide;
    view->overlays = (Overlays){
        .construction = slide->shows & SHOW_CONSTRUCTION,
        .reply = slide->shows & SHOW_REPLY,
        .map = slide->shows & SHOW_MAP,
        .cases = slide->shows & SHOW_CASES,
        .open = slide->shows & SHOW_OPEN,
        .cover = slide->shows & SHOW_OPT,
        .all_balls = true,
        .no_balls = slide->shows & SHOW_BARE,
        .no_axes = slide->shows & SHOW_NO_AXES,
    };
    view->choice.along_axes = false;
    view->choice.overview = slide_wants_overview(slide, space);
    view->choice.solid = slide->shows & (SHOW_SOLID | SHOW_GLOBE) ||
                         slide->picture.globe.has_globe || slide->picture.globe.has_front;
    view->choice.globe = slide_globe(slide, space);
}

void game_view_release(GameView *view)
{
    worker_stop(&view->solver);
    optimum_clear(&view->optimum);
    view->solved = false;
    reply_preview_forget(&view->reply_preview);
    view->reply = NULL;
}

/* The pole that she would answer a centred ball with. As long as Bob stays in the section through
 * it, so does her real answer. */
static const Coord *predict_pole(const Position *position, const AliceType *alice, Plan *plan)
{
    if (position->space->dim < 3 || !alice || position->point_count == 0 ||
        position->point_count > (size_t)position->space->dim)
        return NULL;
    Position next =
        position->pending ? position_with_ball(position, position->last_point) : *position;
    return alice_move(alice, &next, plan, NULL, NULL) && !plan->done ? plan->point : NULL;
}

static void solve(void *context, const Cancel *cancel)
{
    GameView *view = context;
    view->solved = game_optimum(&view->composer.position, cancel, &view->optimum, NULL);
}

void game_view_move(GameView *view, const Position *position, const AliceType *alice,
                    const Optimum *result)
{
    game_view_release(view);
    composer_set_position(&view->composer, position, alice, result);
    view->path_is_current = false;
    if (!result && (!view->context->on_paper || view->overlays.cover))
        worker_start(&view->solver, solve, view);
    if (position->point_count * position->space->dim <= MOST_QUICK_COORDS)
        worker_collect(&view->solver, PATIENCE);
}

void game_view_show(GameView *view, const Position *position, const AliceType *alice,
                    const Optimum *result, const Coord *next)
{
    game_view_move(view, position, alice, result);
    view->aim_area = box_empty();
    view->remarks.count = 0;
    Plan plan;
    Projection usual;
    projection_following(&usual, position, next ? next : predict_pole(position, alice, &plan));
    if (view->slide && view->slide->picture.has_section) {
        const Coord(*through)[LESSON_MOST_DIM] = view->slide->picture.section;
        projection_through(&usual, position->space,
                           (const Coord *[]){through[0], through[1], through[2]}, 3);
        text_copy(usual.name, sizeof usual.name, "a plane section");
    }
    view_choice_follow(&view->choice, &usual);
    if (alice && proof_cases_can_be_mapped(alice, position->space))
        game_view_path(view);
}

void game_view_show_attempt(GameView *view, const Attempt *attempt, const AliceType *alice)
{
    const Question *question = &attempt->question;
    Position position = attempt_position(attempt);
    bool settled = attempt_is_solved(attempt);
    view->attempt = attempt;
    view->overlays_locked = !settled;
    view->overlays.reply = view->overlays.reply && settled;
    view->option = question_chosen(question, &attempt->answer);
    game_view_show(view, &position,
                   position.point_count == question->game.point_count ? alice : NULL, NULL, NULL);
    view->aim.kind = settled || !question_is_aimed(question) ? AIM_NONE
                     : question->form == QUESTION_POINTS     ? AIM_ANSWER_POINT
                                                             : AIM_ANSWER_BALL;
    bool wrong = attempt->outcome == ATTEMPT_WRONG && view->aim.kind != AIM_NONE;
    aim_at(&view->aim, wrong ? attempt->answer.moves[attempt->answer.count - 1] : attempt->cursor);
}

void game_view_show_sample(GameView *view, const Position *position)
{
    game_view_show(view, position, NULL, NULL, NULL);
    /* Only she knows which sphere is the globe. */
    composer_set_position(&view->composer, position, alice_find(position->settings->alice), NULL);
    view_choice_set_overview(&view->choice, suits_overview(view->composer.alice));
    view->choice.has_moved_on = false;
    /* Over a globe, the outline of a ball would look like a mistake. */
    bool on_globe = view->choice.projection.globe_radius > 0;
    view->overlays =
        (Overlays){.cover = !on_globe, .no_balls = !on_globe && position->space->dim == 3};
}

const Optimum *game_view_optimum(GameView *view)
{
    worker_collect(&view->solver, 0);
    return !view->solver.busy && view->solved ? &view->optimum : view->composer.result;
}

CaseSet *game_view_cases_seen(const GameView *view)
{
    size_t row = 0;
    while (row + 1 < COUNT_OF(view->context->cases_seen) && alice_types[row] &&
           alice_types[row] != view->composer.alice)
        row++;
    return &view->context->cases_seen[row];
}

CaseSet game_view_path(GameView *view)
{
    if (!view->path_is_current)
        view->path = proof_cases_on_path(view->composer.alice, &view->composer.position);
    view->path_is_current = true;
    *game_view_cases_seen(view) |= view->path;
    return view->path;
}

/* Only once it is out of sight, or the view would slide away under the mouse. */
static void keep_aim_in_sight(GameView *view, Box window)
{
    if (view->scene.is_diagram || view->choice.projection.kind == PROJECTION_LAYERS)
        return;
    Vec2 at = projection_of_point(&view->choice.projection, view->aim.at).at;
    if (view->aim.kind != AIM_NONE && !box_is_empty(window) && !box_contains(window, at))
        view->aim_area =
            box_union(view->aim_area, box_around(at, ROOM_AROUND_AIM * view->aim.resolution));
    view->scene.focus = box_union(view->scene.focus, view->aim_area);
}

bool game_view_is_only_text(const GameView *view)
{
    const Attempt *attempt = view->attempt;
    bool asks_in_picture =
        attempt && (question_is_aimed(&attempt->question) || attempt->question.goals ||
                    attempt->question.task.annotations.count > 0);
    return view->slide && !asks_in_picture && view->aim.kind == AIM_NONE &&
           slide_is_only_text(view->slide, &view->composer.position);
}

static void add_slide(GameView *view)
{
    SceneBuilder builder = {&view->scene, &view->choice.projection};
    if (view->trail && !view->scene.is_diagram)
        annotation_shapes_draw_all(&builder, &view->composer.position, view->trail);
    slide_draw(view->slide, &builder, &view->composer.position);
    if (view->attempt)
        attempt_shapes_draw(&builder, view->attempt, view->context->on_paper ? NULL : view->aim.at);
    slide_zoom(view->slide, &builder);
    if (game_view_is_only_text(view))
        scene_reset(&view->scene);
    text_copy(view->scene.title, sizeof view->scene.title, view->title);
    view->scene.caption[0] = '\0';
}

static void take_places(Layers *layers, const Annotations *list)
{
    for (size_t i = 0; i < list->count; i++) {
        Annotation drawing = annotations_get(list, i);
        bool is_ball = drawing.kind >= ANNOTATION_DISK;
        layers_take(layers, layers_around(drawing.at, is_ball ? COORD_ONE : 0));
        if (drawing.to)
            layers_take(layers, layers_around(drawing.to, 0));
    }
}

/* They hold all that is drawn, and follow an aim that goes too far for that. */
static void choose_layers(GameView *view)
{
    const Position *position = &view->composer.position;
    Layers *layers = &view->choice.projection.layers;
    projection_layers(&view->choice.projection, position);
    Annotation room = view->slide
                          ? annotations_first(&view->slide->picture.drawings, ANNOTATION_ROOM)
                          : (Annotation){0};
    if (room.at)
        *layers = layers_around(room.at, coord_from_double(fmin(room.number, 2.5)));
    const Optimum *result = view->slide ? NULL : view->composer.result;
    if (result && result->cover && witness_count(result->cover) == 1)
        *layers = layers_around(witness_centre(result->cover, 0), 3 * COORD_ONE / 2);
    cubic_lattice_choose_layers(layers, position);
    if (view->slide)
        take_places(layers, &view->slide->picture.drawings);
    if (view->attempt) {
        take_places(layers, &view->attempt->question.task.annotations);
        take_places(layers, &view->attempt->reason.annotations);
    }
    if (view->aim.kind != AIM_NONE && !layers_take(layers, layers_around(view->aim.at, 0)))
        *layers = layers_around(view->aim.at, COORD_ONE);
}

const Scene *game_view_compose(GameView *view, Box window)
{
    const Position *position = &view->composer.position;
    const Projection *projection = &view->choice.projection;
    bool answered = view->composer.alice && (view->overlays.reply || view->overlays.map);
    const Coord *aim = view->aim.kind == AIM_MOVE ? view->aim.at
                       : answered                 ? view->next_ball
                                                  : NULL;
    bool legal =
        aim && position->pending && space_covers(position->space, aim, position->last_point);
    view->reply = legal && answered
                      ? reply_preview_ask(&view->reply_preview, view->composer.alice, position, aim)
                      : NULL;
    if (projection->kind == PROJECTION_LAYERS)
        choose_layers(view);
    ViewOptions options = {view->overlays, projection, aim, view->reply, game_view_optimum(view)};
    composer_draw(&view->composer, &options, &view->scene);
    annotation_shapes_draw_all(&(SceneBuilder){&view->scene, projection}, position, &view->remarks);
    if (view->slide)
        add_slide(view);
    keep_aim_in_sight(view, window);
    view->foreground_count = view->scene.shape_count;
    return &view->scene;
}

const Scene *game_view_add_background(GameView *view, Box window)
{
    ViewOptions options = {.overlays = view->overlays, .projection = &view->choice.projection};
    view->scene.shape_count = view->foreground_count;
    if (game_view_is_only_text(view))
        return &view->scene;
    if (view->slide && view->slide->shows & SHOW_TALLY &&
        view->slide->picture.chart == CHART_NONE && game_view_optimum(view))
        slide_draw_tally(&view->composer.position, game_view_optimum(view), window, &view->scene);
    if (view->slide)
        slide_draw_background(view->slide, &(SceneBuilder){&view->scene, options.projection},
                              window);
    composer_draw_background(&view->composer, &options, window, &view->scene);
    return &view->scene;
}
