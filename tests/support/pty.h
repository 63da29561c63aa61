/* Pseudo-terminals by POSIX calls, since openpty() has another header on every system. */
#pragma once

#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <sys/ioctl.h>

static inline bool pty_resize(int side, int columns, int rows)
{
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};
    return ioctl(side, TIOCSWINSZ, &size) == 0;
}

static inline bool pty_open(int *master, int *slave, int columns, int rows)
{
    *master = posix_openpt(O_RDWR | O_NOCTTY);
    bool ready = *master >= 0 && grantpt(*master) == 0 && unlockpt(*master) == 0;
    const char *name = ready ? ptsname(*master) : NULL;
    *slave = name ? open(name, O_RDWR | O_NOCTTY) : -1;
    return *slave >= 0 && pty_resize(*slave, columns, rows);
}
