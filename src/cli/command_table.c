#include <string.h>

#include "cli/command.h"
#include "cli/near_miss.h"

extern const Command menu_command, play_command, lesson_command, quiz_command, replay_command,
    run_command, verify_command, mark_command, tournament_command, cover_command, export_command,
    bounds_command, list_command, help_command;

const Command *const commands[] = {
    &play_command,   &lesson_command,
    &quiz_command,   &replay_command,
    &run_command,    &verify_command,
    &mark_command,   &tournament_command,
    &cover_command,  &export_command,
    &bounds_command, &list_command,
    &help_command,   NULL,
};

const Command *const default_command = &menu_command;

const Command *command_find(const char *name, Error *error)
{
    NearMiss miss = {.typed = name};
    for (const Command *const *command = commands; *command; command++) {
        if (strcmp((*command)->name, name) == 0)
            return *command;
        near_miss_consider(&miss, (*command)->name);
    }
    if (miss.meant)
        error_set(error, "there is no command '%.80s'; did you mean '%s'?", name, miss.meant);
    else
        error_set(error, "there is no command '%.80s'", name);
    return NULL;
}
