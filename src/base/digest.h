/* A 64-bit digest of text (FNV-1a). It tells texts apart, but is no defence against forgery. */
#pragma once

#include <stdint.h>

#define DIGEST_START UINT64_C(0xCBF29CE484222325)

static inline uint64_t digest_text(uint64_t digest, const char *text)
{
    for (; *text; text++)
        digest = (digest ^ (unsigned char)*text) * UINT64_C(0x100000001B3);
    return digest;
}
