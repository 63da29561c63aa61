#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#include "cli/call.h"
#include "cli/help.h"

/* Otherwise the first file opened would take a closed stream's number, and its output with it.
 * Each is opened the wrong way round, so that using it still fails. */
static void occupy_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

static Status answer(const Call *call)
{
    switch (call->kind) {
    case CALL_RUN: return (call->command ? call->command : default_command)->run(&call->arguments);
    case CALL_HELP: help_print(call->command); break;
    case CALL_VERSION: puts("unitcover " UNITCOVER_VERSION); break;
    }
    return STATUS_DONE;
}

static Status refuse(const Call *call, const Error *error)
{
    command_fail(STATUS_WRONG_CALL, error);
    fprintf(stderr, "Try 'unitcover %s%s--help'.\n", call->command ? call->command->name : "",
            call->command ? " " : "");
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

    Call call;
    Error error;
    Status status = call_parse(argc, argv, &call, &error) ? answer(&call) : refuse(&call, &error);
    call_clear(&call);

    command_die_if_interrupted();
    if (!command_flush_output(&error))
        status = command_fail(STATUS_FAILED, &error);
    return (int)status;
}
