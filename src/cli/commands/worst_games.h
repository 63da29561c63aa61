/* tournament --save-worst: a folder with one record for each series. */
#pragma once

#include "engine/match/tournament.h"

/* Makes the folder, and finds out before any game is played whether every file can be written. */
bool worst_games_prepare(const char *folder, bool replace, const Tournament *tournament,
                         Error *error);
/* Returns the record's path, which the caller frees. */
char *worst_games_save(const char *folder, bool replace, const Series *series, const Match *match,
                       Error *error);
