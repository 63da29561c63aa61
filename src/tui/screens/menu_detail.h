/* What the menu shows beside the chosen item. */
#pragma once

#include "tui/draw/page.h"
#include "tui/screens/menu_items.h"

void item_describe(const Item *item, Page *page);
/* A small finished game that shows what the item is about, or NULL. */
Game *item_preview(const Item *item);
