#include "pointfile/clean_line.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "pointfile/table/field.h"

static uint32_t next_character(CleanLine *clean, const char **cursor)
{
    char byte = **cursor, decoded[5] = "", *in = &byte, *out = decoded;
    const char *start = *cursor;
    uint32_t character = text_decode(cursor);
    if (character != TEXT_INVALID || *cursor != start + 1)
        return character;
    if (!clean->windows_1252)
        clean->windows_1252 = source_open_decoder("WINDOWS-1252");
    if (clean->windows_1252)
        iconv(clean->windows_1252, &in, &(size_t){1}, &out, &(size_t){4});
    return *decoded ? text_decode(&(const char *){decoded}) : TEXT_INVALID;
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

static void retype(CleanLine *clean, const char *from)
{
    char *to = clean->text, last = '\0';
    while (*from) {
        if ((unsigned char)*from < 0x80) {
            last = *to++ = *from++;
            continue;
        }
        uint32_t character = next_character(clean, &from), typed = as_typed(character);
        if (typed == ' ' && may_group_thousands(last, from))
            typed = character;
        if (typed) {
            to += text_encode(typed, to);
            last = to[-1];
        }
    }
    *to = '\0';
}

bool clean_line_set(CleanLine *clean, const Line *line, Error *error)
{
    if (memchr(line->text, '\0', line->length))
        return FAIL(error,
                    "line %zu: a zero byte, so this is not text in UTF-8, UTF-16 or "
                    "Windows-1252",
                    line->number);
    /* A byte grows to three at most. After that room comes a copy that ends with NUL. */
    size_t room = 3 * line->length + 1;
    if (!ARRAY_RESERVE(clean->text, clean->capacity, room + line->length + 1))
        return FAIL_NO_MEMORY(error);
    char *text = clean->text;
    memcpy(text + room, line->text, line->length);
    text[room + line->length] = '\0';
    retype(clean, text + room);
    return true;
}

void clean_line_clear(CleanLine *clean)
{
    if (clean->windows_1252)
        iconv_close(clean->windows_1252);
    free(clean->text);
    *clean = (CleanLine){0};
}

/* DOS ends a file with 0x1A. */
bool clean_line_is_empty(const char *line)
{
    return line[strspn(line, " \t\f,;\"[]\x1A")] == '\0';
}

bool clean_line_is_underline(const char *line)
{
    return line[strspn(line, " \t-=_+|:")] == '\0' && strpbrk(line, "-=") && strlen(line) > 3;
}

const char *clean_line_comment(const char *line)
{
    static const char *const signs[] = {"#", "%", "//", "```"};
    /* A spreadsheet writes these in place of a number, so they begin a damaged row. */
    static const char *const failed_formulas[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#REF!",
                                                  "#NUM!", "#NAME?",  "#NULL!",  NULL};
    line += strspn(line, " \t");
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (!text_starts_with(line, signs[i]))
            continue;
        Field first = {.text = line, .length = strcspn(line, " \t,;")};
        return field_is_among(first, failed_formulas) ? NULL : line + strspn(line, signs[i]);
    }
    return NULL;
}
