#include "course/mark/submissions.h"

#include <dirent.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zip.h>

#include "base/must_allocate.h"

/* The longest game of a built-in Alice has 514 points in dimension 512, and takes about 8 MB. */
#define MOST_FILE_MB 16
#define MOST_ARCHIVE_MB 4000
#define MOST_ENTRIES 50000
#define MB UINT64_C(1000000)

/* libzip lets only one thread at a time use an archive. */
static pthread_mutex_t archive_lock = PTHREAD_MUTEX_INITIALIZER;

static bool is_litter(const char *path)
{
    static const char *const names[] = {"__MACOSX", "Thumbs.db", "desktop.ini"};
    for (const char *part = path; *part; part += strspn(part, "/")) {
        size_t length = strcspn(part, "/");
        for (size_t i = 0; i < COUNT_OF(names); i++)
            if (length == strlen(names[i]) && text_starts_with(part, names[i]))
                return true;
        if (*part == '.' && strspn(part, ".") < length)
            return true;
        part += length;
    }
    /* Windows leaves such a file beside each download that is copied into WSL. */
    return strstr(path, ":Zone.Identifier") != NULL;
}

static const char *joint_after(const char *path)
{
    return *path && path[strlen(path) - 1] == '/' ? "" : "/";
}

static Submission *add(Submissions *list, const char *start, const char *joint, const char *end)
{
    MUST_RESERVE(list->items, list->capacity, list->count + 1);
    Submission *file = &list->items[list->count++];
    size_t size = strlen(start) + strlen(joint) + strlen(end) + sizeof "/";
    *file = (Submission){.path = must_allocate(size, 1)};
    snprintf(file->path, size, "%s%s%s", start, joint, end);
    return file;
}

/* A link to a folder is not entered: it could lead back up, or to another student's work. */
static bool is_real_folder(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Adds what item `i` holds, if it is a folder. Its path has room for the "/" that then ends it. */
static void enter(Submissions *list, size_t i)
{
    char *path = list->items[i].path;
    DIR *folder = opendir(path);
    if (!folder)
        return;
    text_append(path, strlen(path) + sizeof "/", "%s", joint_after(path));
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.' && !is_litter(entry->d_name))
            add(list, path, "", entry->d_name);
    closedir(folder);
}

static bool add_entries(Submissions *list, zip_t *archive, const char *path, Error *error)
{
    zip_int64_t count = zip_get_num_entries(archive, 0);
    if (count > MOST_ENTRIES)
        return FAIL(error, "it has more entries than the limit of %d", MOST_ENTRIES);
    uint64_t unpacked = 0;
    for (zip_int64_t i = 0; i < count; i++) {
        zip_stat_t status;
        if (zip_stat_index(archive, i, 0, &status) != 0)
            return FAIL(error, "%s", zip_strerror(archive));
        /* A file over its own limit is never unpacked, and costs only its own row. */
        unpacked += status.size <= MOST_FILE_MB * MB ? status.size : 0;
        Submission *file = add(list, path, "/", status.name);
        file->archive = archive;
        file->entry = i;
        /* Some tools of Windows write its separator. */
        for (char *at = file->path + strlen(path); (at = strchr(at, '\\'));)
            *at = '/';
        if (is_litter(file->path + strlen(path)))
            free(list->items[--list->count].path);
    }
    return unpacked <= MOST_ARCHIVE_MB * MB ||
           FAIL(error, "unpacked, it is larger than the limit of %d MB", MOST_ARCHIVE_MB);
}

static bool add_archive(Submissions *list, const char *path, Error *error)
{
    int code;
    zip_t *archive = zip_open(path, ZIP_RDONLY, &code);
    if (!archive) {
        zip_error_t cause;
        zip_error_init_with_code(&cause, code);
        error_set(error, "the zip archive is damaged or cut short, so download it again (%s)",
                  zip_error_strerror(&cause));
        zip_error_fini(&cause);
        return false;
    }
    MUST_RESERVE(list->archives, list->archive_capacity, list->archive_count + 1);
    list->archives[list->archive_count++] = archive;
    return add_entries(list, archive, path, error);
}

/* By its name, since an office document is a zip archive too. */
static bool is_archive(const char *path, struct stat *status)
{
    const char *ending = strrchr(path, '.');
    return ending && strcasecmp(ending, ".zip") == 0 && stat(path, status) == 0 &&
           S_ISREG(status->st_mode);
}

static int compare_paths(const void *a, const void *b)
{
    return strcmp(((const Submission *)a)->path, ((const Submission *)b)->path);
}

bool submission_is_empty_folder(const Submission *file)
{
    return !*joint_after(file->path);
}

/* A folder that holds all the work stands for no student, if it was zipped by hand or has folders
 * in it. Returns how many bytes of each path lead to the students. */
static size_t skip_shared_folders(const Submission *files, size_t count, size_t given)
{
    for (bool zipped = files->archive;; zipped = false) {
        size_t top = given + strcspn(files->path + given, "/") + 1;
        bool shared = files->path[top - 1], nested = false;
        for (size_t i = 0; shared && i < count; i++) {
            shared = strncmp(files->path, files[i].path, top) == 0;
            nested |= shared && strchr(files[i].path + top, '/');
        }
        if (!shared || !(zipped || nested))
            return given;
        given = top;
    }
}

/* A student's own name for a file, such as "hw_3_2026_final", can look like Canvas's. So in an
 * inner folder such names count only if they are of several students. */
static void drop_false_senders(Submission *files, size_t count)
{
    for (size_t first = 0, end = 1; first < count; first = end++) {
        const char *slash = strrchr(files[first].inner, '/'), *id = NULL;
        if (!slash)
            continue;
        size_t folder = (size_t)(slash - files[first].path) + 1;
        while (end < count && strncmp(files[first].path, files[end].path, folder) == 0 &&
               !strchr(files[end].path + folder, '/'))
            end++;
        bool several = false;
        for (size_t i = first; i < end; i++)
            if (files[i].sender.system == SENDER_CANVAS) {
                several |= id && strcmp(id, files[i].sender.id) != 0;
                id = files[i].sender.id;
            }
        for (size_t i = first; !several && i < end; i++)
            if (files[i].sender.system == SENDER_CANVAS)
                files[i].sender = (Sender){.system = SENDER_UNKNOWN};
    }
}

/* Sorts the items from `first` on, and drops each folder that has contents. Their paths start with
 * the `given` bytes of the operand. */
static void put_in_order(Submissions *list, size_t first, size_t given)
{
    Submission *files = list->items + first, *end = list->items + list->count;
    qsort(files, list->count - first, sizeof *files, compare_paths);
    list->count = first;
    for (Submission *file = files; file < end; file++) {
        file->sender = sender_of(file->path);
        bool is_needless = (strlen(file->path) <= given && !file->sender.system) ||
                           (file + 1 < end && text_starts_with(file[1].path, file->path));
        if (submission_is_empty_folder(file) && is_needless)
            free(file->path);
        else
            list->items[list->count++] = *file;
    }
    size_t count = list->count - first;
    if (count > 0 && strlen(files->path) > given)
        given = skip_shared_folders(files, count, given);
    for (size_t i = 0; i < count; i++)
        files[i].inner = files[i].path + strnlen(files[i].path, given);
    drop_false_senders(files, count);
}

bool submissions_add(Submissions *submissions, const char *path, Error *error)
{
    size_t first = submissions->count;
    struct stat status;
    if (!is_archive(path, &status)) {
        add(submissions, path, "", "");
        for (size_t i = first; i < submissions->count; i++)
            if (i == first || is_real_folder(submissions->items[i].path))
                enter(submissions, i);
    } else if ((uint64_t)status.st_size > MOST_ARCHIVE_MB * MB) {
        return FAIL(error, "%s: it is larger than the limit of %d MB", path, MOST_ARCHIVE_MB);
    } else if (!add_archive(submissions, path, error)) {
        error_prefix(error, "%s", path);
        return false;
    }
    if (submissions->count > first)
        put_in_order(submissions, first, strlen(path) + strlen(joint_after(path)));
    return true;
}

void submissions_free(Submissions *submissions)
{
    for (size_t i = 0; i < submissions->count; i++)
        free(submissions->items[i].path);
    for (size_t i = 0; i < submissions->archive_count; i++)
        zip_discard(submissions->archives[i]);
    free(submissions->items);
    free((void *)submissions->archives);
    *submissions = (Submissions){0};
}

/* `size` comes as the most that is wanted, and is cut to the file's. */
static char *room_for(uint64_t file_size, size_t *size, Error *error)
{
    if (file_size > MOST_FILE_MB * MB) {
        error_set(error, "the file is larger than the limit of %d MB", MOST_FILE_MB);
        return NULL;
    }
    *size = file_size < *size ? (size_t)file_size : *size;
    return must_allocate(*size + 1, 1);
}

static bool read_entry(const Submission *file, char **bytes, size_t *size, Error *error)
{
    zip_stat_t status;
    zip_file_t *entry = NULL;
    if (zip_stat_index(file->archive, file->entry, 0, &status) != 0 ||
        !(entry = zip_fopen_index(file->archive, file->entry, 0)))
        return FAIL(error, "cannot unpack it: %s", zip_strerror(file->archive));
    char spare;
    *bytes = room_for(status.size, size, error);
    /* The stated size may be a lie, and libzip checks the sum only when it meets the end. */
    bool read = *bytes && ((zip_fread(entry, *bytes, *size) == (zip_int64_t)*size &&
                            (*size < status.size || zip_fread(entry, &spare, 1) == 0)) ||
                           FAIL(error, "cannot unpack it: the archive is damaged here"));
    zip_fclose(entry);
    return read;
}

static bool read_file(const char *path, char **bytes, size_t *size, Error *error)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return FAIL(error, "cannot read: %s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return FAIL(error, "this folder cannot be read, or is a link");
    if (!S_ISREG(status.st_mode))
        return FAIL(error, "not a regular file");
    if (!(*bytes = room_for(status.st_size, size, error)))
        return false;
    FILE *stream = fopen(path, "re");
    if (stream)
        *size = fread(*bytes, 1, *size, stream);
    bool read = (stream && !ferror(stream)) || FAIL(error, "cannot read: %s", strerror(errno));
    if (stream)
        fclose(stream);
    return read;
}

char *submission_read(const Submission *file, size_t most, size_t *size, Error *error)
{
    char *bytes = NULL;
    bool read;
    *size = most;
    if (submission_is_empty_folder(file)) {
        read = FAIL(error, "the folder is empty");
    } else if (file->archive) {
        pthread_mutex_lock(&archive_lock);
        read = read_entry(file, &bytes, size, error);
        pthread_mutex_unlock(&archive_lock);
    } else {
        read = read_file(file->path, &bytes, size, error);
    }
    if (read)
        return bytes;
    free(bytes);
    return NULL;
}
