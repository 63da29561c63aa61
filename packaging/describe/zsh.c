#include <stdio.h>

#include "describe.h"

#define SPECIAL_IN_QUOTES "\"$`\\"

static void describe_option(const Command *command, const Option *option, const char *spelling)
{
    printf("            \"%s%s[", is_repeatable(command, option) ? "*" : "", spelling);
    put_escaped(option->help, SPECIAL_IN_QUOTES "[]");
    putchar(']');
    if (option->value)
        printf(":%s:", option->value);
    if (option->kind == VALUE_FILE || option->kind == VALUE_FOLDER)
        printf("_files%s", option->kind == VALUE_FOLDER ? " -/" : "");
    else if (option_choice(option, command, 0))
        fputs("_unitcover_words ", stdout);
    put_escaped(offer_for_option(option, command).text, ":");
    puts("\"");
}

static void describe_options(const char *pattern, const Command *command)
{
    printf("    %s)\n        specs+=(\n", pattern);
    const Option *option;
    for (int id = 0; (option = next_option(command, &id));) {
        char spelling[64];
        snprintf(spelling, sizeof spelling, "--%s%s", option->name, option->value ? "=" : "");
        describe_option(command, option, spelling);
        if (option->letter)
            describe_option(command, option, (char[]){'-', option->letter, '+', '\0'});
    }
}

static void describe_command(const Command *command)
{
    describe_options(command->name, command);
    if (command->most_operands)
        printf("            \"%s:operand:{_unitcover_words %s%s}\"\n",
               command->most_operands > 1 ? "*" : "1", offer_for_operand(command).text,
               takes_files(command) ? "; _files" : "");
    puts("        ) ;;");
}

void describe_to_zsh(void)
{
    puts("    subcommands=(");
    for (const Command *const *command = commands; *command; command++) {
        printf("        \"%s:", (*command)->name);
        put_escaped((*command)->summary, SPECIAL_IN_QUOTES);
        puts("\"");
    }
    puts("    )\n    case $command in");
    for (const Command *const *command = commands; *command; command++)
        describe_command(*command);
    describe_options("*", default_command);
    puts("            $bare_specs\n        ) ;;\n    esac");
}
