/* What the parts of the play screen share: play.c acts, play_view.c draws, and play_next.c leads on
 * to other games. */
#pragma once

#include "tui/game/aim.h"
#include "tui/game/autoplay.h"
#include "tui/game/challenge.h"
#include "tui/game/hints.h"
#include "tui/game/session.h"

typedef struct {
    Screen screen;
    App *app;
    Session *session;
    const Challenge *challenge;
    Aim aim;
    Hints hints;
    Autoplay autoplay;
    size_t steps_owed;          /* moves that a watched game is to make now */
    unsigned long changes_seen; /* the session's, when the aim and the hints last caught up */
    bool may_win;               /* false after an undo, or a won challenge would end again */
    uint32_t leaving_key;       /* pressed once more, it leaves a game that is not saved */
} Play;

void play_draw(Screen *screen, Frame *frame);

/* After any change to the game: puts the aim on the last point, and drops outdated advice. */
void play_catch_up(Play *play);
/* Leaving an unsaved game takes the same key twice running; the first time, this warns. */
bool play_may_leave(Play *play, uint32_t key);
bool play_handle_ending(Play *play, uint32_t key);

/* Whether Bob has spent the challenge's balls on points that fit in one. */
bool play_challenge_is_won(const Play *play);
/* Whether the game is over, and the hunter took more than par. */
bool play_hunt_is_lost(const Play *play);
