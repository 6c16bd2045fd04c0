// Number formats as the generator sees them. Apart from the block conversions, nothing here shares code with the
// library or depends on the floating-point environment.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/rounding_mode.hpp"

namespace halfulp::gen {

using check::Mode;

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
  // Of an element in a column. The small formats take as many as binary32.
  [[nodiscard]] size_t bytes() const { return std::max(width, 32) / 8; }
  // The modes that results depend on.
  [[nodiscard]] std::span<const Mode> modes() const;

  // A NaN keeps its sign and payload, and stays signalling if it was. NaR is a NaN.
  [[nodiscard]] double value(uint64_t bits) const;
  [[nodiscard]] uint64_t pattern_of(double y, Mode mode = check::kNearest) const;
  // "0x3f800000", and the shortest decimal that tells the value from its neighbours.
  [[nodiscard]] std::string hex(uint64_t bits) const;
  [[nodiscard]] std::string decimal(uint64_t bits) const;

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

  // For counts that are multiples of 16. round_block must be called in `mode`, and raises binary32's flags.
  void decode_block(uint32_t first, size_t count, double* x) const;
  void decode_each(const uint32_t* bits, size_t count, double* x) const;
  void round_block(const double* y, size_t count, Mode mode, uint32_t* bits) const;
};

const std::vector<Format>& all_formats();
// These take other spellings too, such as half and rtz, and throw InputError.
const Format& find_format(std::string_view name);
// Those, or f64.
const Format& find_library_format(std::string_view name);
Mode find_mode(std::string_view name);

}  // namespace halfulp::gen
