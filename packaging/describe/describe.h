/* Describes the command line to man and to the shells, from the program's own tables. */
#pragma once

#include "cli/options.h"

/* Each prints the part that its template leaves open. */
void describe_to_man(void);
void describe_to_bash(void);
void describe_to_zsh(void);
void describe_to_fish(void);
/* For docs/keys.md, from the table of actions. */
void describe_keys(void);

/* The command's next option from row `*id` on, or NULL. `*id` starts as 0. */
const Option *next_option(const Command *command, int *id);
bool is_repeatable(const Command *command, const Option *option);

/* What a shell should offer: words with spaces between them, which need no quoting. */
typedef struct {
    char text[2048];
} Completions;
Completions offer_commands(void);
Completions offer_for_option(const Option *option, const Command *command);
Completions offer_for_operand(const Command *command);
bool takes_files(const Command *command);

/* Prints `text` with a backslash before each character that is in `special`. */
void put_escaped(const char *text, const char *special);
