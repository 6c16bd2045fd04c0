/* errno DROP_IN NAME ARGUMENTS: prints each input and mode at which the drop-in and the system's libm give one result
 * but leave errno differently, and then the number of calls. The inputs are special values, a grid, and the neighbours
 * of each place where either library's errno, or the kind of its result, changes. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Built with -DDOUBLE, it is for the binary64 functions. */
#if defined(DOUBLE)
typedef double Real;
typedef uint64_t Bits;
#define LIMIT(name) DBL_##name
#else
typedef float Real;
typedef uint32_t Bits;
#define LIMIT(name) FLT_##name
#endif

/* A function of one argument ignores the second register. */
typedef Real (*Function)(Real, Real);
static Function functions[2];
static long calls;
static const char* mode_name;

enum { kTiniestPower = LIMIT(MANT_DIG) - LIMIT(MIN_EXP) };
static const Real kSpecial[] = {0,
                                LIMIT(TRUE_MIN),
                                512 * LIMIT(TRUE_MIN),
                                LIMIT(MIN),
                                1e-20F,
                                0.5F,
                                1,
                                1.5F,
                                2,
                                3,
                                10,
                                11,
                                kTiniestPower,
                                kTiniestPower + 0.5F,
                                1 / LIMIT(EPSILON),
                                1e20F,
                                LIMIT(MAX) * 0.625F,
                                LIMIT(MAX) * 0.875F,
                                LIMIT(MAX),
                                NAN,
                                INFINITY};
enum {
  kSpecials = sizeof kSpecial / sizeof *kSpecial,
  kWidth = 8 * sizeof(Bits),
  kGridBits = kWidth - 12,
  kNeighbours = 4
};

/* The argument that varies comes first, unless `swapped`. */
typedef struct {
  Real fixed;
  int swapped;
} Line;

static Bits bits_of(Real x) {
  Bits bits = 0;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

/* A number that changes with errno, or with the kind of result, in either library. */
static int compare(Line line, Bits bits) {
  Real x = 0;
  memcpy(&x, &bits, sizeof x);
  const Real a = line.swapped ? line.fixed : x;
  const Real b = line.swapped ? x : line.fixed;
  Real y[2];
  int error[2];
  int kind = 0;
  for (int i = 0; i < 2; ++i) {
    errno = 0;
    y[i] = functions[i](a, b);
    error[i] = errno;
    const Bits size = (Bits)(bits_of(y[i]) << 1) >> 1;
    kind = kind * 1024 + error[i] * 8 + (size > 0) + (size > 1) + (size >= bits_of(LIMIT(MIN))) +
           (size >= bits_of(LIMIT(MAX))) + (size > bits_of(LIMIT(MAX))) + (size > bits_of(INFINITY));
  }
  ++calls;
  if (error[0] != error[1] && (bits_of(y[0]) == bits_of(y[1]) || isnan(y[0]))) {
    printf("%s (%a, %a) = %a: ours %d, the system's %d\n", mode_name, a, b, y[0], error[0], error[1]);
  }
  return kind;
}

static void find_changes(Line line, Bits low, Bits high) {
  const int last = compare(line, high);
  for (int first = 0, found = 0; found < 8 && (first = compare(line, low)) != last; ++found) {
    for (Bits end = high; end - low > 1;) {
      const Bits middle = low + (end - low) / 2;
      *(compare(line, middle) == first ? &low : &end) = middle;
    }
    ++low;
    for (int step = -kNeighbours; step < kNeighbours; ++step) compare(line, low + (Bits)step);
  }
}

static void walk(Line line) {
  for (int i = 0; i < 2 * kSpecials; ++i) compare(line, bits_of(kSpecial[i / 2]) | (Bits)i << (kWidth - 1));
  for (Bits cell = 0; cell < 1U << (kWidth - kGridBits); ++cell) {
    find_changes(line, cell << kGridBits, ((cell + 1) << kGridBits) - 1);
  }
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const char* libraries[] = {argv[1], "libm.so.6"};
  for (int i = 0; i < 2; ++i) {
    void* library = dlopen(libraries[i], RTLD_NOW);
    void* symbol = library == NULL ? NULL : dlsym(library, argv[2]);
    Dl_info owner;
    if (symbol == NULL || dladdr(symbol, &owner) == 0 || strstr(owner.dli_fname, libraries[i]) == NULL) return 2;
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
