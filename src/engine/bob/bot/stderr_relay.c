#include "engine/bob/bot/stderr_relay.h"

#include "base/text.h"

/* Between two answers. A bot that prints in an endless loop would hide the message about it. */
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
