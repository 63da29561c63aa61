/* What one step of a lesson shows beside the game itself. It refers to nothing outside it. */
#pragma once

#include "geometry/tiling.h"
#include "lesson/value.h"
#include "scene/scene_builder.h"

/* In a paragraph's text, turns emphasis on or off. A lesson's own text holds no such character. */
#define SLIDE_EMPHASIS '\001'
#define SLIDE_MOST_PARAGRAPHS 32

typedef enum { PARAGRAPH_PLAIN, PARAGRAPH_RIGHT, PARAGRAPH_WRONG, PARAGRAPH_HINT } ParagraphTone;

typedef struct {
    ParagraphTone tone;
    bool formula; /* it stands on a line of its own */
    bool refuted; /* one of its comparisons is false for these numbers */
    size_t line;  /* where it starts in the file */
    char text[2000];
} Paragraph;

typedef enum {
    DRAW_SPOT,
    DRAW_CANDIDATE,
    DRAW_SEGMENT,
    DRAW_ARROW,
    DRAW_CIRCLE, /* a sphere, in more dimensions */
    DRAW_HALF,   /* of a circle or sphere, by its centre and its pole */
    DRAW_RING,   /* in a solid view, the edge of such a half */
    DRAW_DISK,   /* a unit one, of the offline cover */
    DRAW_WEDGE,  /* by its apex, the end of its axis, and the angle to either side */
    DRAW_ROOM,   /* nothing, but the view holds this circle */
} DrawingKind;

typedef struct {
    DrawingKind kind;
    Coord points[2][LESSON_MOST_DIM];
    double number;
    char label[16];
} Drawing;

typedef enum {
    SHOW_WORKING = 1 << 0,
    SHOW_ANSWER = 1 << 1,
    SHOW_MAP = 1 << 2,
    SHOW_CASES = 1 << 3,
    SHOW_OPEN = 1 << 4,
    SHOW_OPT = 1 << 5,
    SHOW_TABLE = 1 << 6,
    SHOW_SOLID = 1 << 7,
    SHOW_BARE = 1 << 8, /* without Bob's balls */
} Show;

typedef enum {
    GHOST_NONE,
    GHOST_TURN,  /* the class places Bob's next ball */
    GHOST_PROBE, /* a disk to move about, which is no move */
} GhostKind;

typedef struct {
    Paragraph paragraphs[SLIDE_MOST_PARAGRAPHS];
    size_t paragraph_count;
    size_t task_paragraphs; /* in a question, those after these speak of the answer */
    Drawing drawings[48];
    size_t drawing_count;
    unsigned shows;
    GhostKind ghost_kind;
    Coord ghost[LESSON_MOST_DIM];
    bool tiled, has_section;
    Tiling tiling;
    Coord section[3][LESSON_MOST_DIM];
} Slide;

/* The drawings and the probe. `position` is the game of this step. */
void slide_draw(const Slide *slide, const SceneBuilder *builder, const Position *position);
/* The tiles, if any, once the window is known. */
void slide_draw_ground(const Slide *slide, const SceneBuilder *builder, Box window);
