/* The first screen: games, lessons, puzzles and records to choose from. */
#pragma once

#include "app/screen.h"
#include "app/screens/menu_items.h"

Screen *menu_screen_new(App *app, MenuTab first);
