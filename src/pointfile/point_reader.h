/* Points from a file as people save it, streamed in fixed memory; see docs/point-files.md.
 * No row is dropped and no choice is made in silence: each gives an error or a note. Both name
 * the line, and leave naming the file to the caller. */
#pragma once

#include "pointfile/point_input.h"

#define BATCH_POINTS 64

/* A few points at a time, so that the caller can look ahead. */
typedef struct {
    size_t count;
    const Coord *points; /* lasts until the next batch */
    size_t lines[BATCH_POINTS];
} PointBatch;

typedef struct PointReader PointReader;

/* Reads far enough to know the dimension. The descriptor, `options` and `notes` stay the caller's,
 * and must outlive the reader. `cancel` may be NULL. */
PointReader *point_reader_open(int descriptor, const PointOptions *options, const Cancel *cancel,
                               Notes *notes, Error *error);
void point_reader_close(PointReader *reader);

int point_reader_dim(const PointReader *reader);
uint64_t point_reader_bytes_read(const PointReader *reader);

/* An empty batch is the end, and only then is the file known to be sound. After a failure the batch
 * holds the points before the fault. Not to be called again after either. */
bool point_reader_next(PointReader *reader, PointBatch *batch, Error *error);
