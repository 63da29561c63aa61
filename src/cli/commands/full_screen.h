/* What the commands that take over the terminal share. */
#pragma once

#include "app/app.h"
#include "cli/command.h"

/* Makes the first screen, or fails. */
typedef Screen *Opening(App *app, void *context, Error *error);

Status full_screen_run(const Arguments *arguments, Opening *opening, void *context);
