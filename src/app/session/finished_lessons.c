#include "app/session/finished_lessons.h"

#include <stdlib.h>
#include <string.h>

#include "base/must_allocate.h"

#define LIST "finished-lessons.txt"

bool finished_lessons_add(const Host *host, const char *name, LessonScore score, Error *error)
{
    char path[PATH_MAX], *text = NULL;
    size_t size = 0;
    if (!host->own_path(LIST, true, path, error))
        return false;
    FILE *old = host->storage->read(path, error);
    if (!old && host->storage->size(path) >= 0) {
        error_prefix(error, "%s", path);
        return false;
    }
    FILE *list = must_have(open_memstream(&text, &size));
    for (int byte; old && (byte = getc(old)) != EOF;)
        putc(byte, list);
    if (old)
        fclose(old);
    fprintf(list, "%s %zu %zu\n", name, score.right, score.questions);
    fclose(list);
    bool written = host->storage->write(path, text, size, error);
    free(text);
    return written;
}

bool finished_lessons_find(const Host *host, const char *name, LessonScore *best)
{
    char path[PATH_MAX];
    FILE *file = host->own_path(LIST, false, path, NULL) ? host->storage->read(path, NULL) : NULL;
    size_t length = strlen(name);
    bool found = false;
    for (char line[100], *end; file && fgets(line, sizeof line, file);) {
        if (strncmp(line, name, length) != 0 || line[length] != ' ')
            continue;
        LessonScore score = {.right = strtoul(line + length, &end, 10)};
        score.questions = strtoul(end, &end, 10);
        if (!strchr("\r\n", *end) || score.right > score.questions || score.questions > 999)
            continue;
        if (!found || score.right >= best->right)
            *best = score;
        found = true;
    }
    if (file)
        fclose(file);
    return found;
}
