/* A deck as one HTML file that needs no other. Without scripts, and in print, it shows all pages.
 */
#pragma once

#include "export/deck.h"

/* It opens at page `first`, counted from 0. */
bool deck_html_write(const Deck *deck, size_t first, const char *path, bool replace, Error *error);
