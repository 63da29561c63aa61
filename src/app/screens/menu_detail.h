/* What the menu shows beside the chosen item. */
#pragma once

#include "app/screens/menu_items.h"

void menu_item_describe(const MenuItem *item, const Host *host, Page *page);
/* A small finished game that shows what the item is about, or NULL. */
Game *menu_item_preview(const MenuItem *item, const Host *host);
