/* From the words on the command line to a command and its arguments. */
#pragma once

#include "cli/command.h"

typedef enum { CALL_RUN, CALL_HELP, CALL_VERSION } CallKind;

typedef struct {
    CallKind kind;
    const Command *command; /* NULL if none was named, which stands for default_command */
    Arguments arguments;    /* points into argv */
} Call;

/* Whether or not it succeeds, `call` needs call_clear(). */
bool call_parse(int argc, char **argv, Call *call, Error *error);
void call_clear(Call *call);
