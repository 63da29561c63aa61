#include "support/composed.h"

const Scene *composed_draw(Composed *composed, const Match *match, const Coord *aim, double turn,
                           double tilt)
{
    const Position *position = match_position(match);
    const AliceType *alice =
        match_alice(match) && match_alice(match)->move ? match_alice(match) : NULL;
    composer_set_position(&composed->composer, position, alice, match_result(match));
    projection_following(&composed->projection, position, NULL);
    composer_overview(&composed->composer, NULL, NULL, turn, tilt, &composed->projection);
    ViewOptions view = {{.construction = true}, &composed->projection, .aim = aim};
    composer_draw(&composed->composer, &view, &composed->scene);
    return &composed->scene;
}

void composed_free(Composed *composed)
{
    composer_free(&composed->composer);
    scene_free(&composed->scene);
}
