#include "app/session/finished_lessons.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "app/session/saved_games.h"
#include "base/output_file.h"
#include "base/text.h"

/* It must be a regular file: a pipe or a device could hang the menu. */
static FILE *open_list(bool to_add, Error *error)
{
    char path[PATH_MAX];
    if (!saved_games_folder(path, error))
        return NULL;
    *strrchr(path, '/') = '\0';
    if (to_add && !output_file_make_folder(path, 0700, error))
        return NULL;
    text_append(path, sizeof path, "/finished-lessons.txt");
    struct stat status;
    bool irregular = stat(path, &status) == 0 && !S_ISREG(status.st_mode);
    FILE *file = irregular ? NULL : fopen(path, to_add ? "a" : "r");
    if (!file)
        error_set(error, "cannot open %s: %s", path,
                  irregular ? "it is not a file" : strerror(errno));
    return file;
}

bool finished_lessons_add(const char *name, LessonScore score, Error *error)
{
    FILE *file = open_list(true, error);
    if (!file)
        return false;
    fprintf(file, "%s %zu %zu\n", name, score.right, score.questions);
    return fclose(file) == 0 ||
           FAIL(error, "cannot write finished-lessons.txt: %s", strerror(errno));
}

bool finished_lessons_find(const char *name, LessonScore *best)
{
    FILE *file = open_list(false, NULL);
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
