/* Linked with the static drop-in, the names of the platform's own headers give halfulp's results. */
#include <complex.h>
#include <halfulp/halfulp.h>
#include <math.h>
#include <stdio.h>

static int wrong = 0;

static void compare(const char* call, double x, double actual, double expected) {
  if (actual != expected && wrong++ < 10) printf("%s at %a is %a, not %a\n", call, x, actual, expected);
}
#define EXPECT(call, expected) compare(#call, x, call, expected)
#define EXPECT_BOTH(name) EXPECT(name(x), halfulp_##name##_f64(x)), EXPECT(name##f(f), halfulp_##name##_f32(f))
#define EXPECT_BOTH_OF_TWO(name) \
  EXPECT(name(x, 0.3), halfulp_##name##_f64(x, 0.3)), EXPECT(name##f(f, 0.3F), halfulp_##name##_f32(f, 0.3F))

#if LDBL_MANT_DIG == 113
static halfulp_binary128 binary128_of(long double x) {
  const union {
    long double value;
    uint64_t words[2];
  } stored = {x}, one = {1};
  const int high = one.words[1] != 0;
  return (halfulp_binary128){stored.words[!high], stored.words[high]};
}
static int differs(long double x, halfulp_binary128 y) {
  return binary128_of(x).low != y.low || binary128_of(x).high != y.high;
}
#endif

int main(void) {
  for (int i = 1; i <= 20000; ++i) {
    const double x = i * 0.00137;
    const float f = (float)x;
    EXPECT_BOTH(exp), EXPECT_BOTH(log), EXPECT_BOTH(sin), EXPECT_BOTH(cos), EXPECT_BOTH(lgamma);
    EXPECT_BOTH_OF_TWO(pow), EXPECT_BOTH_OF_TWO(atan2), EXPECT_BOTH_OF_TWO(hypot);
    EXPECT(cimag(cexp(0.3 + x * I)), halfulp_cexp_f64((halfulp_complex_f64){0.3, x}).im);
    EXPECT(crealf(cexpf(0.3F + f * I)), halfulp_cexp_f32((halfulp_complex_f32){0.3F, f}).re);
#if defined(HALFULP_HAS_F80)
    EXPECT((double)(powl(x, 0.3L) - halfulp_pow_f80(x, 0.3L)), 0);
    EXPECT((double)(cimagl(cexpl(0.3L + x * I)) - halfulp_cexp_f80((halfulp_complex_f80){0.3L, x}).im), 0);
#elif LDBL_MANT_DIG == 113
    EXPECT(differs(powl(x, 0.3L), halfulp_pow_f128(binary128_of(x), binary128_of(0.3L))), 0);
    EXPECT(differs(cimagl(cexpl(0.3L + x * I)),
                   halfulp_cexp_f128((halfulp_complex_f128){binary128_of(0.3L), binary128_of(x)}).im),
           0);
#endif
    int sign = 0;
    EXPECT(lgamma(-x), halfulp_lgamma_r_f64(-x, &sign));
    EXPECT(signgam, sign);
#if defined(HAS_J0)
    EXPECT(j0(x), halfulp_j0_f64(x));
#endif
  }
  return wrong != 0;
}
