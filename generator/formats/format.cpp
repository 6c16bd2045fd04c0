#include "formats/format.hpp"

#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "batch/batch.hpp"
#include "formats/exact.hpp"

namespace halfulp::gen {
namespace {

constexpr uint64_t kSign = uint64_t{1} << 63;
constexpr uint64_t kHiddenBit = uint64_t{1} << 52;
constexpr uint64_t kInfinityBits = 0x7ff * kHiddenBit;

double ieee_value(const Format& format, uint32_t bits) {
  const int fraction_bits = format.fraction_bits();
  const uint32_t size = bits & (format.sign_bit() - 1);
  const int field = static_cast<int>(size >> fraction_bits);
  const uint32_t fraction = bits & ((1U << fraction_bits) - 1);
  const uint64_t sign = (bits & format.sign_bit()) != 0 ? kSign : 0;
  if (size > format.largest()) return double_of(sign | kInfinityBits | uint64_t{fraction} << (52 - fraction_bits));
  const uint32_t significand = field == 0 ? fraction : fraction | 1U << fraction_bits;
  const auto last_place = static_cast<uint64_t>(1023 + std::max(field, 1) - format.bias() - fraction_bits);
  return double_of(sign | bits_of(significand * double_of(last_place << 52)));
}

// The pattern of |y|, if the exponent field had no upper end.
uint64_t unbounded_pattern(const Format& format, double y, Mode mode) {
  const int fraction_bits = format.fraction_bits();
  const uint64_t size = bits_of(y) & ~kSign;
  if (size == 0) return 0;
  const bool outwards = mode == (size != bits_of(y) ? check::kDown : check::kUp);
  const int field = static_cast<int>(size >> 52) - 1023 + format.bias();
  const int dropped = std::min(52 - fraction_bits + std::max(0, 1 - field), 60);
  const uint64_t significand = size % kHiddenBit + kHiddenBit;
  const uint64_t kept = (static_cast<uint64_t>(std::max(field - 1, 0)) << fraction_bits) + (significand >> dropped);
  const uint64_t half = uint64_t{1} << (dropped - 1);
  const uint64_t rest = significand % (2 * half);
  const bool carry = mode == check::kNearest ? rest + kept % 2 > half : outwards && rest != 0;
  return kept + (carry ? 1 : 0);
}

uint32_t ieee_round(const Format& format, double y, Mode mode) {
  const int fraction_bits = format.fraction_bits();
  const uint32_t largest = format.largest();
  const uint64_t size = bits_of(y) & ~kSign;
  const bool negative = size != bits_of(y);
  const uint32_t sign = negative ? format.sign_bit() : 0;
  if (size > kInfinityBits) {
    const auto payload = static_cast<uint32_t>(size % kHiddenBit >> (52 - fraction_bits));
    return sign | (largest + 1) | 1U << (fraction_bits - 1) | payload;
  }
  const bool may_leave =
      size == kInfinityBits || mode == check::kNearest || mode == (negative ? check::kDown : check::kUp);
  const uint64_t most = largest + (may_leave && !format.saturates ? 1 : 0);
  return sign | static_cast<uint32_t>(std::min(unbounded_pattern(format, y, mode), most));
}

double posit_value(const Format& format, uint32_t bits) {
  if (bits == 0) return 0;
  if (bits == format.sign_bit()) return std::numeric_limits<double>::quiet_NaN();
  const bool negative = (bits & format.sign_bit()) != 0;
  const uint64_t body = uint64_t{negative ? 0U - bits : bits} << (65 - format.width);
  const int ones = std::countl_one(body);
  const int run = ones > 0 ? ones : std::countl_zero(body);
  const uint64_t rest = body << (run + 1);
  const int exponent = 4 * (ones > 0 ? run - 1 : -run) + static_cast<int>(rest >> 62);
  return double_of((negative ? kSign : 0) | static_cast<uint64_t>(exponent + 1023) << 52 | rest << 2 >> 12);
}

uint32_t posit_round(const Format& format, double y) {
  const uint64_t size = bits_of(y) & ~kSign;
  if (size == 0) return 0;
  if (size >= kInfinityBits) return format.sign_bit();
  const int exponent = static_cast<int>(size >> 52) - 1023;
  const int regime = exponent >> 2;
  uint32_t pattern = 0;
  if (regime >= format.width - 2) {
    pattern = format.sign_bit() - 1;
  } else if (regime < 2 - format.width) {
    pattern = 1;
  } else {
    // The regime, the exponent and all 52 fraction bits, cut to the width.
    __extension__ using Long = unsigned __int128;
    const Long regime_bits = regime >= 0 ? (Long{1} << (regime + 2)) - 2 : 1;
    const Long whole = (regime_bits << 2 | (exponent & 3)) << 52 | size % kHiddenBit;
    const int dropped = (regime >= 0 ? regime + 2 : 1 - regime) + 54 - (format.width - 1);
    const Long half = Long{1} << (dropped - 1);
    pattern = static_cast<uint32_t>(whole >> dropped);
    if ((whole & (2 * half - 1)) + pattern % 2 > half) ++pattern;
  }
  return static_cast<uint32_t>((size == bits_of(y) ? pattern : 0U - pattern) % format.inputs());
}

// The largest count in [0, limit] that satisfies a condition which holds at 0 and, once false, stays false.
template <class Holds>
uint64_t furthest(uint64_t limit, Holds holds) {
  uint64_t reached = 0;
  uint64_t stride = 1;
  for (; stride <= limit - reached && holds(reached + stride); stride *= 2) reached += stride;
  while ((stride /= 2) != 0) {
    if (stride <= limit - reached && holds(reached + stride)) reached += stride;
  }
  return reached;
}

}  // namespace

double ulps_between(double a, double b) {
  const auto size_a = static_cast<int64_t>(bits_of(a) & ~kSign);
  const auto size_b = static_cast<int64_t>(bits_of(b) & ~kSign);
  const double outwards = std::signbit(a) == std::signbit(b)
                              ? static_cast<double>(size_b - size_a)
                              : static_cast<double>(size_a) + static_cast<double>(size_b) + 1;
  return std::signbit(b) ? -outwards : outwards;
}

double ulp_of(double x) { return double_of(bits_of(x) & kInfinityBits) * 0x1p-52; }

std::span<const Mode> Format::modes() const {
  return {check::kAllModes.data(), is_posit() ? 1 : check::kAllModes.size()};
}

double Format::value(Pattern bits) const {
  if (!is_narrow())
    return is_wide() ? stand_in_of(exact_of(*this, bits), 1000) : double_of(static_cast<uint64_t>(bits));
  return (is_posit() ? posit_value : ieee_value)(*this, static_cast<uint32_t>(bits));
}

uint64_t Format::pattern_of(double y, Mode mode) const { return is_narrow() ? round(y, mode) : bits_of(y); }

uint32_t Format::round(double y, Mode mode) const {
  return is_posit() ? posit_round(*this, y) : ieee_round(*this, y, mode);
}

uint32_t Format::largest() const {
  if (is_posit()) return sign_bit() - 1;
  return sign_bit() - 1 - (has_infinity ? 1U << fraction_bits() : 1);
}

uint32_t Format::round_end(double x, Mode mode) const {
  Format for_ends = *this;
  for_ends.saturates = !has_infinity;
  return for_ends.round(x, mode);
}

bool Format::overflows(double y, Mode mode) const {
  return !is_posit() && (bits_of(y) & ~kSign) < kInfinityBits && unbounded_pattern(*this, y, mode) > largest();
}

bool Format::rounds_alike(double a, double b, std::span<const Mode> modes) const {
  return std::ranges::all_of(
      modes, [&](Mode mode) { return round(a, mode) == round(b, mode) && overflows(a, mode) == overflows(b, mode); });
}

// Between two possible boundaries everything rounds alike, so the search steps from one such cell to the next.
Interval Format::rounding_interval(double y, Mode mode) const {
  const uint64_t sign = bits_of(y) & kSign;
  const uint64_t size = bits_of(y) ^ sign;
  const uint32_t result = round(y, mode);
  const auto same = [&](uint64_t candidate) { return round(double_of(sign | candidate), mode) == result; };
  const uint64_t cell = uint64_t{1} << spare_bits;

  const uint64_t floor = size - size % cell;
  const uint64_t cells_above = (kInfinityBits - floor) / cell;
  uint64_t outer = floor + cell * furthest(cells_above, [&](uint64_t n) { return same(floor + n * cell - 1); });
  if (outer == kInfinityBits || (outer > size && !same(outer))) --outer;

  const uint64_t ceiling = floor == size ? size : floor + cell;
  uint64_t inner = ceiling - cell * furthest(ceiling / cell, [&](uint64_t n) { return same(ceiling - n * cell + 1); });
  if (inner < size && !same(inner)) ++inner;
  return sign != 0 ? Interval{-double_of(outer), -double_of(inner)} : Interval{double_of(inner), double_of(outer)};
}

void Format::decode_block(uint32_t first, size_t count, double* x) const {
  if (width == 32) return (is_posit() ? batch().decode_p32 : batch().decode_f32)(first, count, x);
  for (uint32_t i = 0; i < count; ++i) x[i] = value(first + i);
}

[[gnu::flatten]] void Format::decode_each(const uint32_t* bits, size_t count, double* x) const {
  if (width == 32) return (is_posit() ? batch().widen_p32 : batch().widen_f32)(bits, count, x);
  for (size_t i = 0; i < count; ++i) x[i] = value(bits[i]);
}

[[gnu::flatten]] void Format::round_block(const double* y, size_t count, Mode mode, uint32_t* bits) const {
  if (width == 32) return (is_posit() ? batch().round_p32 : batch().round_f32)(y, count, bits);
  if (is_posit()) {
    for (size_t i = 0; i < count; ++i) bits[i] = posit_round(*this, y[i]);
    return;
  }
  const uint32_t most = largest();
  const uint64_t least_normal = bits_of(std::ldexp(0.5, least_exponent()));
  int flags = 0;
  // The stores cannot change a copy, so its fields stay in registers.
  const Format copy = *this;
  for (size_t i = 0; i < count; ++i) {
    bits[i] = ieee_round(copy, y[i], mode);
    const uint64_t size = bits_of(y[i]) & ~kSign;
    flags |= size - 1 < least_normal - 1 ? FE_UNDERFLOW : 0;
    flags |= size > kInfinityBits && size < kInfinityBits + kHiddenBit / 2 ? FE_INVALID : 0;
    if ((flags & FE_OVERFLOW) == 0 && (bits[i] & (copy.sign_bit() - 1)) >= most && copy.overflows(y[i], mode))
      flags |= FE_OVERFLOW;
  }
  if (flags != 0) std::feraiseexcept(flags);
}

std::string Format::hex(Pattern bits) const { return fmt::format("0x{:0{}x}", bits, width / 4); }

std::string Format::decimal(Pattern bits) const {
  const double x = value(bits);
  if (std::isnan(x)) return is_posit() ? "NaR" : (std::signbit(x) ? "-nan" : "nan");
  if (width == 64 || std::isinf(x) || (is_wide() && x == 0)) return fmt::format("{}", x);
  if (is_wide()) return shortest_decimal(*this, bits);
  const check::ScopedMode nearest(check::kNearest);
  for (int digits = 6;; ++digits) {
    std::string text = fmt::format("{:.{}g}", x, digits);
    // Not every C++ library has from_chars for doubles, and strtod follows the locale.
    MPFR_DECL_INIT(read, 53);
    mpfr_set_str(read, text.c_str(), 10, MPFR_RNDN);
    if (round(mpfr_get_d(read, MPFR_RNDN), check::kNearest) == bits) return text;
  }
}

const std::vector<Format>& all_formats() {
  static const std::vector<Format> kFormats = {{"f32", 32, 8, 28},
                                               {"p32", 32, 0, 24},
                                               {"f16", 16, 5, 41},
                                               {"bf16", 16, 8, 44},
                                               {"p16", 16, 0, 40},
                                               {"p8", 8, 0, 48},
                                               {"e4m3", 8, 4, 48, /*has_infinity=*/false},
                                               {"e4m3sat", 8, 4, 48, /*has_infinity=*/false, /*saturates=*/true},
                                               {"e5m2", 8, 5, 49},
                                               {"e5m2sat", 8, 5, 49, /*has_infinity=*/true, /*saturates=*/true}};
  return kFormats;
}

}  // namespace halfulp::gen
