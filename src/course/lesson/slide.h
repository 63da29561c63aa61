/* What one step of a lesson shows beside the game itself. It refers to nothing outside it. */
#pragma once

#include "course/lesson/charts.h"
#include "course/lesson/expression.h"
#include "course/question/attempt.h"
#include "engine/geometry/hexagons.h"
#include "picture/draw/passage.h"
#include "picture/scene/composer.h"

#define SLIDE_MOST_PARAGRAPHS 32

typedef enum {
    SHOW_CONSTRUCTION = 1 << 0,
    SHOW_REPLY = 1 << 1,
    SHOW_MAP = 1 << 2,
    SHOW_CASES = 1 << 3,
    SHOW_OPEN = 1 << 4,
    SHOW_OPT = 1 << 5,
    SHOW_TABLE = 1 << 6,
    SHOW_SOLID = 1 << 7,
    SHOW_BARE = 1 << 8, /* without Bob's balls */
    SHOW_GLOBE = 1 << 9,
    SHOW_STAIRCASE = 1 << 10,
    SHOW_TALLY = 1 << 11,
    SHOW_ONLY_TEXT = 1 << 12,
    SHOW_UNMAGNIFIED = 1 << 13, /* no magnifier opens by itself */
    SHOW_NO_AXES = 1 << 14,
} Show;

typedef enum {
    PREVIEW_NONE,
    PREVIEW_TURN,  /* the class places Bob's next ball */
    PREVIEW_PROBE, /* a disk to move about, which is no move */
} PreviewKind;

typedef enum { CHART_NONE, CHART_BOUNDS, CHART_MEAN, CHART_BARS } ChartKind;

/* What the drawing directives of a step ask for. It starts as all zero. */
typedef struct {
    Annotations drawings;
    size_t colour; /* for the drawings still to come */
    bool has_tiles, has_hexagons, has_section;
    Tiling tiling;
    Hexagons hexagons;
    bool is_lit; /* the tiles that the ball at `lit_by` meets stand out */
    Coord lit_by[LESSON_MOST_DIM];
    size_t throws; /* the hexagons are the last of this many, from seeds 1, 2, ... */
    Coord section[3][LESSON_MOST_DIM];
    GlobeChoice globe;
    uint64_t hidden_balls, faint_balls; /* a bit each; the last stands for all later ones too */
    ChartKind chart;
    int chart_dims;
    Bar bars[CHARTS_MOST_BARS];
    size_t bar_count;
} SlidePicture;

typedef struct {
    Passage text;
    size_t task_paragraphs;     /* in a question, those after these speak of the answer */
    size_t recalled_paragraphs; /* of the task, once it is solved */
    bool sweeps;                /* a number goes to and fro, and all else follows it */
    size_t traces;              /* how many of its moments a still picture keeps */
    SlidePicture picture;
    unsigned shows;
    PreviewKind preview_kind;
    Coord preview[LESSON_MOST_DIM];
} Slide;

/* Whether the step asks for the globe or the staircase, and not for a section. */
bool slide_wants_overview(const Slide *slide, const Space *space);
/* The globe that it chooses, or else the sphere that its first such drawing is about. */
GlobeChoice slide_globe(const Slide *slide, const Space *space);

bool slide_shows_ball(const Slide *slide, size_t ball);
/* Whether it has nothing to draw. */
bool slide_is_only_text(const Slide *slide, const Position *position);
/* Whether it says what the view must hold. */
bool slide_chooses_view(const Slide *slide);
/* After all else is drawn: narrows the focus, if the step asks for that. */
void slide_zoom(const Slide *slide, const SceneBuilder *builder);
/* What Bob and OPT have paid, in the top corners of the window. */
void slide_draw_tally(const Position *position, const Optimum *optimum, Box window, Scene *scene);

/* The drawings and the probe. `position` is the game of this step. */
void slide_draw(const Slide *slide, const SceneBuilder *builder, const Position *position);
/* The tiles, if any, once the window is known. */
void slide_draw_background(const Slide *slide, const SceneBuilder *builder, Box window);

/* Replaces the slide by all the words of a question that belongs to no lesson. */
void slide_of_question(Slide *slide, const Attempt *attempt);

void slide_add_verdict(Slide *slide, const Attempt *attempt, bool with_reason);
void slide_add_hint(Slide *slide, const char *words);
