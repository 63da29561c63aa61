/* A match being played or watched: built-in players think in the background, every move is saved,
 * and people can take theirs back and try another line. */
#pragma once

#include "app/session/autoplay.h"
#include "app/session/hints.h"
#include "app/session/lines.h"
#include "app/view/game_view.h"
#include "engine/match/match.h"
#include "engine/match/pairing.h"

typedef enum { TURN_PERSON_BOB, TURN_PERSON_ALICE, TURN_PROGRAM, TURN_OVER } Turn;

/* What is left zero is not wanted. */
typedef struct {
    const char *record; /* the file to save in, instead of the folder of saved games */
    bool replace;
    bool resumes;          /* `record` is the saved game that goes on here */
    const Optimum *result; /* of that game, if it is finished */
    Game *script;          /* a game whose points Alice shows; the session takes it over */
} PlayOptions;

typedef struct {
    GameView *view;
    Match *match;
    const Position *position;
    PlayOptions options;
    Lines lines;
    Recorder chosen; /* if it has a path: the file that a person named, which follows the match */
    Hints hints;
    Autoplay autoplay;
    size_t steps_owed; /* moves that a watched game is to make now */
    bool alice_is_person, bob_is_person, watched;
    Worker thinker;
    Plan plan;
    bool planned;
    bool waited; /* for this plan already, so the next update only looks */
    bool failed; /* a built-in player or a bot could not move, for this reason: */
    Error failure;
} PlaySession;

/* Goes on with `game`, which it takes over, even on failure. NULL passes on a failure. */
PlaySession *play_session_new(SessionContext *context, Game *game, const PlayOptions *options,
                              Error *error);
PlaySession *play_session_for(SessionContext *context, const Pairing *pairing,
                              const PlayOptions *options, Error *error);
void play_session_free(PlaySession *play);

Turn play_session_turn(const PlaySession *play);
/* Whether the game is over, and the hunter took more than her target. */
bool play_session_hunt_is_lost(const PlaySession *play);

/* Lets the programs move. Returns the seconds until it next needs to be called, or INFINITY. */
double play_session_update(PlaySession *play);

/* Where the present line is saved. */
const Recorder *play_session_recorder(const PlaySession *play);
/* Tries once more to save what could not be. Returns a recorder that failed again, or NULL. */
const Recorder *play_session_save_again(PlaySession *play);

/* Pauses a watched game; if it `steps`, the next update makes one more move. */
void play_session_pause(PlaySession *play, bool steps);
/* Asks a program that failed for its move again. */
void play_session_try_again(PlaySession *play);

/* A person's move: Bob's centre or Alice's point, as the turn has it. */
bool play_session_move(PlaySession *play, const Coord *move, Error *error);
/* A person as Alice has no more points. */
bool play_session_finish(PlaySession *play, Error *error);
/* Goes back to a person's last decision; in a watched game, by one move. False at the start. */
bool play_session_undo(PlaySession *play);
/* The move that redo would make; NULL if there is none, or no person is to move. */
const Coord *play_session_undone(const PlaySession *play);
/* Goes to the end of the next line, of two or more. */
void play_session_next_line(PlaySession *play);
/* After a lost hunt, goes back to the move that lost it, with the aim on a better one. The
 * picture has her reply to each of the two. */
void play_session_return_to_mistake(PlaySession *play);
