#include "tui/terminal/input.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/select.h>
#include <unistd.h>

#include "base/clock.h"

/* Only a pause tells the Escape key from the start of a sequence. Once a sequence has begun, a slow
 * connection is given more time for the rest. */
#define ESCAPE_SECONDS 0.03
#define SEQUENCE_SECONDS 0.5
#define REPORT_SECONDS 1.5
/* What can follow the ESC of a report. */
#define REPORT_STARTS "[]_P"

typedef enum { GOT_BYTE, TIMED_OUT, INTERRUPTED } Outcome;

/* Not poll(), which on macOS does not work with every terminal. */
static Outcome await_byte(int wake, double deadline)
{
    fd_set sources;
    FD_ZERO(&sources);
    FD_SET(STDIN_FILENO, &sources);
    if (wake >= 0)
        FD_SET(wake, &sources);
    double left = fmax(deadline - clock_seconds(), 0), seconds = floor(fmin(left, 1e6));
    struct timeval timeout = {(time_t)seconds, (suseconds_t)(fmin(left - seconds, 1) * 999999)};
    int ready = select((wake > STDIN_FILENO ? wake : STDIN_FILENO) + 1, &sources, NULL, NULL,
                       isinf(left) ? NULL : &timeout);
    if (ready == 0)
        return TIMED_OUT;
    return ready > 0 && FD_ISSET(STDIN_FILENO, &sources) ? GOT_BYTE : INTERRUPTED;
}

static Outcome read_byte(Input *input, int wake, double deadline)
{
    Outcome outcome = await_byte(wake, deadline);
    if (outcome != GOT_BYTE)
        return outcome;
    /* A sequence that is too long loses its middle, so that its end is still found. */
    if (input->count == SEQUENCE_LIMIT) {
        input->bytes[SEQUENCE_LIMIT / 2] = input->bytes[SEQUENCE_LIMIT - 1];
        input->count = SEQUENCE_LIMIT / 2 + 1;
        input->bytes[input->count] = '\0';
    }
    ssize_t got = read(STDIN_FILENO, &input->bytes[input->count], 1);
    if (got != 1) {
        input->closed = got == 0 || (errno != EINTR && errno != EAGAIN);
        return INTERRUPTED;
    }
    input->bytes[++input->count] = '\0';
    input->last_byte_at = clock_seconds();
    return GOT_BYTE;
}

static Message take_message(Input *input, bool final)
{
    if (input->count == 0)
        return (Message){.kind = MESSAGE_INCOMPLETE};
    bool was_escape = input->paused && input->count == 2 && !strchr(REPORT_STARTS, input->bytes[1]);
    Message message = was_escape ? decode_message(ESC, 1, true)
                                 : decode_message(input->bytes, input->count, final);
    input->count -= message.length;
    memmove(input->bytes, input->bytes + message.length, input->count + 1);
    if (message.length > 0)
        input->paused = false;
    return message;
}

static bool has_lone_escape(const Input *input)
{
    return input->count == 1 && input->bytes[0] == '\033';
}

/* How long after its last byte the rest of a sequence is still expected. */
static double patience(const Input *input, bool report_due)
{
    if (input->count == 0)
        return INFINITY;
    if (has_lone_escape(input))
        return input->paused ? SEQUENCE_SECONDS : ESCAPE_SECONDS;
    return report_due ? REPORT_SECONDS : SEQUENCE_SECONDS;
}

Message input_read(Input *input, int wake, double deadline, bool report_due)
{
    for (;;) {
        Message message = take_message(input, false);
        if (message.kind != MESSAGE_INCOMPLETE)
            return message;
        double give_up_at = input->last_byte_at + patience(input, report_due);
        Outcome outcome = read_byte(input, wake, fmin(give_up_at, deadline));
        if (outcome == GOT_BYTE)
            continue;
        if (outcome == INTERRUPTED || give_up_at > deadline)
            return message;
        if (!report_due || !has_lone_escape(input) || input->paused)
            return take_message(input, true);
        input->paused = true;
    }
}
