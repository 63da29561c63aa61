/* What the application needs from the world: the clock, a seed, background jobs and storage. The
 * native program, the browser and the tests each have one. */
#pragma once

#include <limits.h>

#include "base/storage.h"
#include "engine/record/writer.h"
#include "picture/scene/scene.h"

typedef struct Worker Worker;
typedef void PathFound(void *context, const char *path);

typedef struct {
    double (*now)(void);  /* in seconds; it never goes back */
    Phrase (*date)(void); /* "2026-03-02-101500", which names a saved game */
    uint64_t (*seed)(void);

    /* Optional: without them a job is done at once. When one ends, call app_tick(). */
    bool (*start_job)(Worker *worker);
    bool (*await_job)(Worker *worker, double patience); /* whether it has ended */
    void (*retire)(Worker *worker);

    const Storage *storage;
    /* Where the program keeps its own file of this name, such as "games/a.jsonl". */
    bool (*own_path)(const char *name, bool to_write, char path[PATH_MAX], Error *error);
    /* The saved games, in any order. */
    void (*list_games)(PathFound *found, void *context);
    /* Optional, as in record/writer.h: without them each move writes the whole game again. */
    RecordWriter *(*open_game)(const char *, bool, const Position *, Error *);
    bool (*sync_game)(RecordWriter *, const Position *, const Optimum *, Error *);
    void (*close_game)(RecordWriter *);
    /* Reads the name of a new file, as a person types it. NULL where a person has no folders, and
     * downloads files instead. */
    bool (*typed_path)(const char *text, char path[PATH_MAX], Error *error);

    /* These two are optional. */
    bool (*export_figure)(const Scene *scene, Box view, const char *path, Error *error);
    void (*switch_theme)(void);
    bool never_quits; /* the first screen cannot be left */

    /* What the person has asked for. Zero is the usual value. */
    double timeout; /* of bots */
    double speed;   /* of games that play by themselves, in moves a second */
    bool clicker;   /* in lessons, Left and Right only step */
} Host;
