/* The supervisor is a fork of a process that may have threads, so it calls only functions that are
 * async-signal-safe. */
#include "engine/bob/bot/supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/system.h"
#include "base/unused.h"

/* In the supervisor, the socket comes after the three standard streams. */
enum { SOCKET = 3, DESCRIPTORS };

/* What a shell exits with when it cannot run a command. */
enum { CANNOT_RUN = 126 };

/* Leaves open only `wanted`, numbered from 0. Copying them first keeps one from replacing
 * another. */
static bool arrange_descriptors(const int wanted[DESCRIPTORS])
{
    int copies[DESCRIPTORS];
    for (int i = 0; i < DESCRIPTORS; i++)
        copies[i] = fcntl(wanted[i], F_DUPFD, DESCRIPTORS);
    for (int i = 0; i < DESCRIPTORS; i++)
        if (dup2(copies[i], i) < 0)
            return false;
    system_close_from(DESCRIPTORS);
    return true;
}

static _Noreturn void become_bot(const char *script)
{
    close(SOCKET);
    setpgid(0, 0);
    system_end_with_parent();
    for (int number = 1; number < NSIG; number++)
        signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    execl("/bin/sh", "sh", "-c", script, (char *)NULL);
    _exit(CANNOT_RUN);
}

static void wake_up(UNUSED int number)
{
}

/* True if the bot ended, false if the socket closed first. */
static bool watch(pid_t bot, BotExit *end)
{
    sigset_t all_but_children;
    sigfillset(&all_but_children);
    sigdelset(&all_but_children, SIGCHLD);
    fd_set readable;
    do {
        int status;
        for (pid_t ended; (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
            if (ended == bot) {
                *end = WIFSIGNALED(status) ? (BotExit){.signal = WTERMSIG(status)}
                                           : (BotExit){.code = WEXITSTATUS(status)};
                return true;
            }
        }
        FD_ZERO(&readable);
        FD_SET(SOCKET, &readable);
    } while (pselect(SOCKET + 1, &readable, NULL, NULL, NULL, &all_but_children) < 0);
    return false;
}

/* Some programs, such as timeout(1), leave the bot's process group. But where each orphan becomes
 * the supervisor's child, killing its children until there are none reaches them all. */
static void kill_all(pid_t bot)
{
    kill(-bot, SIGKILL);
    for (int killed; (killed = system_kill_children()) > 0;)
        while (killed-- > 0)
            wait(NULL);
}

static _Noreturn void supervise(const char *script, const int descriptors[DESCRIPTORS])
{
    setsid(); /* which gives up the terminal */
    system_adopt_orphans();
    system_set_name("bot-supervisor"); /* so that killing the program by name leaves it running */
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = wake_up}, NULL);
    pid_t bot = arrange_descriptors(descriptors) ? fork() : -1;
    if (bot == 0)
        become_bot(script);
    BotExit end = {.code = CANNOT_RUN};
    if (bot > 0) {
        setpgid(bot, bot); /* the bot may not have done so yet */
        for (int stream = 0; stream < SOCKET; stream++)
            close(stream);
        bool ended = watch(bot, &end);
        kill_all(bot);
        if (!ended)
            _exit(0);
    }
    _exit(write(SOCKET, &end, sizeof end) < 0); /* SIGPIPE is blocked */
}

bool supervisor_start(Supervisor *supervisor, const char *script, const int streams[3],
                      Error *error)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) < 0)
        return FAIL(error, "%s", strerror(errno));
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    /* The supervisor starts with all signals blocked, so none of our handlers ever runs in it. */
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pid_t pid = fork();
    if (pid == 0)
        supervise(script, (const int[]){streams[0], streams[1], streams[2], ends[1]});
    int cause = errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    close(ends[1]);
    if (pid < 0) {
        close(ends[0]);
        return FAIL(error, "%s", strerror(cause));
    }
    *supervisor = (Supervisor){.pid = pid, .socket = ends[0]};
    return true;
}

BotExit supervisor_read_exit(const Supervisor *supervisor)
{
    BotExit end;
    bool told = read(supervisor->socket, &end, sizeof end) == sizeof end;
    return told ? end : (BotExit){.signal = SIGKILL}; /* only that can stop a supervisor */
}

void supervisor_stop(Supervisor *supervisor)
{
    if (!supervisor->pid)
        return;
    shutdown(supervisor->socket, SHUT_RDWR); /* another fork of ours may hold a copy */
    close(supervisor->socket);
    while (waitpid(supervisor->pid, NULL, 0) < 0 && errno == EINTR)
        continue;
    *supervisor = (Supervisor){0};
}
