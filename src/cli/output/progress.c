#include "cli/output/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/clock.h"
#include "base/text.h"

#define INTERVAL 0.1
#define LINE_SIZE 80

Progress progress_start(void)
{
    return (Progress){.wanted = isatty(STDERR_FILENO), .due = clock_seconds() + INTERVAL};
}

/* A line that wrapped could not be wiped. No character has more columns than bytes. */
static size_t line_size(void)
{
    struct winsize window;
    bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col > 0;
    return known && window.ws_col < LINE_SIZE ? window.ws_col : LINE_SIZE;
}

void progress_show(Progress *progress, const char *format, ...)
{
    if (!progress->wanted || clock_seconds() < progress->due)
        return;
    progress->due = clock_seconds() + INTERVAL;

    char line[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, line_size(), format, arguments);
    va_end(arguments);
    text_clean(line);
    /* Spaces, not an escape sequence, so that it works in any terminal. */
    progress_clear(progress);
    progress->shown = fprintf(stderr, "%s", line);
}

void progress_clear(Progress *progress)
{
    if (progress->shown > 0)
        fprintf(stderr, "\r%*s\r", progress->shown, "");
    progress->shown = 0;
}
