/* The first line of a record, which holds the game's settings. */
#pragma once

#include <jansson.h>

#include "base/error.h"
#include "engine/game/position.h"

/* `header` comes from exact_json_parse(). */
bool record_header_read(const json_t *header, Settings *settings, Error *error);
/* The line, without its ending. The caller frees it; NULL without memory. */
char *record_header_text(const Settings *settings);
