/* Alice's explanation: why she played a point, in words, and the objects that those words speak of.
 */
#pragma once

#include "base/error.h"
#include "engine/game/annotation.h"

/* A row in the table of what her proof keeps true, for dimensions that no picture can show. */
typedef struct {
    const char *name;
    Phrase value;
} Invariant;

#define EXPLANATION_MAX_INVARIANTS 4

/* All text is ASCII, in complete sentences. */
typedef struct {
    char why[320];          /* why this point is where it is */
    char next_options[200]; /* what she has ready for Bob's answer; may be empty */
    Annotations annotations;
    Invariant invariants[EXPLANATION_MAX_INVARIANTS];
    size_t invariant_count;
    double edge_length; /* if not 0, her points this far apart are joined: the edges of a solid */
} Explanation;

void explanation_clear(Explanation *explanation);
/* Both add to what is already said. */
void explanation_say(Explanation *explanation, const char *format, ...) PRINTF_LIKE(2);
void explanation_say_next(Explanation *explanation, const char *format, ...) PRINTF_LIKE(2);
void explanation_note(Explanation *explanation, const char *name, double value);
/* Her candidates. Like every length of a game, the radius is rounded to the grid. */
Annotation *explanation_add_sphere(Explanation *explanation, const Space *space, const char *label,
                                   const Coord *centre, double radius);
