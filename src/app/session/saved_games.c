#include "app/session/saved_games.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/digest.h"
#include "base/must_allocate.h"
#include "engine/alice/alice.h"
#include "engine/record/print.h"

Phrase recorder_name(const Host *host, const Settings *settings, int attempt)
{
    const AliceType *alice = settings->alice_is_bot ? NULL : alice_find(settings->alice);
    /* An underscore sorts after the dot of the first. */
    return text_phrase("%s-%s%s.jsonl", host->date().text, alice ? alice->name : "points",
                       attempt > 1 ? text_phrase("_%d", attempt).text : "");
}

static uint64_t stored_digest(const Recorder *recorder)
{
    FILE *stream = recorder->host->storage->read(recorder->path, NULL);
    uint64_t digest = stream ? DIGEST_START : 0;
    for (char part[1024]; stream && fgets(part, sizeof part, stream);)
        digest = digest_text(digest, part);
    if (stream)
        fclose(stream);
    return digest;
}

static bool write_whole(Recorder *recorder, const Position *position, const Optimum *result)
{
    char *text = NULL;
    size_t size = 0;
    FILE *stream = must_have(open_memstream(&text, &size));
    bool printed = record_print(stream, &(Printed){0}, position, result, &recorder->trouble);
    fclose(stream);
    bool written =
        printed && recorder->host->storage->write(recorder->path, text, size, &recorder->trouble);
    if (written)
        recorder->digest = digest_text(DIGEST_START, text);
    free(text);
    return written;
}

static void save(Recorder *recorder, const Position *position, const Optimum *result)
{
    if (recorder->writer)
        recorder->saved =
            recorder->host->sync_game(recorder->writer, position, result, &recorder->trouble);
    else
        recorder->saved = write_whole(recorder, position, result);
}

static void start_file(Recorder *recorder, const Position *position, const Optimum *result)
{
    const Host *host = recorder->host;
    char path[PATH_MAX];
    /* Another game may take the name at the same moment, so try first and look afterwards. */
    for (int attempt = 1;; attempt++) {
        Phrase name =
            text_phrase("games/%s", recorder_name(host, position->settings, attempt).text);
        if (!host->own_path(name.text, true, path, &recorder->trouble) ||
            recorder_move_to(recorder, path, false, position, result, &recorder->trouble) ||
            host->storage->size(path) < 0)
            return;
    }
}

bool recorder_move_to(Recorder *recorder, const char *path, bool replace, const Position *position,
                      const Optimum *result, Error *error)
{
    const Host *host = recorder->host;
    RecordWriter *writer = NULL;
    if (host->open_game) {
        writer = host->open_game(path, replace, position, error);
        if (!writer)
            return false;
    } else if (!replace && host->storage->size(path) >= 0) {
        return FAIL(error, "%s already exists", path);
    }
    recorder_close(recorder);
    recorder->writer = writer;
    text_copy(recorder->path, sizeof recorder->path, path);
    save(recorder, position, result);
    return true;
}

/* If the same game is open twice, the one that moves second goes on in a new file. */
void recorder_sync(Recorder *recorder, const Position *position, const Optimum *result)
{
    if (!recorder->path[0] || (recorder->digest && stored_digest(recorder) != recorder->digest))
        start_file(recorder, position, result);
    else
        save(recorder, position, result);
}

void recorder_close(Recorder *recorder)
{
    if (recorder->writer)
        recorder->host->close_game(recorder->writer);
    recorder->writer = NULL;
}

static void add_path(void *context, const char *path)
{
    SavedGames *games = context;
    MUST_RESERVE(games->paths, games->capacity, games->count + 1);
    games->paths[games->count++] = must_have(strdup(path));
}

/* Names start with the date. */
static int newest_first(const void *a, const void *b)
{
    return strcmp(*(char *const *)b, *(char *const *)a);
}

SavedGames saved_games_list(const Host *host)
{
    SavedGames games = {0};
    host->list_games(add_path, &games);
    if (games.count > 0)
        qsort(games.paths, games.count, sizeof *games.paths, newest_first);
    return games;
}

void saved_games_free(SavedGames *games)
{
    for (size_t i = 0; i < games->count; i++)
        free(games->paths[i]);
    free(games->paths);
    *games = (SavedGames){0};
}

bool saved_games_peek(const Host *host, const char *path, RecordSummary *summary, Error *error)
{
    FILE *stream = host->storage->read(path, error);
    bool valid = stream && record_peek(stream, summary, error);
    if (stream)
        fclose(stream);
    return valid;
}

Record saved_games_copy(const Position *position, const Optimum *result)
{
    Record copy = {must_have(game_branch(position->settings, position, NULL)), .finished = result};
    if (!result)
        return copy;
    copy.optimum = *result;
    copy.optimum.cover =
        must_have(result->cover ? witness_copy(result->cover) : witness_new(position->space));
    return copy;
}

bool saved_games_read(const Host *host, const char *path, Record *record, Error *error)
{
    *record = (Record){0};
    FILE *stream = host->storage->read(path, error);
    bool valid = stream && record_read(stream, record, error);
    if (stream)
        fclose(stream);
    return valid;
}
