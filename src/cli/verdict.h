/* All that can be said of one recorded game, recomputed from its moves. Nothing in it is run. */
#pragma once

#include "record/reader.h"

typedef enum {
    POINTS_UNCHECKED, /* the record is invalid, or its Alice is no built-in strategy */
    POINTS_GENUINE,   /* they are her answers, and a finished game has all of them */
    POINTS_NOT_GENUINE,
} Provenance;

typedef struct {
    /* Of an invalid record, the moves before the bad line. Here its `optimum` is always set. */
    Record record;
    bool valid;
    Error error; /* unless it is valid */
    Provenance provenance;
    Error objection; /* why the points are not genuine */
} Verdict;

/* Needs record_clear() on its record. */
void verdict_reach(const char *path, Verdict *verdict);
