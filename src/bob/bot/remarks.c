#include "bob/bot/remarks.h"

#include <stdio.h>

#include "base/text.h"

/* Between two answers. A bot that prints in an endless loop would bury the message about it. */
enum { MOST_SHOWN = 256 << 10 };

static void show_line(Remarks *remarks)
{
    if (remarks->hidden || remarks->shown >= MOST_SHOWN)
        return;
    fprintf(stderr, "%s\n", remarks->line);
    remarks->shown += remarks->length + 1;
    if (remarks->shown >= MOST_SHOWN)
        fputs("[the bot's further remarks on this move are left out]\n", stderr);
}

static void end_line(Remarks *remarks)
{
    remarks->line[remarks->length] = '\0';
    text_clean(remarks->line);
    if (remarks->line[0] && (remarks->line[0] != ' ' || !remarks->last_words[0]))
        text_copy(remarks->last_words, sizeof remarks->last_words, remarks->line);
    show_line(remarks);
    remarks->length = 0;
}

static void add_byte(Remarks *remarks, char byte)
{
    if (remarks->length == sizeof remarks->line - 1)
        end_line(remarks);
    remarks->line[remarks->length++] = byte;
}

void remarks_add(Remarks *remarks, const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        switch (bytes[i]) {
        case '\n': end_line(remarks); break;
        case '\r': break;
        case '\t':
        case '\0': add_byte(remarks, ' '); break;
        default: add_byte(remarks, bytes[i]);
        }
    }
}

void remarks_finish(Remarks *remarks)
{
    if (remarks->length > 0)
        end_line(remarks);
}
