/* The help: the rules, and the keys in columns, on as many screens as they need. */
#pragma once

#include "tui/layout.h"

void help_layout_draw(Layout *layout, const Page *page, Frame *frame);
