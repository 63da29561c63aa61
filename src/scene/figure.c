#include "scene/figure.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "hunt/open_region.h"
#include "match/audit.h"
#include "scene/background.h"
#include "scene/game_shapes.h"
#include "scene/marks.h"
#include "scene/narration.h"
#include "scene/openings.h"

/* How far the ground reaches past the balls, which leaves room for any viewport around them. */
#define GROUND_MARGIN 3

struct Figure {
    const Position *game;
    const Optimum *result;
    Audit audit;
    Explanation working;
    Projection projection;
    Box ground;
};

static void choose_lens(Figure *figure, const Position *position)
{
    const Position *game = figure->game;
    bool more = position->point_count > 0 && position->point_count < game->point_count;
    if (game->space->dim == 3 && game->point_count > 0)
        projection_solid(&figure->projection, game->space, position_point(game, 0),
                         PROJECTION_USUAL_TURN, PROJECTION_USUAL_TILT);
    else
        projection_following(&figure->projection, position,
                             more ? position_point(game, position->point_count) : NULL);
}

Figure *figure_new(const Position *game, const Optimum *result)
{
    Figure *figure = must_allocate(1, sizeof *figure);
    figure->game = game;
    figure->result = result;
    if (!audit_points(game, &figure->audit, NULL, NULL))
        figure->audit = (Audit){0};
    Scene whole = {0};
    scene_reset(&whole);
    choose_lens(figure, game);
    game_shapes_draw(&(SceneBuilder){&whole, &figure->projection}, game, true);
    figure->ground = box_grown(whole.focus, GROUND_MARGIN);
    scene_free(&whole);
    return figure;
}

void figure_free(Figure *figure)
{
    free(figure);
}

void figure_draw(Figure *figure, size_t moves, bool with_working, Scene *scene)
{
    size_t last = position_moves(figure->game);
    bool ending = moves > last && figure->result;
    Position position = position_rewind(figure->game, moves < last ? moves : last);
    const AliceType *alice =
        position.point_count <= figure->audit.genuine_points ? figure->audit.alice : NULL;
    SceneBuilder builder = {scene, &figure->projection};
    scene_reset(scene);
    choose_lens(figure, &position);
    narration_explain(alice, &position, &figure->working);
    game_shapes_draw(&builder, &position, ending);
    if (ending)
        game_shapes_draw_cover(&builder, figure->result);
    if (with_working && (!ending || figure->working.edge_length > 0))
        marks_draw(&builder, &position, &figure->working);
    if (with_working && alice && alice->hunt_margin > 0 && openings_apply_to(&position)) {
        openings_draw(&builder, &position, alice->hunt_margin);
        openings_focus(&builder, &position);
    }
    background_draw(&builder, figure->ground);
    narration_caption(scene, &position, ending ? figure->result : NULL, &figure->working,
                      &figure->projection);
}
