#include "check/further_inputs.hpp"

#include <cstdlib>

#include "check/composed_inputs.hpp"
#include "check/draws.hpp"
#include "check/points.hpp"
#include "formats/carried.hpp"

namespace halfulp::check {
namespace {

using detail::Number;

// Half of them are any patterns. MPFR may take seconds for such an x beside an order.
Input narrowed(const Listed& function, Input input, Draws& draws) {
  const auto narrow =
      function.format == "f16"
          ? detail::f16_format::narrow<uint32_t>
          : (function.format == "bf16" ? detail::bf16_format::narrow<uint32_t> : detail::p16_format::narrow<uint32_t>);
  const bool takes_any = draws.bits() % 2 == 0 && !function.signature.is_integer(0);
  for (size_t k = 0; k < function.signature.arguments; ++k) {
    if (!function.signature.is_integer(k))
      input[k] = takes_any ? draws.bits() >> 48 : narrow(static_cast<uint32_t>(input[k]), HALFULP_ZERO).bits;
  }
  return input;
}

// The doubles of one input, moved to the like places of a wide format.
class Stretcher {
 public:
  Stretcher(Draws& draws, int digits) : draws_(draws), digits_(digits) {}

  // Unless it may grow, a large number stays as large as it is.
  Number stretched(Number x, bool may_grow) {
    if (x.kind != Number::kFinite) return x;
    // A short number stays short.
    if (x.high << 24 != 0) x = with_more_digits(x);
    if (std::abs(x.exponent) > kFar && (may_grow || x.exponent < 0)) {
      // Arguments of like size stay so.
      if (std::abs(x.exponent - anchor_) > kFar / 2)
        offset_ = 15 * std::max(anchor_ = x.exponent, -1022) - draws_.between(0, 60);
      x.exponent = std::clamp(x.exponent + offset_, -16381 - digits_ + 1, 16384);
    } else if (x.exponent < -12 && draws_.bits() % 2 == 0) {
      x.exponent *= 2;
    } else if (x.exponent > 8 && x.exponent < 12 && draws_.bits() % 2 == 0) {
      x.exponent += 4;  // where the exponentials leave the range
    }
    return x;
  }

 private:
  static constexpr int kFar = 200;

  // Beside 1, it may come nearer.
  Number with_more_digits(Number x) {
    x.low = draws_.bits();
    x.high |= draws_.bits() >> 53;
    const uint64_t run = x.exponent == 0 ? ~uint64_t{0} : 0;
    if ((x.exponent == 0 || x.exponent == 1) && (x.high ^ run) << 1 >> 52 == 0 && draws_.bits() % 2 == 0) {
      const int shift = digits_ - 53;
      x.low = x.high << (64 - shift) | x.low >> shift;
      x.high = Number::kTopBit | (((x.high ^ run) << 1 >> 1 >> shift) ^ run);
    }
    return x;
  }

  Draws& draws_;
  int digits_;
  int anchor_ = 0;
  int offset_ = 0;
};

// Cut off after so many digits.
halfulp_binary128 wide_pattern(Number x, int digits) {
  constexpr int kOnes = 0x7fff;
  int field = x.kind == Number::kFinite ? x.exponent + 16382 : (x.kind == Number::kZero ? 0 : kOnes);
  if (field == kOnes) x.high = Number::kTopBit | x.high >> 1;
  for (const bool is_subnormal = x.kind == Number::kFinite && field < 1; is_subnormal && field < 1; ++field) {
    x.low = x.high << 63 | x.low >> 1;
    x.high >>= 1;
  }
  const uint64_t top = (x.negative ? 0x8000 : 0) | (x.high < Number::kTopBit ? 0 : field);
  if (digits == 64) return {x.high, top};
  return {x.high << 49 | x.low >> 15, top << 48 | x.high << 1 >> 16};
}

}  // namespace

Input further_input(const Listed& function, uint64_t seed, uint64_t index) {
  Draws draws(~seed, index);
  Listed model = function;
  model.format = function.is_wide() ? "f64" : (function.follows_mode ? "f32" : "p32");
  model.width = function.is_wide() ? 64 : 32;
  if (!function.is_wide()) return narrowed(function, sampled_input(model, seed, index), draws);

  const size_t arguments = function.signature.arguments;
  Input input =
      function.is_composed ? sampled_input(model, seed, index) : input_of(sampled_point(arguments, seed, index));
  const int digits = function.width == 80 ? 64 : 113;
  Stretcher stretcher(draws, digits);
  for (size_t k = 0; k < arguments; ++k) {
    if (function.signature.is_integer(k)) continue;
    // The library has a limit to the exponent of cpow.
    const Number x = stretcher.stretched(Number::of_ieee(detail::kBinary64Shape, input[k]), k < 2);
    const halfulp_binary128 words = wide_pattern(x, digits);
    input[k] = words.low;
    input[kHighWords + k] = words.high;
  }
  return input;
}

}  // namespace halfulp::check
