/* special_parts DROP_IN KIND NAME: compares the drop-in with the system's libm wherever an argument has a part that is
 * infinite or NaN, or is all zeros, and for a real function at other special values too. It prints each input at which
 * the results, the flags or errno differ, and then the number of calls. KIND is the signature on the list of functions.
 */
#define _GNU_SOURCE
#include <complex.h>
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* Built with -DDOUBLE, it is for the binary64 functions. */
#if defined(DOUBLE)
typedef double Real;
typedef double complex Complex;
#define LIMIT(name) DBL_##name
#else
typedef float Real;
typedef float complex Complex;
#define LIMIT(name) FLT_##name
#endif

static const Real kSizes[] = {0, INFINITY, NAN, 1, 0.5F, 2, 4, 5, LIMIT(TRUE_MIN), LIMIT(MAX)};
enum { kValues = 2 * sizeof kSizes / sizeof *kSizes, kNotFinite = 6 };

typedef struct {
  Real parts[2];
  int flags;
  int error;
} Outcome;

static Complex joined(const Real* parts) {
  Complex z;
  memcpy(&z, parts, sizeof z);
  return z;
}

static Outcome outcome_of(void (*function)(void), const char* kind, const Real* x) {
  Outcome outcome = {{0, 0}, 0, 0};
  Complex y = 0;
  const int order = isfinite(x[1]) && fabs(x[1]) < 10 ? (int)x[1] : (x[1] > 0 ? 1001 : 3);
  errno = 0;
  feclearexcept(FE_ALL_EXCEPT);
  if (strcmp(kind, "unary") == 0) y = ((Real(*)(Real))function)(x[0]);
  if (strcmp(kind, "of_order") == 0) y = ((Real(*)(int, Real))function)(order, x[0]);
  if (strcmp(kind, "complex_to_real") == 0) y = ((Real(*)(Complex))function)(joined(x));
  if (strcmp(kind, "complex_unary") == 0) y = ((Complex(*)(Complex))function)(joined(x));
  if (strcmp(kind, "complex_binary") == 0) y = ((Complex(*)(Complex, Complex))function)(joined(x), joined(x + 2));
  outcome.flags = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
  outcome.error = errno;
  memcpy(outcome.parts, &y, sizeof y);
  return outcome;
}

/* The system's finite results may be a little off. */
static int agree(Real ours, Real theirs, int signs_count) {
  if (isnan(ours) || isnan(theirs)) return isnan(ours) && isnan(theirs);
  if (signs_count && !signbit(ours) != !signbit(theirs)) return 0;
  return fabs(ours) == fabs(theirs) ||
         (isfinite(theirs) && fabs(ours - theirs) <= 1e-5 * fabs(theirs) + LIMIT(TRUE_MIN));
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const char* libraries[] = {argv[1], "libm.so.6"};
  void (*functions[2])(void);
  for (int i = 0; i < 2; ++i) {
    void* library = dlopen(libraries[i], RTLD_NOW);
    void* symbol = library == NULL ? NULL : dlsym(library, argv[3]);
    Dl_info owner;
    if (symbol == NULL || dladdr(symbol, &owner) == 0 || strstr(owner.dli_fname, libraries[i]) == NULL) return 2;
    memcpy((void*)&functions[i], (void*)&symbol, sizeof symbol);
  }
  /* glibc's cpow multiplies infinities by zeros, so its flags and the signs of its zeros are those of the CPU's NaN. */
  const int is_power = strcmp(argv[2], "complex_binary") == 0;
  const int has_one_result = strcmp(argv[2], "complex_unary") != 0 && !is_power;
  long calls = 0;
  for (int n = 0; n < kValues * kValues * (is_power ? kValues * kValues : 1); ++n) {
    Real x[4];
    int is_special = has_one_result;
    for (int k = 0, rest = n; k < 4; ++k, rest /= kValues) {
      const int index = rest % kValues;
      x[k] = index % 2 == 0 ? kSizes[index / 2] : -kSizes[index / 2];
      is_special |= index >= 2 && index < kNotFinite;
      /* Nor do its products of finite numbers count, where they leave the range. */
      if (is_power && index >= kValues - 4) x[k] = index % 2 == 0 ? 3 : -3;
    }
    if (!is_special && (x[0] != 0 || x[1] != 0) && (is_power || fabs(x[0]) + fabs(x[1]) != 1 || x[0] * x[1] != 0))
      continue;
    const Outcome ours = outcome_of(functions[0], argv[2], x);
    const Outcome theirs = outcome_of(functions[1], argv[2], x);
    ++calls;
    const int flags_agree = is_power || (ours.flags == theirs.flags && ours.error == theirs.error);
    if (flags_agree && agree(ours.parts[0], theirs.parts[0], 1) && agree(ours.parts[1], theirs.parts[1], !is_power))
      continue;
    printf("(%g, %g, %g, %g): ours (%g, %g) flags %d errno %d, the system's (%g, %g) flags %d errno %d\n", x[0], x[1],
           x[2], x[3], ours.parts[0], ours.parts[1], ours.flags, ours.error, theirs.parts[0], theirs.parts[1],
           theirs.flags, theirs.error);
  }
  printf("%ld\n", calls);
  return 0;
}
