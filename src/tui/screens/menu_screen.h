/* The first screen: games, lessons, challenges and records to choose from. */
#pragma once

#include "tui/screens/menu_items.h"

Screen *menu_screen_new(App *app, MenuListId first);
