#include "formats/number.hpp"

#include "formats/ieee.hpp"
#include "simd/compiler.hpp"

namespace halfulp::detail {
namespace {

constexpr int kBeyondEveryFormat = 1 << 20;

}  // namespace

Number Number::of(double x) { return decode_ieee(kBinary64Shape, same_bits<uint64_t>(x)); }
Number Number::pole(bool negative) { return {kPole, negative}; }
Number Number::domain_error() { return {kNan, false, true}; }
Number Number::overflow(bool negative) { return {kFinite, negative, false, kBeyondEveryFormat, kTopBit, 1}; }
Number Number::underflow(bool negative) { return {kFinite, negative, false, -kBeyondEveryFormat, kTopBit, 1}; }

Number Number::with_sign(bool is_negative) const { return {kind, is_negative, signals, exponent, high, low}; }

Number Number::beside(bool outwards) const {
  if (outwards) return {kind, negative, false, exponent, high, low | 1};
  if (is_power_of_two()) return {kind, negative, false, exponent - 1, ~uint64_t{0}, ~uint64_t{0}};
  return {kind, negative, false, exponent, low == 0 ? high - 1 : high, low - 1};
}

double Number::rough() const {
  constexpr int kFar = 300;
  constexpr uint64_t kInfinityBits = uint64_t{0x7ff} << 52;
  uint64_t size = kind == kZero ? 0 : (kind == kNan ? kInfinityBits | kTopBit >> 12 : kInfinityBits);
  if (kind == kFinite) {
    const int near = exponent > kFar ? kFar : (exponent < -kFar ? -kFar : exponent);
    // The top digit adds the missing one to the exponent field.
    size = (static_cast<uint64_t>(near + 1021) << 52) + (high >> 11 | uint64_t{(high << 53 | low) != 0});
  }
  return same_bits<double>(negative ? size | kTopBit : size);
}

double Number::rough_size() const { return builtin::fabs(rough()); }

bool Number::is_below(int power) const { return kind == kZero || (kind == kFinite && exponent <= power); }
bool Number::is_power_of_two() const { return kind == kFinite && high == kTopBit && low == 0; }

int Number::quarters() const {
  const auto digit = [&](int position) {
    return position < 0 || position > 127 ? 0
                                          : static_cast<int>((position < 64 ? high : low) >> (63 - position % 64) & 1);
  };
  return 4 * digit(exponent - 1) + 2 * digit(exponent) + digit(exponent + 1);
}

bool Number::is_whole_in_quarters() const {
  if (kind == kZero) return true;
  const int digits = low != 0 ? 128 - builtin::trailing_zeros(low) : 64 - builtin::trailing_zeros(high);
  return digits <= exponent + 2;
}

bool Number::is_whole() const { return is_whole_in_quarters() && quarters() % 4 == 0; }
bool Number::is_odd() const { return is_whole_in_quarters() && quarters() == 4; }

}  // namespace halfulp::detail
