/* A host with no thread, file or clock: storage is in memory, and time passes when a test says so.
 */
#pragma once

#include "app/app.h"

/* Forgets all that was stored before. */
Host memory_host(void);
extern double memory_host_now;
/* While it is set, every write fails. */
extern bool memory_host_is_full;
/* NULL if nothing has this name. */
const char *memory_host_file(const char *path);

/* Presses keys that have spaces between them, such as "← ← Enter", and lets each take effect. */
void press_keys(App *app, const char *keys);
/* Draws the page and its picture, and returns all its words. An action stands there as [its keys].
 */
const char *read_page(App *app);
