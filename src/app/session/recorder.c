#include "app/session/recorder.h"

#include <time.h>
#include <unistd.h>

#include "app/session/saved_games.h"
#include "base/output_file.h"
#include "base/text.h"

void recorder_name(const Match *match, int attempt, char name[NAME_MAX])
{
    time_t now = time(NULL);
    struct tm local;
    name[0] = '\0';
    if (localtime_r(&now, &local))
        strftime(name, NAME_MAX, "%Y-%m-%d-%H%M%S-", &local);
    text_append(name, NAME_MAX, "%s", match_alice(match) ? match_alice(match)->name : "points");
    if (attempt > 1) /* an underscore sorts after the dot of the first */
        text_append(name, NAME_MAX, "_%d", attempt);
    text_append(name, NAME_MAX, ".jsonl");
}

void recorder_start(Recorder *recorder, const Match *match)
{
    char folder[PATH_MAX], name[NAME_MAX], path[PATH_MAX];
    if (!saved_games_folder(folder, &recorder->trouble) ||
        !output_file_make_folder(folder, 0700, &recorder->trouble))
        return;
    /* Another game may take the name at the same moment, so try first and look afterwards. */
    int attempt = 1;
    do {
        recorder_name(match, attempt++, name);
        snprintf(path, sizeof path, "%s/%s", folder, name);
    } while (!recorder_move_to(recorder, path, false, match, &recorder->trouble) &&
             access(path, F_OK) == 0);
}

bool recorder_move_to(Recorder *recorder, const char *path, bool replace, const Match *match,
                      Error *error)
{
    RecordWriter *writer = record_writer_open(path, replace, match_position(match), error);
    if (!writer)
        return false;
    recorder_close(recorder);
    recorder->writer = writer;
    text_copy(recorder->path, sizeof recorder->path, path);
    recorder_sync(recorder, match);
    return true;
}

void recorder_sync(Recorder *recorder, const Match *match)
{
    recorder->saved =
        recorder->writer && record_writer_sync(recorder->writer, match_position(match),
                                               match_result(match), &recorder->trouble);
}

void recorder_close(Recorder *recorder)
{
    record_writer_close(recorder->writer);
    recorder->writer = NULL;
}
