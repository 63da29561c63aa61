#include "cli/output/wrap.h"

#include <stdio.h>
#include <string.h>

#include "base/word_wrap.h"

/* A word longer than the room, such as a path, is left in one piece to be copied. */
static size_t line_length(const char *text, int room)
{
    size_t length = word_wrap(text, strlen(text), room, NULL, NULL);
    return length + strcspn(text + length, " \n");
}

void wrap_print(const char *lead, int indent, const char *text)
{
    if (*lead && strlen(lead) >= (size_t)indent) {
        puts(lead);
        lead = "";
    }
    do {
        size_t length = line_length(text, WRAP_WIDTH - indent);
        printf("%-*s%.*s\n", length ? indent : 0, lead, (int)length, text);
        text += length + (text[length] != '\0');
        lead = "";
    } while (*text);
}
