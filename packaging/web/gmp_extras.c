/* What GMP has and mini-gmp lacks. */
#include <gmp.h>
#include <stdarg.h>

static void apply_to_all(void (*apply)(mpz_ptr), mpz_ptr first, va_list others)
{
    for (mpz_ptr integer = first; integer; integer = va_arg(others, mpz_ptr))
        apply(integer);
}

void mpz_inits(mpz_ptr first, ...)
{
    va_list others;
    va_start(others, first);
    apply_to_all(mpz_init, first, others);
    va_end(others);
}

void mpz_clears(mpz_ptr first, ...)
{
    va_list others;
    va_start(others, first);
    apply_to_all(mpz_clear, first, others);
    va_end(others);
}

/* The test is that of Baillie, Pomerance, Selfridge and Wagstaff, which is exact below 2^64. */
void mpz_nextprime(mpz_t next, const mpz_t number)
{
    mpz_add_ui(next, number, 1);
    while (!mpz_probab_prime_p(next, 25))
        mpz_add_ui(next, next, 1);
}

mp_bitcnt_t mpz_remove(mpz_t rest, const mpz_t number, const mpz_t factor)
{
    mp_bitcnt_t count = 0;
    for (mpz_set(rest, number); mpz_sgn(rest) != 0 && mpz_divisible_p(rest, factor); count++)
        mpz_divexact(rest, rest, factor);
    return count;
}
