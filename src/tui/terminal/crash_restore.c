#include "tui/terminal/crash_restore.h"

#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"
#include "base/thread.h"

/* On ARM a trap is SIGTRAP, where x86 has SIGILL. */
static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};

static struct sigaction previous[COUNT_OF(crashes)];
static bool armed;
static char farewell[1024];
static struct termios first_modes;

void crash_restore_disarm(void)
{
    for (size_t i = 0; armed && i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &previous[i], NULL);
    armed = false;
}

static void restore(int number)
{
    (void)!write(STDOUT_FILENO, farewell, strlen(farewell));
    tcsetattr(STDIN_FILENO, TCSANOW, &first_modes);
    tcflush(STDIN_FILENO, TCIFLUSH); /* mouse reports and answers are not for the shell */
    crash_restore_disarm();
    /* It arrives on return, where the fault was. No portable test tells a fault, which would happen
     * again by itself, from a signal that was sent. */
    raise(number);
}

void crash_restore_arm(const char *sequences, const struct termios *modes)
{
    crash_restore_disarm();
    text_copy(farewell, sizeof farewell, sequences);
    first_modes = *modes;
    armed = true;
    thread_install_signal_stack();
    struct sigaction action = {.sa_handler = restore, .sa_flags = SA_ONSTACK};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &action, &previous[i]);
}
