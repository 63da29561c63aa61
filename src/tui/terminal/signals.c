#include "tui/terminal/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/array.h"

static const int caught[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT, SIGWINCH};

static struct sigaction previous[COUNT_OF(caught)];
static atomic_bool arrived[COUNT_OF(caught)];
static atomic_int quit_signal;
static int wake_pipe[2];

static bool asks_to_quit(int number)
{
    return number != SIGTSTP && number != SIGCONT && number != SIGWINCH;
}

static atomic_bool *note_of(int number)
{
    size_t i = 0;
    while (i + 1 < COUNT_OF(caught) && caught[i] != number)
        i++;
    return &arrived[i];
}

static void take_note(int number)
{
    int saved_errno = errno;
    *note_of(number) = true;
    if (asks_to_quit(number) && !quit_signal)
        quit_signal = number;
    signals_wake();
    errno = saved_errno;
}

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler,
                               .sa_flags = asks_to_quit(number) ? 0 : SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

static bool open_pipe(Error *error)
{
    if (pipe(wake_pipe) != 0)
        return FAIL(error, "cannot set up the terminal: %s", strerror(errno));
    if (wake_pipe[0] >= FD_SETSIZE) { /* beyond what select() can watch */
        close(wake_pipe[0]);
        close(wake_pipe[1]);
        return FAIL(error, "cannot set up the terminal: %s", strerror(EMFILE));
    }
    for (int end = 0; end < 2; end++) {
        fcntl(wake_pipe[end], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[end], F_SETFL, O_NONBLOCK);
    }
    return true;
}

bool signals_catch(Error *error)
{
    if (!open_pipe(error))
        return false;
    quit_signal = 0;
    for (size_t i = 0; i < COUNT_OF(caught); i++) {
        int number = caught[i];
        arrived[i] = false;
        sigaction(number, NULL, &previous[i]);
        if (previous[i].sa_handler != SIG_IGN || number == SIGWINCH || number == SIGCONT)
            handle(number, take_note);
    }
    return true;
}

void signals_release(void)
{
    for (size_t i = 0; i < COUNT_OF(caught); i++)
        sigaction(caught[i], &previous[i], NULL);
    close(wake_pipe[0]);
    close(wake_pipe[1]);
}

int signals_descriptor(void)
{
    return wake_pipe[0];
}

void signals_wake(void)
{
    (void)!write(wake_pipe[1], "", 1); /* a full pipe wakes its reader just as well */
}

void signals_drain(void)
{
    char wakes[256];
    (void)!read(wake_pipe[0], wakes, sizeof wakes);
}

int signals_quit(void)
{
    return quit_signal;
}

bool signals_take(int number)
{
    return atomic_exchange(note_of(number), false);
}

void signals_suspend(void)
{
    handle(SIGTSTP, SIG_DFL);
    raise(SIGTSTP);
    handle(SIGTSTP, take_note);
}
