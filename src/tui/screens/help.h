/* The keys of a screen, and what its picture means. */
#pragma once

#include "tui/app.h"

typedef enum { HELP_MENU, HELP_PLAY, HELP_WATCH, HELP_REPLAY, HELP_LESSON, HELP_QUIZ } HelpTopic;

/* The keys that every screen has: `?` opens the help, and `q` leaves. False for any other event. */
bool help_handle(App *app, HelpTopic topic, const Event *event);
