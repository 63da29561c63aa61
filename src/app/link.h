/* Opens what a link names, such as "lesson?name=planar&step=9", or what a file holds. Every page
 * has a link that opens it again. Keys that start with "_" come last, and mean something only with
 * this person's storage. */
#pragma once

#include "app/app.h"

/* Both leave the menu under the new screen, and nothing else. After a failure the screens stay, and
 * the page says why. */
bool link_open(App *app, const char *link);
/* A game, an answer sheet, a lesson, a puzzle or a homework, in UTF-8. A copy is stored, so that
 * its link works. */
bool link_open_file(App *app, const char *name, const char *text, size_t size);
