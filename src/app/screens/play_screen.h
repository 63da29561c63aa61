/* The screen on which a game is played, or watched. */
#pragma once

#include "app/screen.h"
#include "app/session/play_session.h"

/* Takes over the session. NULL passes on the failure to make one. */
Screen *play_screen_new(App *app, PlaySession *play);
