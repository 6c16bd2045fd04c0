#include "proof/cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "support/errors.hpp"

namespace halfulp::gen::proof {
namespace {

// Beyond this, no rule for one argument tells whole numbers from their neighbours by a threshold.
constexpr int kLargestShortNumber = 1200;
// A rule that is right at the corners only by chance would be split down to single points.
constexpr size_t kMostSplits = size_t{1} << 17;
// With two arguments the cells start larger.
constexpr int kBinadesOfCoarseCell = 64;

}  // namespace

Cells::Cells(const std::string& function, const Format& format)
    : format_(format),
      oracle_(function),
      unary_(find_primitive(function)),
      is_power_(unary_ == nullptr && find_binary_primitive(function)->structure == Structure::kPowerOfTwo) {}

Results Cells::results_of(const Exact& exact) const {
  Results results;
  for (const Mode mode : check::kAllModes)
    results[mode] =
        exact.nan_bits != 0 ? format_.pattern_of(NAN) : static_cast<uint64_t>(rounded(exact, format_, mode).bits);
  return results;
}

const Results& Cells::right_results(const Point& point) {
  const auto [known, is_new] = right_.try_emplace({bits_of(point[0]), bits_of(point[1])});
  if (is_new) known->second = results_of(oracle_.exact(point));
  return known->second;
}

std::string Cells::text_of(const Point& point) const {
  return unary_ != nullptr ? fmt::format("{:a}", point[0]) : fmt::format("({:a}, {:a})", point[0], point[1]);
}

// Each breakpoint is a side of its own. A narrow format's kernels keep zeros and infinities from the definition.
std::vector<Cells::Side> Cells::sides() const {
  std::set<uint64_t> breakpoints;
  const auto add = [&](double x) {
    const uint64_t bits = format_.pattern_of(x, check::kZero);
    if (!format_.is_narrow() || format_.value(bits) != 0) breakpoints.insert(bits);
  };
  for (int power = -1074; power <= 1023; ++power) {
    const bool is_at_end = power == -1074 || power == -149 || power == 1023;
    if (unary_ != nullptr || power % kBinadesOfCoarseCell == 0 || std::abs(power) == 1 || is_at_end)
      add(std::ldexp(1, power));
  }
  for (int quarters = 0; quarters <= (unary_ != nullptr ? 4 * kLargestShortNumber : 0);
       quarters += quarters < 16 ? 1 : 4)
    add(quarters / 4.0);
  if (!format_.is_narrow()) add(HUGE_VAL);

  std::vector<Side> sides;
  for (const bool negative : {false, true}) {
    for (auto at = breakpoints.begin(); at != breakpoints.end(); ++at) {
      sides.push_back({*at, *at, negative});
      if (const auto next = std::next(at); next != breakpoints.end() && *next > *at + 1)
        sides.push_back({*at + 1, *next - 1, negative});
    }
  }
  return sides;
}

std::vector<Point> Cells::corners_of(const Cell& cell) const {
  const auto ends = [&](const Side& side) {
    const double sign = side.negative ? -1 : 1;
    std::vector<double> both = {std::copysign(format_.value(side.first), sign)};
    if (side.last != side.first) both.push_back(std::copysign(format_.value(side.last), sign));
    return both;
  };
  std::vector<Point> corners;
  for (const double a : ends(cell[0])) {
    for (const double b : ends(cell[1])) corners.push_back({a, b});
  }
  return corners;
}

// Where it is not, a rule gives exact results, poles and signs, which are only compared at the corners. Or it says that
// gamma underflows: between two poles |gamma| is convex, and it falls from one such cell to the next.
bool Cells::is_monotonic(const std::vector<Point>& corners) const {
  if (unary_ == nullptr) return !is_power_ || !std::signbit(corners[0][0]);
  const auto [low, high] = std::minmax(corners.front()[0], corners.back()[0]);
  return std::max(-low, high) < 0.25 || !unary_->may_turn_between(low, high);
}

// In binades, of the arguments or of the logarithm of a base.
size_t Cells::wider_side(const Cell& cell) const {
  const auto width = [&](size_t k) {
    const auto scale = [&](uint64_t bits) {
      return std::log2(k == 0 && is_power_ ? std::abs(std::log(format_.value(bits))) : format_.value(bits));
    };
    return cell[k].first == cell[k].last ? -1 : std::abs(scale(cell[k].last) - scale(cell[k].first));
  };
  return width(1) > width(0) ? 1 : 0;
}

// Whether each result is the argument, or the same neighbour of it.
bool Cells::follow_argument(const std::vector<Point>& corners, size_t argument) {
  std::set<std::pair<Mode, int64_t>> steps;
  for (const Point& corner : corners) {
    for (const Mode mode : check::kAllModes) {
      const double size = std::abs(format_.value(right_results(corner)[mode]));
      const auto step = static_cast<int64_t>(format_.pattern_of(size) - format_.pattern_of(std::abs(corner[argument])));
      if (std::abs(step) > 1) return false;
      steps.emplace(mode, step);
    }
  }
  return steps.size() == check::kAllModes.size();
}

// A quotient of two numbers of p bits is a boundary, or is at least 2^-(2 p + 2) of itself away from each.
bool Cells::are_short_of_quotient(const std::vector<Point>& corners) const {
  const int precision = 52 - format_.spare_bits;
  return unary_ == nullptr && std::ranges::all_of(corners, [&](const Point& corner) {
           Real share(256);
           oracle_.evaluate(share, corner, MPFR_RNDZ);
           mpfr_mul_d(share, share, corner[1], MPFR_RNDZ);
           mpfr_div_d(share, share, corner[0], MPFR_RNDZ);
           mpfr_d_sub(share, 1, share, MPFR_RNDN);
           return mpfr_regular_p(share) != 0 && mpfr_sgn(share) > 0 && mpfr_get_exp(share) < -(2 * precision + 4);
         });
}

void Cells::prove(const std::string& what, const Rule& rule, const Cell& cell) {
  const std::vector<Point> corners = corners_of(cell);
  size_t answers = 0;
  for (const Point& corner : corners) {
    const std::optional<Results> given = rule(corner);
    if (!given) continue;
    ++answers;
    const Results& right = right_results(corner);
    for (const Mode mode : format_.modes()) {
      if ((*given)[mode] == right[mode]) continue;
      throw LimitError(fmt::format("{} gives {:a} at {} in mode {}, where {:a} is right", what,
                                   format_.value((*given)[mode]), text_of(corner), check::kModeNames[mode],
                                   format_.value(right[mode])));
    }
  }
  if (answers == 0) return;
  ++count_;
  const auto is_as_first = [&](const Point& corner) { return right_results(corner) == right_results(corners[0]); };
  if (!is_monotonic(corners) || std::ranges::all_of(corners, is_as_first)) return;
  if (answers == corners.size() &&
      (follow_argument(corners, 0) || follow_argument(corners, 1) || are_short_of_quotient(corners)))
    return;

  if (++splits_ > kMostSplits)
    throw LimitError(fmt::format("{} cannot be shown to be right around {}", what, text_of(corners[0])));
  // At the roundest pattern, so that the parts soon end where binades do.
  const size_t k = wider_side(cell);
  const uint64_t cut = cell[k].last & ~(std::bit_floor(cell[k].first ^ cell[k].last) - 1);
  std::array<Cell, 2> parts = {cell, cell};
  parts[0][k].last = cut - 1;
  parts[1][k].first = cut;
  for (const Cell& part : parts) prove(what, rule, part);
}

void Cells::prove(const std::string& what, const Rule& rule) {
  splits_ = 0;
  const std::vector<Side> all = sides();
  for (const Side& first : all) {
    for (const Side& second : unary_ != nullptr ? std::vector<Side>(1) : all) prove(what, rule, {first, second});
  }
}

}  // namespace halfulp::gen::proof
