#include <stdio.h>

#include "describe.h"

static void describe_value(const Command *command, const Option *option)
{
    printf("        --%s", option->name);
    if (option->letter)
        printf(" | -%c", option->letter);
    printf(") options='' words='%s' files=%s ;;\n", offer_for_option(option, command).text,
           option->kind == VALUE_FILE     ? "file"
           : option->kind == VALUE_FOLDER ? "directory"
                                          : "''");
}

static void describe_command(const char *pattern, const Command *command, const char *operands)
{
    printf("    %s)\n        options='", pattern);
    const Option *option;
    for (int id = 0; (option = next_option(command, &id));)
        printf("--%s ", option->name);
    printf("--help%s'\n        words='%s' files=%s\n        case $previous in\n",
           *pattern == '*' ? " --version" : "", operands, takes_files(command) ? "file" : "''");
    for (int id = 0; (option = next_option(command, &id));)
        if (option->value)
            describe_value(command, option);
    puts("        esac\n        ;;");
}

void describe_to_bash(void)
{
    puts("    case $command in");
    for (const Command *const *command = commands; *command; command++)
        describe_command((*command)->name, *command, offer_for_operand(*command).text);
    describe_command("*", default_command, offer_commands().text);
    puts("    esac");
}
