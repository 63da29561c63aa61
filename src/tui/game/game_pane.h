/* A game view on the screen, with the keys and the mouse that aim and that change the view. */
#pragma once

#include "app/session/game_view.h"
#include "tui/app.h"
#include "tui/picture_pane.h"

typedef struct {
    App *app;
    GameView *view;
    /* Told when the aim has moved, and when Enter or a click on it has chosen it. */
    void (*aimed)(void *context, bool chosen);
    void *context;
    PicturePane picture;
    int pixels_a_column;
    Coord before_typing[MAX_DIM];
    bool clicked, dragging; /* the button went down on the aim, or elsewhere in the picture */
    Event last_mouse;
} GamePane;

void game_pane_draw(GamePane *pane, Frame *frame, Rect rect);
/* That of the game on show, or 0 if there is none. */
int game_pane_dim(const GamePane *pane);

/* Whether the mouse is still where its button went down, away from the aim. A click is still a
 * click if the hand slips by a pixel or two. */
bool game_pane_may_be_click(const GamePane *pane, const Event *event);

/* Each is false if the event is not for it. They are in aim_keys.c and view_keys.c. */
bool game_pane_handle_aim(GamePane *pane, const Event *event);
bool game_pane_handle_view(GamePane *pane, const Event *event);
