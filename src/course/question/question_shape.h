/* The things that a question points at in the picture, in the game's own coordinates. */
#pragma once

#include "course/question/question_game.h"
#include "engine/geometry/tiling.h"

typedef enum {
    QUESTION_SHAPE_SPOT,
    QUESTION_SHAPE_CANDIDATE, /* a point that Alice might play */
    QUESTION_SHAPE_RULED_OUT, /* one that she cannot play */
    QUESTION_SHAPE_SOLUTION,
    QUESTION_SHAPE_MISSED, /* a point that the answer leaves uncovered */
    QUESTION_SHAPE_SEGMENT,
    QUESTION_SHAPE_ARROW,
    QUESTION_SHAPE_FAULT,     /* a segment whose length is what is wrong */
    QUESTION_SHAPE_CIRCLE,    /* centred `at`, through `to` */
    QUESTION_SHAPE_TILE_EDGE, /* a faint segment */
    QUESTION_SHAPE_TILES,     /* all those of `tiling` */
    QUESTION_SHAPE_TILES_MET, /* the same, lit where the disk centred `at` meets them */
    QUESTION_SHAPE_BOB_DISK,  /* a unit disk centred `at`, as the next two are */
    QUESTION_SHAPE_OPT_DISK,
    QUESTION_SHAPE_WRONG_DISK,
} QuestionShapeKind;

typedef struct {
    QuestionShapeKind kind;
    Coord at[QUESTION_MOST_DIM], to[QUESTION_MOST_DIM];
    Tiling tiling;
    char label[24];
} QuestionShape;
