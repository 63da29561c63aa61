/* unitcover help, and --help: made from the tables of commands, options and players. */
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "cli/options.h"
#include "cli/output/wrap.h"

#define OPTION_INDENT 22
#define COMMAND_INDENT 14

static void print_option(const Option *option, const Command *command)
{
    char lead[64] = "  ";
    if (option->letter)
        text_append(lead, sizeof lead, "-%c, ", option->letter);
    text_append(lead, sizeof lead, "--%s", option->name);
    if (option->value)
        text_append(lead, sizeof lead, " %s", option->value);
    wrap_print(lead, OPTION_INDENT, option_help(option, command).text);
}

static void print_options(const Command *command)
{
    puts("\nOptions:");
    for (int id = 0; id < OPTION_COUNT; id++)
        if (command->options & option_bit(id))
            print_option(&option_table[id], command);
    wrap_print("  -h, --help", OPTION_INDENT, "show this help");
}

/* Never wrapped, so that each can be pasted. */
static void print_examples(const char *examples)
{
    puts("\nExamples:");
    while (*examples) {
        size_t length = strcspn(examples, "\n");
        printf("  %.*s\n", (int)length, examples);
        examples += length + (examples[length] != '\0');
    }
}

static void print_overview(void)
{
    puts("Usage: unitcover [COMMAND] [OPTION]...\n");
    wrap_print("", 0,
               "A game that teaches lower-bound proofs by letting you lose to them. Alice shows "
               "points, and Bob must cover each at once with a unit ball. In the end she covers "
               "them all with one. With no command, unitcover opens its menu.");
    puts("\nCommands:");
    for (const Command *const *command = commands; *command; command++)
        wrap_print(text_phrase("  %s", (*command)->name).text, COMMAND_INDENT, (*command)->summary);
    print_options(default_command);
    wrap_print("  --version", OPTION_INDENT, "show the version");
    print_examples("unitcover\n"
                   "unitcover lesson rules\n"
                   "unitcover run --alice hemisphere --dim 5\n"
                   "unitcover help play");
}

void command_print_help(const Command *command)
{
    if (!command) {
        print_overview();
        return;
    }
    printf("Usage: unitcover %s%s%s%s\n\n", command->name, *command->operands ? " " : "",
           command->operands, command->options ? " [OPTION]..." : "");
    wrap_print("", 0, command->about);
    print_options(command);
    print_examples(command->examples);
}

static Status run_help(const Arguments *arguments)
{
    Error error;
    const Command *command = NULL;
    if (arguments->operands.count &&
        !(command = command_find(arguments->operands.items[0], &error)))
        return command_fail(STATUS_WRONG_CALL, &error);
    command_print_help(command);
    return STATUS_DONE;
}

const Command help_command = {
    .name = "help",
    .operands = "[COMMAND]",
    .most_operands = 1,
    .summary = "explain a command, with examples",
    .about = "Lists the commands, or explains one of them.",
    .examples = "unitcover help\n"
                "unitcover help tournament\n",
    .run = run_help,
};
