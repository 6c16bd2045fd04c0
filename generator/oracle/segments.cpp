#include "oracle/segments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"
#include "formula/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// Leaves about one binary32 result in 2^18 to the reference.
constexpr double kTaylorAccuracy = 0x1p-44;
// Covers the roundings in the bounds' own arithmetic.
constexpr double kSafety = 1.001;
constexpr double kNegligible = 0x1p-900;

// f(centre + width t) for |t| <= 1 is within `remainder` of the series.
struct Expansion {
  double centre;
  double width;
  slong precision;
  std::vector<Ball> terms;
  double remainder;

  // A bound on all but the constant term.
  [[nodiscard]] double variation() const {
    double sum = remainder;
    for (size_t i = 1; i < terms.size(); ++i) sum += terms[i].bound();
    return sum * kSafety;
  }
};

// A bound on the first term left out, anywhere in the interval: Lagrange's remainder.
double remainder_bound(const Formula& formula, double centre, double width, slong precision) {
  Ball whole(centre);
  arb_add_error(whole, Ball(width));
  Ball last = expand(formula, variable(whole, kTaylorTerms + 1, precision)).coefficient(kTaylorTerms);
  arb_mul_2exp_si(last, last, slong{std::ilogb(width)} * kTaylorTerms);
  return arb_is_finite(last) != 0 ? last.bound() : std::numeric_limits<double>::infinity();
}

std::optional<Expansion> expand_on(const Formula& formula, double low, double high, double centre) {
  const double reach = std::max(high - centre, centre - low);
  const double width = std::ldexp(2.0, std::ilogb(std::nextafter(reach, 0.0)));  // the next power of two
  // Near zero, what sets f apart from its first term may be as small as x^2.
  for (slong precision = 96 + 2 * std::max(0, -std::ilogb(centre)); precision < 4096; precision *= 3) {
    const Series series = expand(formula, variable(Ball(centre), kTaylorTerms, precision));
    if (arb_rel_accuracy_bits(series.coefficient(0)) < 64) continue;
    Expansion result = {centre, width, precision, {}, remainder_bound(formula, centre, width, precision)};
    for (int i = 0; i < kTaylorTerms; ++i) {
      Ball& term = result.terms.emplace_back(series.coefficient(i));
      if (arb_is_finite(term) == 0) return std::nullopt;
      arb_mul_2exp_si(term, term, slong{std::ilogb(width)} * i);
    }
    return result;
  }
  return std::nullopt;
}

double round_to_bits(double x, int bits) {
  const uint64_t unit = uint64_t{1} << (53 - bits);
  return double_of((bits_of(x) + unit / 2) & ~(unit - 1));
}

enum class Closeness { kYes, kNo, kSplit };

// Whether f runs along the line, on one side of it and closer than any other possible boundary. The line's values
// have at most 36 bits, so any such boundary that they are not on is 2^-36 away.
Closeness follows_line(Expansion f, Segment& segment) {
  const double at_centre = segment.constant + segment.slope * f.centre;
  arb_sub(f.terms[0], f.terms[0], Ball(at_centre), f.precision);
  if (!(f.terms[0].bound() < 0x1p-39 * std::abs(at_centre))) return Closeness::kNo;
  arb_sub(f.terms[1], f.terms[1], Ball(segment.slope * f.width), f.precision);
  const double variation = f.variation();
  const double least = std::abs(at_centre) - std::abs(segment.slope) * f.width;
  Ball gap = f.terms[0];
  arb_add_error(gap, Ball(variation));
  if (!(gap.bound() < 0x1p-38 * least)) return Closeness::kSplit;
  if (arb_is_zero(gap) == 0 && arb_contains_zero(gap) != 0) return Closeness::kSplit;
  segment.kind = Segment::kLine;
  segment.nudge = arf_sgn(gap.middle()) * (at_centre < 0 ? -1 : 1);
  return Closeness::kYes;
}

// An exact line of any slope, such as 3x + 1, has ties all along it. Its values must fit in doubles.
bool is_exact_line(const Expansion& f, double low, double high, double step, Segment& segment) {
  // Within these sizes, nothing below underflows or overflows.
  const auto is_moderate = [](std::optional<double> v) {
    return v && (*v == 0 || (std::abs(*v) > 0x1p-300 && std::abs(*v) < 0x1p200));
  };
  const auto is_zero = [](const Ball& term) { return arb_is_zero(term) != 0; };
  const std::optional<double> at_centre = f.terms[0].as_double();
  const std::optional<double> rise = f.terms[1].as_double();
  if (f.remainder != 0 || !is_moderate(at_centre) || !is_moderate(rise)) return false;
  if (!std::all_of(f.terms.begin() + 2, f.terms.end(), is_zero)) return false;
  const double slope = *rise / f.width;
  const double constant = std::fma(-slope, f.centre, *at_centre);
  const auto lowest_bit = [](double v) {
    return v == 0 ? 0x1p300 : std::ldexp(ulp_of(v), std::countr_zero(bits_of(v) | 1ULL << 52));
  };
  const double unit = std::min(lowest_bit(*at_centre), lowest_bit(slope) * std::abs(step));
  const double first = std::fma(slope, low, constant);
  const double last = std::fma(slope, high, constant);
  if (first * last <= 0 || std::max({std::abs(first), std::abs(last), std::abs(constant)}) >= unit * 0x1p52)
    return false;
  segment = {Segment::kLine, segment.first, segment.count, constant, slope};
  return true;
}

bool fits_taylor(const Expansion& f, Segment& segment) {
  TaylorModel& model = segment.model;
  model = {f.centre, 1 / f.width, {}, f.remainder};
  for (int i = 0; i < kTaylorTerms; ++i) {
    const double nearest = f.terms[i].nearest();
    model.coefficients[i] = std::abs(nearest) < kNegligible ? 0 : nearest;
    Ball lost;
    arb_sub(lost, f.terms[i], Ball(model.coefficients[i]), f.precision);
    // Horner's scheme rounds term i at most i + 1 times.
    model.error += lost.bound() + (i + 1) * 0x1p-53 * std::abs(model.coefficients[i]);
  }
  model.error = model.error * kSafety + kNegligible;
  const double size = std::abs(model.coefficients[0]);
  if (!(size < 0x1p200 && size > 0x1p-200 && model.error <= kTaylorAccuracy * (size - f.variation()))) return false;
  segment.kind = Segment::kTaylor;
  return true;
}

bool describe_by_series(const Reference& reference, double low, double high, Segment& segment) {
  const double centre = reference.format().value(segment.first + static_cast<uint32_t>(segment.count / 2));
  const std::optional<Expansion> f = expand_on(reference.formula(), low, high, centre);
  if (!f || !(f->remainder <= kTaylorAccuracy * f->terms[0].bound())) return false;
  if (segment.step != 0 && is_exact_line(*f, low, high, segment.step, segment)) return true;
  const double value = f->terms[0].nearest();
  // Beyond these sizes a line is not exact in doubles, and every format has long overflowed or underflowed.
  if (!(std::abs(value) > 0x1p-300 && std::abs(value) < 0x1p300)) return false;
  for (const bool level : {true, false}) {
    segment.constant = level ? round_to_bits(value, 32) : 0;
    segment.slope = level ? 0 : round_to_bits(value / centre, 8);
    // Only a function that is this flat can keep to a level.
    if (level && !(f->variation() < 0x1p-36 * std::abs(value))) continue;
    const Closeness closeness = follows_line(*f, segment);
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
  if (std::max(first / last, last / first) > 2 || !reference.is_real_on(low, high)) return false;
  // Spacing never shrinks away from zero, so it is even if it is the same at both ends.
  const double step = value_at(1) - first;
  segment.step = step == last - value_at(segment.count - 2) ? step : 0;
  const Primitive* function = reference.primitive();
  if (function != nullptr && function->is_periodic() && describe_as_periodic(*function, segment)) return true;
  if (function != nullptr && function->has_many_turns() && !function->is_periodic() && high <= kReflectedBelow) {
    return !reference.format().is_posit() && describe_by_reflection(*function, low, high, segment);
  }
  return describe_by_series(reference, low, high, segment);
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
