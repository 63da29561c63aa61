/* The supervisor is a fork of a process that may have threads, so it calls only functions that are
 * async-signal-safe. */
#include "bob/bot/supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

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
    closefrom(DESCRIPTORS);
    return true;
}

static _Noreturn void become_bot(const char *script)
{
    close(SOCKET);
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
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
static bool watch(pid_t bot, int *status)
{
    sigset_t all_but_children;
    sigfillset(&all_but_children);
    sigdelset(&all_but_children, SIGCHLD);
    do {
        for (pid_t ended; (ended = waitpid(-1, status, WNOHANG)) > 0;)
            if (ended == bot)
                return true;
    } while (ppoll(&(struct pollfd){SOCKET, POLLIN, 0}, 1, NULL, &all_but_children) < 0);
    return false;
}

/* Returns how many it killed. Only Linux has the list, in which a space follows each number. */
static int kill_children(void)
{
    int list = open("/proc/thread-self/children", O_RDONLY);
    if (list < 0)
        return 0;
    char text[4096];
    ssize_t length = read(list, text, sizeof text);
    close(list);
    int killed = 0;
    pid_t child = 0;
    for (ssize_t i = 0; i < length; i++) {
        if (text[i] == ' ')
            killed += child > 0 && kill(child, SIGKILL) == 0;
        child = text[i] == ' ' ? 0 : child * 10 + (text[i] - '0');
    }
    return killed;
}

/* Some programs, such as timeout(1), leave the bot's process group. But each orphan becomes the
 * supervisor's child, so killing its children until there are none reaches them all. */
static void kill_all(pid_t bot)
{
    kill(-bot, SIGKILL);
    for (int killed; (killed = kill_children()) > 0;)
        while (killed-- > 0)
            wait(NULL);
}

static _Noreturn void supervise(const char *script, const int descriptors[DESCRIPTORS])
{
    setsid(); /* which leaves the terminal behind */
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    prctl(PR_SET_NAME,
          "bot-supervisor"); /* so that killing the program by name leaves it running */
#endif
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = wake_up}, NULL);
    pid_t bot = arrange_descriptors(descriptors) ? fork() : -1;
    if (bot == 0)
        become_bot(script);
    int status = W_EXITCODE(CANNOT_RUN, 0);
    if (bot > 0) {
        setpgid(bot, bot); /* the bot may not have got that far yet */
        for (int stream = 0; stream < SOCKET; stream++)
            close(stream);
        bool ended = watch(bot, &status);
        kill_all(bot);
        if (!ended)
            _exit(0);
    }
    send(SOCKET, &status, sizeof status, MSG_NOSIGNAL);
    _exit(0);
}

bool supervisor_start(Supervisor *supervisor, const char *script, const int streams[3],
                      Error *error)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) < 0)
        return FAIL(error, "%s", strerror(errno));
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

int supervisor_read_status(const Supervisor *supervisor)
{
    int status;
    bool told = read(supervisor->socket, &status, sizeof status) == sizeof status;
    return told ? status : W_EXITCODE(0, SIGKILL); /* only that can stop a supervisor */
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
