/* describe_unitcover man|keys|bash|zsh|fish < TEMPLATE: fills in the line that holds @TABLES@. */
#include <stdio.h>
#include <string.h>

#include "base/array.h"
#include "describe.h"

static int fill_template(void (*describe)(void))
{
    char line[1024];
    while (fgets(line, sizeof line, stdin)) {
        if (strstr(line, "@TABLES@"))
            describe();
        else
            fputs(line, stdout);
    }
    Error error;
    return (int)(command_flush_output(&error) ? STATUS_DONE : command_fail(STATUS_FAILED, &error));
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*describe)(void);
    } languages[] = {
        {"man", describe_to_man}, {"keys", describe_keys},    {"bash", describe_to_bash},
        {"zsh", describe_to_zsh}, {"fish", describe_to_fish},
    };
    for (size_t i = 0; argc == 2 && i < COUNT_OF(languages); i++)
        if (strcmp(argv[1], languages[i].name) == 0)
            return fill_template(languages[i].describe);
    fputs("usage: describe_unitcover man|keys|bash|zsh|fish < TEMPLATE\n", stderr);
    return STATUS_WRONG_CALL;
}
