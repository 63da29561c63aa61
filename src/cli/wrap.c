#include "cli/wrap.h"

#include <stdio.h>
#include <string.h>

/* A word longer than the room is left whole. */
static size_t line_length(const char *text, size_t room)
{
    size_t length = strcspn(text, "\n");
    if (length <= room)
        return length;
    for (length = room; length > 0; length--)
        if (text[length] == ' ')
            return length;
    return strcspn(text, " \n");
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
