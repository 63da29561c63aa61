#include "record/lines.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/text.h"
#include "record/format.h"

static const char utf8_mark[] = "\xEF\xBB\xBF";

static int read_utf16_unit(const Lines *lines)
{
    int first = getc_unlocked(lines->stream), second = getc_unlocked(lines->stream);
    if (first == EOF || second == EOF)
        return EOF;
    return lines->encoding == LINES_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

/* A byte of UTF-8, or a whole character of UTF-16. */
static int read_code(const Lines *lines)
{
    if (lines->encoding == LINES_UTF8)
        return getc_unlocked(lines->stream);
    int high = read_utf16_unit(lines);
    if (high < 0xD800 || high > 0xDBFF)
        return high;
    int low = read_utf16_unit(lines);
    if (low < 0xDC00 || low > 0xDFFF)
        return low == EOF ? EOF : high; /* half a pair, which the JSON parser will refuse */
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

/* For one more character and the final NUL. */
static bool make_room(Lines *lines, Error *error)
{
    size_t needed = lines->length + 5;
    if (needed <= lines->capacity)
        return true;
    char *text = array_reserve(lines->text, &lines->capacity, needed, 1);
    if (!text)
        return FAIL_NO_MEMORY(error);
    lines->text = text;
    return true;
}

static bool holds_exactly(const Lines *lines, const char *bytes)
{
    return lines->length == strlen(bytes) && memcmp(lines->text, bytes, lines->length) == 0;
}

static void take_byte_order_mark(Lines *lines)
{
    if (holds_exactly(lines, "\xFF\xFE"))
        lines->encoding = LINES_UTF16_LITTLE;
    else if (holds_exactly(lines, "\xFE\xFF"))
        lines->encoding = LINES_UTF16_BIG;
    else if (!holds_exactly(lines, utf8_mark))
        return;
    lines->length = 0;
}

static bool add_code(Lines *lines, int code, Error *error)
{
    if (code == 0)
        return FAIL(error, "a zero byte: the file is not text, or is UTF-16 without a byte order "
                           "mark; save it as UTF-8");
    if (lines->encoding == LINES_UTF8)
        lines->text[lines->length++] = (char)code;
    else
        lines->length += text_encode((uint32_t)code, lines->text + lines->length);
    if (lines->length > RECORD_MAX_LINE_BYTES)
        return FAIL(error, "longer than the limit of %d MiB", RECORD_MAX_LINE_MIB);
    if (lines->number == 1 && lines->length < sizeof utf8_mark)
        take_byte_order_mark(lines);
    return true;
}

bool lines_next(Lines *lines, Error *error)
{
    lines->length = 0;
    lines->number++;
    int code = read_code(lines);
    if (code == '\n' && lines->after_return)
        code = read_code(lines);
    for (; code != '\n' && code != '\r' && code != EOF; code = read_code(lines))
        if (!make_room(lines, error) || !add_code(lines, code, error))
            return false;
    if (code == EOF && ferror(lines->stream))
        return FAIL(error, "cannot read: %s", strerror(errno));
    if (!make_room(lines, error))
        return false;
    lines->text[lines->length] = '\0';
    lines->after_return = code == '\r';
    lines->at_end = code == EOF;
    return true;
}

bool lines_is_blank(const Lines *lines)
{
    return strspn(lines->text, " \t") == lines->length;
}

void lines_clear(Lines *lines)
{
    free(lines->text);
    *lines = (Lines){0};
}
