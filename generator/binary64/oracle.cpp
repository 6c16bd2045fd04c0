#include "binary64/oracle.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <cstring>

namespace halfulp::gen::binary64 {
namespace {

static_assert(LDBL_MANT_DIG >= 64 && LDBL_MAX_EXP > 2000);

constexpr uint64_t kQuietBit = uint64_t{1} << 51;
constexpr uint64_t kDefaultNan = 0x7ff8000000000000;
constexpr long kFarExponent = 2000;

bool is_nan_pattern(double x) { return std::bit_cast<uint64_t>(x) << 1 > uint64_t{0x7ff} << 53; }
bool signals(double x) { return is_nan_pattern(x) && (std::bit_cast<uint64_t>(x) & kQuietBit) == 0; }

}  // namespace

Expected rounded(const Exact& exact, const Input& input, Mode mode) {
  const bool has_subnormal =
      std::ranges::any_of(input, [](double x) { return !is_nan_pattern(x) && x != 0 && std::abs(x) < DBL_MIN; });
  const int may_underflow = has_subnormal ? FE_UNDERFLOW : 0;
  if (exact.nan_bits != 0) return {std::bit_cast<double>(exact.nan_bits), exact.flags, exact.flags | may_underflow};
  const long double size = std::abs(exact.value);
  const bool is_outwards = mode == check::kNearest || mode == (exact.value > 0 ? check::kUp : check::kDown);
  // Converting what is far out of range is slow.
  if (size >= 0x1p1024L && !std::isinf(size)) {
    return {std::copysign(is_outwards ? HUGE_VAL : DBL_MAX, exact.value > 0 ? 1 : -1), FE_OVERFLOW,
            FE_OVERFLOW | may_underflow};
  }
  if (size < 0x1p-1076L && size != 0) {
    return {std::copysign(is_outwards && mode != check::kNearest ? DBL_TRUE_MIN : 0, exact.value > 0 ? 1 : -1),
            FE_UNDERFLOW, FE_UNDERFLOW};
  }
  const auto value = static_cast<double>(exact.value);
  const int required = exact.flags | (std::isinf(value) && !std::isinf(size) ? FE_OVERFLOW : 0) |
                       (std::abs(value) < DBL_MIN && value != exact.value ? FE_UNDERFLOW : 0);
  return {value, required, required | may_underflow | (size != 0 && size < 2 * DBL_MIN ? FE_UNDERFLOW : 0)};
}

Oracle::Oracle(const std::string& name)
    : unary_(find_primitive(name)), binary_(find_binary_primitive(name)), screen_(find_screen(name)) {}

int Oracle::evaluate(mpfr_ptr y, const Input& input, mpfr_rnd_t rounding) const {
  MPFR_DECL_INIT(a, DBL_MANT_DIG);
  MPFR_DECL_INIT(b, DBL_MANT_DIG);
  mpfr_set_d(a, input[0], MPFR_RNDN);
  if (binary_ == nullptr) return unary_->exact(y, a, rounding);
  mpfr_set_d(b, input[1], MPFR_RNDN);
  return binary_->exact(y, a, b, rounding);
}

Exact Oracle::exact(const Input& input) const {
  MPFR_DECL_INIT(y, 63);
  mpfr_clear_flags();
  const bool is_inexact = evaluate(y, input, MPFR_RNDZ) != 0;
  const bool is_signalled = signals(input[0]) || signals(input[1]);
  if (mpfr_nan_p(y) != 0 || is_signalled) {
    const auto* nan = std::ranges::find_if(input, is_nan_pattern);
    if (nan == input.end()) return {0, kDefaultNan, FE_INVALID};
    return {0, std::bit_cast<uint64_t>(*nan) | kQuietBit, is_signalled ? FE_INVALID : 0};
  }
  const long double sign = mpfr_signbit(y) != 0 ? -1 : 1;
  if (mpfr_inf_p(y) != 0) return {sign * HUGE_VALL, 0, mpfr_divby0_p() != 0 ? FE_DIVBYZERO : 0};
  if (mpfr_zero_p(y) != 0) return {sign * (is_inexact ? std::ldexp(1.0L, -kFarExponent) : 0)};
  const long exponent = std::clamp(mpfr_get_exp(y), -kFarExponent, kFarExponent);
  mpfr_set_exp(y, 63);
  mpfr_abs(y, y, MPFR_RNDN);
  const uint64_t digits = 2 * mpfr_get_uj(y, MPFR_RNDZ) + (is_inexact ? 1 : 0);
  return {sign * std::ldexp(static_cast<long double>(digits), static_cast<int>(exponent) - 64)};
}

std::optional<Exact> Oracle::screened(const Input& input) const {
  // The x87 is slow on special values, and the C library on far ones.
  const auto is_plain = [](double x) { return !is_nan_pattern(x) && std::abs(x) >= DBL_MIN && std::abs(x) <= DBL_MAX; };
  if (screen_ == nullptr || !is_plain(input[0]) || (binary_ != nullptr && !is_plain(input[1]))) return std::nullopt;
  if (unary_ != nullptr && !(input[0] > unary_->lowest && input[0] < unary_->highest)) return std::nullopt;
  const long double y = screen_(input[0], input[1]);
  if (!std::isnormal(y)) return std::nullopt;
  uint64_t digits = 0;
  std::memcpy(&digits, &y, sizeof digits);
  return (digits + 32) % 1024 >= 64 ? std::optional(Exact{y}) : std::nullopt;
}

double Oracle::hardness(const Input& input) const {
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

int sign_of_gamma(double x) {
  if (x == 0 || !std::isfinite(x) || x > 0) return x == 0 && std::signbit(x) ? -1 : 1;
  const double below = std::floor(x);
  return below == x || std::fmod(below, 2) == 0 ? 1 : -1;
}

}  // namespace halfulp::gen::binary64
