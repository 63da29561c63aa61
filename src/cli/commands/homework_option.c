#include "cli/commands/homework_option.h"

#include "cli/commands/lesson_operand.h"

Status homework_option_read(const Arguments *arguments, HomeworkFile **homework)
{
    const char *name = VALUE(arguments, HOMEWORK).text;
    Error error;
    *homework = NULL;
    if (!name)
        return STATUS_DONE;
    bool is_file = lesson_operand_is_file("homework", name);
    *homework = is_file ? homework_file_new(lesson_load(name, &error), &error)
                        : homework_file_built_in(name, &error);
    if (*homework)
        return STATUS_DONE;
    if (is_file)
        error_prefix(&error, "%s", name);
    return command_fail(is_file ? STATUS_FAILED : STATUS_WRONG_CALL, &error);
}
