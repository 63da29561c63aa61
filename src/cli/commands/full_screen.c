#include "cli/commands/full_screen.h"

#include <signal.h>

#include "cli/native_host.h"
#include "tui/tui.h"

/* It outlasts every screen, and so every job. */
static Terminal *terminal;

static void wake(void)
{
    terminal_wake(terminal);
}

static void switch_theme(void)
{
    terminal_switch_theme(terminal);
}

Status full_screen_run(const Arguments *arguments, Opening *opening, void *context)
{
    Error error;
    /* The terminal comes first, so that a call without one leaves no empty record behind. */
    terminal = terminal_open(&arguments->display, &error);
    if (!terminal)
        return command_fail(STATUS_FAILED, &error);
    Host host = native_host(wake);
    host.switch_theme = switch_theme;
    host.timeout = arguments->timeout;
    host.speed = arguments->speed;
    host.clicker = GIVEN(arguments, CLICKER);
    Tui tui = {.app = app_new(&host)};
    bool done = app_open(tui.app, opening(tui.app, context, &error));
    tui_run(&tui, terminal);
    done = app_free(tui.app, &error) && done;
    int fatal_signal = terminal_close(terminal);
    Status status = done ? STATUS_DONE : command_fail(STATUS_FAILED, &error);
    if (fatal_signal) {
        signal(fatal_signal, SIG_DFL);
        raise(fatal_signal);
    }
    return fatal_signal ? STATUS_FAILED : status;
}
