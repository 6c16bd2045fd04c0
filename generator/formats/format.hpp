// Number formats as the generator sees them. Apart from the block conversions, nothing here shares code with the
// library or depends on the floating-point environment.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/columns.hpp"
#include "check/rounding_mode.hpp"

namespace halfulp::gen {

using check::Mode;

// The bits of a number in any format.
__extension__ using Pattern = unsigned __int128;

inline Pattern load_pattern(const void* columns, size_t bytes, size_t i) {
  const halfulp_binary128 words = check::load_words(columns, bytes, i);
  return Pattern{words.high} << 64 | words.low;
}
inline void store_pattern(void* columns, size_t bytes, size_t i, Pattern bits) {
  check::store_words(columns, bytes, i, {static_cast<uint64_t>(bits), static_cast<uint64_t>(bits >> 64)});
}

inline uint64_t bits_of(double x) { return std::bit_cast<uint64_t>(x); }
inline double double_of(uint64_t bits) { return std::bit_cast<double>(bits); }
// The signed number of doubles from a to b.
double ulps_between(double a, double b);
// The distance from |x| to the next double.
double ulp_of(double x);

struct Interval {
  double low;
  double high;
};

struct Format {
  std::string name;
  int width;
  int exponent_bits;  // 0 for a posit, whose es is 2
  // Every rounding boundary is a double that ends in this many zero bits.
  int spare_bits;
  // Without one, the top binade has numbers too, and its last pattern is the one NaN, which overflow gives as well.
  bool has_infinity = true;
  // Whatever would round beyond the largest value, an infinity too, gives that value.
  bool saturates = false;

  [[nodiscard]] bool is_posit() const { return exponent_bits == 0; }
  // Whether a double can stand in for any result, and every input can be tried.
  [[nodiscard]] bool is_narrow() const { return width <= 32; }
  [[nodiscard]] bool is_wide() const { return width > 64; }
  // Of an element in a column. The small formats take as many as binary32.
  [[nodiscard]] size_t bytes() const { return std::bit_ceil<size_t>(std::max(width, 32) / 8); }
  // The x87's format stores its leading digit too.
  [[nodiscard]] bool stores_leading_digit() const { return width == 80; }
  // These three are not for posits.
  [[nodiscard]] int fraction_bits() const { return width - 1 - exponent_bits - (stores_leading_digit() ? 1 : 0); }
  [[nodiscard]] int bias() const { return (1 << (exponent_bits - 1)) - 1; }
  // The least normal number is 2^(this - 1).
  [[nodiscard]] int least_exponent() const { return 2 - bias(); }
  [[nodiscard]] Pattern sign() const { return Pattern{1} << (width - 1); }

  [[nodiscard]] Pattern argument(const check::Input& input, size_t k) const {
    return is_wide() ? Pattern{input[check::kHighWords + k]} << 64 | input[k] : input[k];
  }
  void set_argument(check::Input& input, size_t k, Pattern bits) const {
    input[k] = static_cast<uint64_t>(bits);
    if (is_wide()) input[check::kHighWords + k] = static_cast<uint64_t>(bits >> 64);
  }

  // The modes that results depend on.
  [[nodiscard]] std::span<const Mode> modes() const;

  // A NaN keeps its sign and payload, and stays signalling if it was. NaR is a NaN. A wide number is rounded to odd,
  // and stays finite.
  [[nodiscard]] double value(Pattern bits) const;
  // Not for wide formats, which have nearest_pattern in exact.hpp.
  [[nodiscard]] uint64_t pattern_of(double y, Mode mode = check::kNearest) const;
  // "0x3f800000", and the shortest decimal that tells the value from its neighbours.
  [[nodiscard]] std::string hex(Pattern bits) const;
  [[nodiscard]] std::string decimal(Pattern bits) const;

  // The rest is for narrow formats.
  [[nodiscard]] uint64_t inputs() const { return uint64_t{1} << width; }
  [[nodiscard]] uint32_t sign_bit() const { return 1U << (width - 1); }
  [[nodiscard]] uint32_t largest() const;  // finite value
  [[nodiscard]] uint32_t round(double y, Mode mode) const;
  // For the end of a range. An infinity stays one if the format has it, and no number becomes a NaN.
  [[nodiscard]] uint32_t round_end(double x, Mode mode = check::kNearest) const;
  // Whether IEEE 754 raises overflow: rounded with an unbounded exponent, y is beyond the largest value.
  [[nodiscard]] bool overflows(double y, Mode mode) const;
  // To the same result, and with the same overflow flag.
  [[nodiscard]] bool rounds_alike(double a, double b, std::span<const Mode> modes) const;
  // The doubles of y's sign that round as the finite y does (Algorithm 1 of the paper).
  [[nodiscard]] Interval rounding_interval(double y, Mode mode) const;

  // For counts that are multiples of 16. round_block must be called in `mode`, and raises the flags of a conversion.
  void decode_block(uint32_t first, size_t count, double* x) const;
  void decode_each(const uint32_t* bits, size_t count, double* x) const;
  void round_block(const double* y, size_t count, Mode mode, uint32_t* bits) const;
};

const std::vector<Format>& all_formats();
// These take other spellings too, such as half and rtz, and throw InputError.
const Format& find_format(std::string_view name);
// Those, or f64, f80 or f128.
const Format& find_library_format(std::string_view name);
Mode find_mode(std::string_view name);

}  // namespace halfulp::gen
