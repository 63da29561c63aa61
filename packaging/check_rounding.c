/* Meson runs this with the builder's flags, and refuses them if it fails. It finds the changes to
 * floating point that the project's own flags cannot undo. */
#include <float.h>

int main(void)
{
    volatile double one = 1, half_step = DBL_EPSILON / 2, least = DBL_MIN;
    volatile double subnormal = least / 2;
    int keeps_extra_bits = one + half_step - one != 0;  /* -mfpmath=387 */
    int has_short_constants = sizeof 0.1 != sizeof one; /* -fsingle-precision-constant */
    int drops_subnormals = subnormal * 2 != least;      /* -funsafe-math-optimizations */
    return keeps_extra_bits || has_short_constants || drops_subnormals;
}
