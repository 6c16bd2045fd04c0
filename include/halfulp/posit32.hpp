// halfulp::posit32, a value type for 32-bit posits.
#pragma once

// <windows.h> has macros of these names.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <halfulp/halfulp.h>

#include <compare>
#include <concepts>
#include <cstdint>
#include <istream>
#include <limits>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <type_traits>

namespace halfulp {

class posit32 {
 public:
  constexpr posit32() noexcept = default;
  constexpr explicit posit32(halfulp_posit32 value) noexcept : value_(value) {}
  explicit posit32(double x) noexcept : value_(halfulp_p32_from_double(x)) {}
  explicit posit32(long double) = delete;  // it would round twice
  template <std::integral Integer>
  requires(sizeof(Integer) <= sizeof(std::uint64_t)) explicit posit32(Integer n) noexcept
      : posit32(rounded_to_odd(n)) {}

  static constexpr posit32 from_bits(std::uint32_t bits) noexcept { return posit32(halfulp_posit32{bits}); }
  static constexpr posit32 nar() noexcept { return from_bits(0x80000000); }
  // The whole text must be a number or "NaR".
  static std::optional<posit32> parse(std::string_view text) noexcept {
    halfulp_posit32 value{};
    if (text.empty() || halfulp_p32_parse(text.data(), text.size(), &value) != text.size()) return std::nullopt;
    return posit32(value);
  }

  [[nodiscard]] constexpr std::uint32_t bits() const noexcept { return value_.bits; }
  [[nodiscard]] constexpr bool is_nar() const noexcept { return *this == nar(); }
  constexpr explicit operator halfulp_posit32() const noexcept { return value_; }
  explicit operator double() const noexcept { return halfulp_p32_to_double(value_); }
  explicit operator float() const noexcept { return static_cast<float>(halfulp_p32_to_double(value_)); }

  // Posits order as their bits do as signed integers: NaR equals itself and is less than every number.
  friend constexpr bool operator==(posit32 a, posit32 b) noexcept { return a.bits() == b.bits(); }
  friend constexpr std::strong_ordering operator<=>(posit32 a, posit32 b) noexcept {
    return static_cast<std::int32_t>(a.bits()) <=> static_cast<std::int32_t>(b.bits());
  }

  constexpr posit32 operator+() const noexcept { return *this; }
  constexpr posit32 operator-() const noexcept { return from_bits(0U - bits()); }
  friend posit32 operator+(posit32 a, posit32 b) noexcept { return posit32(halfulp_p32_add(a.value_, b.value_)); }
  friend posit32 operator-(posit32 a, posit32 b) noexcept { return posit32(halfulp_p32_subtract(a.value_, b.value_)); }
  friend posit32 operator*(posit32 a, posit32 b) noexcept { return posit32(halfulp_p32_multiply(a.value_, b.value_)); }
  friend posit32 operator/(posit32 a, posit32 b) noexcept { return posit32(halfulp_p32_divide(a.value_, b.value_)); }
  posit32& operator+=(posit32 other) noexcept { return *this = *this + other; }
  posit32& operator-=(posit32 other) noexcept { return *this = *this - other; }
  posit32& operator*=(posit32 other) noexcept { return *this = *this * other; }
  posit32& operator/=(posit32 other) noexcept { return *this = *this / other; }

 private:
  // A double that rounds to the same posit as n: bits that do not fit leave a trace in the last one kept.
  template <class Integer>
  static double rounded_to_odd(Integer n) noexcept {
    const bool negative = std::is_signed_v<Integer> && static_cast<std::int64_t>(n) < 0;
    auto size = negative ? 0 - static_cast<std::uint64_t>(n) : static_cast<std::uint64_t>(n);
    constexpr std::uint64_t kDropped = 0x7ff;
    if (size >> 53 != 0 && (size & kDropped) != 0) size = (size & ~kDropped) | (kDropped + 1);
    return negative ? -static_cast<double>(size) : static_cast<double>(size);
  }

  halfulp_posit32 value_ = {0};
};

constexpr posit32 abs(posit32 x) noexcept { return x < posit32() ? -x : x; }

inline std::string to_string(posit32 x) {
  char text[HALFULP_P32_TEXT_SIZE];
  return {text, halfulp_p32_print(static_cast<halfulp_posit32>(x), text)};
}

// As many digits as it takes to read x back, whatever the stream's precision.
inline std::ostream& operator<<(std::ostream& stream, posit32 x) { return stream << to_string(x); }

inline std::istream& operator>>(std::istream& stream, posit32& x) {
  const std::istream::sentry skipped_spaces(stream);
  if (!skipped_spaces) return stream;
  constexpr std::string_view kInNumbers = "0123456789+-.abcdefnprxABCDEFNPRX";
  std::string text;
  while (stream.good() && kInNumbers.find(static_cast<char>(stream.peek())) != std::string_view::npos) {
    text += static_cast<char>(stream.get());
  }
  if (const auto parsed = posit32::parse(text)) {
    x = *parsed;
  } else {
    stream.setstate(std::ios::failbit);
  }
  return stream;
}

}  // namespace halfulp

// The digits are those of posits near 1; precision tapers away from there.
template <>
class std::numeric_limits<halfulp::posit32> {
  using posit32 = halfulp::posit32;

 public:
  static constexpr bool is_specialized = true;
  static constexpr bool is_signed = true;
  static constexpr bool is_integer = false;
  static constexpr bool is_exact = false;
  static constexpr bool has_infinity = false;
  static constexpr bool has_quiet_NaN = true;
  static constexpr bool has_signaling_NaN = false;
  static constexpr float_denorm_style has_denorm = denorm_absent;
  static constexpr bool has_denorm_loss = false;
  static constexpr float_round_style round_style = round_to_nearest;
  static constexpr bool is_iec559 = false;
  static constexpr bool is_bounded = true;
  static constexpr bool is_modulo = false;
  static constexpr int digits = 28;
  static constexpr int digits10 = 8;
  static constexpr int max_digits10 = 10;
  static constexpr int radix = 2;
  static constexpr int min_exponent = -119;
  static constexpr int min_exponent10 = -36;
  static constexpr int max_exponent = 121;
  static constexpr int max_exponent10 = 36;
  static constexpr bool traps = false;
  static constexpr bool tinyness_before = false;

  static constexpr posit32 min() noexcept { return posit32::from_bits(1); }
  static constexpr posit32 max() noexcept { return posit32::from_bits(0x7fffffff); }
  static constexpr posit32 lowest() noexcept { return -max(); }
  static constexpr posit32 epsilon() noexcept { return posit32::from_bits(0x00a00000); }      // 2^-27
  static constexpr posit32 round_error() noexcept { return posit32::from_bits(0x38000000); }  // 1/2
  static constexpr posit32 infinity() noexcept { return posit32::nar(); }
  static constexpr posit32 quiet_NaN() noexcept { return posit32::nar(); }
  static constexpr posit32 signaling_NaN() noexcept { return posit32::nar(); }
  static constexpr posit32 denorm_min() noexcept { return min(); }
};

#pragma pop_macro("max")
#pragma pop_macro("min")
