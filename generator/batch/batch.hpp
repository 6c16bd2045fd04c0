// The loops that run once per input, compiled for each instruction set. Each gives the same bits on all of them.
// Every count is a multiple of kBatchMultiple. Plain types only, for the reason in simd/target.hpp.
#pragma once

#include <cstddef>
#include <cstdint>

#include "arithmetic/datum.hpp"
#include "arithmetic/narrow/recipe.hpp"

namespace halfulp::gen {

inline constexpr size_t kBatchMultiple = 16;
inline constexpr int kTaylorTerms = 8;

// f(x) is within `error` of the polynomial at t = (x - centre) * scale, as Horner's scheme evaluates it in doubles.
struct TaylorModel {
  double centre;
  double scale;
  double coefficients[kTaylorTerms];
  double error;
};

// (constant + slope x) / divisor, moved by `nudge` ulps away from zero.
struct RationalLine {
  double constant = 0;
  double slope = 0;
  double divisor = 1;
  int nudge = 0;
};

// The sine and cosine of one angle.
struct Phase {
  double sine;
  double cosine;
};

struct Batch {
  void (*decode_f32)(uint32_t first, size_t count, double* x);
  void (*decode_p32)(uint32_t first, size_t count, double* x);
  void (*widen_f32)(const uint32_t* bits, size_t count, double* x);
  void (*widen_p32)(const uint32_t* bits, size_t count, double* x);
  void (*round_f32)(const double* y, size_t count, uint32_t* bits);
  void (*round_p32)(const double* y, size_t count, uint32_t* bits);
  void (*line)(RationalLine line, const double* x, size_t count, double* y);
  // These two give each y with a radius: its error bound plus slack * |y|.
  void (*taylor)(const TaylorModel& model, const double* x, size_t count, double slack, double* y, double* radius);
  // The sine, or the tangent, of `start` plus each of some angles.
  void (*rotate)(Phase start, const double* sines, const double* cosines, bool tangent, size_t count, double slack,
                 double* y, double* radius);
  // These two list positions and return how many: where a possible boundary is within the radius of y, and where one is
  // between y and `exact` or within `guard` ulps of y.
  size_t (*find_undecided)(const double* y, const double* radius, size_t count, int spare_bits, uint16_t* positions);
  size_t (*find_suspects)(const double* y, const double* exact, size_t count, int spare_bits, uint64_t guard,
                          uint16_t* positions);
  // For 4 or 8 terms at t = x - centre, with no fused operation: term k + 4 is folded into term k, and the four are
  // summed as even(t^2) + t odd(t^2). y may be x.
  void (*even_and_odd)(const double* coefficients, int terms, double centre, const double* x, size_t count, double* y);
  // Polynomial `index` of a fit, over its lowest power. Both arrays are aligned to 64 bytes.
  void (*polynomial)(const detail::Recipe& recipe, const detail::Fit& fit, int index, const double* r, size_t count,
                     double* values);
  // Whether each y is within `bound` ulps, a power of two, of `exact`.
  bool (*are_close)(const double* y, const double* exact, size_t count, uint64_t bound);
  // Whether a finite x has an infinite y.
  bool (*has_pole)(const double* x, const double* y, size_t count);
};
const Batch& batch();

// Arrays as long as the inputs. Only `results` is required.
struct KernelColumns {
  double* results = nullptr;
  // Receive the arguments and values of the polynomials.
  double* arguments[detail::kMaxPolynomials] = {};
  double* values[detail::kMaxPolynomials] = {};
  // Stand in for the polynomials.
  const double* given_values[detail::kMaxPolynomials] = {};
  // For a kernel of two arguments.
  const double* second_inputs = nullptr;
};

// The library's own kernel code, on arrays of doubles.
struct KernelCode {
  const detail::Recipe* recipe;
  void (*run)(const double* x, size_t count, const detail::Fit& fit, const KernelColumns& columns);
  const KernelCode* inner;
};

struct QuickCode {
  const detail::Recipe* recipe;
  const detail::binary64::Datum* series;
  uint64_t hash;
  // For consecutive binary32 patterns, with stand-ins for their results.
  bool (*settles_wrongly)(uint32_t first, size_t count, const double* y, const detail::QuickFit& fit);
};

struct FunctionCode {
  const char* name;
  KernelCode scalar_kernel;
  KernelCode vector_kernel;
  KernelCode avx512_kernel;
  detail::Traits traits;
  // By the definition.
  detail::Decision (*precisely)(int spare_bits, double x, double second) = nullptr;

  // Of one argument only. `known` gives its stand-in where `applies` is 1.
  void (*edge)(const double* x, size_t count, const detail::Fit& fit, double* y) = nullptr;
  void (*known)(const double* x, size_t count, double* applies, double* y) = nullptr;
  const QuickCode* quick = nullptr;
  // Of two only. For finite, non-zero ones: false if they are not served, and else it folds `a`, and gives the sign.
  bool (*fold)(double& a, double b, double& sign) = nullptr;
};
// Null for a name that is not on the list of functions, or is a joint one.
const FunctionCode* find_function_code(const char* name);

// The scalar kernel without fused operations.
struct UnfusedCode {
  const char* name;
  decltype(KernelCode::run) run;
};
// For a name that find_function_code knows.
decltype(KernelCode::run) unfused_run_of(const char* name);

}  // namespace halfulp::gen
