#include "tui/terminal/input.h"

#include <errno.h>
#include <limits.h>
#include <math.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"

/* Only a pause tells the Escape key from the start of a sequence. Once a sequence has begun, a slow
 * connection is given more time for the rest. */
#define ESCAPE_SECONDS 0.03
#define SEQUENCE_SECONDS 0.5

typedef enum { GOT_BYTE, TIMED_OUT, INTERRUPTED } Outcome;

static int milliseconds_until(double deadline)
{
    double left = ceil((deadline - clock_seconds()) * 1000);
    return left > INT_MAX ? -1 : (int)fmax(left, 0);
}

static Outcome read_byte(Input *input, int wake, double deadline)
{
    struct pollfd sources[] = {{.fd = STDIN_FILENO, .events = POLLIN},
                               {.fd = wake, .events = POLLIN}};
    int ready = poll(sources, 2, milliseconds_until(deadline));
    if (ready == 0)
        return TIMED_OUT;
    if (ready < 0 || !sources[0].revents)
        return INTERRUPTED;

    ssize_t got = read(STDIN_FILENO, &input->bytes[input->count], 1);
    if (got != 1) {
        input->closed = got == 0 || (errno != EINTR && errno != EAGAIN);
        return INTERRUPTED;
    }
    input->bytes[++input->count] = '\0';
    bool lone_escape = strcmp(input->bytes, ESC) == 0;
    input->give_up_at = clock_seconds() + (lone_escape ? ESCAPE_SECONDS : SEQUENCE_SECONDS);
    return GOT_BYTE;
}

static Message take_message(Input *input, bool final)
{
    if (input->count == 0)
        return (Message){.kind = MESSAGE_INCOMPLETE};
    Message message =
        decode_message(input->bytes, input->count, final || input->count == SEQUENCE_LIMIT);
    input->count -= message.length;
    memmove(input->bytes, input->bytes + message.length, input->count + 1);
    if (message.length > 0)
        input->give_up_at = clock_seconds() + ESCAPE_SECONDS;
    return message;
}

Message input_read(Input *input, int wake, double deadline)
{
    for (;;) {
        Message message = take_message(input, false);
        if (message.kind != MESSAGE_INCOMPLETE)
            return message;
        bool giving_up = input->count > 0 && input->give_up_at <= deadline;
        Outcome outcome = read_byte(input, wake, giving_up ? input->give_up_at : deadline);
        if (outcome != GOT_BYTE)
            return take_message(input, giving_up && outcome == TIMED_OUT);
    }
}
