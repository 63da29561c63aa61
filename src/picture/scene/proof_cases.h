/* The cases of Alice's proof: which ones a game went through, and which one each centre leads to.
 */
#pragma once

#include "engine/alice/alice.h"
#include "picture/scene/scene_builder.h"

/* Rows of an Alice's `cases`, a bit each. */
typedef uint32_t CaseSet;

static inline bool case_set_has(CaseSet set, size_t row)
{
    return set >> row & 1;
}

/* A row's place among the alternatives of its step, from 0, and its name on the map: "(a)". */
size_t proof_cases_rank(const AliceType *alice, size_t row);
Phrase proof_cases_label(const AliceType *alice, size_t row);

/* The latest case of each step so far. Every point of the position must be her own. */
CaseSet proof_cases_on_path(const AliceType *alice, const Position *position);

/* Whether her answers are cheap enough to ask for by the thousand. */
bool proof_cases_can_be_mapped(const AliceType *alice, const Space *space);
/* Shades the legal centres for the pending point by the case that each leads to, and returns the
 * cases found. One that needs an exact centre is shown as a dot. */
CaseSet proof_cases_draw_map(const SceneBuilder *builder, const AliceType *alice,
                             const Position *position);
