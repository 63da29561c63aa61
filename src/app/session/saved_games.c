#include "app/session/saved_games.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/must_allocate.h"

bool saved_games_folder(char folder[PATH_MAX], Error *error)
{
    const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    /* The XDG rules say to ignore a relative path. */
    bool use_data = data && data[0] == '/';
    if (!use_data && (!home || !home[0]))
        return FAIL(error, "there is no home folder: neither XDG_DATA_HOME nor HOME is set");
    int length = snprintf(folder, PATH_MAX, "%s%s/unitcover/games", use_data ? data : home,
                          use_data ? "" : "/.local/share");
    return length < PATH_MAX - NAME_MAX || FAIL(error, "the path of the home folder is too long");
}

static int is_record(const struct dirent *entry)
{
    const char *ending = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && ending && strcmp(ending, ".jsonl") == 0;
}

SavedGames saved_games_list(void)
{
    char folder[PATH_MAX];
    struct dirent **entries = NULL;
    int count =
        saved_games_folder(folder, NULL) ? scandir(folder, &entries, is_record, alphasort) : 0;
    SavedGames games = {must_allocate(count > 0 ? count : 1, sizeof(char *)), 0};
    /* Names start with the date. */
    for (int i = count - 1; i >= 0; i--) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folder, entries[i]->d_name);
        struct stat status;
        if (stat(path, &status) == 0 && S_ISREG(status.st_mode)) /* a pipe would hang the menu */
            games.paths[games.count++] = must_have(strdup(path));
        free(entries[i]);
    }
    free(entries);
    return games;
}

void saved_games_free(SavedGames *games)
{
    for (size_t i = 0; i < games->count; i++)
        free(games->paths[i]);
    free(games->paths);
    *games = (SavedGames){0};
}
