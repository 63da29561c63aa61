/* Plays a match whose points come from a file. */
#pragma once

#include "cli/output/progress.h"
#include "engine/match/match.h"
#include "engine/record/writer.h"
#include "pointfile/point_reader.h"

/* Her name in the settings, and so in records. */
#define FILE_ALICE_NAME "file"

/* Its errors and notes name the file. */
typedef struct {
    const char *name;
    int descriptor;
    uint64_t size; /* 0 for a pipe */
    const Cancel *cancel;
    PointReader *reader;
    Notes notes;
    size_t notes_told;
    Progress progress;
} FileAlice;

/* A path of "-" is standard input. Close her even after a failure. */
bool file_alice_open(FileAlice *alice, const PointOptions *options, const Cancel *cancel,
                     Error *error);
void file_alice_close(FileAlice *alice);

/* Whether writing to `path` would replace her file. */
bool file_alice_reads(const FileAlice *alice, const char *path);

/* Shows every point, lets Bob answer, and finishes the match. `writer` may be NULL. */
bool file_alice_play(FileAlice *alice, Match *match, RecordWriter *writer, Error *error);
