/* The text of --help, made from the tables of commands, options and players. */
#pragma once

#include "cli/command.h"

/* NULL stands for the program as a whole. */
void help_text_print(const Command *command);
