#include <stdio.h>

#include "describe.h"

static void end_with_description(const char *text)
{
    fputs(" -d '", stdout);
    put_escaped(text, "'\\");
    puts("'");
}

static void describe_options(const char *start, const Command *command)
{
    const Option *option;
    for (int id = 0; (option = next_option(command, &id));) {
        printf("%s -l %s", start, option->name);
        if (option->letter)
            printf(" -s %c", option->letter);
        if (option->kind == VALUE_FILE)
            fputs(" -r -F", stdout);
        else if (option->kind == VALUE_FOLDER)
            fputs(" -x -a '(__fish_complete_directories)'", stdout);
        else if (option->value)
            printf(" -x -a '%s'", offer_for_option(option, command).text);
        end_with_description(option->help);
    }
}

void describe_to_fish(void)
{
    const char *bare = "complete -c unitcover -n '__unitcover_command_is \"\"'";
    describe_options(bare, default_command);
    for (const Command *const *row = commands; *row; row++) {
        const Command *command = *row;
        printf("\n%s -a %s", bare, command->name);
        end_with_description(command->summary);

        char start[128];
        snprintf(start, sizeof start, "complete -c unitcover -n '__unitcover_command_is %s'",
                 command->name);
        if (command->most_operands)
            printf("%s%s -a '%s'\n", start, takes_files(command) ? " -F" : "",
                   offer_for_operand(command).text);
        describe_options(start, command);
    }
}
