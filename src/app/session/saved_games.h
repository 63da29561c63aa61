/* The folder in which full-screen games are saved unless another place is named. */
#pragma once

#include <limits.h>

#include "engine/record/reader.h"

/* $XDG_DATA_HOME/unitcover/games, or the same under ~/.local/share. It may not exist yet. */
bool saved_games_folder(char folder[PATH_MAX], Error *error);

typedef struct {
    char **paths; /* the newest first */
    size_t count;
} SavedGames;

SavedGames saved_games_list(void);
void saved_games_free(SavedGames *games);
