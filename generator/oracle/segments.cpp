#include "oracle/segments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "oracle/columns.hpp"
#include "oracle/lines.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

bool fits_taylor(const Expansion& f, Segment& segment) {
  const std::optional<TaylorModel> model = model_of(f);
  if (model) std::tie(segment.kind, segment.model) = std::pair(Segment::kTaylor, *model);
  return model.has_value();
}

bool describe_by_series(const Reference& reference, const Formula& formula, Interval inputs, Segment& segment) {
  const double centre = reference.format().value(segment.first + static_cast<uint32_t>(segment.count / 2));
  const std::optional<Expansion> f = expand_on(formula, inputs.low, inputs.high, centre);
  if (!f) return false;
  // Out here every format has long overflowed or underflowed, which intervals may have failed to show.
  if (const double size = f->terms[0].bound(); size < 0x1p-190 || size > 0x1p190) {
    Ball whole = f->terms[0];
    arb_add_error(whole, Ball(f->variation()));
    if (size < 0x1p-900 || arb_rel_accuracy_bits(whole) < 1 || reference.function() == nullptr) return false;
    segment.constant = arf_sgn(whole.middle()) * (size < 1 ? detail::kUnderflow : detail::kOverflow);
    segment.kind = Segment::kConstant;
    return true;
  }
  if (reference.function() != nullptr && follows_rational_line(*reference.function(), *f, inputs, segment)) return true;
  for (const bool level : {true, false}) {
    const Closeness closeness = follows_short_line(*f, level, segment);
    if (closeness == Closeness::kYes) return true;
    // In the directed modes the line is a boundary, and a model would decide nothing along it. A formula's line may be
    // full of ties, and a narrower run may show which side f is on.
    const bool worth_narrowing = reference.primitive() == nullptr && 32 * f->width > std::abs(centre);
    if (closeness == Closeness::kSplit && (reference.modes().size() > 1 || worth_narrowing)) return false;
  }
  return fits_taylor(*f, segment);
}

bool describe_as_periodic(const Primitive& function, Segment& segment) {
  const double step = std::abs(segment.step);
  if (segment.count < kBlockSize || step * static_cast<double>(segment.count) < 0x1p-3) return false;
  segment.kind = function.in_half_turns && step * kBlockSize >= 2 ? Segment::kRepeating : Segment::kRotation;
  return true;
}

// From kReflectedBelow down, tgamma underflows between its poles, and lgamma x = log(pi) - lgamma(1 - x) - log |sin(pi
// x)| does not cancel. The first two terms are smooth.
bool describe_by_reflection(const Primitive& function, double low, double high, Segment& segment) {
  if (function.trend == Trend::kLogGamma && high > -0x1p23) {
    static const Formula kSmoothPart = parse_formula("log(pi) - lgamma(1-x)");
    const std::optional<Expansion> f = expand_on(kSmoothPart, low, high, high);
    if (!f || !fits_taylor(*f, segment)) return false;
  }
  segment.kind = Segment::kReflected;
  return true;
}

bool describe(const Reference& reference, Segment& segment) {
  const Format& format = reference.format();
  const auto value_at = [&](size_t offset) { return format.value(segment.first + static_cast<uint32_t>(offset)); };
  const double first = value_at(0);
  const double last = value_at(segment.count - 1);
  // NaNs are their own results, so asking for each costs nothing.
  if (std::isnan(first) && std::isnan(last)) return true;
  if (!std::isfinite(first) || !std::isfinite(last) || first == 0) return false;
  const double low = std::min(first, last);
  const double high = std::max(first, last);
  if (const std::optional<double> constant = reference.constant_on(low, high)) {
    segment.kind = Segment::kConstant;
    segment.constant = *constant;
    return true;
  }
  // Within a factor of two, x - centre is exact.
  if (std::max(first / last, last / first) > 2 || low < reference.range().low || high > reference.range().high)
    return false;
  // Spacing never shrinks away from zero, so it is even if it is the same at both ends.
  const double step = value_at(1) - first;
  segment.step = step == last - value_at(segment.count - 2) ? step : 0;
  const Formula formula = reference.formula_on(low, high);
  const Primitive* function = reference.primitive();
  if (function == nullptr) {
    if (!is_dense(formula, {low, high}, segment.count))
      return describe_by_series(reference, formula, {low, high}, segment);
    segment.kind = Segment::kColumns;
    return true;
  }
  if (low < function->lowest || high > function->highest) return false;
  if (function->is_periodic() && describe_as_periodic(*function, segment)) return true;
  if (function->is_gamma() && high <= kReflectedBelow) {
    return !reference.format().is_posit() && describe_by_reflection(*function, low, high, segment);
  }
  return describe_by_series(reference, formula, {low, high}, segment);
}

void plan(const Reference& reference, uint32_t first, size_t count, std::vector<Segment>& segments) {
  Segment segment = {.first = first, .count = count};
  if (describe(reference, segment) || count == kBatchMultiple) {
    segments.push_back(segment);
    constexpr size_t kMostSegments = 2048;
    const double x = reference.format().value(first);
    if (reference.primitive() == nullptr && segments.size() > kMostSegments) refuse_as_too_dense(x);
    return;
  }
  plan(reference, first, count / 2, segments);
  plan(reference, first + static_cast<uint32_t>(count / 2), count / 2, segments);
}

}  // namespace

void refuse_as_too_dense(double x) {
  throw LimitError(
      fmt::format("too many inputs near x = {:.6g} each need an exact evaluation: there the formula oscillates, "
                  "cancels or has ties too densely. Simplify it, or narrow --range",
                  x));
}

std::vector<Segment> plan_segments(const Reference& reference, uint32_t first, size_t count) {
  if (reference.format().width < 32) return {{.first = first, .count = count}};
  std::vector<Segment> segments;
  plan(reference, first, count, segments);
  return segments;
}

}  // namespace halfulp::gen
