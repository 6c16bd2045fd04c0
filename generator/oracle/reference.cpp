#include "oracle/reference.hpp"

#include <fmt/format.h>

#include <cmath>

#include "formula/enclosure.hpp"
#include "formula/primitives.hpp"
#include "kernels/stand_in.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

constexpr slong kLastPrecision = 8192;

double no_value() { return double_of(detail::kDomainErrorBits); }

}  // namespace

Reference Reference::named(std::string_view name, const Format& format) {
  const Primitive* primitive = find_primitive(name);
  if (primitive == nullptr) throw InputError(fmt::format("{} has no reference definition", in_quotes(name)));
  return {call(name, make(Operation::kX)), primitive, format, format.modes()};
}

Reference Reference::of_formula(const Formula& formula, const Format& format) {
  Reference reference(stabilised(formula), nullptr, format, format.modes().first(1));
  reference.restrict_to({std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()});
  return reference;
}

double Reference::at(double x) const {
  if (std::isnan(x)) return x;
  if (x < range_.low || x > range_.high) return no_value();
  return primitive_ != nullptr ? primitive_->at(x) : formula_at(x);
}

double Reference::formula_at(double x) const {
  for (slong precision = kFirstPrecision; precision <= kLastPrecision; precision *= 4) {
    const Enclosure value = enclose(formula_, x, x, precision);
    if (value.state == Enclosure::kUndefined) return no_value();
    if (value.state == Enclosure::kUnknown) continue;
    const double low = value.low_stand_in();
    const double high = value.high_stand_in();
    const bool narrow = ulps_between(low, high) <= 2 && (low != 0 || value.exact);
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
    // On each side of 0 it is monotonic, and what lies outside its domain is one interval. The gammas are so from 2
    // up, and from -1/4 to 1.
    const bool turns =
        primitive_->is_periodic() || (primitive_->has_many_turns() && low < 2 && (low < -0.25 || high > 1));
    return turns ? std::nullopt : if_alike(primitive_->at(low), primitive_->at(high));
  }
  // More precision helps only where the formula keeps very near a boundary.
  for (slong precision = kFirstPrecision; precision <= kLastPrecision; precision *= 4) {
    const Enclosure value = enclose(formula_, low, high, precision);
    if (value.state == Enclosure::kUndefined) return no_value();
    if (value.state == Enclosure::kUnknown) break;
    const double first = value.low_stand_in();
    const double last = value.high_stand_in();
    if (const auto constant = if_alike(first, last)) return constant;
    if (ulps_between(first, last) > 2 || value.exact) break;
  }
  return std::nullopt;
}

bool Reference::is_real_on(double low, double high) const {
  if (low < range_.low || high > range_.high) return false;
  if (primitive_ != nullptr) return low >= primitive_->lowest && high <= primitive_->highest;
  return enclose(formula_, low, high, kFirstPrecision).state == Enclosure::kReal;
}

std::string Reference::digits(double x, int count) const {
  const double rough = at(x);
  if (!std::isfinite(x) || !std::isfinite(rough) || rough == 0) return fmt::format("{}", rough);
  const Enclosure value = enclose(formula_, x, x, 8 * kFirstPrecision);
  return value.state == Enclosure::kReal ? value.high.decimal(count) : "beyond any precision";
}

}  // namespace halfulp::gen
