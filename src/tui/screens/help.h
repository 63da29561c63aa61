/* The keys of a screen, and what its picture means. */
#pragma once

#include "tui/app.h"

typedef enum {
    HELP_MENU,
    HELP_PLAY,
    HELP_WATCH,
    HELP_REPLAY,
    HELP_LESSON,
    HELP_QUIZ,
    HELP_MARKED_QUIZ
} HelpTopic;

/* The keys that every screen has: `?` opens the help, and `q` leaves. False for any other event.
 * `dim` is that of the picture, whose keys are listed only if they apply. */
bool help_handle(App *app, HelpTopic topic, int dim, const Event *event);
