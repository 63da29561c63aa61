#include "cli/commands/worst_games.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"
#include "base/output_file.h"
#include "engine/record/writer.h"

/* A bot's command would make a poor file name, so he goes by his number. */
static char *path_of(const char *folder, const Series *series)
{
    const Settings *settings = &series->settings;
    Phrase bot = text_phrase("bot%zu", series->bob_number);
    char *path;
    int length =
        asprintf(&path, "%s%s%s-%s-d%d.jsonl", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                 bob_is_bot(bob_find(settings->bob)) ? bot.text : settings->bob, settings->alice,
                 settings->space.dim);
    return must_have(length < 0 ? NULL : path);
}

bool worst_games_prepare(const char *folder, bool replace, const Tournament *tournament,
                         Error *error)
{
    bool writable = output_file_make_folder(folder, 0777, error);
    for (size_t i = 0; writable && i < tournament->count; i++) {
        char *path = path_of(folder, &tournament->series[i]);
        OutputFile trial;
        writable = output_file_open(&trial, path, replace, error);
        output_file_discard(&trial);
        free(path);
    }
    return writable;
}

char *worst_games_save(const char *folder, bool replace, const Series *series, const Match *match,
                       Error *error)
{
    char *path = path_of(folder, series);
    const Position *position = match_position(match);
    RecordWriter *writer = record_writer_open(path, replace, position, error);
    bool saved = writer && record_writer_sync(writer, position, match_result(match), error);
    record_writer_close(writer);
    if (saved)
        return path;
    free(path);
    return NULL;
}
