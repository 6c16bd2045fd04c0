/* A chaotic system, in which one wrong last bit soon changes every bit. It prints a hash of a million steps.
 * With -DLIBM it takes the platform's functions in place of halfulp's.
 *
 * Its own arithmetic must be reproducible too: compile it with -ffp-contract=off, and on 32-bit x86 with SSE2. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#if defined(LIBM)
#include <math.h>
#else
#include <halfulp/halfulp.h>
#define sin halfulp_sin_f64
#define cos halfulp_cos_f64
#define exp halfulp_exp_f64
#define pow halfulp_pow_f64
#define atan2 halfulp_atan2_f64
#endif

static uint64_t mixed_in(uint64_t hash, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  hash = (hash ^ bits) * 0x9e3779b97f4a7c15;
  return hash ^ hash >> 32;
}

/* Light in a ring, after Ikeda: each lap turns the point by an angle that depends on its distance, and damps it. */
int main(void) {
  double x = 0.1;
  double y = 0.2;
  uint64_t hash = 0;
  for (int step = 0; step < 1000000; ++step) {
    const double square = x * x + y * y;
    const double angle = atan2(y, x) + 0.4 - 6 / (1 + square);
    const double distance = 0.9 * pow(square, 0.49) * exp(-0.01 * square);
    x = 1 + distance * cos(angle);
    y = distance * sin(angle);
    hash = mixed_in(mixed_in(hash, x), y);
  }
  printf("%08lx%08lx\n", (unsigned long)(hash >> 32), (unsigned long)(hash & 0xffffffff));
  return 0;
}
