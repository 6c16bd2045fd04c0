#include "oracle/point_oracle.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <cstring>

namespace halfulp::gen {
namespace {

constexpr uint64_t kQuietMark = uint64_t{1} << 51;
constexpr uint64_t kDefaultNan = 0x7ff8000000000000;
constexpr uint64_t kTopBit = uint64_t{1} << 63;
constexpr uint64_t kInfinityBits = uint64_t{0x7ff} << 52;

bool is_nan_pattern(double x) { return std::bit_cast<uint64_t>(x) << 1 > uint64_t{0x7ff} << 53; }
bool signals(double x) { return is_nan_pattern(x) && (std::bit_cast<uint64_t>(x) & kQuietMark) == 0; }

}  // namespace

Expected rounded(const Exact& exact, Mode mode) {
  if (exact.nan_bits != 0) return {std::bit_cast<double>(exact.nan_bits), exact.flags, exact.flags};
  const auto signed_from = [&](uint64_t size) { return std::bit_cast<double>(size | (exact.negative ? kTopBit : 0)); };
  if (exact.digits == 0) return {signed_from(0), 0, 0};
  if (exact.exponent == Exact::kFarExponent) return {signed_from(kInfinityBits), exact.flags, exact.flags};
  const bool is_outwards = mode == (exact.negative ? check::kDown : check::kUp);
  if (exact.reaches(1024))
    return {signed_from(kInfinityBits - (is_outwards || mode == check::kNearest ? 0 : 1)), FE_OVERFLOW, FE_OVERFLOW};

  const int dropped = 11 + std::max(DBL_MIN_EXP - exact.exponent, 0);
  const uint64_t kept = dropped < 64 ? exact.digits >> dropped : 0;
  const uint64_t rest = dropped <= 64 ? exact.digits << (64 - dropped) : 1;
  const bool steps = mode == check::kNearest ? rest > kTopBit - kept % 2 : is_outwards && rest != 0;
  // The leading digit adds one to the exponent field, and so does a carry.
  const uint64_t size =
      (static_cast<uint64_t>(std::max(exact.exponent - DBL_MIN_EXP, 0)) << 52) + kept + (steps ? 1 : 0);
  const int required = (size == kInfinityBits ? FE_OVERFLOW : 0) | (size >> 52 == 0 && rest != 0 ? FE_UNDERFLOW : 0);
  return {signed_from(size), required, required | (exact.reaches(DBL_MIN_EXP) ? 0 : FE_UNDERFLOW)};
}

Expected rounded(const Exact& exact, const Format& format, Mode mode) {
  if (!format.is_narrow()) return rounded(exact, mode);
  // The double that is rounded to odd, and pulled in, rounds as the result does.
  Exact odd = exact;
  if (exact.digits != 0 && !exact.is_infinite()) {
    odd.digits = (exact.digits >> 11 | (exact.digits % 2048 != 0 ? 1 : 0)) << 11;
    odd.exponent = std::clamp(exact.exponent, -300, 300);
  }
  const double stand_in = rounded(odd, mode).value;
  const double value = format.value(format.round(stand_in, mode));
  if (format.is_posit()) return {value, 0, 0};
  const bool is_inexact = exact.nan_bits == 0 && bits_of(value) != bits_of(stand_in);
  const bool is_tiny = is_inexact && bits_of(value) << 1 < bits_of(FLT_MIN) << 1;
  const int required =
      exact.flags | (format.overflows(stand_in, mode) ? FE_OVERFLOW : 0) | (is_tiny ? FE_UNDERFLOW : 0);
  return {value, required, required | (exact.digits == 0 || exact.reaches(FLT_MIN_EXP) ? 0 : FE_UNDERFLOW)};
}

Exact exact_of(mpfr_ptr y, bool is_inexact, std::span<const double> arguments) {
  const bool is_signalled = std::ranges::any_of(arguments, signals);
  if (mpfr_nan_p(y) != 0 || is_signalled) {
    const auto nan = std::ranges::find_if(arguments, is_nan_pattern);
    if (nan == arguments.end()) return {.nan_bits = kDefaultNan, .flags = FE_INVALID};
    return {.nan_bits = std::bit_cast<uint64_t>(*nan) | kQuietMark, .flags = is_signalled ? FE_INVALID : 0};
  }
  const bool negative = mpfr_signbit(y) != 0;
  if (mpfr_inf_p(y) != 0) return {kTopBit, Exact::kFarExponent - (is_inexact ? 1 : 0), negative};
  if (mpfr_zero_p(y) != 0) return {is_inexact ? kTopBit : 0, -Exact::kFarExponent, negative};
  const auto exponent =
      static_cast<int>(std::clamp<long>(mpfr_get_exp(y), -Exact::kFarExponent, Exact::kFarExponent - 1));
  mpfr_set_exp(y, Exact::kPrecision);
  mpfr_abs(y, y, MPFR_RNDN);
  return {2 * mpfr_get_uj(y, MPFR_RNDZ) + (is_inexact ? 1 : 0), exponent, negative};
}

std::optional<Exact> trusted(long double y) {
  if (!std::isnormal(y)) return std::nullopt;
  // Any other long double than the x87's is no faster than MPFR.
  std::array<uint64_t, 2> words = {};
  std::memcpy(words.data(), &y, sizeof y);
  const int exponent =
      std::clamp(static_cast<int>(words[1] & 0x7fff) - 16382, -Exact::kFarExponent, Exact::kFarExponent - 1);
  return (words[0] + 32) % 1024 >= 64 ? std::optional(Exact{words[0], exponent, y < 0}) : std::nullopt;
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
  Exact result = exact_of(y, is_inexact, input);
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
  return trusted(binary_ != nullptr ? binary_->screen(input[0], input[1]) : unary_->screen(input[0]));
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
