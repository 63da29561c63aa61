#include "cli/commands/full_screen.h"

#include <signal.h>

Status full_screen_run(const Arguments *arguments, Opening *opening, void *context)
{
    Error error;
    App *app = app_new(&(SessionContext){.timeout = arguments->timeout,
                                         .speed = arguments->speed,
                                         .clicker = arguments->given & OPTION(CLICKER)});
    /* The terminal comes first, so that a call without one leaves no empty record behind. */
    bool done = app_open_terminal(app, &arguments->display, &error);
    Screen *first = done ? opening(app, context, &error) : NULL;
    if (first)
        app_open(app, first);
    done = first && app_run(app, &error);
    int fatal_signal = app_close_terminal(app);
    app_free(app);
    Status status = done ? STATUS_DONE : command_fail(STATUS_FAILED, &error);
    if (fatal_signal) {
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
    return fatal_signal ? STATUS_FAILED : status;
}
