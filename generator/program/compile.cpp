#include "program/compile.hpp"

#include <cmath>

#include "formula/angle.hpp"
#include "formula/enclosure.hpp"
#include "formula/linear.hpp"
#include "program/kernels.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen::traced {
namespace {

constexpr size_t kMostSteps = 1500;
constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
// A SteadyAngle's slope is whole up to this exponent.
constexpr int kModerateExponent = 24;

struct NoProgram {};

class Compiler {
 public:
  // Without a largest exponent of x, the program is a quick one.
  Compiler(int bits, std::optional<int> largest_exponent)
      : kernels_{bits}, is_careful_(largest_exponent), largest_exponent_(largest_exponent.value_or(0)) {}

  Lane of(const Formula& formula) {
    if (const auto known = done_.find(formula); known != done_.end()) return known->second;
    if (Recorder::current().so_far().steps.size() > kMostSteps) throw NoProgram{};
    const Lane result = formula->has_x ? compiled(formula) : constant(formula);
    return done_[formula] = result;
  }

 private:
  static Lane constant(const Formula& formula) {
    const Enclosure value = enclose(formula, 0, 0, 2 * kFirstPrecision);
    if (value.is_zero()) return value.low_stand_in();
    return value.is_real() ? value.high.nearest() : kNan;
  }

  Lane compiled(const Formula& formula) {
    const Node& node = *formula;
    if (node.operation == Operation::kX) return {};
    if (node.operation == Operation::kCall) return applied(formula);
    const Lane a = of(node[0]);
    if (node.operation == Operation::kNegate) return -a;
    if (node.operation == Operation::kPower) return power(node, a);
    const Lane b = of(node[1]);
    switch (node.operation) {
      case Operation::kAdd:
        return a + b;
      case Operation::kSubtract:
        return a - b;
      case Operation::kMultiply:
        return a * b;
      case Operation::kDivide:
        return node[1]->has_x ? quotient(a, b) : a / b;
      case Operation::kIf:
        return select(equal(a, 0.0), of(node[2]), b);
      default:
        return extreme(node);
    }
  }

  [[nodiscard]] Lane quotient(Lane a, Lane b) const { return a / (is_careful_ ? select(equal(b, 0.0), kNan, b) : b); }
  [[nodiscard]] Lane within(Lane x, double size) const {
    return is_careful_ ? blend_less(size, magnitude(x), with_sign_of(size, x), x) : x;
  }
  [[nodiscard]] Lane where_above(Lane x, double pole, Lane y) const {
    return is_careful_ ? blend_less(pole, x, y, kNan) : y;
  }
  // Beside the other factors that a formula may have, e^500 is as good as infinite.
  [[nodiscard]] Lane exp(Lane x) const { return kernels_.exp(within(x, 500)); }

  // Of two zeros, the larger has the sign bit only if both have.
  Lane extreme(const Node& node) {
    const bool largest = node.operation == Operation::kMax;
    Lane best = of(node[0]);
    for (size_t i = 1; i < node.children.size(); ++i) {
      const Lane next = of(node[i]);
      const Lane tied = as_real(largest ? as_bits(best) & as_bits(next) : as_bits(best) | as_bits(next));
      const Lane ahead = largest ? larger(best, next) : blend_less(next, best, next, best);
      best = is_careful_ ? select(equal(best, next), tied, ahead) : ahead;
    }
    return best;
  }

  Lane power(const Node& node, Lane base) {
    const std::optional<mpq_class> exponent = rational_constant(node[1]);
    if (exponent && exponent->get_den() <= 2 && abs(*exponent) <= 1024) {
      const auto whole = static_cast<int>(mpq_class(abs(*exponent)).get_d());
      Lane result = exponent->get_den() == 2 ? square_root(base) : Lane(1.0);
      for (int rest = whole; rest != 0; rest /= 2, base = base * base) result = rest % 2 == 1 ? result * base : result;
      return *exponent < 0 ? quotient(1.0, result) : result;
    }
    const Lane result = exp(of(node[1] * call("log", node[0])));
    return is_careful_ && exponent > 0 ? select(equal(base, 0.0), 0.0, result) : result;
  }

  Lane applied(const Formula& formula) {
    const Node& node = *formula;
    const std::string_view name = node.function->name;
    if (node.function->trend == Trend::kSine || node.function->trend == Trend::kCosine) return sine(node);
    if (name == "tan") return of(by_definition(node)) + 0.0;
    if (name == "log1p" && is_call(node[0], "exp")) return softplus(of((*node[0])[0]));
    const Lane x = of(node[0]);
    if (name == "exp") return exp(x);
    if (name == "expm1") return kernels_.expm1(within(x, 500));
    if (name == "log") return where_above(x, 0, kernels_.log(x));
    if (name == "log1p") return where_above(x, -1, kernels_.log1p(x));
    if (name == "atan") return kernels_.atan(x);
    if (name == "erfc") return kernels_.erfc(within(x, 22));
    if (name == "sqrt") return square_root(x);
    if (name == "abs") return magnitude(x);
    if (name == "+-1") return with_sign_of(1.0, x);
    if (name == "<0") return blend_less(x, 0.0, 1.0, 0.0);
    if (name == "<=0") return blend_less(0.0, x, 0.0, 1.0);
    if (name == "floor") {
      const Lane nearest = nearest_integer(x, 1).value;
      return blend_less(magnitude(x), 0x1p51, with_sign_of(blend_less(x, nearest, nearest - 1.0, nearest), x), x);
    }
    const Formula definition = by_definition(node);
    return definition ? of(definition) : throw NoProgram{};
  }

  // log(1 + e^x) = max(x, 0) + log1p(e^-|x|)
  [[nodiscard]] Lane softplus(Lane x) const { return kernels_.log1p_of_fraction(exp(-magnitude(x)), larger(x, 0.0)); }

  Lane sine(const Node& node) {
    const Formula turns = half_turns_of(node);
    const std::optional<SteadyAngle> steady = SteadyAngle::of(turns);
    const bool in_radians = !node.function->in_half_turns && !over_pi(node[0]);
    detail::HalfTurns<Lane> angle =
        steady ? reduced(*steady) : (in_radians ? reduced_radians(node) : reduced(of(turns)));
    if (!is_careful_ || (steady ? !steady->denominator() : in_radians)) return kernels_.sinpi(angle);
    // Such angles may be whole quarter turns, where the result is exact.
    if (steady) angle.r = blend_less(magnitude(angle.r), 0x1p-60, 0.0, angle.r);
    const Lane y = kernels_.sinpi(angle);
    const Lane exact = blend_less(0.5 - 0x1p-50, magnitude(angle.r), with_sign_of(1.0, y), y);
    if (!node.function->in_half_turns || node.function->trend != Trend::kSine) return exact + 0.0;
    return select(equal(y, 0.0), with_sign_of(0.0, of(node[0])), exact);
  }

  static detail::HalfTurns<Lane> reduced(Lane turns) {
    const detail::Multiple<Lane> k = nearest_integer(turns, 1);
    return {turns - k.value, k.count};
  }

  [[nodiscard]] detail::HalfTurns<Lane> reduced(const SteadyAngle& angle) const {
    std::array<std::vector<double>, 3> columns;
    for (int exponent = kModerateExponent; columns[0].empty() || exponent <= largest_exponent_; ++exponent) {
      const std::array<double, 3> parts = angle.slope_for(exponent);
      for (size_t i = 0; i < parts.size(); ++i) columns[i].push_back(parts[i]);
    }
    const Lane x;
    const double moderate = std::ldexp(1.0, kModerateExponent);
    const Lane size = blend_less(moderate, magnitude(x), magnitude(x), moderate);
    const Bits row = (as_bits(size) >> 52) + (0 - uint64_t{1023 + kModerateExponent});
    std::vector<Lane> terms;
    for (const std::vector<double>& column : columns) {
      if (std::ranges::count(column, 0.0) == std::ssize(column)) continue;
      terms.push_back(x * (column.size() == 1 ? Lane(column[0]) : entry_of(column, row)));
    }
    if (terms.empty()) terms.emplace_back(0.0);
    const std::array<double, 3> offset = angle.offset();
    const detail::Multiple<Lane> k = nearest_integer(terms.size() > 1 ? terms[0] + terms[1] : terms[0], 1, offset[0]);
    // The large parts cancel exactly.
    Lane r = terms[0] - k.value;
    if (offset[0] != 0) r = r + offset[0];
    for (size_t i = 1; i < terms.size(); ++i) r = r + terms[i];
    return {offset[1] != 0 ? r + (offset[1] + offset[2]) : r, k.count};
  }

  // Cody and Waite's reduction, by the parts of pi.
  detail::HalfTurns<Lane> reduced_radians(const Node& node) {
    const Formula x = make(Operation::kX);
    const Formula pi = make(Operation::kPi);
    const double offset = node.function->trend == Trend::kCosine ? 0.5 : 0;
    const double inverse = nearest_double(number(1) / pi, 0);
    Lane r = of(node[0]);
    const detail::Multiple<Lane> k = nearest_integer(r, inverse, offset);
    const Lane turns = offset != 0 ? k.value - offset : k.value;
    for (const double part : SteadyAngle::of(pi * x).value().slope_for(0)) r = fused(turns, -part, r);
    return {r * inverse, k.count};
  }

  Kernels kernels_;
  bool is_careful_;
  int largest_exponent_;
  std::map<Formula, Lane> done_;
};

std::optional<Program> program_of(const Formula& formula, int bits, std::optional<int> largest_exponent) try {
  const Recorder recorder(!largest_exponent);
  return recorder.finished(Compiler(bits, largest_exponent).of(formula).step);
} catch (const NoProgram&) {
  return std::nullopt;
}

}  // namespace
}  // namespace halfulp::gen::traced

namespace halfulp::gen {

std::optional<Program> careful_program(const Formula& formula, const Format& format) {
  const double largest = format.value(format.round(0x1p300, check::kZero));
  return traced::program_of(over_common_denominators(formula), traced::kAllBits, std::ilogb(largest));
}

std::optional<Program> quick_program(const Formula& formula, int bits) {
  return traced::program_of(formula, bits, std::nullopt);
}

}  // namespace halfulp::gen
