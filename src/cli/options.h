/* Every option, described once: for the parser, --help, the man page and the completions. Each
 * command also takes -h and --help, and the bare program --version; those have no row. */
#pragma once

#include "cli/command.h"
#include "course/quiz/quiz.h"

/* What an option's value is: how it is read, and what a shell offers for it. */
typedef enum {
    VALUE_TEXT, /* free text, or no value at all */
    VALUE_WHOLE,
    VALUE_REAL,
    VALUE_LENGTH,
    VALUE_CHOICE, /* one of the `choices` */
    VALUE_NAME,   /* text, for which the `choices` are only offered */
    VALUE_ALICE,
    VALUE_BOB,
    VALUE_FILE,
    VALUE_FOLDER,
} ValueKind;

typedef struct {
    const char *name;  /* without its dashes */
    const char *value; /* its name in help, "FILE"; NULL if it takes none */
    const char *help;  /* one phrase, without the choices or the players' names */
    ValueKind kind;
    double least, most;         /* of a whole or a real number */
    const char *const *choices; /* ends with NULL */
    OptionValue unset;          /* the default */
    OptionSet excludes;         /* later options that cannot be given with it */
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

/* Its help in full, with the choices. */
typedef struct {
    char text[512];
} OptionHelp;
OptionHelp option_help(const Option *option, const Command *command);

/* `text` is NULL for an option without a value, and is not copied. A refusal says what it takes. */
bool option_read(const Option *option, const char *text, OptionValue *value, Error *error);
/* The terms with which `quiz` sets a quiz, and `mark` asks for it. `student` is NULL for practice.
 */
bool options_read_quiz(const Arguments *arguments, const char *student, QuizTerms *terms,
                       Error *error);
