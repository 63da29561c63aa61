#include "tui/terminal/crash_restore.h"

#include <signal.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"
#include "base/unused.h"

static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};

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

static void rescue(int number, siginfo_t *info, UNUSED void *context)
{
    (void)!write(STDOUT_FILENO, farewell, strlen(farewell));
    tcsetattr(STDIN_FILENO, TCSANOW, &first_modes);
    crash_restore_disarm();
    /* A real fault happens again on return, which shows a debugger or a sanitizer its address. */
    bool was_sent = info->si_code <= 0;
    if (was_sent)
        raise(number);
}

void crash_restore_arm(const char *sequences, const struct termios *modes)
{
    crash_restore_disarm();
    text_copy(farewell, sizeof farewell, sequences);
    first_modes = *modes;
    armed = true;
    struct sigaction action = {.sa_sigaction = rescue, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    sigfillset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        sigaction(crashes[i], &action, &previous[i]);
}
