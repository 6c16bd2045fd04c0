#include "check/composed_inputs.hpp"

#include <cmath>

#include "check/draws.hpp"
#include "check/further_inputs.hpp"
#include "formats/posit32.hpp"

namespace halfulp::check {
namespace {

// No expression draws twice unless C++ says in which order, or compilers would make different samples.
class Sampler : Draws {
 public:
  Sampler(const Listed& function, uint64_t seed, uint64_t index)
      : Draws(seed, index), top_(function.format == "f64" ? 1023 : 127), digits_(function.format == "f64" ? 53 : 24) {}

  std::array<double, 2> complex() {
    const uint64_t kind = bits() % 32;
    std::array<double, 2> z = {everyday(), everyday()};
    if (kind == 0) z = {anywhere(), anywhere()};
    if (kind == 1) z[0] = anywhere();
    if (kind == 2 || kind == 3) z = {in_binades(-64, 64), in_binades(-64, 64)};
    if (kind == 4 || kind == 5) z[0] = 0;
    if (kind == 6 || kind == 7) z = {near_one(), in_binades(-2 * digits_, -1)};
    if (kind == 8) z[0] += (top_ + between(-8, digits_ + 8)) * 0.69;
    if (kind == 9) z = {whole_eighths(), whole_eighths()};
    if (kind >= 10 && kind < 13) {
      // On the unit circle, or on the one about -1.
      const double x = in_binade(0) - 1;
      z = {kind == 12 ? x - 1 : x, std::sqrt(1 - x * x)};
      if (kind == 12) return {z[0], with_any_sign(z[1])};
    }
    if (bits() % 2 == 0) std::swap(z[0], z[1]);
    return {with_any_sign(z[0]), with_any_sign(z[1])};
  }

  std::array<double, 2> exponent() {
    const uint64_t kind = bits() % 8;
    if (kind == 0) return complex();
    if (kind < 3) return {with_any_sign(kind == 1 ? whole_eighths() : between(0, 12)), with_any_sign(0)};
    return {with_any_sign(in_binades(-4, 2)), with_any_sign(kind == 3 ? 0 : in_binades(-4, 2))};
  }

  double real() {
    const uint64_t kind = bits() % 16;
    if (kind == 0) return top_ > 127 ? any() : std::bit_cast<float>(static_cast<uint32_t>(bits()) & ~(1U << 23));
    if (kind == 1) return mostly_positive(in_binades(-64, 64));
    if (kind == 2) return mostly_positive(near_one());
    if (kind == 3) return mostly_positive(whole_eighths());
    return mostly_positive(kind < 8 ? in_binades(-12, 10) : in_binades(-4, kind < 12 ? -1 : 5));
  }

  double integer() {
    return with_any_sign(bits() % 8 == 0 ? in_binades(0, 62) : between(0, bits() % 4 == 0 ? 300 : 12));
  }

  // MPFR takes seconds for a high order beside a large x, until that is huge.
  std::array<double, 2> order_and_real() {
    const bool is_high = bits() % 64 == 0;
    const int order = between(0, is_high ? (bits() % 16 == 0 ? 1000 : 100) : 12);
    return {mostly_positive(order), is_high ? order * in_binades(-3, 0) : real()};
  }

 private:
  double everyday() { return in_binades(-4, 3); }
  double anywhere() {
    const int exponent = between(2 - top_ - digits_, top_ - 1);
    return std::ldexp(in_binade(0), exponent);
  }
  double near_one() { return 1 + with_any_sign(in_binades(-digits_, -2)); }
  double whole_eighths() { return between(1, 64) / 8.0; }

  int top_;
  int digits_;
};

}  // namespace

Input input_from(const Listed& function, std::span<const double> values) {
  Input input = {};
  for (size_t k = 0; k < function.signature.arguments; ++k) {
    if (function.signature.is_integer(k)) {
      const double limit = function.signature.integer_bytes == sizeof(int) ? 0x1p31 : 0x1p63;
      const auto largest = static_cast<int64_t>(static_cast<uint64_t>(limit) - 1);
      input[k] = values[k] >= limit ? largest : static_cast<int64_t>(std::max(values[k], -limit));
    } else if (function.format == "f64") {
      input[k] = std::bit_cast<uint64_t>(values[k]);
    } else {
      input[k] = function.follows_mode ? std::bit_cast<uint32_t>(static_cast<float>(values[k]))
                                       : detail::Posit32::pattern_of(values[k]);
    }
  }
  return input;
}

Input sampled_input(const Listed& function, uint64_t seed, uint64_t index) {
  if (function.is_further()) return further_input(function, seed, index);
  const Signature& signature = function.signature;
  Sampler sampler(function, seed, index);
  if (signature.is_integer(0)) return input_from(function, sampler.order_and_real());
  if (!signature.is_complex) {
    const double x = sampler.real();
    return input_from(function, std::array{x, signature.is_integer(1) ? sampler.integer() : sampler.exponent()[0]});
  }
  const auto [x, y] = sampler.complex();
  const auto [a, b] = sampler.exponent();
  const double largest =
      function.format == "f64" ? std::numeric_limits<double>::max() : std::numeric_limits<float>::max();
  std::array values = {x, y, a, b};
  for (double& value : values) value = std::clamp(value, -largest, largest);
  return input_from(function, values);
}

std::vector<Input> recorded_inputs(const Listed& function, std::span<const double> hard_cases, size_t samples) {
  std::vector<Input> inputs;
  for (size_t i = 0; i < hard_cases.size(); i += function.signature.arguments)
    inputs.push_back(input_from(function, hard_cases.subspan(i)));
  for (size_t i = 0; i < samples; ++i) inputs.push_back(sampled_input(function, 0, i));
  return inputs;
}

}  // namespace halfulp::check
