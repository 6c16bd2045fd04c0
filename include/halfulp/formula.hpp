// What the source files of `halfulp generate --expr` run on, for double and for several variables. C++11.
#pragma once

#include <halfulp/expression.h>

#include <cstring>

namespace halfulp {

// A formula as it was typed, and a form of it that cancels less. The two differ at most in the sign of a zero, and in
// what can be decided. So the second is tried first, and the typed one gives the zeros and NaNs.
template <size_t Arguments, size_t Instructions = HALFULP_MOST_INSTRUCTIONS>
class formula {
 public:
  // With no stable form, its count is 0.
  formula(const halfulp_instruction* typed, size_t typed_count, const halfulp_instruction* stable, size_t stable_count)
      : has_stable_(stable_count != 0) {
    halfulp_expression_prepare(typed_, sizeof typed_, typed, typed_count);
    halfulp_expression_prepare(stable_, sizeof stable_, stable, stable_count);
  }

  halfulp_checked_f32 at(const float* x) const { return checked(halfulp_expression_f32, x); }
  halfulp_checked_f64 at(const double* x) const { return checked(halfulp_expression_f64, x); }
  void at_each(const float* const* x, float* y, size_t n) const { each(halfulp_expression_f32_array, x, y, n); }
  void at_each(const double* const* x, double* y, size_t n) const { each(halfulp_expression_f64_array, x, y, n); }

 private:
  // By their bits, which no compiler flag has an opinion on.
  static bool is_zero_or_nan(float y) {
    uint32_t bits = 0;
    std::memcpy(&bits, &y, sizeof y);
    return 2 * bits - 1 >= UINT32_C(0xff) << 24;
  }
  static bool is_zero_or_nan(double y) {
    uint64_t bits = 0;
    std::memcpy(&bits, &y, sizeof y);
    return 2 * bits - 1 >= UINT64_C(0x7ff) << 53;
  }

  template <class Checked, class T>
  Checked checked(Checked (*evaluate)(const void*, const T*, halfulp_mode), const T* x) const {
    if (!has_stable_) return evaluate(typed_, x, HALFULP_NEAREST);
    const Checked y = evaluate(stable_, x, HALFULP_NEAREST);
    if (!is_zero_or_nan(y.value)) return y;
    const Checked as_typed = evaluate(typed_, x, HALFULP_NEAREST);
    return as_typed.decided != 0 || y.decided == 0 ? as_typed : y;
  }

  // In blocks, since y may be one of the x.
  template <class Evaluate, class T>
  void each(Evaluate evaluate, const T* const* x, T* y, size_t n) const {
    size_t undecided = 0;
    if (!has_stable_) return evaluate(typed_, x, y, n, HALFULP_NEAREST, &undecided);
    constexpr size_t kBlock = 512;
    for (size_t first = 0; first < n; first += kBlock) {
      const size_t length = n - first < kBlock ? n - first : kBlock;
      const T* from[Arguments];
      for (size_t k = 0; k < Arguments; ++k) from[k] = x[k] + first;
      T results[kBlock];
      evaluate(stable_, from, results, length, HALFULP_NEAREST, &undecided);
      for (size_t i = 0; i < length; ++i) {
        if (!is_zero_or_nan(results[i])) continue;
        T arguments[Arguments];
        for (size_t k = 0; k < Arguments; ++k) std::memcpy(arguments + k, from[k] + i, sizeof(T));
        results[i] = at(arguments).value;
      }
      std::memcpy(y + first, results, length * sizeof(T));
    }
  }

  alignas(double) unsigned char typed_[HALFULP_EXPRESSION_BYTES(Instructions)];
  alignas(double) unsigned char stable_[HALFULP_EXPRESSION_BYTES(Instructions)];
  bool has_stable_;
};

}  // namespace halfulp
