/* A deck as 16:9 slides: a title slide, and then each page with its text beside its picture. */
#pragma once

#include "export/deck.h"

bool deck_pdf_write(const Deck *deck, const char *path, bool replace, Error *error);
