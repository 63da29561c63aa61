/* The menu: its tabs, its list, and what it says of the chosen item. */
#pragma once

#include "tui/layout.h"

/* Returns the place for that item's picture, which may be empty. */
Rect menu_layout_draw(Layout *layout, const Page *page, Frame *frame);
