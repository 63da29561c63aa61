#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static bool is_continuation(unsigned char byte)
{
    return (byte & 0xC0) == 0x80;
}

static int sequence_length(unsigned char lead)
{
    return lead < 0x80   ? 1
           : lead < 0xC2 ? 0
           : lead < 0xE0 ? 2
           : lead < 0xF0 ? 3
           : lead < 0xF5 ? 4
                         : 0;
}

uint32_t text_decode(const char **cursor)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*cursor)++;
    int length = sequence_length(bytes[0]);
    if (length <= 1)
        return length ? bytes[0] : TEXT_INVALID;
    uint32_t character = bytes[0] & (0x7FU >> length);
    for (int i = 1; i < length; i++) {
        if (!is_continuation(bytes[i]))
            return TEXT_INVALID;
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < least[length] || character > 0x10FFFF || surrogate)
        return TEXT_INVALID;
    *cursor += length - 1;
    return character;
}

size_t text_encode(uint32_t character, char *out)
{
    static const unsigned char lead[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        out[i] = (char)(0x80 | (character & 0x3F));
    out[0] = (char)(lead[length] | character);
    return length;
}

bool text_is_printable(uint32_t character)
{
    bool control = character < 0x20 || (character >= 0x7F && character <= 0x9F);
    bool reorders = (character >= 0x2028 && character <= 0x202E) ||
                    (character >= 0x2066 && character <= 0x2069);
    bool not_text = character >= TEXT_INVALID && character <= 0xFFFF;
    return !control && !reorders && !not_text;
}

void text_clean(char *text)
{
    char *out = text;
    for (const char *cursor = text; *cursor;) {
        uint32_t character = text_decode(&cursor);
        out += text_encode(text_is_printable(character) ? character : '?', out);
    }
    *out = '\0';
}

static void drop_partial_character(char *text, size_t length)
{
    size_t start = length;
    while (start > 0 && is_continuation((unsigned char)text[start - 1]))
        start--;
    if (start > 0 && start - 1 + sequence_length((unsigned char)text[start - 1]) > length)
        text[start - 1] = '\0';
}

void text_copy(char *buffer, size_t size, const char *text)
{
    buffer[0] = '\0';
    text_append(buffer, size, "%s", text);
}

void text_append(char *buffer, size_t size, const char *format, ...)
{
    size_t used = strlen(buffer);
    va_list arguments;
    va_start(arguments, format);
    int wanted = vsnprintf(buffer + used, size - used, format, arguments);
    va_end(arguments);
    if (wanted >= 0 && (size_t)wanted >= size - used)
        drop_partial_character(buffer, size - 1);
}

void text_copy_clean(char *buffer, size_t size, const char *text)
{
    text_copy(buffer, size, text);
    text_clean(buffer);
}

void text_list(char *buffer, size_t size, const char *item)
{
    text_append(buffer, size, "%s%s", buffer[0] ? ", " : "", item);
}

Phrase text_phrase(const char *format, ...)
{
    Phrase phrase;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(phrase.text, sizeof phrase.text, format, arguments);
    va_end(arguments);
    text_clean(phrase.text);
    return phrase;
}

Phrase text_numbered(char letter, size_t index, const char *suffix)
{
    return text_phrase("%c%zu%s", letter, index + 1, suffix);
}

bool text_starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

Phrase text_all_of(size_t count, const char *noun)
{
    return count == 1   ? text_phrase("the %s", noun)
           : count == 2 ? text_phrase("both %ss", noun)
                        : text_phrase("all %zu %ss", count, noun);
}

const char *text_plural(size_t count)
{
    return count == 1 ? "" : "s";
}
