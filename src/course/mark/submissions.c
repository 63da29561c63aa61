#include "course/mark/submissions.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/array.h"
#include "base/must_allocate.h"
#include "base/text.h"

#define DIGITS "0123456789"

static void add_path(Submissions *list, char *path)
{
    MUST_RESERVE(list->paths, list->capacity, list->count + 1);
    list->paths[list->count++] = path;
}

static bool is_work(const char *name)
{
    static const char *const litter[] = {"__MACOSX", "Thumbs.db", "desktop.ini"};
    for (size_t i = 0; i < COUNT_OF(litter); i++)
        if (strcmp(name, litter[i]) == 0)
            return false;
    /* Windows leaves a file of the second kind beside each download that is copied into WSL. */
    return name[0] != '.' && !strstr(name, ":Zone.Identifier");
}

static char *join(const char *folder, const char *name)
{
    size_t length = strlen(folder), size = length + strlen(name) + 2;
    char *path = must_allocate(size, 1);
    snprintf(path, size, "%s%s%s", folder, folder[length - 1] == '/' ? "" : "/", name);
    return path;
}

/* A link to a folder is not entered: it could lead back up, or to another student's work. */
static bool is_real_folder(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool read_folder(const char *path, Submissions *files, Submissions *folders)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder));) {
        if (is_work(entry->d_name)) {
            char *inner = join(path, entry->d_name);
            add_path(is_real_folder(inner) ? folders : files, inner);
        }
    }
    closedir(folder);
    return true;
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

void submissions_add(Submissions *submissions, const char *path)
{
    size_t first = submissions->count;
    Submissions folders = {0};
    add_path(&folders, must_have(strdup(path)));
    for (size_t i = 0; i < folders.count; i++)
        if (!read_folder(folders.paths[i], submissions, &folders))
            add_path(submissions, must_have(strdup(folders.paths[i])));
    submissions_free(&folders);
    if (submissions->count > first)
        qsort((void *)(submissions->paths + first), submissions->count - first, sizeof(char *),
              compare_paths);
}

void submissions_free(Submissions *submissions)
{
    for (size_t i = 0; i < submissions->count; i++)
        free(submissions->paths[i]);
    free((void *)submissions->paths);
    *submissions = (Submissions){0};
}

/* Moves past "_123", if that is next and has at least `least` digits. */
static const char *after_number(const char *text, size_t least)
{
    size_t digits = text && *text == '_' ? strspn(text + 1, DIGITS) : 0;
    return digits >= least ? text + 1 + digits : NULL;
}

/* Moodle names a folder or a file "Ada Lovelace_123_assignsubmission_file_". */
static size_t moodle_name_length(const char *part)
{
    static const char mark[] = "_assignsubmission_";
    for (size_t length = 1; part[length] && part[length] != '/'; length++) {
        const char *rest = after_number(part + length, 1);
        if (rest && text_starts_with(rest, mark))
            return length;
    }
    return 0;
}

/* Canvas names a file "lovelaceada_123_45678_game.jsonl", with "_LATE" after a late one's name. */
static size_t canvas_name_length(const char *part)
{
    size_t length = strcspn(part, "_/");
    const char *rest = part + length;
    if (text_starts_with(rest, "_LATE") || text_starts_with(rest, "_late"))
        rest += 5;
    rest = after_number(after_number(rest, 1), 3);
    return rest && *rest == '_' ? length : 0;
}

/* The outermost name counts, since the student chose the names inside it. */
void submissions_student_of(const char *path, char *name, size_t size)
{
    *name = '\0';
    for (const char *part = path; *part && !*name; part += strcspn(part, "/")) {
        part += strspn(part, "/");
        size_t length = *part ? moodle_name_length(part) : 0;
        if (!length && !strchr(part, '/'))
            length = canvas_name_length(part);
        text_append(name, size, "%.*s", (int)length, part);
    }
}
