#include "formats/exact.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace halfulp::gen {
namespace {

constexpr uint64_t kTopBit = uint64_t{1} << 63;

Pattern unit(int place) { return Pattern{1} << place; }
Pattern infinite_rank(const Format& format) { return (unit(format.exponent_bits) - 1) << format.fraction_bits(); }
Pattern all_digits(const Exact& x) { return Pattern{x.digits} << 64 | x.more_digits; }

// For digits that are not 0.
Exact normalised(Pattern digits, int last_place, bool negative) {
  const auto high = static_cast<uint64_t>(digits >> 64);
  const int zeros = high != 0 ? std::countl_zero(high) : 64 + std::countl_zero(static_cast<uint64_t>(digits));
  digits <<= zeros;
  return {static_cast<uint64_t>(digits >> 64), last_place + 128 - zeros, negative, static_cast<uint64_t>(digits)};
}

Pattern default_nan(const Format& format) {
  if (format.is_narrow()) return format.pattern_of(std::nan(""));
  return pattern_at(format, infinite_rank(format) | unit(format.fraction_bits() - 1));
}

Expected rounded_in_ieee(const Exact& exact, const Format& format, Mode mode) {
  const auto signed_from = [&](Pattern rank) {
    return pattern_at(format, rank) | (exact.negative ? format.sign() : 0);
  };
  const Pattern infinity = infinite_rank(format);
  if (exact.digits == 0) return {signed_from(0), 0, 0};
  if (exact.is_infinite()) return {signed_from(infinity), exact.flags, exact.flags};
  const bool is_outwards = mode == (exact.negative ? check::kDown : check::kUp);
  if (exact.reaches(format.bias() + 1))
    return {signed_from(infinity - (is_outwards || mode == check::kNearest ? 0 : 1)), FE_OVERFLOW, FE_OVERFLOW};

  const int least = format.least_exponent();
  const int dropped = 127 - format.fraction_bits() + std::max(least - exact.exponent, 0);
  const Pattern kept = dropped < 128 ? all_digits(exact) >> dropped : 0;
  const Pattern rest = dropped <= 128 ? all_digits(exact) << (128 - dropped) : 1;
  const bool steps = mode == check::kNearest ? rest > unit(127) - kept % 2 : is_outwards && rest != 0;
  // The leading digit adds one to the exponent field, and so does a carry.
  const Pattern rank =
      (static_cast<Pattern>(std::max(exact.exponent - least, 0)) << format.fraction_bits()) + kept + (steps ? 1 : 0);
  const int required =
      (rank == infinity ? FE_OVERFLOW : 0) | (rank >> format.fraction_bits() == 0 && rest != 0 ? FE_UNDERFLOW : 0);
  return {signed_from(rank), required, required | (exact.reaches(least) ? 0 : FE_UNDERFLOW)};
}

}  // namespace

Pattern rank_of(const Format& format, Pattern bits) {
  if (!format.stores_leading_digit()) return bits;
  // A subnormal number with its leading digit has the value of a normal one.
  return bits >> 64 == 0 ? bits : bits >> 64 << 63 | bits % unit(63);
}
Pattern pattern_at(const Format& format, Pattern rank) {
  if (!format.stores_leading_digit() || rank < unit(63)) return rank;
  return rank >> 63 << 64 | unit(63) | rank % unit(63);
}

Exact exact_of(const Format& format, Pattern bits) {
  if (format.is_narrow()) {
    static const Format& binary64 = find_library_format("f64");
    Exact x = exact_of(binary64, bits_of(format.value(bits)));
    if (x.nan_bits != 0) x.nan_bits = format.pattern_of(format.value(bits));
    return x;
  }
  const bool negative = (bits & format.sign()) != 0;
  const Pattern size = bits & (format.sign() - 1);
  if (format.stores_leading_digit() && size >> 64 != 0 && (size & unit(63)) == 0)
    return {.nan_bits = default_nan(format), .flags = FE_INVALID};
  const Pattern rank = rank_of(format, size);
  const int fraction = format.fraction_bits();
  if (rank > infinite_rank(format))
    return {.negative = negative,
            .nan_bits = bits | unit(fraction - 1),
            .flags = (bits & unit(fraction - 1)) == 0 ? FE_INVALID : 0};
  if (rank == infinite_rank(format)) return {kTopBit, Exact::kFarExponent, negative};
  if (rank == 0) return {0, -Exact::kFarExponent, negative};
  const int binades = std::max(static_cast<int>(rank >> fraction), 1) - 1;
  return normalised(rank - (static_cast<Pattern>(binades) << fraction), binades + 1 - format.bias() - fraction,
                    negative);
}

Exact exact_of(mpfr_ptr y, bool is_inexact, const Format& format, std::span<const Exact> arguments) {
  const bool is_signalled = std::ranges::any_of(arguments, &Exact::flags);
  if (mpfr_nan_p(y) != 0 || is_signalled) {
    const auto nan = std::ranges::find_if(arguments, [](const Exact& x) { return x.nan_bits != 0; });
    if (nan == arguments.end()) return {.nan_bits = default_nan(format), .flags = FE_INVALID};
    return {.nan_bits = nan->nan_bits, .flags = is_signalled ? FE_INVALID : 0};
  }
  const bool negative = mpfr_signbit(y) != 0;
  if (mpfr_inf_p(y) != 0) return {kTopBit, Exact::kFarExponent - (is_inexact ? 1 : 0), negative};
  if (mpfr_zero_p(y) != 0) return {is_inexact ? kTopBit : 0, -Exact::kFarExponent, negative};
  const auto exponent =
      static_cast<int>(std::clamp<long>(mpfr_get_exp(y), -Exact::kFarExponent, Exact::kFarExponent - 1));
  mpfr_set_exp(y, 64);
  mpfr_abs(y, y, MPFR_RNDN);
  const uint64_t digits = mpfr_get_uj(y, MPFR_RNDZ);
  if (mpfr_get_prec(y) == Exact::kPrecision) return {digits + (is_inexact ? 1 : 0), exponent, negative};
  mpfr_frac(y, y, MPFR_RNDN);
  mpfr_mul_2si(y, y, 64, MPFR_RNDN);
  return {digits, exponent, negative, mpfr_get_uj(y, MPFR_RNDZ) + (is_inexact ? 1 : 0)};
}

void assign(mpfr_ptr y, const Exact& x) {
  if (x.nan_bits != 0) return mpfr_set_nan(y);
  if (x.is_infinite()) return mpfr_set_inf(y, x.negative ? -1 : 1);
  mpfr_set_uj_2exp(y, x.digits, x.exponent - 64, MPFR_RNDN);
  if (x.more_digits != 0) {
    MPFR_DECL_INIT(more, 64);
    mpfr_set_uj_2exp(more, x.more_digits, x.exponent - 128, MPFR_RNDN);
    mpfr_add(y, y, more, MPFR_RNDN);
  }
  mpfr_setsign(y, y, x.negative ? 1 : 0, MPFR_RNDN);
}

double stand_in_of(const Exact& x, int exponent_limit) {
  uint64_t size = x.is_finite() ? 0 : bits_of(x.is_infinite() ? HUGE_VAL : std::nan(""));
  if (x.is_finite() && x.digits != 0) {
    const uint64_t odd = x.digits >> 11 | uint64_t{x.digits % 2048 != 0 || x.more_digits != 0};
    size = (static_cast<uint64_t>(std::clamp(x.exponent, -exponent_limit, exponent_limit) + 1021) << 52) + odd;
  }
  return double_of(size | (x.negative ? kTopBit : 0));
}

Expected rounded(const Exact& exact, const Format& format, Mode mode) {
  const int flags = format.is_posit() ? 0 : exact.flags;
  if (exact.nan_bits != 0) return {exact.nan_bits, flags, flags};
  return format.is_posit() ? Expected{format.round(stand_in_of(exact, 300), mode), 0, 0}
                           : rounded_in_ieee(exact, format, mode);
}

Pattern nearest_pattern(const Format& format, mpfr_srcptr x, bool is_cut) {
  MPFR_DECL_INIT(y, Exact::kWidePrecision);
  const bool is_inexact = mpfr_set(y, x, MPFR_RNDZ) != 0 || is_cut;
  return rounded(exact_of(y, is_inexact, format, {}), format, check::kNearest).bits;
}
Pattern nearest_pattern(const Format& format, double x) {
  if (!format.is_wide()) return format.pattern_of(x);
  MPFR_DECL_INIT(y, 53);
  mpfr_set_d(y, x, MPFR_RNDN);
  return nearest_pattern(format, y) | (std::signbit(x) ? format.sign() : 0);
}

std::string shortest_decimal(const Format& format, Pattern bits) {
  const Exact exact = exact_of(format, bits);
  MPFR_DECL_INIT(x, 128);
  MPFR_DECL_INIT(read, 128);
  assign(x, exact);
  mpfr_abs(x, x, MPFR_RNDN);
  const Pattern size = nearest_pattern(format, x);
  char digits[64];
  mpfr_exp_t power = 0;
  for (int count = 1;; ++count) {
    mpfr_get_str(digits, &power, 10, count, x, MPFR_RNDN);
    const int ternary = mpfr_strtofr(read, fmt::format("{}e{}", digits, power - count).c_str(), nullptr, 10, MPFR_RNDZ);
    if (nearest_pattern(format, read, ternary != 0) == size) break;
  }
  std::string text = digits;
  const bool is_plain = power > -4 && power <= 21;
  if (is_plain) text = std::string(std::max<long>(1 - power, 0), '0') + text;
  const size_t whole = is_plain ? std::max<long>(power, 1) : 1;
  text.resize(std::max(text.size(), whole), '0');
  if (whole < text.size()) text.insert(whole, ".");
  return (exact.negative ? "-" : "") + text + (is_plain ? "" : fmt::format("e{:+03}", power - 1));
}

std::string hex_float(const Exact& x) {
  std::string fraction = fmt::format(".{:032x}", all_digits(x) << 1);
  fraction.erase(fraction.find_last_not_of('0') + 1);
  return fmt::format("{}0x1{}p{:+}", x.negative ? "-" : "", fraction == "." ? "" : fraction, x.exponent - 1);
}

}  // namespace halfulp::gen
