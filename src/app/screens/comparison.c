#include "app/screens/comparison.h"

#include <string.h>

#include "app/session/lines.h"
#include "picture/scene/diagram.h"
#include "picture/scene/narration.h"

/* As shares of a panel: the room between the two, and for the name above each. */
#define GAP 0.12
#define NAME_ROOM 0.16
/* Panels that are so much wider than high stand one above the other. */
#define MOST_WIDTH 1.5

/* The table of a high dimension is too wide for a panel, and a construction may be endless. */
static GameView *compose(ReplaySession *game, size_t step)
{
    if (game->step != (step < game->last_step ? step : game->last_step))
        replay_session_go_to(game, (long)step);
    GameView *view = replay_session_view(game);
    view->overlays = (Overlays){.all_balls = true};
    view->choice.steady = false;
    view_choice_set_overview(&view->choice, game->game->space->dim <= 3);
    game_view_compose(view, box_empty());
    return view;
}

static void add_panel(Comparison *comparison, int side, Vec2 shift, const char *parting)
{
    Scene *scene = &comparison->scene;
    Box window = comparison->window;
    Vec2 size = box_size(window);
    size_t first_shape = scene->shape_count, first_vertex = scene->vertex_count;
    scene_append(scene, game_view_add_background(comparison->games[side]->view, window));
    const char *name = comparison->names[side].text;
    Vec2 name_at = {box_middle(window).x, window.high.y + NAME_ROOM * size.y};
    diagram_text(scene, ROLE_MEASURE, ALIGN_CENTRE, name_at, "%.*s", (int)strcspn(name, ":"), name);
    for (Shape *shape = scene->shapes + first_shape; shape < scene->shapes + scene->shape_count;
         shape++) {
        shape->at = vec2_add(shape->at, shift);
        size_t length = strcspn(shape->label, ","); /* on a globe, "B1, behind" */
        if (length > 0 && length == strlen(parting) &&
            strncmp(shape->label, parting, length) == 0) {
            shape->heavy = true;
            text_append(shape->label, sizeof shape->label,
                        shape->label[length] ? ", differs" : " differs");
        }
    }
    for (size_t i = first_vertex; i < scene->vertex_count; i++)
        scene->vertices[i].at = vec2_add(scene->vertices[i].at, shift);
    window.high.y = name_at.y;
    scene->focus =
        box_union(scene->focus, (Box){vec2_add(window.low, shift), vec2_add(window.high, shift)});
}

static void write_game(const Comparison *comparison, int side, Passage *text)
{
    const ReplaySession *replay = comparison->games[side];
    const Composer *game = &replay->view->composer;
    const Position *position = &game->position;
    passage_add(text, TONE_HEADING, "%s", comparison->names[side].text);
    passage_add(text, position->pending ? TONE_PENDING : TONE_PLAIN, "%s",
                game->result ? narration_verdict(position, game->result).text
                             : narration_last_move(position).text)
        ->attached = true;
    if (!game->result && position->point_count > 0 && position_ends_with_ball(position))
        passage_add(text, TONE_QUIET, "Centre %s",
                    narration_place(position->space, position->last_ball).text)
            ->attached = true;
    if (!game->result && replay->step == replay->last_step)
        passage_add(text, TONE_QUIET, "It ends here, unfinished.")->attached = true;
}

void comparison_show(Comparison *comparison, size_t step, Page *page)
{
    ReplaySession *const *games = comparison->games;
    size_t common = lines_common_moves(games[0]->game, games[1]->game);
    Phrase parting = lines_parting_move(games[0]->game, games[1]->game);
    bool fresh = comparison->scene.shape_count == 0;
    Box *window = &comparison->window;
    /* Layers are laid out anew for each move. */
    bool in_layers = games[0]->game->space->kind == SPACE_CUBIC;
    *window = fresh || in_layers ? box_empty() : *window;
    for (int side = 0; side < 2; side++) {
        size_t moves = position_moves(games[side]->game);
        if (fresh && !in_layers)
            *window = box_union(*window, compose(games[side], moves)->scene.focus);
        *window = box_union(*window, compose(games[side], step)->scene.focus);
    }
    Vec2 size = box_size(*window);
    Vec2 shift = size.x > MOST_WIDTH * size.y ? (Vec2){0, -(1 + GAP + 2 * NAME_ROOM) * size.y}
                                              : (Vec2){(1 + GAP) * size.x, 0};
    scene_reset(&comparison->scene);
    if (!parting.text[0])
        passage_add(&page->text, TONE_PLAIN, STRONG("The moves are all the same."));
    else
        passage_add(&page->text, step > common ? TONE_PLAIN : TONE_QUIET,
                    STRONG("They part at %s") ", move %zu.", parting.text, common + 1);
    for (int side = 0; side < 2; side++) {
        add_panel(comparison, side, vec2_scale(shift, side), parting.text);
        write_game(comparison, side, &page->text);
    }
    Vec2 middle = box_middle(comparison->scene.focus);
    Vec2 half = shift.x > 0 ? (Vec2){0, size.y / 2} : (Vec2){size.x / 2, 0};
    scene_add_line(&comparison->scene, SHAPE_PATH, ROLE_GRID, vec2_sub(middle, half),
                   vec2_add(middle, half), "");
    page->has_picture = true;
    page->view_name = "";
}
