#include "cli/native_host.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "app/worker.h"
#include "base/clock.h"
#include "base/must_allocate.h"
#include "base/output_file.h"
#include "base/thread.h"
#include "export/figure_page.h"

/* The thread outlives its jobs, because a bot may be tied to the thread that started it. */
typedef struct {
    Thread thread;
    pthread_mutex_t lock; /* guards the rest */
    pthread_cond_t changed;
    bool working, retiring;
} Runner;

static void (*wake_up)(void);

static void serve(void *argument)
{
    Worker *worker = argument;
    Runner *runner = worker->runner;
    pthread_mutex_lock(&runner->lock);
    while (!runner->retiring) {
        if (!runner->working) {
            pthread_cond_wait(&runner->changed, &runner->lock);
            continue;
        }
        pthread_mutex_unlock(&runner->lock);
        worker->job(worker->context, &worker->cancel);
        pthread_mutex_lock(&runner->lock);
        runner->working = false;
        pthread_cond_broadcast(&runner->changed);
        if (wake_up)
            wake_up();
    }
    pthread_mutex_unlock(&runner->lock);
}

static void signal_runner(Runner *runner, bool *flag)
{
    pthread_mutex_lock(&runner->lock);
    *flag = true;
    pthread_cond_broadcast(&runner->changed);
    pthread_mutex_unlock(&runner->lock);
}

static void free_runner(Worker *worker)
{
    Runner *runner = worker->runner;
    pthread_cond_destroy(&runner->changed);
    pthread_mutex_destroy(&runner->lock);
    free(runner);
    worker->runner = NULL;
}

static bool start_job(Worker *worker)
{
    Runner *runner = worker->runner;
    if (!runner) {
        runner = worker->runner = must_allocate(1, sizeof *runner);
        pthread_cond_init(&runner->changed, NULL);
        pthread_mutex_init(&runner->lock, NULL);
        if (!thread_start(&runner->thread, serve, worker)) {
            free_runner(worker);
            if (wake_up) /* the job is done at once, and must then be collected */
                wake_up();
            return false;
        }
    }
    signal_runner(runner, &runner->working);
    return true;
}

static bool await_job(Worker *worker, double patience)
{
    Runner *runner = worker->runner;
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now); /* on macOS a condition has no other clock */
    double end = (double)now.tv_sec + (double)now.tv_nsec * 1e-9 + patience;
    struct timespec deadline = {(time_t)end, (long)((end - (double)(time_t)end) * 1e9)};
    pthread_mutex_lock(&runner->lock);
    for (bool waiting = patience > 0; waiting && runner->working;)
        waiting = pthread_cond_timedwait(&runner->changed, &runner->lock, &deadline) == 0;
    bool ended = !runner->working;
    pthread_mutex_unlock(&runner->lock);
    return ended;
}

static void retire(Worker *worker)
{
    Runner *runner = worker->runner;
    signal_runner(runner, &runner->retiring);
    thread_join(&runner->thread);
    free_runner(worker);
}

static Phrase date(void)
{
    time_t now = time(NULL);
    struct tm local;
    Phrase phrase = {""};
    if (localtime_r(&now, &local))
        strftime(phrase.text, sizeof phrase.text, "%Y-%m-%d-%H%M%S", &local);
    return phrase;
}

static uint64_t seed(void)
{
    return (uint64_t)time(NULL) << 20 ^ (uint64_t)getpid();
}

static bool own_path(const char *name, bool to_write, char path[PATH_MAX], Error *error)
{
    const char *data = getenv("XDG_DATA_HOME"), *home = getenv("HOME");
    /* The XDG rules say to ignore a relative path. */
    bool use_data = data && data[0] == '/';
    if (!use_data && (!home || !home[0]))
        return FAIL(error, "there is no home folder: neither XDG_DATA_HOME nor HOME is set");
    if (snprintf(path, PATH_MAX, "%s%s/unitcover/%s", use_data ? data : home,
                 use_data ? "" : "/.local/share", name) >= PATH_MAX - NAME_MAX)
        return FAIL(error, "the path of the home folder is too long");
    char *slash = strrchr(path, '/');
    *slash = '\0';
    bool ready = !to_write || output_file_make_folder(path, 0700, error);
    *slash = '/';
    return ready;
}

static void list_games(PathFound *found, void *context)
{
    char folder[PATH_MAX], path[PATH_MAX];
    DIR *entries = own_path("games", false, folder, NULL) ? opendir(folder) : NULL;
    for (const struct dirent *entry; entries && (entry = readdir(entries));) {
        const char *ending = strrchr(entry->d_name, '.');
        struct stat status;
        snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        if (entry->d_name[0] != '.' && ending && strcmp(ending, ".jsonl") == 0 &&
            stat(path, &status) == 0 && S_ISREG(status.st_mode))
            found(context, path);
    }
    if (entries)
        closedir(entries);
}

/* Drops spaces at both ends, and reads "~/" as a shell would. A name that is taken is refused:
 * there is no --force at a prompt, and opening a pipe or a device could hang the screen. */
static bool typed_path(const char *text, char path[PATH_MAX], Error *error)
{
    text += strspn(text, " ");
    int length = (int)strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    if (length == 0)
        return FAIL(error, "type the name of a new file");

    bool at_home = text_starts_with(text, "~/");
    const char *home = at_home ? getenv("HOME") : "";
    if (at_home && (!home || !home[0]))
        return FAIL(error, "~ stands for nothing, since HOME is not set");
    if (snprintf(path, PATH_MAX, "%s%.*s", home, length - at_home, text + at_home) >= PATH_MAX)
        return FAIL(error, "that name is too long");
    struct stat status;
    return lstat(path, &status) != 0 || FAIL(error, "%s already exists; type another name", path);
}

static bool export_figure(const Scene *scene, Box view, const char *path, Error *error)
{
    return figure_page_write(scene, view, path, false, error);
}

Host native_host(void (*wake)(void))
{
    wake_up = wake;
    return (Host){.now = clock_seconds,
                  .date = date,
                  .seed = seed,
                  .start_job = start_job,
                  .await_job = await_job,
                  .retire = retire,
                  .storage = &storage_on_disk,
                  .own_path = own_path,
                  .list_games = list_games,
                  .open_game = record_writer_open,
                  .sync_game = record_writer_sync,
                  .close_game = record_writer_close,
                  .typed_path = typed_path,
                  .export_figure = export_figure};
}
