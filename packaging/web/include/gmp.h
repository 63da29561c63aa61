/* GMP in the browser: mini-gmp, and the few functions that the engine needs besides. */
#pragma once

#include <stdio.h> /* mini-gmp declares more after this */

#include <mini-gmp.h>
#include <mini-mpq.h>

#define GMP_LIMB_BITS (8 * (int)sizeof(mp_limb_t))

/* Both lists end with NULL. */
void mpz_inits(mpz_ptr first, ...);
void mpz_clears(mpz_ptr first, ...);
void mpz_nextprime(mpz_t next, const mpz_t number);
/* Divides by `factor` as often as that is exact, and returns how often. */
mp_bitcnt_t mpz_remove(mpz_t rest, const mpz_t number, const mpz_t factor);
