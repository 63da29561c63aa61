/* A page as pieces of HTML, each for the element of page.html that has its name. */
#pragma once

#include <stdio.h>

#include "app/page.h"

/* One piece is open at a time. */
FILE *html_begin(void);
void html_send(const char *name);
/* Whatever it holds, it stays text. */
void html_text(FILE *out, const char *text);

void html_send_words(const Page *page, Theme theme);
