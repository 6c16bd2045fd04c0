// What the generator finds for a function. The library has it as constants and the generator as variables, and the
// same kernel code reads both. Plain data only: every instruction set shares these types.
#pragma once

#include <cstdint>

namespace halfulp::detail {

// The layout of the NAME_FORMAT.hpp files in generated/.
inline constexpr int kGeneratedVersion = 3;

inline constexpr int kMaxPolynomials = 2;
inline constexpr int kMaxTables = 4;

struct Polynomial {
  const double* coefficients = nullptr;  // piece after piece, lowest power first
  int terms = 0;
};

// Pieces of equal width. That of a reduced input r is the bits of scale r + offset from bit `shift` on, modulo
// `pieces`, which is a power of two. With no pieces, one polynomial serves every r.
struct Split {
  int shift = 0;
  double scale = 0;
  double offset = 0;
  uint64_t pieces = 0;
};

struct HardCase {
  double x;
  double stand_in;
};

// What a second look finds. Unless it has decided, the stand-in may be wrong.
struct Decision {
  bool decided;
  double stand_in;
};

// One parameter set of a kernel. The constants and tables are in the order of its recipe.
struct Fit {
  const double* constants = nullptr;
  const double* tables[kMaxTables] = {};
  Polynomial polynomials[kMaxPolynomials] = {};
  Split split = {};
  // Of the kernel that this one calls, if any.
  const Fit* inner = nullptr;
  // A result within this many double ulps of a possible rounding boundary is looked at again. Zero or a power of two.
  uint32_t guard = 0;
  // The second look is the precise evaluation if set, and otherwise the list of hard cases, in ascending order.
  bool precise = false;
  const HardCase* hard_cases = nullptr;
  int hard_case_count = 0;
};

// The same set with a second look of its own: the precise form, unless there is a list.
constexpr Fit with_guard(Fit fit, uint32_t guard, const HardCase* hard_cases = nullptr, int hard_case_count = -1) {
  fit.guard = guard;
  fit.precise = hard_case_count < 0;
  fit.hard_cases = hard_cases;
  fit.hard_case_count = hard_case_count < 0 ? 0 : hard_case_count;
  return fit;
}

// The magnitudes, ends included, that a kernel serves for one sign. The function's edge rule covers the rest.
struct Span {
  double smallest = 1;
  double largest = 0;
};
struct Spans {
  Span positive = {};
  Span negative = {};
};

struct FunctionData {
  // For functions of one argument.
  Spans call_spans = {};
  Spans array_spans = {};
  const Fit* scalar_fit = nullptr;
  const Fit* vector_fit = nullptr;
  const Fit* avx512_fit = nullptr;
  // The scalar set with a guard that holds with or without fused operations, whichever way the result is rounded. For
  // one argument, the kernel has to run to nearest.
  const Fit* portable_fit = nullptr;
};

inline constexpr int kQuickEntries = 8;

// What the generator finds for a quick stage.
// The constants and tables are in the order of the stage's recipe, and each is rounded to a float.
struct QuickFit {
  alignas(32) float tables[kMaxTables][kQuickEntries] = {};
  float constants[8] = {};
  float series[8] = {};
  // The least multiple of an estimate's size at which the rounding test passes no wrong result.
  float margin = 0;
  uint64_t recipe = 0;
};

}  // namespace halfulp::detail
