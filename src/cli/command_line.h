/* From the words on the command line to a command and its arguments. */
#pragma once

#include "cli/command.h"

typedef enum { COMMAND_LINE_RUN, COMMAND_LINE_HELP, COMMAND_LINE_VERSION } CommandLineKind;

typedef struct {
    CommandLineKind kind;
    const Command *command; /* NULL if none was named, which stands for default_command */
    Arguments arguments;    /* points into argv */
} CommandLine;

/* Whether or not it succeeds, `command_line` needs command_line_clear(). */
bool command_line_parse(int argc, char **argv, CommandLine *command_line, Error *error);
void command_line_clear(CommandLine *command_line);
