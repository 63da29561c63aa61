/* The rules, and the keys of a screen, from the table of actions. */
#pragma once

#include "app/screen.h"

void help_page_write(const Screen *screen, Page *page);
