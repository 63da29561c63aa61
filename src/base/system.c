#include "base/system.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

#include "base/text.h"
#include "base/unused.h"
#include "config.h"

void system_prefer_huge_pages(UNUSED void *memory, UNUSED size_t bytes)
{
#if HAVE_MADV_HUGEPAGE
    madvise(memory, bytes, MADV_HUGEPAGE);
#endif
}

void system_close_from(int first)
{
#if HAVE_CLOSEFROM
    closefrom(first);
#else
    /* OPEN_MAX of macOS. The limit of a process can be a billion, which would take minutes. */
    for (int descriptor = first; descriptor < 10240; descriptor++)
        close(descriptor);
#endif
}

/* Such a file can be named only through /proc. */
int system_create_unnamed(UNUSED const char *folder)
{
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0)
        return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#endif
    return -1;
}

bool system_name_file(int unnamed, const char *path)
{
    return linkat(AT_FDCWD, text_phrase("/proc/self/fd/%d", unnamed).text, AT_FDCWD, path,
                  AT_SYMLINK_FOLLOW) == 0;
}

#if HAVE_PRCTL
#include <sys/prctl.h>

void system_set_name(const char *name)
{
    prctl(PR_SET_NAME, name);
}

void system_end_with_parent(void)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

void system_adopt_orphans(void)
{
    prctl(PR_SET_CHILD_SUBREAPER, 1);
}

int system_kill_children(void)
{
    int list = open("/proc/thread-self/children", O_RDONLY);
    if (list < 0)
        return 0;
    char text[4096]; /* a space follows each number */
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

#else

void system_set_name(UNUSED const char *name)
{
}

void system_end_with_parent(void)
{
}

void system_adopt_orphans(void)
{
}

int system_kill_children(void)
{
    return 0;
}

#endif
