/* Saves a full-screen game as it is played. When that fails the game goes on, and can be moved. */
#pragma once

#include <limits.h>

#include "engine/match/match.h"
#include "engine/record/writer.h"

typedef struct {
    RecordWriter *writer;
    char path[PATH_MAX];
    bool saved; /* the file holds every move; otherwise `trouble` says why not */
    Error trouble;
} Recorder;

/* Starts a new file in the folder of saved games. */
void recorder_start(Recorder *recorder, const Match *match);
/* Goes on in this file. After a failure the recorder is as it was. */
bool recorder_move_to(Recorder *recorder, const char *path, bool replace, const Match *match,
                      Error *error);
void recorder_sync(Recorder *recorder, const Match *match);
void recorder_close(Recorder *recorder);

/* A name for this game's file: the time, and Alice. Attempts after the first add their number. */
void recorder_name(const Match *match, int attempt, char name[NAME_MAX]);
