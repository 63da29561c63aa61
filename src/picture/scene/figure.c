#include "picture/scene/figure.h"

#include <stdlib.h>

#include "base/must_allocate.h"
#include "engine/match/audit.h"
#include "picture/scene/composer.h"
#include "picture/scene/game_shapes.h"

/* How far it reaches past the balls, which leaves room for any viewport around them. */
#define BACKGROUND_MARGIN 3

struct Figure {
    const Position *game;
    const Optimum *result;
    Audit audit;
    Composer composer;
    Projection projection;
    Box background;
};

static void choose_projection(Figure *figure, const Position *position)
{
    const Position *game = figure->game;
    bool more = position->point_count > 0 && position->point_count < game->point_count;
    projection_following(&figure->projection, position,
                         more ? position_point(game, position->point_count) : NULL);
    composer_overview(&figure->composer, NULL, NULL, 0, 0, &figure->projection);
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
    composer_set_position(&figure->composer, game, NULL, NULL);
    choose_projection(figure, game);
    game_shapes_draw(&(SceneBuilder){&whole, &figure->projection}, game, true);
    figure->background = box_grown(whole.focus, BACKGROUND_MARGIN);
    scene_free(&whole);
    return figure;
}

void figure_free(Figure *figure)
{
    composer_free(&figure->composer);
    free(figure);
}

void figure_draw(Figure *figure, size_t moves, bool with_construction, Scene *scene)
{
    size_t last = position_moves(figure->game);
    bool ending = moves > last && figure->result;
    Position position = position_rewind(figure->game, moves < last ? moves : last);
    const AliceType *alice =
        position.point_count <= figure->audit.genuine_points ? figure->audit.alice : NULL;
    ViewOptions view = {.projection = &figure->projection};
    if (with_construction)
        view.overlays = composer_usual_overlays(alice);
    composer_set_position(&figure->composer, &position, alice, ending ? figure->result : NULL);
    choose_projection(figure, &position);
    composer_draw(&figure->composer, &view, scene);
    composer_draw_background(&figure->composer, &view, figure->background, scene);
}
