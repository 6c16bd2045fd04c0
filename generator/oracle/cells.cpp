#include "oracle/cells.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <unordered_map>

#include "formats/format.hpp"
#include "formula/enclosure.hpp"
#include "oracle/taylor.hpp"

namespace halfulp::gen {
namespace {

// A cell is the doubles that share a sign, an exponent and some fraction bits. Its model reaches twice as far.
struct Cell {
  enum Kind { kModel, kUndefined, kTooWide, kOutOfRange };
  Kind kind = kTooWide;
  TaylorModel model = {};
  double margin = 0;
  double steepest = 0;
};

class Cells {
 public:
  explicit Cells(Formula outer) : outer_(std::move(outer)) {}

  [[nodiscard]] const Formula& outer() const { return outer_; }

  void apply(double& value, double& radius) {
    if (std::isnan(value)) return;
    if (radius == 0 && (value == 0 || std::abs(value) == 1)) {
      std::tie(value, radius) = at_short_number(value);
      return;
    }
    const Cell& cell = cell_of(value);
    if (cell.kind > Cell::kUndefined || !(radius < cell.margin)) {
      radius = std::numeric_limits<double>::infinity();
    } else if (cell.kind == Cell::kUndefined) {
      value = std::numeric_limits<double>::quiet_NaN();
    } else {
      const TaylorModel& model = cell.model;
      const double t = (value - model.centre) * model.scale;
      value = 0;
      for (int k = kTaylorTerms - 1; k >= 0; --k) value = value * t + model.coefficients[k];
      // The model's error allows for one rounding at each step, and here there are two.
      radius = 2 * model.error + cell.steepest * radius;
    }
  }

 private:
  std::pair<double, double> at_short_number(double x) {
    const auto [entry, is_new] = short_numbers_.try_emplace(bits_of(x), 1, std::numeric_limits<double>::infinity());
    if (!is_new) return entry->second;
    const Enclosure y = enclose(outer_, x, x, 2 * kFirstPrecision);
    if (y.state == Enclosure::kUndefined) entry->second = {std::numeric_limits<double>::quiet_NaN(), 0};
    if (y.is_zero()) entry->second = {y.low_stand_in(), 0};
    const Ball ball = y.as_ball(kFirstPrecision);
    if (y.sign() != 0 && ball.bound() > 0x1p-200 && ball.bound() < 0x1p200 && arb_rel_accuracy_bits(ball) > 60)
      entry->second = {ball.nearest(), ball.as_double() ? 0 : ball.bound() * 0x1p-52};
    return entry->second;
  }

  const Cell& cell_of(double x) {
    static const Cell kNone;
    if (!(std::abs(x) > 0x1p-200)) return kNone;
    if (last_ != nullptr && bits_of(x) >> last_shift_ == last_index_) return *last_;
    for (int shift = 47; shift > 0; shift -= 3) {
      const uint64_t start = bits_of(x) >> shift << shift;
      const auto [entry, is_new] = cells_.try_emplace(start | uint64_t{1} << (shift - 1));
      if (is_new)
        entry->second = described(double_of(entry->first), std::abs(double_of(entry->first) - double_of(start)));
      if (entry->second.kind == Cell::kTooWide) continue;
      std::tie(last_, last_shift_, last_index_) = std::tuple(&entry->second, shift, start >> shift);
      return *last_;
    }
    return kNone;
  }

  [[nodiscard]] Cell described(double centre, double half) const {
    const Enclosure value = enclose(outer_, centre - 2 * half, centre + 2 * half);
    if (value.state == Enclosure::kUndefined) return {Cell::kUndefined, {}, half};
    const auto [least, most] = std::minmax({value.low.bound(), value.high.bound()});
    if (value.is_real() && (most < 0x1p-190 || (value.sign() != 0 && least > 0x1p190))) return {Cell::kOutOfRange};
    const std::optional<Expansion> f = expand_on(outer_, centre - 2 * half, centre + 2 * half, centre);
    const std::optional<TaylorModel> model = f ? model_of(*f) : std::nullopt;
    if (!model) return {};
    double steepest = 0;
    for (int k = 1; k < kTaylorTerms; ++k) steepest += k * std::abs(model->coefficients[k]);
    return {Cell::kModel, *model, half, 1.001 * steepest * model->scale};
  }

  Formula outer_;
  std::unordered_map<uint64_t, Cell> cells_;  // by the bits of their centres
  std::map<uint64_t, std::pair<double, double>> short_numbers_;
  const Cell* last_ = nullptr;
  int last_shift_ = 0;
  uint64_t last_index_ = 0;
};

}  // namespace

void apply_by_cells(const Formula& outer, BallColumn& column, size_t count) {
  constexpr size_t kMostKept = 64;
  thread_local std::deque<Cells> kept;
  if (kept.size() > kMostKept) kept.clear();
  const auto found = std::ranges::find_if(kept, [&](const Cells& cells) { return same(cells.outer(), outer); });
  Cells& cells = found != kept.end() ? *found : kept.emplace_back(outer);
  for (size_t i = 0; i < count; ++i) cells.apply(column.value[i], column.radius[i]);
}

}  // namespace halfulp::gen
