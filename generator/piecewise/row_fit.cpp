#include "piecewise/row_fit.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "batch/batch.hpp"

namespace halfulp::gen {

double evaluate(const Row& row, int terms, double x) {
  std::array<double, kBatchMultiple> values = {};
  values.fill(x);
  batch().even_and_odd(row.coefficients.data(), terms, row.centre, values.data(), values.size(), values.data());
  return values[0];
}

// Results that round to 0 or saturate do not follow the function's own size, and are held to the format's.
std::optional<RowFit::Point> RowFit::point_at(uint32_t input) const {
  const Format& format = reference_.format();
  const double x = format.value(input);
  const double y = reference_.at(x);
  if (!std::isfinite(y) || !(std::abs(y) < 0x1p200)) return std::nullopt;
  Interval interval = format.rounding_interval(y, check::kNearest);
  const double smallest = format.value(1);
  const double gap = std::clamp(interval.high - interval.low, smallest / 4, std::max(std::abs(y), smallest));
  return Point{x, y, gap * (format.width == 32 ? 0x1p-17 : 0x1p-3), interval};
}

Numbers RowFit::effects_at(const Point& point, double side) const {
  Numbers effects = {side / point.tolerance};
  while (effects.size() < static_cast<size_t>(terms_))
    effects.push_back(effects.back() * ((point.x - row_.centre) * scale_));
  return effects;
}

double RowFit::shortfall(const Point& point, double wanted) const {
  return (wanted - evaluate(row_, terms_, point.x)) / point.tolerance;
}

void RowFit::move_by(const Numbers& change) {
  for (size_t i = 0; i < change.size(); ++i)
    row_.coefficients[i] += std::ldexp(change[i], std::ilogb(scale_) * static_cast<int>(i));
}

RowFit::RowFit(const Reference& reference, const std::vector<uint32_t>& nodes, double centre)
    : reference_(reference), terms_(row_terms(reference.format())), row_{.centre = centre} {
  // Powers of x - centre would leave the range of doubles, so the basis is for a variable scaled by a power of two.
  const Format& format = reference.format();
  double width = 0;
  for (const uint32_t input : nodes) width = std::max(width, std::abs(format.value(input) - centre));
  if (!(width > 0 && std::isfinite(width))) return;
  scale_ = std::ldexp(1.0, -std::ilogb(width));
  std::vector<Numbers> rows;
  for (const uint32_t input : nodes) {
    const std::optional<Point> point = point_at(input);
    if (!point) return;
    nodes_.push_back(*point);
    rows.push_back(effects_at(*point, 1));
  }
  const Basis& basis = basis_.emplace(rows);
  const auto shortfalls = [&] {
    Numbers result;
    for (const Point& node : nodes_) result.push_back(shortfall(node, node.y));
    return result;
  };
  for (int refinement = 0; refinement < 3; ++refinement) move_by(basis.closest(shortfalls()));
  error_ = 0;
  for (const double missing : shortfalls()) error_ = std::abs(missing) <= error_ ? error_ : std::abs(missing);
  if (!std::ranges::all_of(row_.coefficients, [](double c) { return std::isfinite(c); })) error_ = __builtin_inf();
}

void RowFit::hold(const std::vector<uint32_t>& inputs, bool wrong) {
  for (const uint32_t input : inputs) {
    if (const auto found = held_.find(input); found == held_.end()) {
      if (const std::optional<Point> point = point_at(input)) held_.emplace(input, *point);
    } else if (wrong) {
      Point& point = found->second;
      point.interval = {point.interval.low + ulp_of(point.y), point.interval.high - ulp_of(point.y)};
    }
  }
}

bool RowFit::steer() {
  if (!basis_) return false;
  // The nodes keep the row within this many tolerances of the function.
  const double allowed = 2 * error_ + 0x1p-7;
  std::vector<Numbers> rows;
  Inequalities inequalities = {[&](size_t i) { return rows[i]; },
                               [&](size_t i, const Numbers& change) {
                                 return std::inner_product(change.begin(), change.end(), rows[i].begin(), 0.0);
                               },
                               {}};
  const auto limit = [&](const Point& point, double side, double room) {
    rows.push_back(effects_at(point, side));
    inequalities.room.push_back(room);
  };
  for (const double side : {-1.0, 1.0}) {
    for (const Point& node : nodes_) limit(node, side, allowed + side * shortfall(node, node.y));
    for (const auto& [input, point] : held_) {
      const double room = side * shortfall(point, side < 0 ? point.interval.low : point.interval.high);
      if (room < 8 * allowed) limit(point, side, room);
    }
  }
  const Solution solution = maximise_margin(inequalities, *basis_, {.scale = allowed, .sample_limit = 1000});
  if (solution.status != Solution::kOptimal || solution.margin < 0) return false;
  move_by(solution.change);
  return true;
}

}  // namespace halfulp::gen
