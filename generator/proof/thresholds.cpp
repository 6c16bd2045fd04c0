#include "proof/thresholds.hpp"

#include <cfloat>
#include <cmath>

#include "arithmetic/binary64/reduction.hpp"
#include "binary64/data.hpp"
#include "evaluate/direction.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

using proof::Results;

// Runs the operations that lead to one value, on doubles and in the current mode. A condition is 0 or 1.
double value_at(const TracedStage& stage, Value at, const Point& point) {
  namespace kernel = detail::f64;
  const Instruction& node = stage[at];
  const auto in = [&](size_t k) { return value_at(stage, node.in[k], point); };
  const auto of = [](uint64_t condition) { return kernel::is_set(condition) ? 1.0 : 0.0; };
  switch (node.op) {
    // clang-format off
    case Op::kArgument: return point.at(at - 1);
    case Op::kNumber: return node.numbers[0];
    case Op::kNegate: return -in(0);
    case Op::kAdd: return in(0) + in(1);
    case Op::kMultiply: return in(0) * in(1);
    case Op::kDivide: return in(0) / in(1);
    case Op::kFused: return std::fma(in(0), in(1), in(2));
    case Op::kSquareRoot: return std::sqrt(in(0));
    case Op::kMagnitude: return std::abs(in(0));
    case Op::kSmaller: return detail::smaller(in(0), in(1));
    case Op::kLarger: return detail::larger(in(0), in(1));
    case Op::kChoose: return in(0) != 0 ? in(1) : in(2);
    case Op::kIsNegative: return of(kernel::is_negative(in(0)));
    case Op::kIsBelow: return of(kernel::is_below(in(0), in(1)));
    case Op::kIsDwarfed: return of(kernel::is_dwarfed(in(0), in(1)));
    case Op::kIsDifferent: return of(kernel::is_different(in(0), in(1)));
    case Op::kIsOutside: return of(kernel::is_outside(in(0), node.numbers[0], node.numbers[1]));
    case Op::kCannotScaleTogether: return of(kernel::cannot_scale_together(in(0), in(1)));
    case Op::kOr: return std::max(in(0), in(1));
    case Op::kAnd: return std::min(in(0), in(1));
    case Op::kXor: return std::abs(in(0) - in(1));
    case Op::kNot: return std::abs(1 - in(0));
    // clang-format on
    default:
      if (node.op == Op::kRead && node.in[0] == 0)
        return work_out(*node.datum).values.at(static_cast<size_t>(node.numbers[0]));
      throw LimitError("a rule without an estimate uses a reduction or a hint");
  }
}

Results results_in_each_mode(const TracedStage& stage, Value at, const Point& point) {
  Results results;
  for (const Mode mode : check::kAllModes) {
    const check::ScopedMode scope(mode);
    results[mode] = bits_of(value_at(stage, at, point));
  }
  return results;
}

// As settles_directed does it.
Results results_from_rest(const TracedStage& stage, const Point& point) {
  const double value = value_at(stage, stage.value, point);
  const double rest = value_at(stage, stage.rest, point);
  Results results;
  for (const Mode mode : check::kAllModes) {
    const bool moves = mode != check::kNearest && rest != 0 && value != 0;
    results[mode] = moves ? detail::directed_bits(static_cast<halfulp_mode>(mode), value, rest) : bits_of(value);
  }
  return results;
}

}  // namespace

void prove_thresholds(const TracedStage& stage, proof::Cells& cells) {
  for (const Instruction& node : stage.operations) {
    if (node.datum != nullptr) work_out(*node.datum);  // while the mode is to nearest
  }
  const auto takes = [&](const Point& point) { return value_at(stage, stage.excluded, point) == 0; };
  const auto prove = [&](const char* what, const proof::Rule& rule) {
    cells.prove(what, [&](const Point& point) { return takes(point) ? rule(point) : std::nullopt; });
  };
  for (const double other : {0.0, 1.0, -1.0, 0x1p-1000, 0x1p1000, HUGE_VAL}) {
    for (const double nan : {NAN, -NAN}) {
      if (takes({nan, other}) || (stage.arguments.size() == 2 && takes({other, nan})))
        throw LimitError("it takes a NaN");
    }
  }
  if (!stage.estimates) {
    prove("it", [&](const Point& point) { return results_in_each_mode(stage, stage.value, point); });
    prove("its rest", [&](const Point& point) { return results_from_rest(stage, point); });
  }
  if (stage.clamped != stage.arguments) {
    prove("its clamping", [&](const Point& point) {
      const double clamped = value_at(stage, stage.clamped[0], point);
      return clamped == point[0] ? std::nullopt : std::optional(cells.right_results({clamped}));
    });
  }
  if (const std::optional<Value> zero = stage.zero_at) {
    prove("its zero_at", [&](const Point& point) {
      const bool is_zero =
          std::ranges::all_of(cells.right_results(point), [](uint64_t bits) { return bits << 1 == 0; });
      return is_zero ? std::optional(results_in_each_mode(stage, *zero, point)) : std::nullopt;
    });
  }
}

void prove_constant_beyond(double size, proof::Cells& cells) {
  if (std::isinf(size)) return;
  cells.prove("kConstantBeyond", [&](const Point& point) {
    const bool is_beyond = std::abs(point[0]) > size && std::isfinite(point[0]);
    return is_beyond ? std::optional(cells.right_results({std::copysign(DBL_MAX, point[0])})) : std::nullopt;
  });
}

}  // namespace halfulp::gen::binary64
