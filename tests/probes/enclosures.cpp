// Each kernel of an expression's steps against Arb: wherever the operands are within their enclosures, the result is
// within its own. It prints the largest error over the radius for each, and fails if one is above 1.
#include <fmt/format.h>

#include <cmath>
#include <random>

#include "expression/steps.hpp"
#include "formula/enclosure.hpp"

namespace halfulp::detail::enclosed {
namespace {

using Operand = Enclosure<double>;

// How much is known of an operand.
enum Kind { kDouble, kInWindow, kAny };
struct Trial {
  Kernel kernel;
  std::string formula;
  Kind a = kAny;
  Kind b = kAny;
};

std::vector<Trial> all_trials() {
  std::vector<Trial> trials = {{Kernel::kSumOfDoubles, "a + b", kDouble, kDouble},
                               {Kernel::kTightSum, "a + b", kInWindow, kInWindow},
                               {Kernel::kSumWithDouble, "a + b", kAny, kDouble},
                               {Kernel::kSum, "a + b"},
                               {Kernel::kProductOfDoubles, "a * b", kDouble, kDouble},
                               {Kernel::kProductWithDouble, "a * b", kAny, kDouble},
                               {Kernel::kProduct, "a * b"},
                               {Kernel::kQuotient, "a / b"},
                               {Kernel::kSquareRoot, "sqrt(a)"},
                               {Kernel::kMagnitude, "abs(a)"},
                               {Kernel::kWithSignOf, "copysign(a, b)"},
                               {Kernel::kIsPositive, "a > 0"},
                               {Kernel::kWhere, "a ? b : a + b"},
                               {Kernel::kMin, "min(a, b)"},
                               {Kernel::kMax, "max(a, b)"}};
#define HALFULP_TRIALS(name) \
  trials.insert(trials.end(), {{Kernel::name, #name "(a)"}, {Kernel::name, #name "(a)", kDouble}});
  HALFULP_EACH_STEP_FUNCTION(HALFULP_TRIALS)
  return trials;
}

class Operands {
 public:
  // Beside -near, if that is given, one time in four.
  Operand draw(Kind kind, double near = 0) {
    constexpr std::array<std::pair<int, int>, 6> kBinades = {
        {{-3, 3}, {-3, 0}, {-2, 10}, {-45, 45}, {-390, 390}, {-1020, 1020}}};
    const auto [low, high] = kBinades.at(below(kind == kAny ? 6 : 5));
    double hi = any_of_size(low + below(high - low));
    if (below(8) == 0) hi = std::array{1.0, -1.0, M_PI, M_PI_2, 2.0}.at(below(5)) * (1 + any_of_size(-3 - below(52)));
    if (near != 0 && below(4) == 0 && std::abs(std::ilogb(near)) < 390) hi = -near * (1 + any_of_size(-2 - below(58)));
    if (kind == kDouble) return {hi, 0, 0};
    const int size = std::ilogb(hi);
    const double radius = std::abs(any_of_size(size - (below(8) == 0 ? below(40) : 35 + below(100))));
    const double lo = any_of_size(size - 54 - (below(4) == 0 ? below(40) : 0));
    return around(fast_two_sum(hi, lo), below(2) == 0 ? 0 : radius);
  }
  // One end of it.
  gen::Formula end_of(const Operand& x) {
    return gen::number(mpq_class(x.hi) + mpq_class(x.lo) + mpq_class(below(2) == 0 ? x.radius : -x.radius));
  }

 private:
  int below(int limit) { return static_cast<int>(random_() % limit); }
  double any_of_size(int binade) {
    return std::ldexp((below(2) == 0 ? 1 : -1) * (1 + static_cast<double>(random_() >> 12) * 0x1p-52), binade);
  }

  std::mt19937_64 random_{3};
};

Operand result_of(const Trial& trial, const Operand& a, const Operand& b) {
  std::array<double, 9> memory = {};
  const Frame<double> frame = {memory.data(), 1};
  frame.write(0, 0, a);
  frame.write(1, 0, b);
  const bool is_extreme = trial.kernel == Kernel::kMin || trial.kernel == Kernel::kMax;
  run_step(frame, {Kernel::kSum, is_extreme, 2, 0, 1, 0});
  run_step(frame, {trial.kernel, trial.kernel >= Kernel::exp && trial.a == kDouble, 2, 0, 1, 2});
  return frame.read(2, 0);
}

double error_over_radius(const Operand& y, const gen::Formula& exact) {
  const gen::Formula error = exact - gen::number(mpq_class(y.hi) + mpq_class(y.lo));
  const gen::Enclosure share = gen::enclose(y.radius == 0 ? error : error / gen::number(y.radius), 0, 0, 1200);
  if (!share.is_real() || y.hi + y.lo != y.hi) return HUGE_VAL;
  return y.radius == 0 ? (share.is_zero() ? 0 : HUGE_VAL) : std::max(share.low.bound(), share.high.bound());
}

bool passes(const Trial& trial, int count) {
  Operands operands;
  double largest = 0;
  int known = 0;
  for (int i = 0; i < count; ++i) {
    const Operand a = operands.draw(trial.a);
    Operand b = operands.draw(trial.b, a.hi);
    // Chance alone would seldom make both wide.
    if (trial.b == kAny && a.radius > std::abs(a.hi) * 0x1p-12) b.radius = std::abs(b.hi) * (a.radius / std::abs(a.hi));
    const Operand y = result_of(trial, a, b);
    if (!std::isfinite(y.hi + y.lo + y.radius)) continue;
    ++known;
    const gen::Names names = {{"a", operands.end_of(a)}, {"b", operands.end_of(b)}};
    const double share = error_over_radius(y, gen::parse_formula(trial.formula, &names));
    largest = std::max(largest, share);
    if (share <= kSlack) continue;
    fmt::print("{} is {:.3g} radii off at a = {} + {} +- {}, b = {} + {} +- {}\n", trial.formula, share, a.hi, a.lo,
               a.radius, b.hi, b.lo, b.radius);
    return false;
  }
  fmt::print("{}: at most {:.2f} of the radius, on {} of {}\n", trial.formula, largest, known, count);
  return known > count / 8;
}

}  // namespace
}  // namespace halfulp::detail::enclosed

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  using namespace halfulp::detail::enclosed;
  const int count = argc > 1 ? std::stoi(argv[1]) : 600;
  return std::ranges::all_of(all_trials(), [&](const Trial& trial) { return passes(trial, count); }) ? 0 : 1;
}
