#include "oracle/point_oracle.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <cstring>

namespace halfulp::gen {
namespace {

bool is_nan_pattern(double x) { return std::bit_cast<uint64_t>(x) << 1 > uint64_t{0x7ff} << 53; }

const Format& binary64() {
  static const Format& format = find_library_format("f64");
  return format;
}

}  // namespace

std::optional<Exact> trusted(long double y, const Format& format) {
  if (!std::isnormal(y)) return std::nullopt;
  // Any other long double than the x87's is no faster than MPFR.
  std::array<uint64_t, 2> words = {};
  std::memcpy(words.data(), &y, sizeof y);
  const int exponent =
      std::clamp(static_cast<int>(words[1] & 0x7fff) - 16382, -Exact::kFarExponent, Exact::kFarExponent - 1);
  const uint64_t gap = uint64_t{1} << (format.is_narrow() ? 11 + format.spare_bits : 10);
  const uint64_t margin = std::max<uint64_t>(gap >> 11, 32);
  return (words[0] + margin) % gap >= 2 * margin ? std::optional(Exact{words[0], exponent, y < 0}) : std::nullopt;
}

PointOracle::PointOracle(const std::string& name)
    : unary_(find_primitive(name)), binary_(find_binary_primitive(name)) {}

int PointOracle::evaluate(mpfr_ptr y, const Point& input, mpfr_rnd_t rounding) const {
  MPFR_DECL_INIT(a, DBL_MANT_DIG);
  MPFR_DECL_INIT(b, DBL_MANT_DIG);
  mpfr_set_d(a, input[0], MPFR_RNDN);
  if (binary_ == nullptr) return unary_->exact(y, a, rounding);
  mpfr_set_d(b, input[1], MPFR_RNDN);
  return binary_->exact(y, a, b, rounding);
}

Exact PointOracle::exact(const Point& input) const {
  MPFR_DECL_INIT(y, Exact::kPrecision);
  mpfr_clear_flags();
  const bool is_inexact = evaluate(y, input, MPFR_RNDZ) != 0;
  Exact result = exact_of(y, is_inexact, binary64(),
                          std::array{exact_of(binary64(), bits_of(input[0])), exact_of(binary64(), bits_of(input[1]))});
  if (result.is_infinite() && mpfr_divby0_p() != 0) result.flags = FE_DIVBYZERO;
  return result;
}

std::optional<Exact> PointOracle::screened(const Point& input) const {
  // The x87 is slow on special values, and the C library on far ones.
  const auto is_plain = [](double x) { return !is_nan_pattern(x) && std::abs(x) >= DBL_MIN && std::abs(x) <= DBL_MAX; };
  const bool has_screen =
      LDBL_MANT_DIG == 64 && (binary_ != nullptr ? binary_->screen != nullptr : unary_->screen != nullptr);
  if (!has_screen || !is_plain(input[0]) || (binary_ != nullptr && !is_plain(input[1]))) return std::nullopt;
  if (unary_ != nullptr && !(input[0] > unary_->lowest && input[0] < unary_->highest)) return std::nullopt;
  return trusted(binary_ != nullptr ? binary_->screen(input[0], input[1]) : unary_->screen(input[0]), binary64());
}

double PointOracle::hardness(const Point& input) const {
  MPFR_DECL_INIT(y, 256);
  MPFR_DECL_INIT(boundary, DBL_MANT_DIG + 1);
  const bool is_inexact = evaluate(y, input) != 0;
  if (mpfr_regular_p(y) == 0 || std::abs(mpfr_get_exp(y)) > 1074) return 0;
  const mpfr_exp_t exponent = mpfr_get_exp(y);
  mpfr_set(boundary, y, MPFR_RNDN);
  mpfr_sub(y, y, boundary, MPFR_RNDN);
  if (mpfr_zero_p(y) != 0) return is_inexact ? 256 - DBL_MANT_DIG : HUGE_VAL;
  return static_cast<double>(exponent - (DBL_MANT_DIG + 1) - mpfr_get_exp(y));
}

}  // namespace halfulp::gen
