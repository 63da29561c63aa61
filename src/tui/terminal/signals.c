#include "tui/terminal/signals.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

#include "base/array.h"

static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

static struct sigaction previous[COUNT_OF(caught)];
static atomic_bool arrived[NSIG];
static atomic_int quit_signal;
static atomic_int wake_pipe;

static bool asks_to_quit(int number)
{
    return number != SIGTSTP && number != SIGCONT && number != SIGWINCH;
}

static void take_note(int number)
{
    int saved_errno = errno;
    arrived[number] = true;
    if (asks_to_quit(number) && !quit_signal)
        quit_signal = number;
    (void)!write(wake_pipe, "", 1); /* a full pipe wakes its reader just as well */
    errno = saved_errno;
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler,
                               .sa_flags = asks_to_quit(number) ? 0 : SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void signals_catch(int wake)
{
    wake_pipe = wake;
    quit_signal = 0;
    for (size_t i = 0; i < COUNT_OF(caught); i++) {
        int number = caught[i];
        arrived[number] = false;
        sigaction(number, NULL, &previous[i]);
        if (previous[i].sa_handler != SIG_IGN || number == SIGWINCH || number == SIGCONT)
            handle(number, take_note);
    }
}

void signals_release(void)
{
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        sigaction(caught[i], &previous[i], NULL);
}

int signals_quit(void)
{
    return quit_signal;
}

bool signals_take(int number)
{
    return atomic_exchange(&arrived[number], false);
}

void signals_suspend(void)
{
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, take_note);
}
