/* The adversaries. Each is a pure function of the position, in one file and one row of table.c. */
#pragma once

#include "base/cancel.h"
#include "engine/alice/explanation.h"
#include "engine/game/position.h"

#define NO_CASE (-1)

/* Alice's decision when it is her turn. */
typedef struct {
    bool done;
    Coord point[MAX_DIM]; /* her next point; when done, the centre of one ball over them all */
    int proof_case;       /* a row of her `cases`, or NO_CASE */
} Plan;

/* One branch of a proof. Neighbouring rows with the same `step` are alternatives. */
typedef struct {
    const char *step;  /* "p4" */
    const char *label; /* "D3 covers q: play r" */
} ProofCase;

typedef struct {
    Coord least, usual, most;
} EpsilonRange;

typedef struct {
    const char *name;
    const char *title;   /* "Four disks in the plane" */
    const char *summary; /* one line, for lists */
    const char *credit;  /* whose result she is, to stand in brackets: "the paper's Theorem 2" */
    SpaceKind space;     /* a person plays in any, and on a lattice of any dimension */
    int least_dim, most_dim, first_dim; /* the menu offers `first_dim`, or her least if that is 0 */
    const ProofCase *cases;
    size_t case_count;

    size_t target, target_per_dim; /* the balls that she plays for: see alice_target() */
    bool target_doubles;           /* with each dimension */
    bool forces_target;            /* it is proved that every Bob needs that many */
    const char *fixed_against;     /* if her points are fixed, the Bob who pays for each of them */
    /* If not 0, she hunts: she plays on while any place this far outside Bob's disks is open, and
     * he wins by stopping her at the target. Hints and the review apply to such a game. */
    double hunt_margin;
    bool slow; /* a move may take half a second */

    EpsilonRange (*epsilon)(int dim); /* NULL if she has none */
    /* It is her turn, and every point so far is her own. `plan` arrives as: the origin, no case.
     * Fails only without memory or when cancelled. Only a person has no `move`. */
    bool (*move)(const Position *position, Plan *plan, const Cancel *cancel, Error *error);
    /* The last move is her point. Always quick. `explanation` arrives cleared. */
    void (*explain)(const Position *position, Explanation *explanation);
} AliceType;

/* In the order of the menu; ends with NULL. */
extern const AliceType *const alice_types[];

const AliceType *alice_find(const char *name);
/* Whether she can play under these settings, and if not, what she needs. */
bool alice_suits(const AliceType *alice, const Settings *settings, Error *error);
bool alice_move(const AliceType *alice, const Position *position, Plan *plan, const Cancel *cancel,
                Error *error);

size_t alice_target(const AliceType *alice, int dim);
/* Her epsilon in this game: the one in the settings, or else her usual one. */
double alice_epsilon(const AliceType *alice, const Position *position);
