#include "tui/terminal/handshake.h"

#include "base/clock.h"
#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

#define ASK_IDENTITY ESC "[c"
/* An open question makes the Escape key slow, so it must not stay open for ever. */
#define OPEN_SECONDS 10

void handshake_ask(Handshake *handshake, const char *sequences, double seconds)
{
    tty_send(sequences);
    tty_send(ASK_IDENTITY);
    handshake->open = handshake_is_open(handshake) ? handshake->open + 1 : 1;
    handshake->asked_at = clock_seconds();
    handshake->late_at = handshake->asked_at + seconds;
}

void handshake_close_batch(Handshake *handshake)
{
    if (handshake->open > 0)
        handshake->open--;
    handshake->answered = true;
}

bool handshake_is_open(const Handshake *handshake)
{
    return handshake->open > 0 && clock_seconds() < handshake->asked_at + OPEN_SECONDS;
}

bool handshake_shows_backlog(Handshake *handshake)
{
    if (handshake->open > 0 && clock_seconds() >= handshake->late_at)
        handshake->answered = false;
    return handshake->open > 0 && handshake->answered;
}
