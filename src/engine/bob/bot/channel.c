#include "engine/bob/bot/channel.h"

#include <inttypes.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "engine/bob/bot/pipes.h"
#include "engine/bob/bot/start_fault.h"
#include "engine/bob/bot/supervisor.h"
#include "engine/geometry/coord.h"

/* In seconds: between looks at the clock and at `cancel`; for a bot to show what it is doing; and
 * for it to exit after the game. */
#define POLL_TIME 0.02
#define SHORT_WAIT 0.25
#define EXIT_TIME 1.0

struct Channel {
    Pipes pipes;
    const Cancel *cancel;
    Side side;
    double timeout;
    char command[PLAYER_NAME_SIZE];
    bool has_responded;
    char line[PIPES_BUFFER_BYTES];
};

typedef bool Goal(const Pipes *pipes);

typedef enum { WAIT_REACHED, WAIT_ENDED, WAIT_FLOODED, WAIT_CANCELLED, WAIT_TIMED_OUT } Wait;

/* Blank lines stay in the buffer until a line follows, so that a flood of them fills it too. */
static const char *line_start(const Pipes *pipes)
{
    const char *start = pipes->incoming, *end = start + pipes->incoming_length;
    while (start < end && *start && strchr(" \t\r\n", *start))
        start++;
    return start;
}

static const char *line_end(const Pipes *pipes)
{
    const char *start = line_start(pipes);
    return memchr(start, '\n', pipes->incoming_length - (size_t)(start - pipes->incoming));
}

static bool all_sent(const Pipes *pipes)
{
    return pipes->outgoing_length == 0;
}

static bool has_line(const Pipes *pipes)
{
    return line_end(pipes) != NULL;
}

static bool has_response(const Pipes *pipes)
{
    return all_sent(pipes) && has_line(pipes);
}

static bool all_read_or_responded(const Pipes *pipes)
{
    return has_line(pipes) || pipes_unread(pipes) == 0;
}

static bool has_ended(const Pipes *pipes)
{
    return pipes->ended;
}

/* The clock starts again whenever the bot has read more: thousands of covered points may stand
 * before a question, and they are not its time for thinking. */
static Wait wait_for(Channel *channel, Goal *reached, double seconds)
{
    Pipes *pipes = &channel->pipes;
    size_t unread = SIZE_MAX;
    double waited = 0, last_look = clock_seconds();
    while (!reached(pipes)) {
        if (pipes->ended)
            return WAIT_ENDED;
        if (pipes->incoming_length == sizeof pipes->incoming)
            return WAIT_FLOODED;
        if (cancel_requested(channel->cancel))
            return WAIT_CANCELLED;
        if (waited >= seconds)
            return WAIT_TIMED_OUT;
        pipes_exchange(pipes, POLL_TIME);
        double passed = clock_seconds() - last_look;
        if (passed >= POLL_TIME) {
            size_t before = unread;
            unread = pipes_unread(pipes);
            /* A long gap means that we were suspended, which is no fault of the bot. */
            waited = unread < before ? 0 : waited + fmin(passed, SHORT_WAIT);
            last_look += passed;
        }
    }
    return WAIT_REACHED;
}

/* Tells a bot that believes it has responded from one that is still at work: the first takes a
 * further byte at once. */
static bool is_waiting_for_input(Channel *channel)
{
    Pipes *pipes = &channel->pipes;
    pipes->outgoing[pipes->outgoing_length++] = ' ';
    if (wait_for(channel, all_read_or_responded, SHORT_WAIT) != WAIT_REACHED)
        return false;
    pipes_exchange(pipes, 0);
    return !has_line(pipes);
}

/* What a bot was found doing when its time ran out. */
typedef enum {
    SILENCE_BUSY,
    SILENCE_WAITING, /* for more input */
    SILENCE_NOT_READING,
    SILENCE_LINE_UNENDED,
    SILENCE_OUTPUT_CLOSED,
} Silence;

/* How a shell reports on the command that it ran. */
enum { SHELL_CANNOT_RUN = 126, SHELL_NOT_FOUND = 127, SHELL_SIGNAL_BASE = 128 };

static void failure_of_silence(Silence silence, double timeout, Error *error)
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

/* If the relay's last line is the shell's report of a crash, the line before takes its place. */
static void failure_of_exit(Side side, BotExit end, StderrRelay *relay, Error *error)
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
        error_set(error, "the bot exited before the game was over; it must %s",
                  side == SIDE_BOB ? "read and answer until 'end'"
                                   : "print the line 'end' after its last point");
}

/* A full buffer holds either lines that nobody asked for, or no line at all. */
static void failure_of_flood(Side side, bool has_lines, Error *error)
{
    const char *unasked = side == SIDE_BOB
                              ? "that nobody asked for; only a 'point' line takes an answer"
                              : "that nobody asked for; read a line before each point";
    error_set(error, "the bot floods its output: %d KiB %s", PIPES_BUFFER_KIB,
              has_lines ? unasked
                        : "without a whole answer; it may be printing in an endless loop");
}

static Silence kind_of_silence(Channel *channel)
{
    const Pipes *pipes = &channel->pipes;
    if (pipes->from_bot < 0)
        return SILENCE_OUTPUT_CLOSED;
    if (pipes_unread(pipes) > 0)
        return SILENCE_NOT_READING;
    if (line_start(pipes) < pipes->incoming + pipes->incoming_length)
        return SILENCE_LINE_UNENDED;
    return is_waiting_for_input(channel) ? SILENCE_WAITING : SILENCE_BUSY;
}

static bool await(Channel *channel, Goal *reached, Error *error)
{
    Pipes *pipes = &channel->pipes;
    Wait outcome = wait_for(channel, reached, channel->timeout);
    if (outcome == WAIT_REACHED)
        return true;
    if (outcome == WAIT_CANCELLED)
        return FAIL(error, "interrupted");
    stderr_relay_finish(&pipes->relay);
    if (!channel->has_responded &&
        start_fault_find(channel->command, pipes->relay.last_line, error))
        return false;
    if (outcome == WAIT_ENDED)
        failure_of_exit(channel->side, pipes->exit, &pipes->relay, error);
    else if (outcome == WAIT_FLOODED)
        failure_of_flood(channel->side, has_line(pipes), error);
    else
        failure_of_silence(kind_of_silence(channel), channel->timeout, error);
    if (pipes->relay.last_line[0] && error)
        error_set(error, "%s; it last said '%s'", error->message, pipes->relay.last_line);
    return false;
}

static const char *take_line(Channel *channel)
{
    Pipes *pipes = &channel->pipes;
    const char *start = line_start(pipes), *end = line_end(pipes);
    size_t length = (size_t)(end - start) - (end[-1] == '\r');
    for (size_t i = 0; i < length; i++)
        channel->line[i] = (char)(start[i] ? start[i] : '?');
    channel->line[length] = '\0';
    pipes->incoming_length -= (size_t)(end + 1 - pipes->incoming);
    memmove(pipes->incoming, end + 1, pipes->incoming_length);
    pipes->relay.shown = 0;
    channel->has_responded = true;
    bool has_byte_order_mark = text_starts_with(channel->line, "\xEF\xBB\xBF");
    return channel->line + (has_byte_order_mark ? 3 : 0);
}

Channel *channel_open(const Settings *settings, Side side, const BobOptions *options, Error *error)
{
    Channel *channel = malloc(sizeof *channel);
    if (!channel) {
        error_no_memory(error);
        return NULL;
    }
    const Space *space = &settings->space;
    const char *command = (side == SIDE_BOB ? settings->bob : settings->alice) + strlen(BOT_PREFIX);
    char script[2 * PLAYER_NAME_SIZE], greeting[32];
    snprintf(script, sizeof script, "export UNITCOVER_RADIUS=%s UNITCOVER_SEED=%" PRIu64 "; %s",
             coord_text(space->radius).text, settings->seed, command);
    snprintf(greeting, sizeof greeting, "game %s %d\n", space_kind_name(space->kind), space->dim);
    text_copy(channel->command, sizeof channel->command, command);
    channel->side = side;
    channel->has_responded = false;
    channel->cancel = options->cancel;
    channel->timeout = options->timeout > 0 ? options->timeout : BOB_DEFAULT_TIMEOUT;
    if (pipes_open(&channel->pipes, script, options->show_bot_stderr, error) &&
        channel_send(channel, greeting, error))
        return channel;
    error_prefix(error, "cannot start the bot");
    channel_close(channel);
    return NULL;
}

void channel_close(Channel *channel)
{
    if (channel)
        pipes_close(&channel->pipes);
    free(channel);
}

bool channel_send(Channel *channel, const char *text, Error *error)
{
    Pipes *pipes = &channel->pipes;
    for (; *text; text++) {
        if (pipes->outgoing_length == sizeof pipes->outgoing && !await(channel, all_sent, error))
            return false;
        pipes->outgoing[pipes->outgoing_length++] = *text;
    }
    return true;
}

bool channel_send_place(Channel *channel, const char *word, const Space *space, const Coord *place,
                        Error *error)
{
    char line[sizeof "covered\n" + MAX_DIM * (COORD_TEXT_SIZE + 1)];
    char *end = stpcpy(line, word);
    for (int i = 0; i < space->dim; i++) {
        *end++ = ' ';
        end += coord_format(place[i], end);
    }
    stpcpy(end, "\n");
    return channel_send(channel, line, error);
}

/* An Alice with fixed points may print them all, and exit without reading. */
const char *channel_receive(Channel *channel, Error *error)
{
    Goal *goal = channel->side == SIDE_BOB ? has_response : has_line;
    return await(channel, goal, error) ? take_line(channel) : NULL;
}

bool channel_has_more(Channel *channel)
{
    return wait_for(channel, has_line, SHORT_WAIT) == WAIT_REACHED;
}

const char *channel_finish(Channel *channel)
{
    if (wait_for(channel, all_sent, channel->timeout) == WAIT_REACHED) {
        pipes_close_input(&channel->pipes);
        wait_for(channel, has_ended, EXIT_TIME);
    }
    return has_line(&channel->pipes) ? take_line(channel) : NULL;
}
