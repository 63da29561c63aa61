/* The colour of each kind of paragraph, on screen and on slides. */
#pragma once

#include "app/session/passage.h"
#include "picture/draw/ink.h"

static inline Ink tone_ink(Tone tone)
{
    static const Ink inks[] = {INK_TEXT, INK_ACCENT,  INK_QUIET,       INK_GOOD,
                               INK_BAD,  INK_PENDING, INK_CONSTRUCTION};
    return inks[tone];
}
