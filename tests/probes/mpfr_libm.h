/* Included first, it makes a C program's functions those of MPFR, rounded to nearest. */
#include <math.h>
#include <mpfr.h>

static double with_mpfr(int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t),
                        int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t), double a, double b) {
  MPFR_DECL_INIT(first, 53);
  MPFR_DECL_INIT(second, 53);
  mpfr_set_d(first, a, MPFR_RNDN);
  mpfr_set_d(second, b, MPFR_RNDN);
  unary ? unary(first, first, MPFR_RNDN) : binary(first, first, second, MPFR_RNDN);
  return mpfr_get_d(first, MPFR_RNDN);
}

#define sin(x) with_mpfr(mpfr_sin, 0, x, 0)
#define cos(x) with_mpfr(mpfr_cos, 0, x, 0)
#define exp(x) with_mpfr(mpfr_exp, 0, x, 0)
#define pow(a, b) with_mpfr(0, mpfr_pow, a, b)
#define atan2(a, b) with_mpfr(0, mpfr_atan2, a, b)
