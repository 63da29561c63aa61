/* The one place where a position becomes shapes, for the screen and for `export` alike. */
#pragma once

#include "engine/optimum/optimum.h"
#include "picture/scene/proof_cases.h"
#include "picture/space/space_view.h"
#include "picture/space/staircase.h"

typedef struct {
    bool construction; /* the objects of Alice's proof, and the tiles that Bob has laid */
    bool reply;        /* her reply to the ball being aimed */
    bool map;          /* Bob's centres, by the case that they lead to */
    bool cases;        /* the tree of those cases, which is text beside the picture */
    bool open;         /* her open region */
    bool cover;        /* the offline cover, even before the end */
    bool all_balls;    /* even where they would hide the offline cover, as faint rims */
    bool no_balls;     /* Bob's are left out */
    bool no_axes;      /* and so are the axes of space, or of the hexagonal lattice */
} Overlays;

typedef struct {
    Overlays overlays;
    const Projection *projection;
    /* These may be NULL. */
    const Coord *aim;       /* the move being aimed: Bob's centre, or Alice's point */
    const Plan *reply;      /* hers to that centre */
    const Optimum *optimum; /* of the points so far */
} ViewOptions;

/* Starts as all zero. */
typedef struct {
    Position position;
    const AliceType *alice; /* NULL unless every point so far is this strategy's own */
    const Optimum *result;  /* NULL before the ending */
    Explanation explanation;
    /* What the last picture showed, for the words beside it. */
    CaseSet mapped;
    bool shows_open, any_open;
    /* The case map is slow to draw, so it is kept while the position and the projection stay. */
    Scene map;
    Projection map_projection;
    AliceFrame frame; /* for the staircase */
} Composer;

void composer_free(Composer *composer);
/* What the three point to is not copied. */
void composer_set_position(Composer *composer, const Position *position, const AliceType *alice,
                           const Optimum *result);
/* The overlays that a game against this Alice starts with. She may be NULL. */
Overlays composer_usual_overlays(const AliceType *alice);

/* Turns a section into the view that shows the complete position, where there is one: the globe in
 * dimension 3, and the staircase above it. Cubes have neither. `choice` and `before` are as in a
 * SpaceView, and may be NULL. */
void composer_overview(const Composer *composer, const GlobeChoice *choice,
                       const Projection *before, double turn, double tilt, Projection *projection);

/* Whether Bob's balls are left out of such a picture. */
bool composer_hides_balls(const Composer *composer, const Overlays *overlays,
                          const Projection *projection);
/* Replaces `scene`, with a title and a caption. */
void composer_draw(Composer *composer, const ViewOptions *view, Scene *scene);
/* Adds what has no end, and so needs a window: a lattice, axes, Bob's tiles. */
void composer_draw_background(const Composer *composer, const ViewOptions *view, Box window,
                              Scene *scene);
