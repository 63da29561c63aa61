#include "cli/commands/lesson_operand.h"

#include <string.h>
#include <unistd.h>

#include "base/assets.h"
#include "base/text.h"
#include "course/lesson/lesson_state.h"

static Status refuse_name(const char *name)
{
    Error error;
    char names[200] = "";
    for (const char *const *known = lesson_names; *known; known++)
        text_list(names, sizeof names, *known);
    error_set(&error, "there is no lesson or file '%.80s'; the lessons are %s", name, names);
    return command_fail(STATUS_WRONG_CALL, &error);
}

bool lesson_operand_is_file(const char *folder, const char *name)
{
    return !asset_find(folder, name) && (strpbrk(name, "./") || access(name, F_OK) == 0);
}

Status lesson_operand_read(const char *name, Lesson **lesson)
{
    Error error;
    *lesson = NULL;
    bool built_in = asset_find("lessons", name) != NULL;
    if (!built_in && !lesson_operand_is_file("lessons", name))
        return refuse_name(name);
    *lesson = built_in ? lesson_built_in(name, &error) : lesson_load(name, &error);
    if (*lesson && lesson_state_rehearse(*lesson, &error))
        return STATUS_DONE;
    lesson_free(*lesson);
    *lesson = NULL;
    error_prefix(&error, "%s", name);
    return command_fail(STATUS_FAILED, &error);
}
