/* Saves a game as it is played, and lists the saved ones. When saving fails the game goes on, and
 * can be moved to another file. */
#pragma once

#include "app/host.h"
#include "engine/record/reader.h"

/* Starts as all zero, but for its host. */
typedef struct {
    const Host *host;
    RecordWriter *writer; /* if the host has those */
    char path[PATH_MAX];
    uint64_t digest; /* otherwise, of what was last written */
    bool saved;      /* the file holds every move; otherwise `trouble` says why not */
    Error trouble;
} Recorder;

/* Goes on in this file. After a failure the recorder is as it was. */
bool recorder_move_to(Recorder *recorder, const char *path, bool replace, const Position *position,
                      const Optimum *result, Error *error);
/* If it has no file yet, it starts one among the saved games. `result` may be NULL. */
void recorder_sync(Recorder *recorder, const Position *position, const Optimum *result);
void recorder_close(Recorder *recorder);
/* A name for this game's file: the time, and Alice. Attempts after the first add their number. */
Phrase recorder_name(const Host *host, const Settings *settings, int attempt);

typedef struct {
    char **paths; /* the newest first */
    size_t count, capacity;
} SavedGames;

SavedGames saved_games_list(const Host *host);
void saved_games_free(SavedGames *games);
bool saved_games_peek(const Host *host, const char *path, RecordSummary *summary, Error *error);
Record saved_games_copy(const Position *position, const Optimum *result);
/* The record needs record_clear() either way. */
bool saved_games_read(const Host *host, const char *path, Record *record, Error *error);
