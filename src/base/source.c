#include "base/source.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/array.h"
#include "base/text.h"

enum { BLOCK_SIZE = 1 << 16, SIGNATURE_SIZE = 4, CANCEL_CHECK_MS = 100 };

struct Source {
    FILE *stream; /* if NULL, the descriptor is read */
    int descriptor;
    const Cancel *cancel;
    size_t longest_line;
    iconv_t utf16; /* NULL for any other encoding */
    bool encoding_known, ended, after_return;
    uint64_t bytes_read;
    size_t line_number;
    size_t raw_length; /* read, but not yet decoded */
    size_t start, end; /* the part of `text` that is not yet handed out */
    char *text;
    size_t capacity;
    char raw[BLOCK_SIZE];
};

/* For one more block, which as UTF-8 is at most half as long again, and the padding. */
static bool make_room(Source *source)
{
    return ARRAY_RESERVE(source->text, source->capacity, source->end + 2 * (size_t)BLOCK_SIZE);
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
    if (source && source->utf16)
        iconv_close(source->utf16);
    if (source)
        free(source->text);
    free(source);
}

static ssize_t read_raw(Source *source)
{
    char *into = source->raw + source->raw_length;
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
    const char *raw = source->raw;
    bool whole = source->raw_length >= SIGNATURE_SIZE;
    if (whole && !raw[0] && !raw[1])
        return FAIL(error, "not text: it starts with zero bytes");
    bool little = starts_with(source, "\xFF\xFE") || (whole && raw[0] && !raw[1] && !raw[3]);
    bool big = starts_with(source, "\xFE\xFF") || (whole && raw[1] && !raw[0] && !raw[2]);
    if ((little || big) && !(source->utf16 = source_open_decoder(little ? "UTF-16LE" : "UTF-16BE")))
        return FAIL(error, "this system cannot read UTF-16; save the file as UTF-8");
    source->encoding_known = true;
    return true;
}

iconv_t source_open_decoder(const char *encoding)
{
    iconv_t decoder = iconv_open("UTF-8", encoding);
    return (intptr_t)decoder == -1 ? NULL : decoder;
}

/* A UTF-16 character that the block cuts in two stays in `raw`. */
static void decode(Source *source)
{
    char *in = source->raw, *out = source->text + source->end;
    size_t *left = &source->raw_length, room = source->capacity - source->end;
    if (!source->utf16) {
        out = (char *)memcpy(out, in, *left) + *left;
        *left = 0;
    }
    while (*left > 1 && iconv(source->utf16, &in, left, &out, &room) == (size_t)-1 &&
           errno == EILSEQ) {
        out += text_encode(TEXT_INVALID, out); /* for half of a surrogate pair */
        in += 2;
        *left -= 2;
    }
    source->end = out - source->text;
    memmove(source->raw, in, *left);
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
    if (!source->encoding_known) {
        if (source->raw_length < SIGNATURE_SIZE && !source->ended)
            return true;
        if (!choose_encoding(source, error))
            return false;
    }
    decode(source);
    unify_line_ends(source, kept);
    memset(source->text + source->end, '\n', LINE_PADDING);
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
        if (!ending && source->ended && source->raw_length > 0)
            return FAIL(error, "line %zu: the file ends in the middle of a UTF-16 character",
                        line->number);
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
    if (line->number == 1 && text_starts_with(line->text, mark)) {
        line->text += strlen(mark);
        line->length -= strlen(mark);
    }
    return true;
}

bool source_peek(Source *source, size_t wanted, Line *rest, Error *error)
{
    while (source->end - source->start < wanted && !source->ended)
        if (!refill(source, error))
            return false;
    *rest = (Line){.text = source->text + source->start, .length = source->end - source->start};
    return true;
}

void source_skip(Source *source, size_t count)
{
    source->start += count;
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
