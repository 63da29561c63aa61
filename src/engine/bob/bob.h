/* The online algorithms. Each is one file and one row of table.c. */
#pragma once

#include "base/cancel.h"
#include "base/error.h"
#include "engine/game/position.h"
#include "engine/geometry/hexagons.h"

#define BOB_DEFAULT_TIMEOUT 5.0
/* Before the command, in the name of a player who is a program. */
#define BOT_PREFIX "exec:"

typedef enum { SIDE_BOB, SIDE_ALICE } Side;

typedef struct {
    double timeout; /* seconds that a bot may take for a move; 0 for the default */
    void (*show_bot_stderr)(const char *line); /* optional; the line is safe to print */
    const Cancel *cancel;                      /* optional; makes a slow move fail soon */
} BobOptions;

/* Whose ratio stands among the bounds: that of the paper's algorithm, and of the one before it. */
typedef enum { LISTED_NOWHERE, LISTED_AS_PAPER, LISTED_AS_EARLIER } BobListing;

/* A Bob's `state` follows one line of play: after an undo he is closed and opened anew. He may
 * join a game late, so he catches up from the position that he is handed. */
typedef struct {
    const char *name;    /* ending in ':', it is a prefix: the rest is in Settings.bob */
    const char *summary; /* one line, for lists */
    const char *ratio;   /* what is proved, if anything: "2 on the line, 5 in the plane" */
    /* If not 0, a bound on his ratio averaged over all seeds. It says nothing of one game, nor of
     * an Alice who replies to his balls: her points must be fixed beforehand. */
    double mean_ratio;
    BobListing listed;
    bool any_norm;     /* he places cubes too */
    bool needs_points; /* he cannot play a streaming game */
    bool uses_seed;
    bool slow; /* a move may take half a second */

    /* All may be NULL but `place`, which only the human lacks. */
    bool (*suits)(const Space *space, Error *error);
    size_t (*proved_ratio)(const Space *space); /* in every game; 0 if none is known */
    /* What he lays in advance: lattice tiles, cubes with a corner at the origin, or hexagons. */
    Tiling (*tiling)(const Space *lattice);
    Coord (*cell_side)(const Space *space);
    Hexagons (*hexagons)(const Settings *settings);
    /* Writes the centres of the balls that he has reserved, used or not: `most` or fewer. */
    size_t (*reserve)(const Position *position, Coord *centres, size_t most);
    void *(*open)(const Settings *settings, const BobOptions *options, Error *error);
    /* Chooses a centre for the pending point. */
    bool (*place)(void *state, const Position *position, Coord *centre, Error *error);
    /* His move with no match around it, as advice to a person. Fails only when cancelled. */
    bool (*hint)(const Position *position, Coord *centre, const Cancel *cancel, Error *error);
    /* The last point arrived covered. */
    bool (*see_covered)(void *state, const Position *position, Error *error);
    /* Alice has no more points. */
    bool (*see_end)(void *state, const Position *position, Error *error);
    void (*close)(void *state);
} BobType;

/* In the order of the menu; ends with NULL. */
extern const BobType *const bob_types[];
/* The questions of a quiz are about these very players. */
extern const BobType bob_centered, bob_grid, bob_partition;

const BobType *bob_find(const char *name);
/* The Bob with a `hint` who plays in this space, or NULL. */
const BobType *bob_for_hints(const Space *space);
/* Whether he is someone's own program, whose command follows his name. */
bool bob_is_bot(const BobType *bob);
/* Whether he can play in this space, and if not, what he needs. */
bool bob_suits(const BobType *bob, const Space *space, Error *error);
