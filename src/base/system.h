/* What only some systems can do. Elsewhere each of these does less, or nothing, and the callers
 * work all the same. All but those for files are safe between fork() and exec(). */
#pragma once

#include <stdbool.h>
#include <stddef.h>

void system_prefer_huge_pages(void *memory, size_t bytes);
/* Closes every descriptor from `first` on; on some systems, only those below 10,240. */
void system_close_from(int first);

/* The rest need Linux. */
/* A file to write that goes when it is closed, unless it has been given a name; or -1. */
int system_create_unnamed(const char *folder);
bool system_name_file(int unnamed, const char *path);
void system_set_name(const char *name);
void system_end_with_parent(void);
/* Makes this process the parent of every descendant whose own parent ends. */
void system_adopt_orphans(void);
/* Sends SIGKILL to the children of this thread, and returns how many there were. */
int system_kill_children(void);
