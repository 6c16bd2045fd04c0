/* errno DROP_IN NAME ARGUMENTS: prints each input and mode at which the drop-in and the system's libm give one result
 * but leave errno differently, and then the number of calls. The inputs are special values, a grid, and the neighbours
 * of each place where either library's errno, or the kind of its result, changes. */
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A function of one argument ignores the second register. */
typedef float (*Function)(float, float);
static Function functions[2];
static long calls;
static const char* mode_name;

static const float kSpecial[] = {
    0,       0x1p-149F, 0x1p-140F, 0x1p-126F, 1e-20F,          0.5F, 1,       1.5F, 2, 3, 10, 11, 149, 149.5F,
    0x1p23F, 1e20F,     2e38F,     3e38F,     0x1.fffffep127F, NAN,  INFINITY};
enum { kSpecials = sizeof kSpecial / sizeof *kSpecial, kGridBits = 20, kNeighbours = 4 };

/* The argument that varies comes first, unless `swapped`. */
typedef struct {
  float fixed;
  int swapped;
} Line;

static uint32_t bits_of(float x) {
  uint32_t bits = 0;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

/* A number that changes with errno, or with the kind of result, in either library. */
static int compare(Line line, uint32_t bits) {
  float x = 0;
  memcpy(&x, &bits, sizeof x);
  const float a = line.swapped ? line.fixed : x;
  const float b = line.swapped ? x : line.fixed;
  float y[2];
  int error[2];
  int kind = 0;
  for (int i = 0; i < 2; ++i) {
    errno = 0;
    y[i] = functions[i](a, b);
    error[i] = errno;
    const uint32_t size = bits_of(y[i]) & 0x7fffffff;
    kind = kind * 1024 + error[i] * 8 + (size > 0) + (size > 1) + (size > 0x7fffff) + (size > 0x7f7ffffe) +
           (size > 0x7f7fffff) + (size > 0x7f800000);
  }
  ++calls;
  if (error[0] != error[1] && (bits_of(y[0]) == bits_of(y[1]) || isnan(y[0]))) {
    printf("%s (%a, %a) = %a: ours %d, the system's %d\n", mode_name, a, b, y[0], error[0], error[1]);
  }
  return kind;
}

static void find_changes(Line line, uint32_t low, uint32_t high) {
  const int last = compare(line, high);
  for (int first = 0, found = 0; found < 8 && (first = compare(line, low)) != last; ++found) {
    for (uint32_t end = high; end - low > 1;) {
      const uint32_t middle = low + (end - low) / 2;
      *(compare(line, middle) == first ? &low : &end) = middle;
    }
    ++low;
    for (int step = -kNeighbours; step < kNeighbours; ++step) compare(line, low + (uint32_t)step);
  }
}

static void walk(Line line) {
  for (int i = 0; i < 2 * kSpecials; ++i) compare(line, bits_of(kSpecial[i / 2]) | (uint32_t)i << 31);
  for (uint32_t cell = 0; cell < 1U << (32 - kGridBits); ++cell) {
    find_changes(line, cell << kGridBits, ((cell + 1) << kGridBits) - 1);
  }
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const char* libraries[] = {argv[1], "libm.so.6"};
  for (int i = 0; i < 2; ++i) {
    void* library = dlopen(libraries[i], RTLD_NOW);
    void* symbol = library == NULL ? NULL : dlsym(library, argv[2]);
    if (symbol == NULL) return 2;
    memcpy((void*)&functions[i], (void*)&symbol, sizeof symbol);
  }
  const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  const char* names[] = {"nearest", "up", "down", "zero"};
  const int lines = strcmp(argv[3], "1") == 0 ? 1 : 4 * kSpecials;
  for (int mode = 0; mode < 4; ++mode) {
    fesetround(modes[mode]);
    mode_name = names[mode];
    for (int i = 0; i < lines; ++i) walk((Line){i % 2 == 0 ? kSpecial[i / 4] : -kSpecial[i / 4], i / 2 % 2});
  }
  printf("%ld\n", calls);
  return 0;
}
