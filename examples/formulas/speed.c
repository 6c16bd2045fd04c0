/* Times each generated array function beside the library's exp array, and beside the same formula written with the C
 * library's float functions. `speed` builds and runs it. */
#include <halfulp/halfulp.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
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

static int ascending(const void* a, const void* b) {
  return (*(const double*)a > *(const double*)b) - (*(const double*)a < *(const double*)b);
}

static void race(const char* name, Array ours, Array plain) {
  enum { kRounds = 2001 };
  static float x[COUNT];
  static double times[3][kRounds];
  uint32_t state = 1;
  for (int i = 0; i < COUNT; ++i) x[i] = (float)((state = state * 1664525 + 1013904223) * (20 / 0x1p32) - 10);
  const Array entries[] = {ours, halfulp_exp_f32_array, plain};
  for (int round = 0; round < kRounds; ++round) {
    for (int k = 0; k < 3; ++k) times[k][round] = nanoseconds_each(entries[k], x);
  }
  for (int k = 0; k < 3; ++k) qsort(times[k], kRounds, sizeof(double), ascending);
  const double median = times[0][kRounds / 2];
  printf("%-9s%5.2f ns: %.2f of exp's time (%s), %.2f of the plain formula's\n", name, median,
         median / times[1][kRounds / 2], halfulp_isa(), median / times[2][kRounds / 2]);
}

int main(void) {
  race("sigmoid", sigmoid_f32_array, sigmoid_plain);
  race("softplus", softplus_f32_array, softplus_plain);
  race("silu", silu_f32_array, silu_plain);
  race("gelu", gelu_f32_array, gelu_plain);
  return 0;
}
