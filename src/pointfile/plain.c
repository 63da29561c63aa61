#include "pointfile/plain.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"

/* Windows-1252 differs from Unicode only from 0x80 to 0x9F. */
static uint32_t from_windows_1252(unsigned char byte)
{
    static const uint16_t characters[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
    };
    return byte < 0xA0 ? characters[byte - 0x80] : byte;
}

static uint32_t next_character(const char **cursor)
{
    const char *start = *cursor;
    uint32_t character = text_decode(cursor);
    bool malformed = character == TEXT_INVALID && *cursor == start + 1;
    return malformed ? from_windows_1252((unsigned char)*start) : character;
}

/* 0 for a character of no width. Curly quotes become single ones, which need not be closed. */
static uint32_t as_typed(uint32_t character)
{
    static const struct {
        uint32_t first, last;
        unsigned char typed;
    } ranges[] = {
        {0x00A0, 0x00A0, ' '}, {0x2000, 0x200A, ' '},  {0x200B, 0x200F, 0},
        {0x2010, 0x2013, '-'}, {0x2018, 0x2019, '\''}, {0x201C, 0x201E, '\''},
        {0x202F, 0x202F, ' '}, {0x2212, 0x2212, '-'},  {0x3000, 0x3000, ' '},
        {0xFE63, 0xFE63, '-'}, {0xFEFF, 0xFEFF, 0},
    };
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (character >= ranges[i].first && character <= ranges[i].last)
            return ranges[i].typed;
    bool full_width = character >= 0xFF01 && character <= 0xFF5E;
    return full_width ? character - 0xFF01 + '!' : character;
}

/* A typeset space before three digits may be inside a number, which must not fall in two. */
static bool may_group_thousands(char before, const char *after)
{
    return before >= '0' && before <= '9' && strspn(after, "0123456789") == 3;
}

static void retype(const char *from, char *to)
{
    char last = '\0';
    while (*from) {
        if ((unsigned char)*from < 0x80) {
            last = *to++ = *from++;
            continue;
        }
        uint32_t character = next_character(&from), typed = as_typed(character);
        if (typed == ' ' && may_group_thousands(last, from))
            typed = character;
        if (typed) {
            to += text_encode(typed, to);
            last = to[-1];
        }
    }
    *to = '\0';
}

bool plain_line_set(PlainLine *plain, const Line *line, Error *error)
{
    if (memchr(line->text, '\0', line->length))
        return FAIL(error,
                    "line %zu: a zero byte, so this is not text in UTF-8, UTF-16 or "
                    "Windows-1252",
                    line->number);
    /* A byte grows to three at most. Behind that room lies a copy with the NUL that decoding needs.
     */
    size_t room = 3 * line->length + 1;
    char *text = array_reserve(plain->text, &plain->capacity, room + line->length + 1, 1);
    if (!text)
        return FAIL_NO_MEMORY(error);
    plain->text = text;
    memcpy(text + room, line->text, line->length);
    text[room + line->length] = '\0';
    retype(text + room, text);
    return true;
}

void plain_line_clear(PlainLine *plain)
{
    free(plain->text);
    *plain = (PlainLine){0};
}
