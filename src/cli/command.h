/* The command line. A command is one file and one row of command.c; its help, the man page and
 * the shell completions follow from its description here. */
#pragma once

#include <stdint.h>

#include "base/cancel.h"
#include "base/error.h"
#include "engine/geometry/coord.h"
#include "engine/match/pairing.h"
#include "tui/terminal/display.h"

typedef enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1, /* a bad file, an illegal move, a failed bot */
    STATUS_WRONG_CALL = 2,
} Status;

typedef enum {
    OPTION_ALICE,
    OPTION_BOB,
    OPTION_DIM,
    OPTION_SPACE,
    OPTION_EPSILON,
    OPTION_SEED,
    OPTION_TIMEOUT,
    OPTION_GAMES,
    OPTION_SAVE_WORST,
    OPTION_RADIUS,
    OPTION_COLUMNS,
    OPTION_SKIP_EMPTY,
    OPTION_OPT,
    OPTION_MOVE,
    OPTION_STEPS,
    OPTION_FROM,
    OPTION_TO,
    OPTION_WORKING,
    OPTION_SPEED,
    OPTION_STUDENT,
    OPTION_HOMEWORK,
    OPTION_LESSON,
    OPTION_QUESTIONS,
    OPTION_MAX_BALLS,
    OPTION_RUN,
    OPTION_SIDE,
    OPTION_STUDENTS,
    OPTION_ROSTER,
    OPTION_COLUMN,
    OPTION_REPORT,
    OPTION_OUTPUT,
    OPTION_RECORD,
    OPTION_FORCE,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_GRADESCOPE,
    OPTION_ASCII,
    OPTION_CLICKER,
    OPTION_STEP,
    OPTION_SHORT,
    OPTION_ASPECT,
    OPTION_THEME,
    OPTION_GRAPHICS,
    OPTION_COUNT,
} OptionId;

typedef uint64_t OptionSet;
_Static_assert(OPTION_COUNT <= 64, "an OptionSet has one bit for each option");
#define OPTION(name) (UINT64_C(1) << OPTION_##name)
#define GAME_OPTIONS                                                                               \
    (OPTION(ALICE) | OPTION(BOB) | OPTION(DIM) | OPTION(SPACE) | OPTION(EPSILON) | OPTION(SEED) |  \
     OPTION(TIMEOUT) | OPTION(RECORD) | OPTION(FORCE))
#define DISPLAY_OPTIONS (OPTION(ASCII) | OPTION(ASPECT) | OPTION(THEME) | OPTION(GRAPHICS))

typedef struct {
    const char **items;
    size_t count, capacity;
} Words;

/* What was not given is the option's default, or zero. */
typedef struct {
    const char *text; /* as it was last typed */
    Words all;        /* every text, of an option that may be repeated */
    uint64_t whole;   /* a whole number, or the index of a choice */
    Coord length;
    double real;
} OptionValue;

/* A call, parsed and checked for form. It points into argv. */
typedef struct {
    const struct Command *command; /* NULL if none was named, which stands for default_command */
    bool wants_help, wants_version;
    Words operands;
    OptionSet given;
    OptionValue values[OPTION_COUNT];
    /* The values that many commands share, by name. */
    Pairing pairing;
    DisplayOptions display;
    double timeout, speed;
    const char *output, *record;
    bool force, json, csv;
} Arguments;
#define GIVEN(arguments, name) (((arguments)->given & OPTION(name)) != 0)
#define VALUE(arguments, name) ((arguments)->values[OPTION_##name])

typedef struct Command {
    const char *name;
    const char *operands; /* as in the usage line: "FILE...", "[NAME|FILE]", "" */
    size_t least_operands, most_operands;
    const char *summary;  /* one line */
    const char *about;    /* paragraphs, wrapped to 80 columns */
    const char *examples; /* one command a line */
    OptionSet options, repeatable;
    Status (*run)(const Arguments *arguments);
} Command;

/* Ends with NULL. */
extern const Command *const commands[];
/* What runs when no command is named. It is not a row of `commands`. */
extern const Command *const default_command;

/* A refusal suggests the command that was probably meant. */
const Command *command_find(const char *name, Error *error);

/* Prints the text of --help. NULL stands for the program as a whole. */
void command_print_help(const Command *command);

/* Prints "unitcover: message" to standard error and returns `status`. */
Status command_fail(Status status, const Error *error);
/* Prints a line of a bot's standard error on ours. */
void command_show_line(const char *line);

/* From the first call on, SIGINT, SIGTERM and SIGHUP only set this, and interrupt blocking calls,
 * so that the command can stop its bots and tidy its files. main() then dies of the signal. */
const Cancel *command_interruption(void);
/* Does that dying, if one of them came. */
void command_die_if_interrupted(void);

/* Flushes standard output. After a false there is no use in going on, and nothing to report:
 * main() does that, with status 1. `error` may be NULL. */
bool command_flush_output(Error *error);
