#include "tui/terminal/kitty.h"

#include <glib.h>
#include <stdio.h>

#include "tui/terminal/decoder.h"
#include "tui/terminal/tty.h"

/* They make 4096 characters of base64, the most that one command may hold. */
#define CHUNK_BYTES 3072

size_t kitty_send(const KittyImage *image)
{
    size_t size = image->size;
    GString *commands = g_string_sized_new(size * 3 / 2);
    /* The cursor stays where it is (C), and the terminal does not reply (q). */
    g_string_printf(commands, ESC "_Ga=T,f=24,o=z,i=%d,s=%d,v=%d,c=%d,r=%d,C=1,", image->id,
                    image->width, image->height, image->columns, image->rows);
    for (size_t done = 0; done < size; done += CHUNK_BYTES) {
        bool more = size - done > CHUNK_BYTES;
        char *text = g_base64_encode(image->packed + done, more ? CHUNK_BYTES : size - done);
        g_string_append_printf(commands, "%sq=2,m=%d;%s" ESC "\\", done ? ESC "_G" : "", more,
                               text);
        g_free(text);
    }
    tty_send(commands->str);
    size_t sent = commands->len;
    g_string_free(commands, true);
    return sent;
}

void kitty_remove(int id)
{
    char command[48];
    snprintf(command, sizeof command, ESC "_Ga=d,d=I,i=%d,q=2" ESC "\\", id);
    tty_send(command);
}
