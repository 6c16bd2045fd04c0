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

int main(void) {
  for (int i = 1; i <= 20000; ++i) {
    const double x = i * 0.00137;
    const float f = (float)x;
    EXPECT_BOTH(exp), EXPECT_BOTH(log), EXPECT_BOTH(sin), EXPECT_BOTH(cos), EXPECT_BOTH(lgamma);
    EXPECT_BOTH_OF_TWO(pow), EXPECT_BOTH_OF_TWO(atan2), EXPECT_BOTH_OF_TWO(hypot);
    EXPECT(cimag(cexp(0.3 + x * I)), halfulp_cexp_f64((halfulp_complex_f64){0.3, x}).im);
    EXPECT(crealf(cexpf(0.3F + f * I)), halfulp_cexp_f32((halfulp_complex_f32){0.3F, f}).re);
    int sign = 0;
    EXPECT(lgamma(-x), halfulp_lgamma_r_f64(-x, &sign));
    EXPECT(signgam, sign);
#if defined(HAS_J0)
    EXPECT(j0(x), halfulp_j0_f64(x));
#endif
  }
  return wrong != 0;
}
