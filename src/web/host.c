#include "web/host.h"

#include <stdlib.h>
#include <string.h>

#include "app/worker.h"
#include "base/array.h"
#include "base/must_allocate.h"
#include "base/unused.h"
#include "web/script.h"

/* Each screen has a few workers, and there are few screens. */
static Worker *waiting[32];
static size_t waiting_count;

static bool start_job(Worker *worker)
{
    if (waiting_count == COUNT_OF(waiting))
        return false;
    waiting[waiting_count++] = worker;
    return true;
}

static bool await_job(Worker *worker, double patience)
{
    size_t i = 0;
    while (i < waiting_count && waiting[i] != worker)
        i++;
    if (i == waiting_count || patience == 0)
        return i == waiting_count;
    for (waiting_count--; i < waiting_count; i++)
        waiting[i] = waiting[i + 1];
    if (!cancel_requested(&worker->cancel))
        worker->job(worker->context, &worker->cancel);
    return true;
}

bool host_has_job(void)
{
    return waiting_count > 0;
}

void host_do_job(void)
{
    if (waiting_count > 0)
        await_job(waiting[0], INFINITY);
}

static long long size_of(const char *path)
{
    return script_read(path, NULL, 0);
}

static FILE *read_file(const char *path, Error *error)
{
    int size = script_read(path, NULL, 0);
    if (size < 0) {
        error_set(error, "this browser does not have it");
        return NULL;
    }
    char *text = must_allocate(size + 1, 1);
    script_read(path, text, size);
    FILE *stream = must_have(fmemopen(NULL, size + 1, "w+")); /* which owns its buffer */
    fwrite(text, 1, size, stream);
    rewind(stream);
    free(text);
    return stream;
}

/* The script keeps a copy in memory, and itself tells the person if the browser will not. */
static bool write_file(const char *path, const char *text, UNUSED size_t size, UNUSED Error *error)
{
    script_write(path, text);
    return true;
}

static bool own_path(const char *name, UNUSED bool to_write, char path[PATH_MAX],
                     UNUSED Error *error)
{
    text_copy(path, PATH_MAX, name);
    return true;
}

static void list_games(PathFound *found, void *context)
{
    char path[PATH_MAX];
    for (size_t i = 0; script_path(i, path, sizeof path); i++)
        if (text_starts_with(path, "games/"))
            found(context, path);
}

static double now(void)
{
    return script_now();
}

static Phrase date(void)
{
    Phrase phrase;
    script_date(phrase.text, sizeof phrase.text);
    return phrase;
}

static uint64_t seed(void)
{
    return 1 + (uint64_t)(script_random() * 0x1p48);
}

Host host_of_browser(void)
{
    static const Storage storage = {size_of, read_file, write_file};
    return (Host){.now = now,
                  .date = date,
                  .seed = seed,
                  .start_job = start_job,
                  .await_job = await_job,
                  .storage = &storage,
                  .own_path = own_path,
                  .list_games = list_games,
                  .never_quits = true};
}
