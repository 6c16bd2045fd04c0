#include "oracle/pair_reference.hpp"

#include <fmt/format.h>

#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "oracle/segments.hpp"
#include "reference/hard_pairs.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

constexpr uint64_t kQuietBit = uint64_t{1} << 51;

bool is_signalling(double x) { return std::isnan(x) && (bits_of(x) & kQuietBit) == 0; }

}  // namespace

PairReference::PairReference(std::string_view name, const Format& format)
    : primitive_(find_binary_primitive(name)), format_(&format) {
  if (primitive_ == nullptr) throw InputError(fmt::format("{} has no reference definition", in_quotes(name)));
  if (format.width < 16) throw InputError(fmt::format("{} takes two arguments, and has no 8-bit form", name));
}

int PairReference::exactly(mpfr_ptr y, double a, double b, mpfr_rnd_t rounding) const {
  Real first(53);
  Real second(53);
  mpfr_set_d(first, a, MPFR_RNDN);
  mpfr_set_d(second, b, MPFR_RNDN);
  return primitive_->exact(y, first, second, rounding);
}

double PairReference::at(uint32_t a_bits, uint32_t b_bits) const {
  const double a = format_->value(a_bits);
  const double b = format_->value(b_bits);
  const bool has_nan = std::isnan(a) || std::isnan(b);
  if (format_->is_posit() && (has_nan || (a == 0 && b == 0 && primitive_->undefined_at_origin))) {
    return double_of(detail::kDomainErrorBits);
  }
  const double first_nan = std::isnan(a) ? a : b;
  // The last bit keeps it a NaN, and does not reach the format.
  if (is_signalling(a) || is_signalling(b) || (primitive_->refuses_negatives && has_nan && std::isless(a, 0)))
    return double_of((bits_of(first_nan) & ~kQuietBit) | 1);
  Real y(53);
  const int ternary = exactly(y, a, b, MPFR_RNDZ);
  return has_nan && mpfr_nan_p(y) ? first_nan : stand_in_of(y, ternary != 0);
}

// 0 where only MPFR can tell.
double PairReference::quickly(double a, double b) const {
  if (!std::isnormal(a) || !std::isnormal(b)) return 0;
  if (const double hugging = primitive_->hugging(a, b); hugging != 0) return hugging;
  const double y = primitive_->estimate(a, b);
  if (std::isnan(y)) return double_of(detail::kDomainErrorBits);
  if (std::abs(y) > 0x1p160 || std::abs(y) < 0x1p-160)
    return std::copysign(std::abs(y) > 1 ? detail::kOverflow : detail::kUnderflow, y);
  constexpr uint64_t kUlps = 256;
  if (((bits_of(y) + kUlps) ^ (bits_of(y) - kUlps)) >> format_->spare_bits == 0) return y;
  const bool alike =
      format_->rounds_alike(double_of(bits_of(y) - kUlps), double_of(bits_of(y) + kUlps), format_->modes());
  return alike ? double_of(bits_of(y) | 1) : 0;
}

std::vector<uint16_t> PairReference::at_each(const uint32_t* columns, size_t count, double* y) const {
  alignas(64) double x[2 * kBlockSize];
  format_->decode_each(columns, 2 * count, x);
  std::vector<uint16_t> asked;
  for (size_t i = 0; i < count; ++i) {
    y[i] = quickly(x[i], x[count + i]);
    if (y[i] != 0) continue;
    y[i] = at(columns[i], columns[count + i]);
    asked.push_back(static_cast<uint16_t>(i));
  }
  const size_t spot = (columns[0] ^ columns[count] ^ columns[0] >> 10 ^ columns[count] >> 10) % count;
  if (!format_->rounds_alike(y[spot], at(columns[spot], columns[count + spot]), format_->modes())) {
    throw LimitError(fmt::format("the C library's {} is too far off to serve as an estimate, at bits:{} and bits:{}",
                                 primitive_->name, format_->hex(columns[spot]), format_->hex(columns[count + spot])));
  }
  return asked;
}

double PairReference::relative_error(double a, double b, double y) const {
  Real ratio(96);
  exactly(ratio, a, b, MPFR_RNDN);
  mpfr_d_div(ratio, y, ratio, MPFR_RNDN);
  mpfr_sub_ui(ratio, ratio, 1, MPFR_RNDN);
  return std::abs(mpfr_get_d(ratio, MPFR_RNDN));
}

std::string PairReference::digits(uint32_t a, uint32_t b, int count) const {
  const double rough = at(a, b);
  if (!std::isfinite(rough) || rough == 0) return fmt::format("{}", rough);
  Real y(256);
  const int ternary = exactly(y, format_->value(a), format_->value(b), MPFR_RNDZ);
  if (mpfr_zero_p(y) || (ternary != 0 && mpfr_get_exp(y) == mpfr_get_emax())) return "beyond any precision";
  Ball value;
  arf_set_mpfr(arb_midref(static_cast<arb_ptr>(value)), y);
  return value.decimal(count);
}

std::vector<InputPair> PairReference::hard_cases() const {
  std::vector<InputPair> pairs;
  const std::vector<uint32_t> specials = special_patterns(*format_);
  for (const uint32_t a : specials) {
    for (const uint32_t b : specials) pairs.push_back({a, b});
  }
  const std::vector<InputPair> own = primitive_->hard_cases(*primitive_, *format_);
  // The neighbour of a pattern may have wrapped around.
  for (const InputPair pair : own)
    pairs.push_back({pair.a & (2 * format_->sign_bit() - 1), pair.b & (2 * format_->sign_bit() - 1)});
  return pairs;
}

}  // namespace halfulp::gen
