#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "cli/command_line.h"
#include "cli/help_text.h"

/* Otherwise the first file opened would take a closed stream's number, and its output with it.
 * Each is opened the wrong way round, so that using it still fails. */
static void occupy_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

static Status answer(const CommandLine *command_line)
{
    switch (command_line->kind) {
    case COMMAND_LINE_RUN:
        return (command_line->command ? command_line->command : default_command)
            ->run(&command_line->arguments);
    case COMMAND_LINE_HELP: help_text_print(command_line->command); break;
    case COMMAND_LINE_VERSION: puts("unitcover " UNITCOVER_VERSION); break;
    }
    return STATUS_DONE;
}

static Status refuse(const CommandLine *command_line, const Error *error)
{
    command_fail(STATUS_WRONG_CALL, error);
    fprintf(stderr, "Try 'unitcover %s%s--help'.\n",
            command_line->command ? command_line->command->name : "",
            command_line->command ? " " : "");
    return STATUS_WRONG_CALL;
}

int main(int argc, char **argv)
{
    /* Not LC_ALL: a decimal comma must change no file and no result. */
    setlocale(LC_CTYPE, "");
    /* A closed pipe or a limit on file size then fails the write, which can be reported. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    occupy_closed_streams();

    CommandLine command_line;
    Error error;
    Status status = command_line_parse(argc, argv, &command_line, &error)
                        ? answer(&command_line)
                        : refuse(&command_line, &error);
    command_line_clear(&command_line);

    command_die_if_interrupted();
    if (!command_flush_output(&error))
        status = command_fail(STATUS_FAILED, &error);
    return (int)status;
}
