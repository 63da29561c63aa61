#include "engine/bob/bot/pipes.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"

enum { READ_END, WRITE_END };

/* Between two responses. A bot that prints in an endless loop would hide the message about it. */
enum { MOST_SHOWN = 256 << 10 };

static void show_line(StderrRelay *relay)
{
    if (!relay->show || relay->shown >= MOST_SHOWN)
        return;
    relay->show(relay->line);
    relay->shown += relay->length + 1;
    if (relay->shown >= MOST_SHOWN)
        relay->show("[the rest of the bot's standard error on this move is left out]");
}

static void end_line(StderrRelay *relay)
{
    relay->line[relay->length] = '\0';
    text_clean(relay->line);
    if (relay->line[0] && (relay->line[0] != ' ' || !relay->last_line[0])) {
        text_copy(relay->line_before, sizeof relay->line_before, relay->last_line);
        text_copy(relay->last_line, sizeof relay->last_line, relay->line);
    }
    show_line(relay);
    relay->length = 0;
}

static void add_byte(StderrRelay *relay, char byte)
{
    if (relay->length == sizeof relay->line - 1)
        end_line(relay);
    relay->line[relay->length++] = byte;
}

void stderr_relay_add(StderrRelay *relay, const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        switch (bytes[i]) {
        case '\n': end_line(relay); break;
        case '\r': break;
        case '\t':
        case '\0': add_byte(relay, ' '); break;
        default: add_byte(relay, bytes[i]);
        }
    }
}

void stderr_relay_finish(StderrRelay *relay)
{
    if (relay->length > 0)
        end_line(relay);
}

static void close_descriptor(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* Our end never blocks; the bot's is an ordinary one. */
static bool open_pipe(int our_end, int *ours, int *bots, Error *error)
{
    int ends[2];
    if (pipe(ends) < 0)
        return FAIL(error, "%s", strerror(errno));
    *ours = ends[our_end];
    *bots = ends[!our_end];
    fcntl(*ours, F_SETFD, FD_CLOEXEC);
    fcntl(*bots, F_SETFD, FD_CLOEXEC);
    fcntl(*ours, F_SETFL, O_NONBLOCK);
    return true;
}

bool pipes_open(Pipes *pipes, const char *script, void (*show_stderr)(const char *), Error *error)
{
    memset(pipes, 0, sizeof *pipes);
    pipes->to_bot = pipes->from_bot = pipes->from_stderr = -1;
    pipes->relay.show = show_stderr;
    int streams[] = {-1, -1, -1};
    bool started = open_pipe(WRITE_END, &pipes->to_bot, &streams[STDIN_FILENO], error) &&
                   open_pipe(READ_END, &pipes->from_bot, &streams[STDOUT_FILENO], error) &&
                   open_pipe(READ_END, &pipes->from_stderr, &streams[STDERR_FILENO], error) &&
                   supervisor_start(&pipes->supervisor, script, streams, error);
    pipes->bots_input = streams[STDIN_FILENO];
    close_descriptor(&streams[STDOUT_FILENO]);
    close_descriptor(&streams[STDERR_FILENO]);
    return started;
}

static size_t read_some(int *descriptor, char *bytes, size_t room)
{
    if (*descriptor < 0 || room == 0)
        return 0;
    ssize_t count = read(*descriptor, bytes, room);
    if (count == 0)
        close_descriptor(descriptor);
    return count > 0 ? (size_t)count : 0;
}

static void read_output(Pipes *pipes)
{
    pipes->incoming_length += read_some(&pipes->from_bot, pipes->incoming + pipes->incoming_length,
                                        sizeof pipes->incoming - pipes->incoming_length);
}

/* One read takes all that a pipe of the usual size holds. */
static void read_stderr(Pipes *pipes)
{
    char bytes[PIPES_BUFFER_BYTES];
    stderr_relay_add(&pipes->relay, bytes, read_some(&pipes->from_stderr, bytes, sizeof bytes));
}

static void write_input(Pipes *pipes)
{
    ssize_t count = write(pipes->to_bot, pipes->outgoing, pipes->outgoing_length);
    if (count <= 0)
        return;
    pipes->outgoing_length -= (size_t)count;
    memmove(pipes->outgoing, pipes->outgoing + count, pipes->outgoing_length);
}

void pipes_exchange(Pipes *pipes, double seconds)
{
    enum { INPUT, OUTPUT, STDERR, SUPERVISOR };
    struct pollfd watched[] = {
        [INPUT] = {pipes->outgoing_length ? pipes->to_bot : -1, POLLOUT, 0},
        [OUTPUT] = {pipes->from_bot, POLLIN, 0},
        [STDERR] = {pipes->from_stderr, POLLIN, 0},
        [SUPERVISOR] = {pipes->supervisor.socket, POLLIN, 0},
    };
    if (pipes->ended || poll(watched, COUNT_OF(watched), (int)(seconds * 1000)) <= 0)
        return;
    pipes->ended = watched[SUPERVISOR].revents != 0;
    if (pipes->ended)
        pipes->exit = supervisor_read_exit(&pipes->supervisor);
    if (watched[INPUT].revents)
        write_input(pipes);
    if (watched[OUTPUT].revents || pipes->ended)
        read_output(pipes);
    if (watched[STDERR].revents || pipes->ended)
        read_stderr(pipes);
}

size_t pipes_unread(const Pipes *pipes)
{
    int in_pipe = 0;
    ioctl(pipes->bots_input, FIONREAD, &in_pipe);
    return pipes->outgoing_length + (size_t)in_pipe;
}

void pipes_close_input(Pipes *pipes)
{
    close_descriptor(&pipes->to_bot);
}

void pipes_close(Pipes *pipes)
{
    supervisor_stop(&pipes->supervisor);
    read_stderr(pipes);
    stderr_relay_finish(&pipes->relay);
    close_descriptor(&pipes->to_bot);
    close_descriptor(&pipes->bots_input);
    close_descriptor(&pipes->from_bot);
    close_descriptor(&pipes->from_stderr);
}
