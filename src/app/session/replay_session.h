/* A recorded game being stepped through. */
#pragma once

#include "app/page.h"
#include "app/session/autoplay.h"
#include "app/view/game_view.h"
#include "engine/match/audit.h"
#include "engine/record/reader.h"

typedef struct {
    GameView *view;
    bool view_is_current;
    Record record;
    const Position *game;
    Worker auditor;
    Audit audit;            /* not to be read while the auditor is busy */
    size_t step, last_step; /* the moves on show; in a finished game, one more is the ending */
    Autoplay autoplay;
} ReplaySession;

/* Takes over a valid record, and leaves it cleared. An unfinished game that is opened `to_resume`
 * starts at its last move. */
ReplaySession *replay_session_new(SessionContext *context, Record *record, bool to_resume);
/* Of a copy of this game. `result` is NULL if it is unfinished. */
ReplaySession *replay_session_of(SessionContext *context, const Position *position,
                                 const Optimum *result);
void replay_session_free(ReplaySession *replay);

/* Lets time pass. Returns the seconds until it next needs to be called, or INFINITY. */
double replay_session_update(ReplaySession *replay);
/* To the nearest step that there is. */
void replay_session_go_to(ReplaySession *replay, long step);
void replay_session_play_or_pause(ReplaySession *replay);

/* Brings the view to the step. In a long game that is slow, so it waits until it is asked for. */
GameView *replay_session_view(ReplaySession *replay);
void replay_session_text(ReplaySession *replay, Page *page);
