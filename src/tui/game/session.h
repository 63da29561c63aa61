/* A match being played on a board: built-in players think in the background, every move is saved,
 * and people can take theirs back. */
#pragma once

#include "tui/game/board.h"
#include "tui/game/recorder.h"

typedef enum { TURN_PERSON_BOB, TURN_PERSON_ALICE, TURN_PROGRAM, TURN_OVER } Turn;

typedef struct {
    Board *board;
    Match *match;
    Game *script; /* if not NULL, Alice shows the points of this game */
    Recorder recorder;
    Worker *thinker;
    Plan plan;
    bool planned;
    bool waited; /* for this plan already, so session_collect() only looks */
    bool failed; /* a built-in player or a bot could not move, for this reason: */
    Error failure;
    Coord *undone; /* the moves that redo will make, the next one last */
    size_t undone_count, undone_capacity;
    unsigned long changes; /* counts up whenever the game does anything */
} Session;

/* Takes over both games, even on failure. `record` may be NULL, for the folder of saved games. */
Session *session_new(App *app, Game *game, Game *script, const char *record, bool replace,
                     Error *error);
void session_free(Session *session);

const Position *session_position(const Session *session);
Turn session_turn(const Session *session);
bool session_awaits_person(const Session *session);
bool session_alice_is_person(const Session *session);
/* Nobody plays: both sides are programs. */
bool session_is_watched(const Session *session);

/* On a program's turn, has it start on its move. */
void session_think(Session *session);
bool session_is_thinking(const Session *session);
/* Makes that move if it is ready, after waiting a moment for it. */
void session_collect(Session *session);

/* A person's move: Bob's centre or Alice's point, as the turn has it. */
bool session_play(Session *session, const Coord *move, Error *error);
/* A person as Alice has no more points. */
bool session_finish(Session *session, Error *error);

/* Goes back to a person's last decision; in a watched game, by one move. False at the start. */
bool session_undo(Session *session);
/* The move that redo would make; NULL if there is none, or no person is to move. */
const Coord *session_undone(const Session *session);
/* Goes back to this many moves, with nothing to redo. */
void session_rewind(Session *session, size_t moves);
