/* The picture of a game, with its overlays and the keys that change the view. Playing, replaying
 * and lessons all show one. */
#pragma once

#include "scene/composer.h"
#include "tui/draw/camera.h"
#include "tui/game/live_optimum.h"
#include "tui/game/reply_preview.h"
#include "tui/game/viewpoint.h"

/* What is on the board. Nothing is copied. */
typedef struct {
    const Position *position;
    const AliceType *alice; /* NULL unless every point so far is this strategy's own */
    const Optimum *result;  /* NULL before the ending */
    const Coord *next;      /* Alice's next point, if it is known already */
} Moment;

typedef struct {
    App *app;
    Composer composer;
    Overlays overlays;
    Viewpoint viewpoint;
    Camera camera;
    LiveOptimum live_optimum;
    ReplyPreview reply_preview;
    Box roamed; /* where the ghost has left the window */
    Scene scene;
    size_t shapes_over_ground; /* the scene's first; the rest depend on the window */
    bool path_is_current;
    CaseSet path;
    int drag_column, drag_row;
    /* Found while drawing, for the panel. */
    const Plan *answer;
} Board;

Board *board_new(App *app);
void board_free(Board *board);

/* Chooses the overlays and the view that a game against this Alice starts with. She may be NULL. */
void board_suit(Board *board, const AliceType *alice);

/* The board reads its game from other threads, so call this before changing or freeing that. */
void board_release(Board *board);
void board_show(Board *board, const Moment *moment);
/* Replaces the usual section until the next board_show(). */
void board_set_section(Board *board, const Projection *projection);

const Projection *board_projection(const Board *board);
/* OPT of the points so far; NULL while it is being worked out. */
const Optimum *board_optimum(Board *board);
/* The cases that this game has gone through. They also count as seen. */
CaseSet board_path(Board *board);

/* Starts the picture. `ghost` is the move being aimed, or NULL. More may be put on the builder. */
SceneBuilder board_compose(Board *board, const Coord *ghost);
/* Points the camera at the picture so far, and returns what it sees. */
Box board_frame(Board *board, const Frame *frame, Rect rect);
void board_render(Board *board, Frame *frame);
/* All three. */
void board_draw(Board *board, const Coord *ghost, Frame *frame, Rect rect);

/* Gives the picture last rendered its lattice or axes for another window. */
void board_lay_ground(Board *board, Box window);

/* Zoom, pan, overlays, sections and export. False if the event is none of those. */
bool board_handle(Board *board, const Event *event);
