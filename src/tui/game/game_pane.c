#include "tui/game/game_pane.h"

#include "app/session/game_text.h"
#include "base/clock.h"

/* Where the terminal does not say. */
enum { USUAL_PIXELS_A_COLUMN = 10 };

void game_pane_draw(GamePane *pane, Frame *frame, Rect rect)
{
    GameView *view = pane->view;
    PicturePane *picture = &pane->picture;
    bool turning = view_choice_animate(&view->choice, clock_seconds());
    const char *name = game_text_view_name(view);
    if (name[0] && frame_text_width(frame, name) < rect.columns) {
        frame_text_write(frame, &(Rect){rect.column + 1, rect.row, rect.columns - 1, 1}, PEN(QUIET),
                         name);
        rect.row++;
        rect.rows--;
    }
    Box focus = game_view_compose(view, picture_pane_final_window(picture))->focus;
    Box window = picture_pane_follow(picture, frame, rect, focus);
    picture_pane_draw(picture, frame, game_view_add_background(view, window));
    view->aim.resolution = picture_pane_step(picture);
    pane->pixels_a_column = frame->cell_width ? frame->cell_width : USUAL_PIXELS_A_COLUMN;
    if (turning || picture->camera.gliding)
        app_animate(pane->app);
    if (picture->camera.manual)
        frame_text_write(frame, &(Rect){1, rect.row + rect.rows - 1, rect.columns - 1, 1},
                         PEN(QUIET), "0 fits the view ");
}

int game_pane_dim(const GamePane *pane)
{
    const Space *space = pane->view->composer.position.space;
    return space ? space->dim : 0;
}

bool game_pane_may_be_click(const GamePane *pane, const Event *event)
{
    Vec2 at, before;
    picture_pane_point(&pane->picture, event, &at);
    picture_pane_point(&pane->picture, &pane->last_mouse, &before);
    return pane->dragging && pane->last_mouse.kind == EVENT_PRESS &&
           vec2_distance(before, at) < picture_pane_step(&pane->picture) / 2;
}
