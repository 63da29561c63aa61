#include "base/word_wrap.h"

size_t word_wrap(const char *text, size_t length, double room, TextMeasure *measure,
                 const void *context)
{
    size_t words = 0, characters = 0;
    for (size_t end = 1; end <= length && text[end - 1] != '\n'; end++) {
        int next = end < length ? text[end] : ' ';
        int ends_word = next == ' ' || next == '\n';
        /* Single characters count only within the first word. */
        if ((next & 0xC0) == 0x80 || (words && !ends_word))
            continue;
        if (characters && (measure ? measure(context, text, end) : (double)end) > room)
            break;
        characters = end;
        words = ends_word ? end : 0;
    }
    return characters;
}
