#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "course/lesson/puzzle.h"
#include "describe.h"

const Option *next_option(const Command *command, int *id)
{
    while (*id < OPTION_COUNT && !(command->options & option_bit(*id)))
        ++*id;
    return *id < OPTION_COUNT ? &option_table[(*id)++] : NULL;
}

bool is_repeatable(const Command *command, const Option *option)
{
    return command->repeatable & option_bit((int)(option - option_table));
}

static void offer_word(Completions *offer, const char *word)
{
    text_append(offer->text, sizeof offer->text, "%s%s", offer->text[0] ? " " : "", word);
}

Completions offer_for_option(const Option *option, const Command *command)
{
    Completions offer = {""};
    for (size_t i = 0; option_choice(option, command, i); i++)
        offer_word(&offer, option_choice(option, command, i));
    return offer;
}

Completions offer_commands(void)
{
    Completions offer = {""};
    for (const Command *const *command = commands; *command; command++)
        offer_word(&offer, (*command)->name);
    return offer;
}

Completions offer_for_operand(const Command *command)
{
    if (strstr(command->operands, "COMMAND"))
        return offer_commands();
    Completions offer = {""};
    if (strcmp(command->name, "puzzle") == 0)
        for (size_t i = 0; puzzle_name(i); i++)
            offer_word(&offer, puzzle_name(i));
    else if (strstr(command->operands, "NAME"))
        for (const char *const *name = lesson_names; *name; name++)
            offer_word(&offer, *name);
    return offer;
}

bool takes_files(const Command *command)
{
    return strstr(command->operands, "FILE") || strstr(command->operands, "PATH");
}

void put_escaped(const char *text, const char *special)
{
    for (; *text; text++)
        printf("%s%c", strchr(special, *text) ? "\\" : "", *text);
}
