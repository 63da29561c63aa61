/* What the menu shows beside the chosen item. */
#pragma once

#include "tui/screens/menu_items.h"
#include "tui/text_block.h"

void menu_item_describe(const MenuItem *item, TextBlock *block);
/* A small finished game that shows what the item is about, or NULL. */
Game *menu_item_preview(const MenuItem *item);
