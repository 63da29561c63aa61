#include "base/source.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"

enum { BLOCK_SIZE = 1 << 16, SIGNATURE_SIZE = 4, CANCEL_CHECK_MS = 100 };

typedef enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } Encoding;

struct Source {
    FILE *stream; /* if NULL, the descriptor is read */
    int descriptor;
    const Cancel *cancel;
    size_t longest_line;
    Encoding encoding;
    bool ended, after_return;
    uint64_t bytes_read;
    size_t line_number;
    size_t raw_length; /* read, but not yet decoded */
    size_t start, end; /* the part of `text` that is not yet handed out */
    char *text;
    size_t capacity;
    unsigned char raw[BLOCK_SIZE];
};

/* For one more block, which as UTF-8 is at most half as long again, and the padding. */
static bool make_room(Source *source)
{
    char *text =
        array_reserve(source->text, &source->capacity, source->end + 2 * (size_t)BLOCK_SIZE, 1);
    if (text)
        source->text = text;
    return text != NULL;
}

Source *source_new(int descriptor, int most_mib, const Cancel *cancel)
{
    Source *source = calloc(1, sizeof *source);
    if (!source || !make_room(source)) {
        free(source);
        return NULL;
    }
    source->descriptor = descriptor;
    source->longest_line = (size_t)most_mib << 20;
    source->cancel = cancel;
    return source;
}

Source *source_of_stream(FILE *stream, int most_mib)
{
    Source *source = source_new(-1, most_mib, NULL);
    if (source)
        source->stream = stream;
    return source;
}

void source_free(Source *source)
{
    if (source)
        free(source->text);
    free(source);
}

static ssize_t read_raw(Source *source)
{
    unsigned char *into = source->raw + source->raw_length;
    size_t room = BLOCK_SIZE - source->raw_length;
    if (!source->stream)
        return read(source->descriptor, into, room);
    clearerr(source->stream);
    size_t count = fread(into, 1, room, source->stream);
    return count == 0 && ferror(source->stream) ? -1 : (ssize_t)count;
}

/* Waits in poll(), so that a request to stop is seen even if it came just before the wait. */
static bool read_block(Source *source, Error *error)
{
    while (!cancel_requested(source->cancel)) {
        struct pollfd wanted = {.fd = source->descriptor, .events = POLLIN};
        if (!source->stream &&
            (poll(&wanted, 1, CANCEL_CHECK_MS) == 0 || cancel_requested(source->cancel)))
            continue;
        ssize_t count = read_raw(source);
        if (count >= 0) {
            source->raw_length += count;
            source->bytes_read += count;
            source->ended = count == 0;
            return true;
        }
        if (errno != EINTR && errno != EAGAIN)
            return FAIL(error, "cannot read: %s", strerror(errno));
    }
    return FAIL(error, "interrupted");
}

static bool starts_with(const Source *source, const char *bytes)
{
    return source->raw_length >= strlen(bytes) && memcmp(source->raw, bytes, strlen(bytes)) == 0;
}

/* A byte order mark stays in the text, where it reads as a character of no width. */
static bool choose_encoding(Source *source, Error *error)
{
    static const struct {
        const char *signature, *advice;
    } not_text[] = {
        {"PK\x03\x04", "a workbook, a document or a zip archive; save it as CSV or plain text"},
        {"\xD0\xCF\x11\xE0", "a workbook or a document; save it as CSV or plain text"},
        {"\x1F\x8B", "compressed; pipe it through zcat"},
    };
    for (size_t i = 0; i < COUNT_OF(not_text); i++)
        if (starts_with(source, not_text[i].signature))
            return FAIL(error, "not text but %s", not_text[i].advice);

    /* Without a mark, UTF-16 shows in the zero halves of its first two characters. */
    const unsigned char *raw = source->raw;
    bool whole = source->raw_length >= SIGNATURE_SIZE;
    if (whole && !raw[0] && !raw[1])
        return FAIL(error, "not text: it starts with zero bytes");
    if (starts_with(source, "\xFF\xFE") || (whole && raw[0] && !raw[1] && !raw[3]))
        source->encoding = ENCODING_UTF16_LE;
    else if (starts_with(source, "\xFE\xFF") || (whole && raw[1] && !raw[0] && !raw[2]))
        source->encoding = ENCODING_UTF16_BE;
    else
        source->encoding = ENCODING_BYTES;
    return true;
}

static uint32_t utf16_unit(const Source *source, size_t at)
{
    bool big = source->encoding == ENCODING_UTF16_BE;
    return (uint32_t)source->raw[at + !big] << 8 | source->raw[at + big];
}

static bool is_surrogate(uint32_t unit, uint32_t first)
{
    return unit >= first && unit < first + 0x400;
}

/* Returns how many raw bytes it used: a character that the block cuts in two has to wait. */
static size_t decode_utf16(Source *source)
{
    size_t at = 0;
    for (; at + 2 <= source->raw_length; at += 2) {
        uint32_t character = utf16_unit(source, at);
        bool high = is_surrogate(character, 0xD800), followed = at + 4 <= source->raw_length;
        if (high && !followed && !source->ended)
            break;
        if (high && followed && is_surrogate(utf16_unit(source, at + 2), 0xDC00)) {
            at += 2;
            character = 0x10000 + ((character - 0xD800) << 10) + utf16_unit(source, at) - 0xDC00;
        } else if (high || is_surrogate(character, 0xDC00)) {
            character = TEXT_INVALID;
        }
        source->end += text_encode(character, source->text + source->end);
    }
    return at;
}

static void decode(Source *source)
{
    size_t used = source->raw_length;
    if (source->encoding == ENCODING_BYTES) {
        memcpy(source->text + source->end, source->raw, used);
        source->end += used;
    } else {
        used = decode_utf16(source);
    }
    source->raw_length -= used;
    memmove(source->raw, source->raw + used, source->raw_length);
}

static void unify_line_ends(Source *source, size_t from)
{
    char *text = source->text;
    if (!source->after_return && !memchr(text + from, '\r', source->end - from))
        return;
    size_t kept = from, end = source->end;
    bool after_return = source->after_return;
    for (size_t at = from; at < end; at++) {
        char byte = text[at];
        if (byte != '\n' || !after_return)
            text[kept++] = (char)(byte == '\r' ? '\n' : byte);
        after_return = byte == '\r';
    }
    source->after_return = after_return;
    source->end = kept;
}

static bool refill(Source *source, Error *error)
{
    size_t kept = source->end - source->start;
    memmove(source->text, source->text + source->start, kept);
    source->start = 0;
    source->end = kept;
    if (!make_room(source))
        return FAIL_NO_MEMORY(error);
    if (!read_block(source, error))
        return false;
    if (source->encoding == ENCODING_UNKNOWN) {
        if (source->raw_length < SIGNATURE_SIZE && !source->ended)
            return true;
        if (!choose_encoding(source, error))
            return false;
    }
    decode(source);
    unify_line_ends(source, kept);
    memset(source->text + source->end, '\n', LINE_PADDING);
    if (source->ended && source->raw_length > 0)
        return FAIL(error, "line %zu: the file ends in the middle of a UTF-16 character",
                    source->line_number + 1);
    return true;
}

bool source_next(Source *source, Line *line, Error *error)
{
    line->number = source->line_number + 1;
    for (size_t searched = 0;;) {
        const char *text = source->text + source->start;
        size_t available = source->end - source->start;
        const char *ending = memchr(text + searched, '\n', available - searched);
        size_t length = ending ? (size_t)(ending - text) : available;
        if (length > source->longest_line)
            return FAIL(error, "line %zu: longer than the limit of %zu MiB", line->number,
                        source->longest_line >> 20);
        if (ending || source->ended) {
            *line = (Line){available ? text : NULL, length, ++source->line_number, !ending};
            source->start += length + (ending != NULL);
            return true;
        }
        searched = available;
        if (!refill(source, error))
            return false;
    }
}

bool source_next_string(Source *source, Line *line, Error *error)
{
    static const char mark[] = "\uFEFF";
    if (!source_next(source, line, error))
        return false;
    if (!line->text)
        return true;
    if (memchr(line->text, '\0', line->length))
        return FAIL(error, "line %zu: a zero byte, so this is not text; save the file as UTF-8",
                    line->number);
    source->text[source->start - !line->cut] = '\0';
    if (line->number == 1 && strncmp(line->text, mark, strlen(mark)) == 0) {
        line->text += strlen(mark);
        line->length -= strlen(mark);
    }
    return true;
}

bool line_blame(const Line *line, Error *error)
{
    error_prefix(error, "line %zu", line->number);
    return false;
}

bool source_is_drained(const Source *source)
{
    return source->start == source->end;
}

uint64_t source_bytes_read(const Source *source)
{
    return source->bytes_read;
}
