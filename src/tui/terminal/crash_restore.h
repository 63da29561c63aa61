/* Gives the terminal back when the program crashes. Curses cannot be called by then, so all that
 * is needed is made ready beforehand. */
#pragma once

#include <termios.h>

/* Until crash_restore_disarm(), a crash in any thread first sends `sequences` and sets `modes`, and
 * then takes its usual course. For that to include a stack overflow, every other thread must come
 * from thread_start(). Both may be repeated. */
void crash_restore_arm(const char *sequences, const struct termios *modes);
void crash_restore_disarm(void);
