/* What the menu shows beside the chosen item. */
#pragma once

#include "tui/screens/menu_items.h"
#include "tui/text_block.h"

void item_describe(const Item *item, TextBlock *page);
/* A small finished game that shows what the item is about, or NULL. */
Game *item_preview(const Item *item);
