#include <stdio.h>
#include <string.h>

#include "describe.h"
#include "engine/alice/alice.h"
#include "engine/bob/bob.h"

/* Whole lines of roff that print `text`, with minus signs and quotes that can be pasted. */
static void put_lines(const char *text)
{
    bool starts_line = true;
    for (; *text; text++) {
        if (starts_line && strchr(".\n", *text))
            fputs(*text == '.' ? "\\&" : ".sp", stdout);
        switch (*text) {
        case '\\': fputs("\\e", stdout); break;
        case '-': fputs("\\-", stdout); break;
        case '\'': fputs("\\(aq", stdout); break;
        default: putchar(*text);
        }
        starts_line = *text == '\n';
    }
    if (!starts_line)
        putchar('\n');
}

static void describe_option(const Command *command, const Option *option)
{
    fputs(".TP\n\\fB", stdout);
    if (option->letter)
        printf("\\-%c, ", option->letter);
    fputs("\\-\\-", stdout);
    put_escaped(option->name, "-");
    printf("\\fR%s\\fI%s\\fR\n", option->value ? " " : "", option->value ? option->value : "");
    put_lines(option_help(option, command).text);
}

static void describe_options(const Command *command)
{
    const Option *option;
    for (int id = 0; (option = next_option(command, &id));)
        describe_option(command, option);
}

static void describe_command(const Command *command)
{
    printf(".SS \"unitcover %s%s%s\"\n", command->name, *command->operands ? " " : "",
           command->operands);
    put_lines(command->about);
    describe_options(command);
    puts(".PP\n.RS 4\n.EX");
    put_lines(command->examples);
    puts(".EE\n.nh\n.RE"); /* .EE turns hyphenation back on */
}

static void describe_player(const char *name, const char *summary)
{
    fputs(".TP\n.B ", stdout);
    put_lines(name);
    put_lines(summary);
}

void describe_to_man(void)
{
    describe_options(default_command);
    puts(".SH COMMANDS");
    for (const Command *const *command = commands; *command; command++)
        describe_command(*command);
    puts(".SH PLAYERS\n.SS Alice");
    for (const AliceType *const *alice = alice_types; *alice; alice++)
        describe_player((*alice)->name, (*alice)->summary);
    puts(".SS Bob");
    for (const BobType *const *bob = bob_types; *bob; bob++)
        describe_player((*bob)->name, (*bob)->summary);
}
