#include "oracle/columns.hpp"

#include <algorithm>
#include <cmath>

#include "arithmetic/narrow/stand_in.hpp"
#include "formula/angle.hpp"
#include "formula/linear.hpp"
#include "oracle/cells.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

using Evaluator = Columns::Evaluator;
constexpr double kUnknownRadius = std::numeric_limits<double>::infinity();

struct Lane {
  double value;
  double radius;

  [[nodiscard]] bool has_sign() const { return radius == 0 || radius < std::abs(value); }
  // Beyond each end, however they are rounded.
  [[nodiscard]] double end(int side) const {
    return radius == 0 ? value : value + side * (radius + std::abs(value) * 0x1p-51) * 1.001;
  }
};
Lane lane_of(const BallColumn& column, size_t i) { return {column.value[i], column.radius[i]}; }
void set_lane(BallColumn& column, size_t i, Lane lane) {
  column.value[i] = lane.value;
  column.radius[i] = lane.radius;
}

Evaluator constant_lanes(Lane lane) {
  return [lane](const double* /*x*/, size_t count, BallColumn& result) {
    std::fill_n(result.value, count, lane.value);
    std::fill_n(result.radius, count, lane.radius);
  };
}

template <class Change>
Evaluator changed(const Evaluator& operand, Change change) {
  return [=](const double* x, size_t count, BallColumn& result) {
    operand(x, count, result);
    for (size_t i = 0; i < count; ++i) set_lane(result, i, change(lane_of(result, i)));
  };
}

template <class Combine>
Evaluator joined(const Evaluator& first, const Evaluator& second, Combine combine) {
  return [=](const double* x, size_t count, BallColumn& result) {
    first(x, count, result);
    BallColumn other;
    second(x, count, other);
    combine(result, other, count);
  };
}
template <class Combine>
Evaluator joined_by_lane(const Evaluator& first, const Evaluator& second, Combine combine) {
  return joined(first, second, [=](BallColumn& a, const BallColumn& b, size_t count) {
    for (size_t i = 0; i < count; ++i) set_lane(a, i, combine(lane_of(a, i), lane_of(b, i)));
  });
}

Evaluator negated(const Evaluator& a) {
  return changed(a, [](Lane u) { return Lane{-u.value, u.radius}; });
}

Lane larger_of(Lane a, Lane b) {
  if (std::isnan(a.value) || std::isnan(b.value)) return {a.value + b.value, 0};
  if (a.end(-1) > b.end(1) || b.end(-1) > a.end(1)) return a.value > b.value ? a : b;
  return {a.value == 0 && b.value == 0 ? a.value + b.value : std::max(a.value, b.value), a.radius + b.radius};
}

template <class Level>
Evaluator stepped(const Evaluator& operand, Level level) {
  return changed(operand, [level](Lane u) {
    if (std::isnan(u.value)) return u;
    const double low = level(u.end(-1));
    return u.radius < kUnknownRadius && bits_of(low) == bits_of(level(u.end(1))) ? Lane{low, 0}
                                                                                 : Lane{1, kUnknownRadius};
  });
}

Evaluator with_jumps(std::string_view name, const Evaluator& operand) {
  if (name == "floor") return stepped(operand, [](double u) { return std::floor(u); });
  if (name == "ceil") return stepped(operand, [](double u) { return std::ceil(u); });
  if (name == "trunc") return stepped(operand, [](double u) { return std::trunc(u); });
  if (name == "+-1") return stepped(operand, [](double u) { return std::copysign(1.0, u); });
  const Primitive& function = *find_primitive(name);
  const std::array levels = {function.at(-1), function.at(0), function.at(1)};
  return stepped(operand, [levels](double u) { return levels[(u >= 0 ? 1 : 0) + (u > 0 ? 1 : 0)]; });
}

std::optional<long> small_whole_exponent(const Node& power) {
  const std::optional<mpq_class> n = rational_constant(power[1]);
  return n && n->get_den() == 1 && *n != 0 && abs(*n) <= 64 ? std::optional(n->get_num().get_si()) : std::nullopt;
}

class ColumnPlanner {
 public:
  explicit ColumnPlanner(Interval inputs) : inputs_(inputs) {}

  [[nodiscard]] Evaluator of(const Formula& formula) const {
    const Node& node = *formula;
    if (!node.has_x) return constant(formula);
    switch (node.operation) {
      case Operation::kNegate:
        return negated(of(node[0]));
      case Operation::kAdd:
        return joined(of(node[0]), of(node[1]), loops_.add);
      case Operation::kSubtract:
        return joined(of(node[0]), negated(of(node[1])), loops_.add);
      case Operation::kMultiply:
        return joined(of(node[0]), of(node[1]), loops_.multiply);
      case Operation::kDivide:
        return joined(of(node[0]), of(node[1]), loops_.divide);
      case Operation::kPower:
        return power(formula);
      case Operation::kCall:
        return applied(formula);
      case Operation::kMin:
      case Operation::kMax:
        return extreme(node);
      case Operation::kIf:
        return chosen(of(node[0]), of(node[1]), of(node[2]));
      default:
        return [](const double* x, size_t count, BallColumn& result) {
          std::copy_n(x, count, result.value);
          std::fill_n(result.radius, count, 0.0);
        };
    }
  }

 private:
  static Evaluator constant(const Formula& formula) {
    const Enclosure value = enclose(formula, 0, 0, 2 * kFirstPrecision);
    if (value.state == Enclosure::kUndefined) return constant_lanes({std::numeric_limits<double>::quiet_NaN(), 0});
    if (value.is_zero()) return constant_lanes({value.low_stand_in(), 0});
    const Ball ball = value.as_ball(2 * kFirstPrecision);
    if (!(ball.bound() < 0x1p800)) return constant_lanes({1, kUnknownRadius});
    Ball lost;
    arb_sub(lost, ball, Ball(ball.nearest()), 2 * kFirstPrecision);
    return constant_lanes({ball.nearest(), lost.bound()});
  }

  // The node as a function of its one child that has x.
  [[nodiscard]] Evaluator by_cells(const Formula& formula) const {
    const Formula outer = with_children(formula, [](const Formula& c) { return c->has_x ? make(Operation::kX) : c; });
    return [outer, inner = of(*std::ranges::find_if(formula->children, &Node::has_x))](const double* x, size_t count,
                                                                                       BallColumn& result) {
      inner(x, count, result);
      apply_by_cells(outer, result, count);
    };
  }

  [[nodiscard]] Evaluator power(const Formula& formula) const {
    const Node& node = *formula;
    if (const std::optional<long> n = small_whole_exponent(node)) {
      const Evaluator raised = [base = of(node[0]), n = std::abs(*n), &loops = loops_](const double* x, size_t count,
                                                                                       BallColumn& result) {
        base(x, count, result);
        const BallColumn factor = result;
        for (long k = 1; k < n; ++k) loops.multiply(result, factor, count);
      };
      return *n > 0 ? raised : joined(constant_lanes({1, 0}), raised, loops_.divide);
    }
    if (!node[0]->has_x || !node[1]->has_x) return by_cells(formula);
    if (enclose(node[0], inputs_.low, inputs_.high).sign() <= 0) return constant_lanes({1, kUnknownRadius});
    return of(call("exp", node[1] * call("log", node[0])));
  }

  [[nodiscard]] Evaluator applied(const Formula& formula) const {
    const Node& node = *formula;
    if (node.function->jumps != Jumps::kNowhere) return with_jumps(node.function->name, of(node[0]));
    if (is_call(formula, "abs")) return changed(of(node[0]), [](Lane u) { return Lane{std::abs(u.value), u.radius}; });
    if (!node.function->is_periodic()) return by_cells(formula);
    if (node.function->trend != Trend::kTangent) return sine(node);
    if (node.function->in_half_turns) return of(by_definition(node));
    // A zero is -0 only at -0.
    return joined_by_lane(of(by_definition(node)), sine(*call("sin", node[0])), [](Lane tangent, Lane sine) {
      return tangent.value == 0 && tangent.radius == 0 ? sine : tangent;
    });
  }

  [[nodiscard]] Evaluator sine(const Node& node) const {
    const Formula turns = half_turns_of(node);
    const std::optional<SteadyAngle> steady = SteadyAngle::of(turns);
    const int sign = enclose(node[0], inputs_.low, inputs_.high).sign();
    bool on_grid = false;
    Evaluator angle;
    if (steady && sign != 0) {
      const int exponent = std::ilogb(std::min(std::abs(inputs_.low), std::abs(inputs_.high)));
      // The angles, and the multiples of 1/6, are multiples of this.
      const double grid = std::ldexp(1.0, std::min(exponent - 28, 0)) / 6 / steady->denominator().value_or(0x1p100);
      on_grid = grid > 0x1p-45;
      angle = [slope = steady->slope_for(exponent), offset = steady->offset(), &loops = loops_](
                  const double* x, size_t count, BallColumn& result) {
        loops.half_turns(result, x, count, slope.data(), offset[0] + (offset[1] + offset[2]));
      };
    } else {
      angle = of(turns);
    }
    Evaluator value = [angle, on_grid, &loops = loops_](const double* x, size_t count, BallColumn& result) {
      angle(x, count, result);
      loops.sine(result, count, on_grid);
    };
    if (!node.function->in_half_turns || node.function->trend != Trend::kSine || sign > 0) return value;
    // sinpi(n) has the sign of n.
    return joined_by_lane(value, sign < 0 ? constant_lanes({-1, 0}) : angle, [](Lane y, Lane n) {
      return y.value == 0 ? Lane{std::copysign(0.0, n.value), y.radius} : y;
    });
  }

  [[nodiscard]] Evaluator extreme(const Node& node) const {
    const auto facing = [&](const Evaluator& a) { return node.operation == Operation::kMax ? a : negated(a); };
    Evaluator best = facing(of(node[0]));
    for (size_t i = 1; i < node.children.size(); ++i) best = joined_by_lane(best, facing(of(node[i])), larger_of);
    return facing(best);
  }

  static Evaluator chosen(const Evaluator& condition, const Evaluator& yes, const Evaluator& no) {
    return [=](const double* x, size_t count, BallColumn& result) {
      condition(x, count, result);
      BallColumn branches[2];
      no(x, count, branches[0]);
      yes(x, count, branches[1]);
      for (size_t i = 0; i < count; ++i) {
        const Lane test = lane_of(result, i);
        if (std::isnan(test.value)) continue;
        set_lane(result, i, test.has_sign() ? lane_of(branches[test.value != 0 ? 1 : 0], i) : Lane{1, kUnknownRadius});
      }
    };
  }

  Interval inputs_;
  const FormulaLoops& loops_ = formula_loops();
};

// The factors of a product that keep their sign, and the others.
void sort_factors(const Formula& formula, Interval inputs, Formula& steady, Formula& others) {
  const Node& node = *formula;
  if (enclose(formula, inputs.low, inputs.high).sign() != 0) {
    steady = steady * formula;
  } else if (node.operation == Operation::kMultiply) {
    for (const Formula& factor : node.children) sort_factors(factor, inputs, steady, others);
  } else if (node.operation == Operation::kNegate) {
    steady = -steady;
    sort_factors(node[0], inputs, steady, others);
  } else if (node.operation == Operation::kDivide) {
    Formula& part = enclose(node[1], inputs.low, inputs.high).sign() != 0 ? steady : others;
    part = part / node[1];
    sort_factors(node[0], inputs, steady, others);
  } else {
    others = others * formula;
  }
}

// In a damped oscillation, a factor may be beyond the range of doubles. Then only the sign of the others matters.
Evaluator planned(const Formula& formula, Interval inputs) {
  Formula steady = number(1);
  Formula others = number(1);
  sort_factors(formula, inputs, steady, others);
  const Enclosure scale = enclose(steady, inputs.low, inputs.high);
  const auto [least, most] = std::minmax({scale.low.bound(), scale.high.bound()});
  const ColumnPlanner planner(inputs);
  if (scale.sign() == 0 || (most > 0x1p-170 && least < 0x1p170)) return planner.of(formula);
  const bool vanishes = most <= 0x1p-170;
  return changed(planner.of(others), [=, limit = vanishes ? 0x1p-155 / most : 0x1p130 / std::min(least, 0x1p900),
                                      sign = scale.sign()](Lane u) {
    if (std::isnan(u.value) || (u.value == 0 && u.radius == 0)) return Lane{sign * u.value, 0};
    const double size = std::abs(u.value);
    const bool is_beyond = u.has_sign() && (vanishes ? size + u.radius < limit : size - u.radius > limit);
    const double stand_in = std::copysign(vanishes ? detail::kUnderflow : detail::kOverflow, sign * u.value);
    return Lane{stand_in, is_beyond ? 0 : kUnknownRadius};
  });
}

}  // namespace

bool is_dense(const Formula& formula, Interval inputs, size_t count) {
  return has_node(formula, [&](const Node& node) {
    if (node.function == nullptr || !(node.function->is_periodic() || node.function->jumps == Jumps::kAtIntegers))
      return false;
    const Enclosure argument = enclose(node[0], inputs.low, inputs.high);
    if (!argument.is_real()) return false;
    Ball span;
    arb_sub(span, argument.high, argument.low, kFirstPrecision);
    // A series covers an eighth of a radian, and costs as much as thousands of inputs.
    return span.bound() * (node.function->in_half_turns ? 3 : 1) > std::max(0x1p-16 * static_cast<double>(count), 1.0);
  });
}

bool is_piecewise_rational(const Formula& formula) {
  return !has_node(formula, [](const Node& node) {
    if (!node.has_x) return false;
    if (node.operation == Operation::kPower) return !small_whole_exponent(node);
    return node.function != nullptr && node.function->jumps == Jumps::kNowhere &&
           std::string_view(node.function->name) != "abs";
  });
}

Columns::Columns(const RealFunction& function, Interval inputs) : takes_limits_(function.takes_limits()) {
  const Formula typed = specialised(function.typed(), inputs.low, inputs.high);
  const Formula form = over_common_denominators(function.form_on(inputs.low, inputs.high));
  value_ = planned(form, inputs);
  if (same(form, typed)) return;
  const Enclosure whole = enclose(typed, inputs.low, inputs.high);
  const bool has_one_zero = whole.is_real() && whole.zero_signs.plus != whole.zero_signs.minus;
  zeros_ = has_one_zero ? constant_lanes({whole.zero_signs.plus ? 0.0 : -0.0, 0}) : planned(typed, inputs);
}

void Columns::evaluate(const double* x, size_t count, double slack, double* y, double* radius) const {
  for (size_t first = 0; first < count; first += kColumnLength) {
    const size_t length = std::min(kColumnLength, count - first);
    BallColumn result;
    value_(x + first, length, result);
    if (zeros_ && std::count(result.value, result.value + length, 0.0) != 0) {
      BallColumn zeros;
      zeros_(x + first, length, zeros);
      for (size_t i = 0; i < length; ++i) {
        if (result.value[i] != 0 || result.radius[i] != 0) continue;
        const Lane zero = lane_of(zeros, i);
        set_lane(result, i, zero.value == 0 && zero.radius == 0 ? zero : Lane{1, kUnknownRadius});
      }
    }
    for (size_t i = 0; i < length && takes_limits_; ++i) {
      if (std::isnan(result.value[i])) set_lane(result, i, {1, kUnknownRadius});
    }
    formula_loops().finish(result, length, slack, y + first, radius + first);
  }
}

}  // namespace halfulp::gen
