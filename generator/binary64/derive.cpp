#include "binary64/derive.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <optional>
#include <queue>

#include "binary64/model.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

constexpr size_t kFewestSplits = size_t{1} << 13;
constexpr size_t kMostSplits = size_t{1} << 18;
constexpr size_t kMostSplitsForRange = size_t{1} << 17;
// Twice the splits must lower the bound to the first share, or to the second once they take many seconds.
constexpr double kWorthwhile = 0.93;
constexpr double kWorthALongWait = 0.75;
constexpr size_t kManySplits = size_t{1} << 15;
constexpr double kUseless = 0x1p-46;

struct Bounded {
  Case limits;
  std::array<uint16_t, Case::kMostVariables> splits = {};
  double bound = 0;
  size_t serial = 0;

  // Among equals the latest comes first, on every standard library.
  bool operator<(const Bounded& other) const { return std::pair(bound, serial) < std::pair(other.bound, other.serial); }
};

// Doubles in order, as integers.
int64_t ordinal_of(double x) {
  const auto size = std::bit_cast<int64_t>(std::abs(x));
  return x < 0 ? -size : size;
}
double at_ordinal(int64_t ordinal) {
  return ordinal < 0 ? -std::bit_cast<double>(-ordinal) : std::bit_cast<double>(ordinal);
}

// The end of the lower part. Halves of ordinals reach every octave quickly, but the top ones tend to matter most.
double cut_of(const Variable& variable, int earlier_cuts) {
  const auto [low, high] = variable.span;
  if (low < 0 && high >= 0) return at_ordinal(-1);
  if (variable.is_whole) return std::floor(low / 2 + high / 2);
  if (earlier_cuts % 2 == 1 && high > 0x1p-1000 && high > 64 * low) return high / 8;
  if (earlier_cuts % 2 == 1 && low < -0x1p-1000 && low < 64 * high) return low / 8;
  return at_ordinal(ordinal_of(low) + (ordinal_of(high) - ordinal_of(low)) / 2);
}

// About log2(bound), in integers, with this many to an octave.
constexpr int64_t kOctave = int64_t{1} << 20;
int64_t level_of(double bound) { return std::bit_cast<int64_t>(bound) >> 32; }

class Search {
 public:
  Search(const TracedStage& stage, Goal goal) : model_(stage, goal), arguments_(stage.arguments.size()) {
    add(bounded({}, HUGE_VAL));
  }

  [[nodiscard]] double bound() const { return open_.empty() ? 0 : open_.top().bound; }
  [[nodiscard]] size_t cases() const { return open_.size(); }
  [[nodiscard]] std::string worst_case() {
    const char* doubt = model_.run(open_.top().limits).doubt;
    std::string text = fmt::format("{}, with the arguments and other variables in",
                                   doubt != nullptr ? doubt : "it has no useful error bound");
    for (const auto& [span, is_whole, is_free] : variables_of(open_.top())) {
      if (is_free) text += fmt::format(" [{}, {}]", span.low, span.high);
    }
    return text;
  }

  // Splits the worst case by the variable whose width costs most. Returns false if it is a single point.
  bool split() {
    if (open_.empty()) return false;
    const Bounded worst = open_.top();
    const std::vector<Variable> variables = variables_of(worst);
    std::optional<size_t> best;
    int64_t best_score = 0;
    for (size_t i = 0; i < variables.size(); ++i) {
      if (variables[i].span.low == variables[i].span.high) continue;
      const int64_t score = (cost_of_width(worst, variables, i) + kOctave / 256) / (4 + worst.splits[i]);
      if (!best || score > best_score) std::tie(best, best_score) = std::pair(i, score);
    }
    if (!best) return false;
    open_.pop();
    const double cut = cut_of(variables[*best], worst.splits[*best]);
    std::array<Bounded, 2> parts = {worst, worst};
    parts[0].limits.limits[*best].high = cut;
    parts[1].limits.limits[*best].low = at_ordinal(ordinal_of(cut) + 1);
    for (Bounded& part : parts) {
      ++part.splits[*best];
      add(bounded(part, worst.bound));
    }
    return true;
  }

 private:
  // How far the bound falls if the variable is fixed at one of two points. One split would often show nothing. A fall
  // at both is slack that splitting removes. A fall at one may be real, and so may one from no bound at all.
  [[nodiscard]] int64_t cost_of_width(const Bounded& whole, const std::vector<Variable>& variables, size_t i) {
    const Variable& variable = variables[i];
    const auto fall_at = [&](double share) {
      const auto [low, high] = variable.span;
      const double point = low * (1 - share) + high * share;
      Bounded fixed = whole;
      fixed.limits.limits[i] = variable.is_whole ? Span{std::round(point), std::round(point)}
                                                 : Span{point, point + (high / 1024 - low / 1024)};
      const auto fall_to = [&](double bound) {
        return bound == 0
                   ? 2 * kOctave
                   : std::min(level_of(whole.bound) - level_of(bound), (whole.bound < kNoBound ? 16 : 2) * kOctave);
      };
      const Outcome outcome = model_.run(fixed.limits);
      if (outcome.count != 0 || i >= arguments_) return fall_to(std::min(outcome.bound, whole.bound));
      // Fixing an argument mostly contradicts the variables that follow from it, which says little. So they are held.
      for (size_t later = arguments_; later < variables.size(); ++later) {
        fixed.limits.are_held[later] = variables[later].is_free;
        if (variables[later].is_free) fixed.limits.limits[later] = variables[later].span;
      }
      return std::max(fall_to(bounded(fixed, whole.bound).bound), kOctave / 16);
    };
    const auto [less, more] = std::minmax({fall_at(0.1875), fall_at(0.84375)});
    return less + std::min(more, kOctave) / 4;
  }
  [[nodiscard]] std::vector<Variable> variables_of(const Bounded& one) {
    const Outcome outcome = model_.run(one.limits);
    return {outcome.variables.begin(), outcome.variables.begin() + static_cast<ptrdiff_t>(outcome.count)};
  }
  [[nodiscard]] Bounded bounded(Bounded one, double of_whole) {
    const double bound = model_.run(one.limits).bound;
    one.bound = bound < of_whole ? bound : of_whole;
    return one;
  }
  void add(Bounded one) {
    one.serial = ++serial_;
    if (one.bound > 0) open_.push(one);
  }

  Model model_;
  size_t arguments_;
  std::priority_queue<Bounded> open_;
  size_t serial_ = 0;
};

// To three bits, which keeps small changes of the search out of the generated files.
double rounded_up(double bound) {
  constexpr uint64_t kRest = (uint64_t{1} << 49) - 1;
  return std::bit_cast<double>((std::bit_cast<uint64_t>(bound) + kRest) & ~kRest);
}

}  // namespace

void prove_range(const TracedStage& stage) {
  Search search(stage, Goal::kRange);
  for (size_t splits = 0; search.bound() != 0; ++splits) {
    if (splits == kMostSplitsForRange || !search.split()) throw LimitError(search.worst_case());
  }
}

Derived derive_bound(const TracedStage& stage) {
  Search search(stage, Goal::kBound);
  double before = HUGE_VAL;
  for (size_t splits = 1; splits <= kMostSplits && search.split(); ++splits) {
    if (!std::has_single_bit(splits) || splits < kFewestSplits) continue;
    if (search.bound() < kUseless && search.bound() > before * (splits < kManySplits ? kWorthwhile : kWorthALongWait))
      break;
    before = search.bound();
  }
  if (search.bound() == 0) throw LimitError("the stage takes no argument");
  if (!(search.bound() < kUseless)) throw LimitError(search.worst_case());
  return {rounded_up(search.bound()), search.cases()};
}

}  // namespace halfulp::gen::binary64
