/* The two readers of numbers, one in 64 bits and one in GMP, must agree, and read back what is
 * written. */
#include "engine/optimum/rational.h"
#include "fuzz.h"

static void check_coord_text(Coord value)
{
    CoordText written = coord_text(value);
    Coord again;
    REQUIRE(value == coord_clamp(value));
    REQUIRE(coord_parse(written.text, strlen(written.text), &again) == COORD_EXACT);
    REQUIRE(again == value);
}

static void check_rational_text(const RationalPoint *value)
{
    char *written = rational_text(value, 0);
    RationalPoint *again = rational_parse(1, (const char *[]){written}, NULL);
    REQUIRE(again != NULL);
    REQUIRE(mpz_cmp(again->denominator, value->denominator) == 0);
    REQUIRE(mpz_cmp(again->numerators[0], value->numerators[0]) == 0);
    rational_free(again);
    free(written);
}

static void check_agreement(const char *text, const RationalPoint *exact)
{
    Coord value, rounded;
    CoordSyntax syntax = coord_parse(text, strlen(text), &value);
    REQUIRE(coord_was_read(syntax));
    REQUIRE(rational_round(exact, &rounded) == (syntax == COORD_EXACT));
    /* They may break a tie differently. */
    bool tie = mpz_cmp_ui(exact->denominator, 2) == 0;
    REQUIRE(llabs(rounded - value) <= tie);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Coord value;
    if (coord_was_read(coord_parse((const char *)data, size, &value)))
        check_coord_text(value);

    char *text = fuzz_text(data, size);
    Error error = {""};
    RationalPoint *exact = rational_parse(1, (const char *[]){text}, &error);
    if (exact)
        check_rational_text(exact);
    else
        require_message(&error);
    if (exact && !strchr(text, '/'))
        check_agreement(text, exact);
    rational_free(exact);
    free(text);
    return 0;
}
