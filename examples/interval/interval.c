/* Encloses f(x) = exp(-x) + log(x) over an interval, without touching the floating-point environment. */
#include <halfulp/halfulp.h>
#include <math.h>
#include <stdio.h>

typedef struct {
  double low;
  double high;
} interval;

/* Both functions rise, so each end comes from that end, rounded outwards. */
static interval interval_exp(interval x) {
  return (interval){halfulp_exp_f64_rounded(x.low, HALFULP_DOWN), halfulp_exp_f64_rounded(x.high, HALFULP_UP)};
}
static interval interval_log(interval x) {
  return (interval){halfulp_log_f64_rounded(x.low, HALFULP_DOWN), halfulp_log_f64_rounded(x.high, HALFULP_UP)};
}

static interval negated(interval x) { return (interval){-x.high, -x.low}; }

/* A rounded sum is less than a step from the exact one. */
static interval sum(interval a, interval b) {
  return (interval){nextafter(a.low + b.low, -HUGE_VAL), nextafter(a.high + b.high, HUGE_VAL)};
}

int main(void) {
  const interval x = {2, 2};
  const interval f = sum(interval_exp(negated(x)), interval_log(x));
  printf("%.17g <= exp(-2) + log(2) <= %.17g\n", f.low, f.high);
  return 0;
}
