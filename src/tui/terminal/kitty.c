#include "tui/terminal/kitty.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "base/must_allocate.h"
#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

/* They make 4096 characters of base64, the most that one command may hold. */
#define CHUNK_BYTES 3072

/* Returns a zlib stream of red, green and blue bytes, to be freed. */
static unsigned char *compress_block(PixelBlock block, size_t *size)
{
    z_stream stream = {0};
    if (deflateInit(&stream, Z_BEST_SPEED) != Z_OK)
        must_have(NULL);
    uInt row_bytes = 3 * (uInt)block.width;
    stream.avail_out = (uInt)deflateBound(&stream, (uLong)row_bytes * block.height);
    unsigned char *packed = must_have(malloc(stream.avail_out)), *row = must_allocate(row_bytes, 1);
    stream.next_out = packed;
    for (int y = 0; y < block.height; y++) {
        const uint32_t *pixels = block.pixels + (size_t)y * block.stride;
        for (size_t x = 0; x < (size_t)block.width; x++) {
            row[3 * x] = (unsigned char)(pixels[x] >> 16);
            row[3 * x + 1] = (unsigned char)(pixels[x] >> 8);
            row[3 * x + 2] = (unsigned char)pixels[x];
        }
        stream.next_in = row;
        stream.avail_in = row_bytes;
        deflate(&stream, y + 1 < block.height ? Z_NO_FLUSH : Z_FINISH);
    }
    *size = stream.total_out;
    deflateEnd(&stream);
    free(row);
    return packed;
}

size_t kitty_send(PixelBlock block, int id, int columns, int rows)
{
    size_t size;
    unsigned char *packed = compress_block(block, &size);
    GString *commands = g_string_sized_new(size * 3 / 2);
    /* The cursor stays where it is (C), and the terminal does not reply (q). */
    g_string_printf(commands, ESC "_Ga=T,f=24,o=z,i=%d,s=%d,v=%d,c=%d,r=%d,C=1,", id, block.width,
                    block.height, columns, rows);
    for (size_t done = 0; done < size; done += CHUNK_BYTES) {
        bool more = size - done > CHUNK_BYTES;
        char *text = g_base64_encode(packed + done, more ? CHUNK_BYTES : size - done);
        g_string_append_printf(commands, "%sq=2,m=%d;%s" ESC "\\", done ? ESC "_G" : "", more,
                               text);
        g_free(text);
    }
    tty_send(commands->str);
    size_t sent = commands->len;
    g_string_free(commands, true);
    free(packed);
    return sent;
}

void kitty_remove(int id)
{
    char command[48];
    snprintf(command, sizeof command, ESC "_Ga=d,d=I,i=%d,q=2" ESC "\\", id);
    tty_send(command);
}
