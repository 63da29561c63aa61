/* The adversaries. Each is a pure function of the position, in one file and one row of table.c. */
#pragma once

#include "alice/explanation.h"
#include "base/cancel.h"
#include "game/position.h"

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

typedef enum {
    ALICE_PROVES,   /* she forces `par` balls from every Bob */
    ALICE_RECITES,  /* a fixed sequence, which costs Centered `par` */
    ALICE_SEARCHES, /* `par` is the best that Bob can do; a move may take half a second */
    ALICE_HUMAN,    /* no `move`: her points come from a person */
} AliceKind;

typedef struct {
    const char *name;
    const char *title;   /* "Four disks in the plane" */
    const char *summary; /* one line, for lists */
    const char *source;  /* "Theorem 2" */
    AliceKind kind;
    SpaceKind space;
    int least_dim, most_dim;
    const ProofCase *cases;
    size_t case_count;

    size_t (*par)(int dim);
    EpsilonRange (*epsilon)(int dim); /* NULL if she has none */
    /* It is her turn, and every point so far is her own. `plan` arrives as: the origin, no case.
     * Fails only without memory or when cancelled. */
    bool (*move)(const Position *position, Plan *plan, const Cancel *cancel, Error *error);
    /* The last move is her point. Always quick. `working` arrives cleared. */
    void (*explain)(const Position *position, Explanation *explanation);
} AliceType;

/* In the order of the menu; ends with NULL. */
extern const AliceType *const alice_types[];

const AliceType *alice_find(const char *name);
/* Whether she can play under these settings, and if not, what would do. */
bool alice_suits(const AliceType *alice, const Settings *settings, Error *error);
bool alice_move(const AliceType *alice, const Position *position, Plan *plan, const Cancel *cancel,
                Error *error);

/* Her epsilon in this game: the one in the settings, or else her usual one. */
double alice_epsilon(const AliceType *alice, const Position *position);
