/* An iconv that knows no encoding. The C library's would add 145 KB of tables, and the page decodes
 * UTF-16 itself. */
#pragma once

#include <stddef.h>

typedef void *iconv_t;

#define iconv_open(to, from) ((void)(to), (void)(from), (iconv_t)-1)
#define iconv(decoder, in, left, out, room) ((void)(room), (size_t)-1)
#define iconv_close(decoder) ((void)(decoder))
