/* What the program itself says, over whichever screen is open. */
#pragma once

#include "base/error.h"
#include "tui/terminal/frame.h"

typedef struct {
    Error text; /* empty when there is nothing to say */
    bool is_warning;
} Notice;

/* Takes as many lines above the bottom one as it needs. */
void notice_draw(const Notice *notice, Frame *frame);
/* If the window is too small for any screen, says so in it and returns true. */
bool notice_too_small(Frame *frame);
