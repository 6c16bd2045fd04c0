/* Times each generated array function beside the same formula written with the C library's float functions.
 * cc -O2 speed.c -lm && ./a.out */
#include <math.h>
#include <stdio.h>
#include <time.h>

#include "gelu.h"
#include "sigmoid.h"
#include "silu.h"
#include "softplus.h"

#define COUNT 4096
#define PLAIN(name, formula)                                        \
  static void name##_plain(const float* in, float* out, size_t n) { \
    for (size_t i = 0; i < n; ++i) {                                \
      const float x = in[i];                                        \
      out[i] = formula;                                             \
    }                                                               \
  }
PLAIN(sigmoid, 1 / (1 + expf(-x)))
PLAIN(softplus, logf(1 + expf(x)))
PLAIN(silu, x / (1 + expf(-x)))
PLAIN(gelu, x / 2 * (1 + erff(x / sqrtf(2))))

typedef void (*Array)(const float*, float*, size_t);

static double nanoseconds_each(volatile Array function, const float* x) {
  static float y[COUNT];
  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  function(x, y, COUNT);
  clock_gettime(CLOCK_MONOTONIC, &end);
  return ((double)(end.tv_sec - start.tv_sec) * 1e9 + (double)(end.tv_nsec - start.tv_nsec)) / COUNT;
}

static void race(const char* name, Array ours, Array plain) {
  static float x[COUNT];
  uint32_t state = 1;
  for (int i = 0; i < COUNT; ++i) x[i] = (float)((state = state * 1664525 + 1013904223) * (20 / 0x1p32) - 10);
  double best_ours = HUGE_VAL, best_plain = HUGE_VAL;
  for (int round = 0; round < 2000; ++round) {
    best_ours = fmin(best_ours, nanoseconds_each(ours, x));
    best_plain = fmin(best_plain, nanoseconds_each(plain, x));
  }
  printf("%-9s%6.2f ns, plain %6.2f ns: %.2fx\n", name, best_ours, best_plain, best_plain / best_ours);
}

int main(void) {
  race("sigmoid", sigmoid_f32_array, sigmoid_plain);
  race("softplus", softplus_f32_array, softplus_plain);
  race("silu", silu_f32_array, silu_plain);
  race("gelu", gelu_f32_array, gelu_plain);
  return 0;
}
