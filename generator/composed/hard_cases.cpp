#include "composed/hard_cases.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "check/composed_inputs.hpp"
#include "check/pairs.hpp"
#include "composed/oracle.hpp"

namespace halfulp::gen::composed {
namespace {

class Builder {
 public:
  Builder(const check::Listed& function, const Format& format) : function_(function), format_(format) {}

  std::vector<Values> build() {
    const check::Signature& signature = function_.signature;
    if (signature.arguments == 4) {
      add_complex_powers();
    } else if (signature.is_complex) {
      add_complex_numbers();
    } else if (signature.is_integer(0)) {
      add_orders();
    } else if (signature.arguments == 2) {
      add_real_powers();
    } else {
      for (const double x : real_sizes()) add_with_signs({x}, 1);
      add_zeros_of({}, 0);
    }
    return cases_;
  }

 private:
  [[nodiscard]] double nearest(double x) const { return format_.value(format_.pattern_of(x)); }
  [[nodiscard]] double moved(double x, int steps) const { return format_.value(format_.pattern_of(x) + steps); }
  [[nodiscard]] bool is_double() const { return !format_.is_narrow(); }
  [[nodiscard]] double largest() const { return moved(HUGE_VAL, -1); }

  // The ends of the range and of the fast path's, where squares stop counting, beside 1, beside zeros of the sine and
  // the cosine, and where e^x leaves the range though a part of a result may not.
  [[nodiscard]] std::vector<double> sizes() const {
    const int top = is_double() ? 1024 : 128;
    const int digits = is_double() ? 53 : 24;
    std::vector<double> all = {0,   moved(0, 1), moved(0, 3), largest(), moved(1, -1), 1,  moved(1, 1), 0.5,    0.6,
                               0.8, 2,           3,           4,         10,           20, M_PI_4,      M_PI_2, M_PI,
                               1e22};
    for (const int power :
         {2 - top, -top / 2 - 8, -101, -99, -digits - 2, -digits / 2 - 1, -13, digits / 2 + 1, 99, top / 2, top - 1})
      all.push_back(std::ldexp(1, power));
    for (const double binades : {top / 2.0, top + 0.5, top + digits - 2.0, 2.0 * top}) all.push_back(binades * M_LN2);
    all.push_back(std::ldexp(1.2345, -top * 7 / 8));
    for (double& size : all) size = nearest(size);
    return all;
  }
  [[nodiscard]] std::vector<double> real_sizes() const {
    std::vector<double> all = sizes();
    for (const double edge : {0x1p-7, 0x1p-4, 0.5, 2.0, 8.0, 30.0, 32.0, 0x1p30, 0x1p100})
      all.insert(all.end(), {moved(edge, -1), edge, moved(edge, 1)});
    all.insert(all.end(), {HUGE_VAL, NAN});
    if (!format_.is_posit()) all.push_back(moved(HUGE_VAL, 1));
    return all;
  }

  // With every choice of signs for the first `count`.
  void add_with_signs(const Values& values, size_t count) {
    for (size_t signs = 0; signs < size_t{1} << count; ++signs) add(values, signs);
  }
  void add(Values values, uint64_t signs) {
    for (size_t k = 0; k < function_.signature.arguments; ++k) {
      if (!function_.signature.is_integer(k) && !std::isnan(values.at(k))) values.at(k) = nearest(values.at(k));
      if ((signs >> k & 1) != 0) values.at(k) = -values.at(k);
    }
    cases_.push_back(values);
  }
  void add_with_any_signs(const Values& values) { add(values, check::scrambled(cases_.size())); }

  // On the axes, which have the branch cuts, every sign is tried.
  void add_complex_numbers() {
    const std::vector<double> all = sizes();
    for (const double x : all) {
      for (const double y : all) x == 0 || y == 0 ? add_with_signs({x, y}, 2) : add_with_any_signs({x, y});
    }
    for (int n = 1; n <= 24; ++n) {
      // Beside the unit circles about 0 and -1, where x = y^2 / 2 cancels, and exact squares.
      const double y = std::ldexp(1 + n / 32.0, -n * (is_double() ? n : 2) / 2 - 1);
      add_with_any_signs({std::sqrt(1 - y * y), y});
      add_with_signs({y * y / 2, y}, 2);
      add_with_signs({y, y * y / 2}, 2);
      add_with_any_signs({n * n - 9.0, 6.0 * n});
    }
  }

  void add_complex_powers() {
    const double tiny = is_double() ? 0x1p-1000 : 0x1p-140;
    const std::vector<std::array<double, 2>> bases = {
        {1, 0},    {0, 1},     {1, 1},       {2, 0},         {4, 0},           {0.25, 0}, {0, 2},   {0, 0.5},
        {3, 3},    {0.5, 0.5}, {3, 4},       {7, 24},        {0.6, 0.8},       {0.1, 0},  {0, 1.1}, {1, tiny},
        {4, tiny}, {tiny, 1},  {tiny, tiny}, {largest(), 1}, {moved(1, 1), 0}, {0, 0}};
    const std::vector<std::array<double, 2>> exponents = {
        {0, 0},   {1, 0}, {2, 0}, {3, 0},   {4, 0},    {6, 0},    {0.5, 0},     {1.5, 0},   {0.25, 0},   {0.1, 0},
        {101, 0}, {0, 1}, {1, 1}, {0.5, 2}, {2, tiny}, {tiny, 0}, {tiny, tiny}, {1e6, 0.5}, {1e30, 1e30}};
    for (const auto& [x, y] : bases) {
      for (const auto& [a, b] : exponents) {
        const bool may_be_exact = (x == y || x == 0 || y == 0) && x != tiny && a != tiny && b != tiny;
        if (x == 0 && y == 0 && a == 0) continue;
        if (x == 0 && y == 0) {
          add_with_signs({x, y, a, b}, 2);
        } else {
          may_be_exact ? add_with_signs({x, y, a, b}, 4) : add_with_any_signs({x, y, a, b});
        }
      }
    }
  }

  void add_real_powers() {
    std::vector<double> exponents = {0, 1, 2, 3, 4, 5, 64, 1075, 0x1p22 + 1, 0x1p52 + 1, 0x1p62, 0x1p63};
    if (!function_.signature.is_integer(1)) exponents.insert(exponents.end(), {0.5, 1e-30, HUGE_VAL, NAN});
    for (const double x : real_sizes()) {
      for (const double n : exponents) add_with_signs({x, n}, 2);
    }
    // Exact results and ties.
    for (int base = 2; base < 24; ++base) {
      double power = base;
      for (int n = 2; (power *= base) < 0x1p55; ++n) {
        if (power < 1e4 || power > (is_double() ? 0x1p48 : 0x1p20)) {
          for (const double x : {power, base * 1.0, base - 1.0, base / 16.0 - 1}) add_with_any_signs({x, n * 1.0});
        }
      }
    }
  }

  void add_orders() {
    for (const double n : {0, 1, 2, 3, 10}) {
      for (const double x : real_sizes()) add_with_signs({n, x}, 2);
      add_zeros_of({n}, 1);
    }
    for (const double n : {49, 1000, 1001}) {
      for (const double x : {0.0, 1e-30, 1.0, n / 3, n - 1, n + 20, 1e22, HUGE_VAL}) add_with_any_signs({n, x});
    }
    add({0x1p31, 1}, 0);
    add({0x1p31, 1}, 1);
  }

  // The numbers on both sides of each change of sign up to 100, by bisection.
  void add_zeros_of(Values values, size_t argument) {
    const Oracle oracle(function_, format_);
    const auto is_negative = [&](uint64_t pattern) {
      values.at(argument) = format_.value(pattern);
      return oracle.exact(input_of(function_, format_, values))[0].negative;
    };
    for (int start = 1; start < (argument == 0 ? 200 : 80); ++start) {
      uint64_t low = format_.pattern_of(start / 2.0);
      uint64_t high = format_.pattern_of((start + 1) / 2.0);
      const bool first = is_negative(low);
      if (first == is_negative(high)) continue;
      while (high - low > 1) (is_negative(low + (high - low) / 2) == first ? low : high) = low + (high - low) / 2;
      for (const uint64_t pattern : {low, high}) values.at(argument) = format_.value(pattern), add(values, 0);
    }
  }

  const check::Listed& function_;
  const Format& format_;
  std::vector<Values> cases_;
};

}  // namespace

check::Input input_of(const check::Listed& function, const Format& format, const Values& values) {
  check::Input input = check::input_from(function, values);
  for (size_t k = 0; k < function.signature.arguments; ++k) {
    if (!function.signature.is_integer(k)) input[k] = format.pattern_of(values.at(k));
  }
  return input;
}

std::vector<Values> hard_cases(const check::Listed& function, const Format& format) {
  return Builder(function, format).build();
}

}  // namespace halfulp::gen::composed
