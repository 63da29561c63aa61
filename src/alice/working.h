/* Alice's working: why she played a point, in words, and the objects that those words speak of. */
#pragma once

#include "base/error.h"
#include "geometry/space.h"

typedef enum {
    MARK_CANDIDATE,  /* a point that she holds in hand, `at` */
    MARK_SPOT,       /* any other named place, `at` */
    MARK_ARROW,      /* from `at` to `to` */
    MARK_SEGMENT,    /* from `at` to `to` */
    MARK_SPHERE,     /* centred `at`, through `to` */
    MARK_HEMISPHERE, /* centred `at`, with its pole at `to` */
    MARK_CIRCLE, /* in space: centred `at`, across the axis to `to`, whose length is its radius */
} MarkKind;

typedef struct {
    MarkKind kind;
    char label[16];
    Coord at[MAX_DIM], to[MAX_DIM];
    /* A sphere or hemisphere lies at right angles to this many points, starting with p2. */
    size_t orthogonal_to;
} Mark;

/* A row in the table of what her proof keeps true, for dimensions that no picture can show. */
typedef struct {
    const char *name;
    Phrase value;
} Invariant;

#define WORKING_MAX_MARKS 8
#define WORKING_MAX_INVARIANTS 4

/* All text is ASCII, in whole sentences. */
typedef struct {
    char why[320];     /* why this point is where it is */
    char in_hand[200]; /* what she has ready for Bob's answer; may be empty */
    Mark marks[WORKING_MAX_MARKS];
    size_t mark_count;
    Invariant invariants[WORKING_MAX_INVARIANTS];
    size_t invariant_count;
    double edge_length; /* if not 0, her points this far apart are joined: the edges of a solid */
} Working;

void working_clear(Working *working);
/* Both add to what is already said. */
void working_say(Working *working, const char *format, ...) PRINTF_LIKE(2);
void working_hold(Working *working, const char *format, ...) PRINTF_LIKE(2);
void working_note(Working *working, const char *name, double value);
/* `to` is NULL for the kinds that have none. */
Mark *working_mark(Working *working, const Space *space, MarkKind kind, const char *label,
                   const Coord *at, const Coord *to);
Mark *working_mark_sphere(Working *working, const Space *space, const char *label,
                          const Coord *centre, double radius);
