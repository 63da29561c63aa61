#include "tui/terminal/rgb_packer.h"

#include <glib.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "base/must_allocate.h"
#include "base/thread.h"

#define MOST_THREADS 4
/* A strip of this size fits zlib's buffer, which spares it the slow work of sliding its window. */
#define STRIP_BYTES 65000
/* Negative for a stream with no header. A small hash table is quicker to clear. */
enum { WINDOW_BITS = -15, MEMORY_LEVEL = 6, FLUSH_BYTES = 16 };

typedef struct {
    unsigned char *bytes;
    size_t size, capacity;
    uLong length, checksum; /* of the bytes before compression */
} Strip;

struct RgbPacker {
    GArray *strips; /* it only grows */
    GByteArray *stream;

    PixelBlock block; /* the rest is for the present call */
    const uint32_t *before;
    int strip_rows, strip_count;
    atomic_int next_strip;
};

RgbPacker *rgb_packer_new(void)
{
    RgbPacker *packer = must_allocate(1, sizeof *packer);
    packer->strips = g_array_new(false, true, sizeof(Strip));
    packer->stream = g_byte_array_new();
    return packer;
}

void rgb_packer_free(RgbPacker *packer)
{
    for (guint i = 0; i < packer->strips->len; i++)
        free(g_array_index(packer->strips, Strip, i).bytes);
    g_array_unref(packer->strips);
    g_byte_array_unref(packer->stream);
    free(packer);
}

static bool rows_are_unchanged(const RgbPacker *packer, int top, int bottom)
{
    PixelBlock block = packer->block;
    for (int y = top; packer->before && y < bottom; y++) {
        size_t first = (size_t)y * block.stride;
        if (memcmp(block.pixels + first, packer->before + first, block.width * sizeof(uint32_t)) !=
            0)
            return false;
    }
    return packer->before != NULL;
}

/* Each pixel writes four bytes, of which the next one replaces the last. */
static void to_rgb(const uint32_t *pixels, size_t count, unsigned char *rgb)
{
    for (size_t x = 0; x < count; x++) {
        uint32_t bytes = GUINT32_TO_BE(pixels[x] << 8);
        memcpy(rgb + 3 * x, &bytes, sizeof bytes);
    }
}

/* The strip ends on a byte and in a block that is not the last, so that another can follow it. */
static void pack_rows(Strip *strip, z_stream *stream, PixelBlock block, int top, int bottom)
{
    uInt row_bytes = 3 * (uInt)block.width;
    unsigned char *row = must_allocate(row_bytes + 1, 1);
    deflateReset(stream);
    strip->length = (uLong)row_bytes * (bottom - top);
    strip->checksum = adler32(0, NULL, 0);
    stream->avail_out = (uInt)deflateBound(stream, strip->length) + FLUSH_BYTES;
    MUST_RESERVE(strip->bytes, strip->capacity, stream->avail_out);
    stream->next_out = strip->bytes;
    for (int y = top; y < bottom; y++) {
        to_rgb(block.pixels + (size_t)y * block.stride, block.width, row);
        strip->checksum = adler32(strip->checksum, row, row_bytes);
        stream->next_in = row;
        stream->avail_in = row_bytes;
        deflate(stream, y + 1 < bottom ? Z_NO_FLUSH : Z_SYNC_FLUSH);
    }
    strip->size = stream->total_out;
    free(row);
}

static void pack_strips(void *argument)
{
    RgbPacker *packer = argument;
    z_stream stream = {0};
    if (deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, WINDOW_BITS, MEMORY_LEVEL,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        must_have(NULL);
    for (int i; (i = packer->next_strip++) < packer->strip_count;) {
        int top = i * packer->strip_rows,
            bottom = MIN(top + packer->strip_rows, packer->block.height);
        if (!rows_are_unchanged(packer, top, bottom))
            pack_rows(&g_array_index(packer->strips, Strip, i), &stream, packer->block, top,
                      bottom);
    }
    deflateEnd(&stream);
}

static void join_strips(RgbPacker *packer)
{
    static const guint8 header[] = {0x78, 0x01}, empty_last_block[] = {0x03, 0x00};
    g_byte_array_append(g_byte_array_set_size(packer->stream, 0), header, sizeof header);
    uLong checksum = adler32(0, NULL, 0);
    for (int i = 0; i < packer->strip_count; i++) {
        const Strip *strip = &g_array_index(packer->strips, Strip, i);
        g_byte_array_append(packer->stream, strip->bytes, (guint)strip->size);
        checksum = adler32_combine(checksum, strip->checksum, (z_off_t)strip->length);
    }
    uint32_t trailer = GUINT32_TO_BE((uint32_t)checksum);
    g_byte_array_append(packer->stream, empty_last_block, sizeof empty_last_block);
    g_byte_array_append(packer->stream, (const guint8 *)&trailer, sizeof trailer);
}

const unsigned char *rgb_packer_pack(RgbPacker *packer, PixelBlock block, const uint32_t *before,
                                     size_t *size)
{
    packer->block = block;
    packer->before = before;
    packer->strip_rows = MAX(STRIP_BYTES / (3 * block.width), 1);
    packer->strip_count = (block.height + packer->strip_rows - 1) / packer->strip_rows;
    g_array_set_size(packer->strips, MAX(packer->strips->len, (guint)packer->strip_count));
    packer->next_strip = 0;
    ThreadGroup others;
    thread_group_start(&others, MOST_THREADS, pack_strips, packer);
    pack_strips(packer);
    thread_group_join(&others);
    join_strips(packer);
    *size = packer->stream->len;
    return packer->stream->data;
}
