#include "picture/draw/typeset.h"

#include <string.h>

#include "base/text.h"

#define DIGITS "0123456789"
#define LONGEST_INDEX 9
#define MINUS_SIGN 0x2212

Text typeset_text(const char *string, TextKind kind, double size)
{
    return (Text){string, string + strlen(string), kind, size, kind == TEXT_TITLE};
}

static bool is_letter(char byte)
{
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/* Beyond ASCII, the letters lie from À up to the punctuation, and again past the symbols. */
bool typeset_joins_word(const char *at)
{
    uint32_t character = text_decode(&at);
    if (character < 0x80)
        return is_letter((char)character) || (character && strchr(DIGITS "_", (int)character));
    return character >= U'À' && character != U'×' && (character < 0x2000 || character >= 0x3000);
}

static bool is_variable(Text text, const char *at, size_t digits)
{
    if (text.kind == TEXT_TITLE || !is_letter(*at) || digits > LONGEST_INDEX)
        return false;
    const char *before = at;
    while (before > text.start && (*--before & 0xC0) == 0x80)
        continue;
    /* As in "Bob's", with either apostrophe. */
    if (before < at &&
        (typeset_joins_word(before) || *before == '\'' || text_starts_with(before, "’")))
        return false;
    return !typeset_joins_word(at + 1 + digits) &&
           (digits > 0 || text.kind == TEXT_LABEL || !strchr("aAI", *at));
}

bool typeset_next(Text text, const char **cursor, Glyph *glyph)
{
    const char *at = *cursor;
    if (at >= text.end)
        return false;
    uint32_t character = text_decode(cursor);
    size_t digits = strspn(*cursor, DIGITS);
    *glyph = (Glyph){.character = text_is_printable(character) ? character : '?'};
    if (character == '-' && digits && text.kind != TEXT_TITLE &&
        (at == text.start || strchr(" (", at[-1])))
        glyph->character = MINUS_SIGN;
    if (*cursor + digits <= text.end && is_variable(text, at, digits)) {
        *glyph = (Glyph){character, true, *cursor, (int)digits};
        *cursor += digits;
    }
    return true;
}

static double character_width(uint32_t character)
{
    if (character >= 0x80)
        return character < 0x2000 ? 0.75 : 1;
    if (strchr(" .,:;'|ijl", (int)character))
        return 0.32;
    if (strchr("!()[]-/Ifrt", (int)character))
        return 0.42;
    if (strchr("mwMW@%&", (int)character))
        return 1;
    return (character >= 'A' && character <= 'Z') || strchr("+<=>#", (int)character) ? 0.8 : 0.61;
}

static double glyph_width(Text text, Glyph glyph)
{
    double index = glyph.index_length * INDEX_SCALE * character_width('0');
    return (character_width(glyph.character) + index) * text.size * (text.bold ? 1.08 : 1);
}

double typeset_width(Text text)
{
    double width = 0;
    Glyph glyph;
    for (const char *cursor = text.start; typeset_next(text, &cursor, &glyph);)
        width += glyph_width(text, glyph);
    return width;
}
