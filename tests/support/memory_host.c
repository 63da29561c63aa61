#include "support/memory_host.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/unused.h"
#include "support/test.h"

double memory_host_now;
bool memory_host_is_full;

static struct {
    char *path, *text;
} files[64];

static size_t row_of(const char *path)
{
    size_t row = 0;
    while (files[row].path && strcmp(files[row].path, path) != 0)
        assert_true(++row < COUNT_OF(files));
    return row;
}

const char *memory_host_file(const char *path)
{
    return files[row_of(path)].text;
}

static long long size_of(const char *path)
{
    return memory_host_file(path) ? (long long)strlen(memory_host_file(path)) : -1;
}

static FILE *read_file(const char *path, Error *error)
{
    char *text = files[row_of(path)].text;
    if (!text)
        error_set(error, "there is no such file");
    return text ? fmemopen(text, strlen(text), "r") : NULL;
}

static bool write_file(const char *path, const char *text, size_t size, Error *error)
{
    size_t row = row_of(path);
    if (memory_host_is_full)
        return FAIL(error, "the storage is full");
    free(files[row].text);
    files[row].text = strndup(text, size);
    if (!files[row].path)
        files[row].path = strdup(path);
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
    for (size_t row = 0; files[row].path; row++)
        if (text_starts_with(files[row].path, "games/"))
            found(context, files[row].path);
}

static double now(void)
{
    return memory_host_now;
}

static Phrase date(void)
{
    return (Phrase){"2026-03-02-101500"};
}

static uint64_t seed(void)
{
    return 7;
}

Host memory_host(void)
{
    static const Storage storage = {size_of, read_file, write_file};
    for (size_t row = 0; files[row].path; row++) {
        free(files[row].path);
        free(files[row].text);
    }
    memset(files, 0, sizeof files);
    memory_host_is_full = false;
    return (Host){
        now, date, seed, .storage = &storage, .own_path = own_path, .list_games = list_games};
}

void press_keys(App *app, const char *keys)
{
    app_tick(app);
    for (size_t length; *keys; keys += length + (keys[length] == ' ')) {
        length = strcspn(keys, " ");
        app_key(app, text_phrase("%.*s", (int)length, keys).text);
        app_tick(app);
        assert_false(app_is_holding(app));
    }
}

static char words[1 << 16];

static void add_paragraphs(const Paragraph *paragraphs, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        for (Run run = {0}; paragraph_next_run(&paragraphs[i], &run);) {
            if (run.action)
                text_append(words, sizeof words, "[%s]", action_keys(run.action, 0).text);
            text_append(words, sizeof words, "%.*s", (int)(run.end - run.start), run.start);
        }
        text_append(words, sizeof words, "\n");
    }
}

const char *read_page(App *app)
{
    app_tick(app);
    const Page *page = app_page(app);
    if (page->has_picture)
        app_picture(app, &(Surface){{400, 400}, 12, {6, 12}, false});
    words[0] = '\0';
    text_append(words, sizeof words, "%s\n%s\n", page->title, page->progress);
    add_paragraphs(&page->lead, 1);
    add_paragraphs(page->text.paragraphs, page->text.count);
    for (const List *list = page->lists; list < page->lists + LIST_COUNT; list++)
        for (size_t i = 0; i < list->count; i++)
            text_append(words, sizeof words, "%s%s %s\n", list->rows[i].ticked ? "✓" : "",
                        list->rows[i].name, list->rows[i].text);
    add_paragraphs(page->status.paragraphs, page->status.count);
    add_paragraphs(&page->notice, 1);
    text_append(words, sizeof words, "%s", page->prompt ? page->prompt->label : "");
    return words;
}
