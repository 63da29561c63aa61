/* The actions that are on, as buttons in the places that the table of actions gives them. */
#pragma once

#include "app/page.h"

void buttons_send(const Page *page);
