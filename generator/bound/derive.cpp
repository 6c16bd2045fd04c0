#include "bound/derive.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

using model::Lane;
using model::Path;

// A relative error of this is at most one ulp.
constexpr double kUlp = 0x1p-53;
// The magnitudes of both 32-bit formats, and how near 1 another of their numbers comes.
constexpr int kLowestBinade = -149;
constexpr int kHighestBinade = 127;
constexpr double kNearestToOne = 0x1p-28;
// Results from 2^130 up all round alike, and so do those from 2^-152 down.
constexpr Interval kResultExponents = {-152, 130};

// A bound on the relative error along a stretch, and whether a narrower one would give a much better bound.
struct Finding {
  double error;
  bool is_loose;
};

Finding compare(const Lane& y, const model::Taylor& exact) {
  const auto difference = model::Taylor::of(std::minus(), y.ideal, exact);
  const double gap = difference.largest_closely() + y.error;
  const double least = exact.smallest();
  if (gap == 0) return {0, false};
  if (!(least > 0 && gap < HUGE_VAL)) return {HUGE_VAL, true};
  return {gap / least, exact.largest() > 1.1 * least || difference.remainder() > 0.02 * gap};
}

// A line through the arguments, from one end of `stretch` to the other.
struct Line {
  Interval stretch;
  std::function<Finding(Interval)> examine;
  const Lane* inner_result = nullptr;
};

// Splits where the kernel's path does, and where that would improve on the worst error so far.
double worst_along(const Line& line, double limit) {
  double worst = 0;
  std::vector<Path> pending = {{line.stretch}};
  while (!pending.empty() && worst <= limit) {
    Path path = std::move(pending.back());
    pending.pop_back();
    try {
      const model::Following following(path, line.inner_result);
      const auto [low, high] = path.stretch;
      const Finding found = line.examine(path.stretch);
      if (found.error > worst && found.is_loose && high - low > 0x1p-40 * std::abs(high)) {
        pending.push_back({{low, (low + high) / 2}, path.outcomes});
        pending.push_back({{(low + high) / 2, high}, path.outcomes});
      } else {
        worst = std::max(worst, found.error);
      }
    } catch (model::Fork& fork) {
      std::ranges::move(fork.paths, std::back_inserter(pending));
    } catch (const model::Unbounded& failure) {
      throw LimitError(std::string("the kernel's error cannot be bounded: ") + failure.cause);
    }
  }
  return worst;
}

double worst_along(const std::vector<Line>& lines, double limit, const Workers& workers) {
  std::vector<double> errors(lines.size());
  std::atomic<bool> has_failed = false;
  parallel_for(lines.size(), workers, "bound", [&](size_t i) {
    if (!has_failed) errors[i] = worst_along(lines[i], limit);
    if (errors[i] > limit) has_failed = true;
  });
  return has_failed ? HUGE_VAL : std::ranges::max(errors);
}

Interval binade(int exponent) { return {std::ldexp(1.0, exponent), std::ldexp(2.0, exponent)}; }

// Scaling takes any pair to (+-1, +-t) or (+-t, +-1) with t <= 1, and changes no relative error and no comparison.
double bound_by_scaling(const BinaryPrimitive& function, const ModelCode& code, const detail::Fit& fit, double limit,
                        const Workers& workers) {
  std::vector<Line> lines;
  for (int octant = 0; octant < 8; ++octant) {
    const auto examine = [&, octant](Interval stretch) {
      Lane a = Lane::variable({1, 1}, 1);
      Lane b = Lane::variable(stretch, 1);
      if ((octant & 4) != 0) std::swap(a, b);
      if ((octant & 2) != 0) a = -a;
      if ((octant & 1) != 0) b = -b;
      const Lane y = code.run(fit, a, b);
      if (y.degree != (function.structure == Structure::kFollowsScale ? 1 : 0))
        throw model::Unbounded{"its result scales wrongly"};
      return compare(y, model::Taylor::of(function.series, a.ideal, b.ideal));
    };
    for (int exponent = -1; exponent >= kLowestBinade - kHighestBinade - 1; --exponent)
      lines.push_back({binade(exponent), examine});
  }
  return worst_along(lines, limit, workers);
}

double bound_logarithm(const ModelCode& code, const detail::Fit& fit, double limit, const Workers& workers) {
  const auto examine = [&](Interval stretch) {
    const Lane x = stretch.low == stretch.high ? Lane(stretch.low) : Lane::variable(stretch, 0);
    return compare(code.run_inner(fit, x), model::Taylor::of(find_primitive("log2")->series, x.ideal));
  };
  std::vector<Line> lines = {{{1, 1}, examine}, {{0.5, 1 - kNearestToOne}, examine}, {{1 + kNearestToOne, 2}, examine}};
  for (int exponent = kLowestBinade; exponent <= kHighestBinade; ++exponent) {
    if (exponent != 0 && exponent != -1) lines.push_back({binade(exponent), examine});
  }
  return worst_along(lines, limit, workers);
}

// The inner kernel gives L (1 + e) for L = log2 a. With t = b L, the outer one sees the product t (1 + e) whatever L
// is, so L = 1 stands for all. The degrees 1 of L and -1 of b hold it to using nothing but that product.
double bound_by_stages(const ModelCode& code, const detail::Fit& fit, double limit, const Workers& workers) {
  Lane logarithm = Lane::variable({1, 1}, 1);
  logarithm.error = bound_logarithm(code, *fit.inner, limit / kResultExponents.high, workers);
  if (logarithm.error > limit) return HUGE_VAL;
  const auto examine = [&](Interval stretch) -> Finding {
    const Lane t = Lane::variable(stretch, -1);
    const Lane y = code.run(fit, Lane::variable({1, 1}, model::kOpaqueDegree), t);
    if (y.degree != 0) throw model::Unbounded{"its result scales wrongly"};
    const auto [low, high] = y.range();
    if (stretch.low >= kResultExponents.high) return {low > std::exp2(kResultExponents.high - 1) ? 0 : HUGE_VAL, true};
    if (stretch.high <= kResultExponents.low)
      return {low > 0 && high < std::exp2(kResultExponents.low + 1) ? 0 : HUGE_VAL, true};
    return compare(y, model::Taylor::of(find_primitive("exp2")->series, t.ideal));
  };
  std::vector<Line> lines;
  for (auto t = static_cast<int>(kResultExponents.low); t < kResultExponents.high; ++t)
    lines.push_back({{t + 0.0, t + 1.0}, examine, &logarithm});
  for (int doublings = 0; doublings <= kHighestBinade + 2; ++doublings) {
    const auto [low, high] = binade(doublings);
    lines.push_back({{low * kResultExponents.high, high * kResultExponents.high}, examine, &logarithm});
    lines.push_back({{high * kResultExponents.low, low * kResultExponents.low}, examine, &logarithm});
  }
  return worst_along(lines, limit, workers);
}

}  // namespace

double derive_bound(const BinaryPrimitive& function, const ModelCode& code, const detail::Fit& fit, double limit,
                    const Workers& workers) {
  check_narrow_steps();
  const double error = function.structure == Structure::kPowerOfTwo
                           ? bound_by_stages(code, fit, limit * kUlp, workers)
                           : bound_by_scaling(function, code, fit, limit * kUlp, workers);
  // The error is relative to the exact result, and ulps are those of the computed one.
  return error / kUlp * (1 + 0x1p-20);
}

}  // namespace halfulp::gen
