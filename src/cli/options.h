/* Every option, described once: for the parser, --help, the man page and the completions. Each
 * command also takes -h and --help, and the bare program --version; those have no row. */
#pragma once

#include "cli/command.h"

/* What a shell should offer for an option's value. */
typedef enum {
    COMPLETE_NOTHING, /* a number or free text, or no value at all */
    COMPLETE_ALICE,   /* the names in alice_types */
    COMPLETE_BOB,     /* the names in bob_types */
    COMPLETE_CHOICE,  /* the option's `choices` */
    COMPLETE_FILE,
    COMPLETE_FOLDER,
} Completion;

typedef struct {
    const char *name;  /* without its dashes */
    const char *value; /* its name in help, "FILE"; NULL if it takes none */
    const char *help;  /* one phrase, without the choices or the players' names */
    Completion completion;
    const char *const *choices; /* ends with NULL */
    char letter;                /* its short form, or 0 */
} Option;

extern const Option option_table[OPTION_COUNT];

static inline OptionSet option_bit(int id)
{
    return UINT64_C(1) << id;
}

/* Choice `i` of an option that completes to players or choices; NULL past the last. A person is a
 * choice only for a full-screen command. `command` may be NULL. */
const char *option_choice(const Option *option, const Command *command, size_t i);
/* Appends them all: "auto, dark or light". */
void option_append_choices(const Option *option, const Command *command, char *buffer, size_t size);

/* Its help in full, with the choices. */
typedef struct {
    char text[512];
} OptionHelp;
OptionHelp option_help(const Option *option, const Command *command);
