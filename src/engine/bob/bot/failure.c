#include "engine/bob/bot/failure.h"

#include <signal.h>
#include <string.h>

#include "engine/bob/bot/pipes.h"
#include "engine/geometry/coord.h"

/* How a shell reports on the command that it ran. */
enum { SHELL_CANNOT_RUN = 126, SHELL_NOT_FOUND = 127, SHELL_SIGNAL_BASE = 128 };

void failure_of_silence(Silence silence, double timeout, Error *error)
{
    static const char *const causes[] = {
        [SILENCE_BUSY] = "it is slow or stuck in a loop; --timeout gives it longer",
        [SILENCE_WAITING] = "it is waiting for more input, so it probably did not flush its "
                            "output, or reads ahead before it answers",
        [SILENCE_NOT_READING] = "it is not reading its standard input: it is slow to start, or "
                                "stuck; --timeout gives it longer",
        [SILENCE_LINE_UNENDED] = "it began a line; end each answer with a newline, and flush",
        [SILENCE_OUTPUT_CLOSED] = "it has closed its standard output",
    };
    error_set(error, "the bot gave no answer within %s s: %s",
              coord_text(coord_from_double(timeout)).text, causes[silence]);
}

/* For a command that a signal killed, the shell exits with 128 + the signal. A bot may exit with
 * such a status too, but then the shell does not print the signal's name. */
static int signal_reported_by_shell(int code, StderrRelay *relay)
{
    int number = code - SHELL_SIGNAL_BASE;
    bool is_reported = number > 0 && number < NSIG && number != SIGINT;
    if (!is_reported || !strstr(relay->last_line, strsignal(number)))
        return 0;
    text_copy(relay->last_line, sizeof relay->last_line, relay->line_before);
    return number;
}

void failure_of_exit(BotExit end, StderrRelay *relay, Error *error)
{
    int code = end.code, number = end.signal ? end.signal : signal_reported_by_shell(code, relay);
    if (number)
        error_set(error, "the bot crashed with signal %d (%s)", number, strsignal(number));
    else if (code == SHELL_NOT_FOUND && relay->last_line[0])
        error_set(error, "the bot exited with status %d: a command or a library was not found",
                  code);
    else if (code == SHELL_CANNOT_RUN && relay->last_line[0])
        error_set(error, "the bot exited with status %d: a command could not be run", code);
    else if (code != 0)
        error_set(error, "the bot exited with status %d", code);
    else
        error_set(error, "the bot exited before the game was over; it must read and "
                         "answer until 'end'");
}

void failure_of_flood(bool has_lines, Error *error)
{
    error_set(error, "the bot floods its output: %d KiB %s", PIPES_BUFFER_KIB,
              has_lines ? "that nobody asked for; only a 'point' line takes an answer"
                        : "without a whole answer; it may be printing in an endless loop");
}
