/* Alice's explanation: why she played a point, in words, and the objects that those words speak of.
 */
#pragma once

#include "base/error.h"
#include "engine/geometry/space.h"

typedef enum {
    MARK_CANDIDATE,  /* a point that she may play next, `at` */
    MARK_SPOT,       /* any other named place, `at` */
    MARK_ARROW,      /* from `at` to `to` */
    MARK_SEGMENT,    /* from `at` to `to` */
    MARK_SPHERE,     /* centred `at`, through `to` */
    MARK_HEMISPHERE, /* centred `at`, with its pole at `to` */
    MARK_CIRCLE, /* in space: centred `at`, across the axis to `to`, whose length is its radius */
} MarkKind;

typedef struct {
    MarkKind kind;
    char label[48];
    Coord at[MAX_DIM], to[MAX_DIM];
    /* A sphere or hemisphere lies at right angles to this many points, starting with p2. */
    size_t orthogonal_to;
} Mark;

/* A row in the table of what her proof keeps true, for dimensions that no picture can show. */
typedef struct {
    const char *name;
    Phrase value;
} Invariant;

#define EXPLANATION_MAX_MARKS 8
#define EXPLANATION_MAX_INVARIANTS 4

/* All text is ASCII, in complete sentences. */
typedef struct {
    char why[320];          /* why this point is where it is */
    char next_options[200]; /* what she has ready for Bob's answer; may be empty */
    Mark marks[EXPLANATION_MAX_MARKS];
    size_t mark_count;
    Invariant invariants[EXPLANATION_MAX_INVARIANTS];
    size_t invariant_count;
    double edge_length; /* if not 0, her points this far apart are joined: the edges of a solid */
} Explanation;

void explanation_clear(Explanation *explanation);
/* Both add to what is already said. */
void explanation_say(Explanation *explanation, const char *format, ...) PRINTF_LIKE(2);
void explanation_say_next(Explanation *explanation, const char *format, ...) PRINTF_LIKE(2);
void explanation_note(Explanation *explanation, const char *name, double value);
/* `to` is NULL for the kinds that have none. */
Mark *explanation_mark(Explanation *explanation, const Space *space, MarkKind kind,
                       const char *label, const Coord *at, const Coord *to);
Mark *explanation_mark_sphere(Explanation *explanation, const Space *space, const char *label,
                              const Coord *centre, double radius);
