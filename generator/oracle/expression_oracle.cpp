#include "oracle/expression_oracle.hpp"

#include <cmath>

#include "formula/rewriting.hpp"

namespace halfulp::gen {
namespace {

std::optional<ExpressionOracle::Result> if_decided(const Enclosure& value, const Format& format, Mode mode) {
  if (value.state == Enclosure::kUndefined)
    return {{format.pattern_of(std::numeric_limits<double>::quiet_NaN()), value}};
  if (!value.is_real()) return std::nullopt;
  const auto rounded = [&](const Ball& end, double stand_in) {
    constexpr std::array kDirections = {ARF_RND_NEAR, ARF_RND_CEIL, ARF_RND_FLOOR, ARF_RND_DOWN};
    static_assert(check::kNearest == 0 && check::kUp == 1 && check::kDown == 2);
    return format.is_narrow() ? format.pattern_of(stand_in, mode)
                              : bits_of(std::copysign(arf_get_d(end.middle(), kDirections[mode]), stand_in));
  };
  const uint64_t low = rounded(value.low, value.low_stand_in());
  if (low != rounded(value.high, value.high_stand_in())) return std::nullopt;
  return {{low, value}};
}

// As a formula of its first variable alone.
Formula with_others_fixed(const Formula& formula, std::span<const double> x) {
  if (formula->operation != Operation::kX || formula->number == 0)
    return with_children(formula, [&](const Formula& child) { return with_others_fixed(child, x); });
  const double value = x[formula->number.get_num().get_ui()];
  if (!std::isfinite(value)) return number(0) / number(0);
  return std::signbit(value) ? -number(-value) : number(value);
}

}  // namespace

ExpressionOracle::ExpressionOracle(Expression expression, bool takes_limits)
    : expression_(std::move(expression)), stable_(with_conjugates(stabilised(expression_.formula))) {
  if (arguments() == 1) function_.emplace(expression_.formula, takes_limits, true);
}

std::optional<ExpressionOracle::Result> ExpressionOracle::at(std::span<const double> x, const Format& format,
                                                             Mode mode) const {
  const auto first_nan = std::ranges::find_if(x, [](double one) { return std::isnan(one); });
  std::optional<Result> result;
  if (function_ && first_nan != x.end()) result = if_decided({Enclosure::kUndefined}, format, mode);
  for (slong precision = kFirstPrecision; !result && precision <= kLastPrecision; precision *= 4) {
    result = if_decided(function_ ? function_->at(x[0], precision) : enclose_at(expression_.formula, x, precision),
                        format, mode);
    if (result || function_ || stable_ == expression_.formula) continue;
    // Rewriting does not keep the signs of zeros.
    if (const Enclosure value = enclose_at(stable_, x, precision); value.sign() != 0)
      result = if_decided(value, format, mode);
  }
  // One variable has more rules: for huge exponentials, and for values that hug a number.
  if (!result && !function_ && std::isfinite(x[0])) {
    const RealFunction of_first(with_others_fixed(expression_.formula, x), false, true);
    result = if_decided(of_first.at(x[0], kLastPrecision), format, mode);
  }
  if (result && !result->value.is_real() && first_nan != x.end())
    result->bits = format.pattern_of(double_of(bits_of(*first_nan) | uint64_t{1} << 51));
  return result;
}

}  // namespace halfulp::gen
