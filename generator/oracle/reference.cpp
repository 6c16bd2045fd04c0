#include "oracle/reference.hpp"

#include <fmt/format.h>

#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "formula/enclosure.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

double no_value() { return double_of(detail::kDomainErrorBits); }

}  // namespace

Reference Reference::named(std::string_view name, const Format& format) {
  const Primitive* primitive = find_primitive(name);
  if (primitive == nullptr) throw InputError(fmt::format("{} has no reference definition", in_quotes(name)));
  Reference reference(format, format.modes());
  reference.primitive_ = primitive;
  return reference;
}

Reference Reference::of_formula(const Formula& formula, const Format& format, bool takes_limits) {
  Reference reference(format, format.modes().first(1));
  reference.function_ = std::make_shared<const RealFunction>(formula, takes_limits);
  return reference;
}

Formula Reference::formula_on(double low, double high) const {
  return function_ ? function_->form_on(low, high) : call(primitive_->name, make(Operation::kX));
}

double Reference::at(double x) const {
  if (std::isnan(x)) return x;
  if (x < range_.low || x > range_.high) return no_value();
  return primitive_ != nullptr ? primitive_->at(x) : formula_at(x);
}

double Reference::formula_at(double x) const {
  for (slong precision = kFirstPrecision; precision <= kLastPrecision; precision *= 4) {
    const Enclosure value = function_->at(x, precision);
    if (value.state == Enclosure::kUndefined) return no_value();
    if (value.state == Enclosure::kUnknown) continue;
    if (value.sign() != 0 && arb_is_finite(value.low) == 0 && arb_is_finite(value.high) == 0)
      return value.low.nearest();
    const double low = value.low_stand_in();
    const double high = value.high_stand_in();
    const bool narrow = ulps_between(low, high) <= 2 && (low != 0 || value.closed);
    if ((narrow || precision == kLastPrecision) && format_->rounds_alike(low, high, modes_)) return high;
  }
  const uint32_t bits = format_->round(x, check::kNearest);
  throw LimitError(fmt::format(
      "the result at x = {} (bits:{}) is undecided at {} bits: it may be exactly zero, a tie or a pole, or be beyond "
      "any precision. Simplify the formula, or leave this input out with --range",
      format_->decimal(bits), format_->hex(bits), kLastPrecision));
}

std::optional<double> Reference::constant_on(double low, double high) const {
  if (high < range_.low || low > range_.high) return no_value();
  if (low < range_.low || high > range_.high) return std::nullopt;
  const auto if_alike = [&](double first, double last) {
    return format_->rounds_alike(first, last, modes_) ? std::optional(first) : std::nullopt;
  };
  if (primitive_ != nullptr) {
    // What lies outside its domain is one interval.
    return primitive_->may_turn_between(low, high) ? std::nullopt : if_alike(primitive_->at(low), primitive_->at(high));
  }
  // More precision helps only where the formula keeps very near a boundary.
  for (slong precision = kFirstPrecision; precision <= kLastPrecision; precision *= 4) {
    const Enclosure value = function_->on(low, high, precision);
    if (value.state == Enclosure::kUndefined &&
        (!function_->takes_limits() || function_->is_undefined_around(low, high)))
      return no_value();
    if (!value.is_real()) break;
    const double first = value.low_stand_in();
    const double last = value.high_stand_in();
    if (const auto constant = if_alike(first, last)) return constant;
    if (ulps_between(first, last) > 2 || value.closed) break;
  }
  return std::nullopt;
}

std::string Reference::digits(double x, int count) const {
  const double rough = at(x);
  if (!std::isfinite(x) || !std::isfinite(rough) || rough == 0) return fmt::format("{}", rough);
  const Enclosure value = enclose(formula_on(x, x), x, x, 8 * kFirstPrecision);
  return value.state == Enclosure::kReal ? value.high.decimal(count) : "beyond any precision";
}

}  // namespace halfulp::gen
