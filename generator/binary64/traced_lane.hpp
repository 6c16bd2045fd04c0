// A lane type that records the operations of a stage. It has no bits, so a stage can reach them only through the
// reductions below, each of which brings a check of its real code.
#pragma once

#include "binary64/traced_stage.hpp"
#include "functions/binary64.hpp"
#include "proof/real_reductions.hpp"
#include "support/errors.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

using gen::binary64::Instruction;
using gen::binary64::Op;
using gen::binary64::TracedStage;
using gen::binary64::Value;

// The stage that this thread's lanes are adding to.
inline thread_local TracedStage* recording = nullptr;

// A condition or a scaling. Like their bits, it starts as 0.
struct Word {
  Value at = 0;
};
struct Real {
  Real() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): constants stand beside lanes, as they do beside vectors.
  Real(double constant) : at(recording->add({Op::kNumber, {}, {constant}})) {}
  Value at = 0;
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced

template <>
struct halfulp::detail::f64::Rows<halfulp::detail::f64::traced::Real> {
  traced::Value at = 0;
};

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

template <class Result = Real>
Result lanes_at(Value at) {
  Result lanes;
  lanes.at = at;
  return lanes;
}
template <class Result = Real>
Result record(const Instruction& operation) {
  return lanes_at<Result>(recording->add(operation));
}
inline DoubleDouble<Real> record_two(const Instruction& operation) {
  const Value at = recording->add(operation, 2);
  return {lanes_at(at), lanes_at(at + 1)};
}
inline void record_check(const char* reduction, void (*check)()) { recording->reductions.emplace(reduction, check); }

// clang-format off
inline Real operator-(Real x) { return record({Op::kNegate, {x.at}}); }
inline Real operator+(Real a, Real b) { return record({Op::kAdd, {a.at, b.at}}); }
inline Real operator-(Real a, Real b) { return a + -b; }
inline Real operator*(Real a, Real b) { return record({Op::kMultiply, {a.at, b.at}}); }
inline Real operator/(Real a, Real b) { return record({Op::kDivide, {a.at, b.at}}); }
inline Real fused(Real a, Real b, Real c) { return record({Op::kFused, {a.at, b.at, c.at}}); }
inline Real square_root(Real x) { return record({Op::kSquareRoot, {x.at}}); }
inline Real magnitude(Real x) { return record({Op::kMagnitude, {x.at}}); }
inline Real smaller(Real a, Real b) { return record({Op::kSmaller, {a.at, b.at}}); }
inline Real larger(Real a, Real b) { return record({Op::kLarger, {a.at, b.at}}); }
inline Real opaque(Real x) { return x; }

inline Word as_bits(Real x) { return record<Word>({Op::kIsNegative, {x.at}}); }
inline Word is_below(Real a, Real b) { return record<Word>({Op::kIsBelow, {a.at, b.at}}); }
inline Word is_dwarfed(Real a, Real b) { return record<Word>({Op::kIsDwarfed, {a.at, b.at}}); }
inline Word is_different(Real a, Real b) { return record<Word>({Op::kIsDifferent, {a.at, b.at}}); }
inline Word is_outside(Real x, double low, double high) { return record<Word>({Op::kIsOutside, {x.at}, {low, high}}); }
inline Word operator|(Word a, Word b) { return record<Word>({Op::kOr, {a.at, b.at}}); }
inline Word operator&(Word a, Word b) { return record<Word>({Op::kAnd, {a.at, b.at}}); }
inline Word operator^(Word a, Word b) { return record<Word>({Op::kXor, {a.at, b.at}}); }
inline Word operator~(Word x) { return record<Word>({Op::kNot, {x.at}}); }
inline Real choose_where(Word condition, Real yes, Real no) { return record({Op::kChoose, {condition.at, yes.at, no.at}}); }
inline Real negate_where(Word condition, Real x) { return choose_where(condition, -x, x); }
inline Real with_sign_of(Real x, Real sign) { return negate_where(as_bits(sign), magnitude(x)); }
// clang-format on

// Hints

inline Real taken_as_exact(Real x) { return record({Op::kTakenAsExact, {x.at}}); }
inline Real as_variable(Real x) { return record({Op::kAsVariable, {x.at}}); }
template <class Term>
Real neglecting(Real x, Term term) {
  return record({Op::kNeglecting, {x.at, term().at}});
}
inline Real negligible(const char* formula, Real x, double low, double high, double limit) {
  return record({Op::kNegligible, {x.at}, {low, high, limit}, nullptr, formula});
}
inline Real stirling_remainder(Real x, int terms) { return record({Op::kStirlingRemainder, {x.at}, {1.0 * terms}}); }
inline Real arc_tangent_addition(Real x, Real c) { return record({Op::kArcTangentAddition, {x.at, c.at}}); }
template <const Datum& D>
Real fitted(Real value, Real x, const Rows<Real>& rows = {}) {
  return record({Op::kFitted, {value.at, x.at, rows.at}, {}, &D});
}

// The model's rule for each of these is a theorem about certain operations. The real code must be those operations.

inline void require_same(const char* name, DoubleDouble<Real> real, DoubleDouble<Real> in_theorem) {
  if (real.hi.at != in_theorem.hi.at || real.lo.at != in_theorem.lo.at)
    throw gen::LimitError(std::string(name) + " is not the algorithm that the model has a rule for");
}
inline Real product_error(Real a, Real b, Real product) {
  record_check("product_error", real::check_products);
  return record({Op::kExactRemainder, {a.at, b.at, (-product).at, product.at}, {1}});
}
inline Real cancelled(Real a, Real b, Real c) {
  return kFuses ? fused(a, b, c) : (a * b + c) + product_error(a, b, a * b);
}
inline Real exact_remainder(Real a, Real b, Real c, Real size, double units) {
  require_same("exact_remainder", {f64::exact_remainder<Real>(a, b, c, size, units), {}}, {cancelled(a, b, c), {}});
  return record({Op::kExactRemainder, {a.at, b.at, c.at, size.at}, {units}});
}
inline DoubleDouble<Real> fast_two_sum(Real a, Real b) {
  require_same("fast_two_sum", f64::fast_two_sum<Real>(a, b), {a + b, (a - (a + b)) + b});
  return record_two({Op::kFastTwoFma, {b.at, Real(1).at, a.at}});
}
inline DoubleDouble<Real> fast_two_fma(Real a, Real b, Real c) {
  if constexpr (!kFuses) return f64::fast_two_fma<Real>(a, b, c);
  require_same("fast_two_fma", f64::fast_two_fma<Real>(a, b, c), {fused(a, b, c), fused(a, b, c - fused(a, b, c))});
  return record_two({Op::kFastTwoFma, {a.at, b.at, c.at}});
}
inline DoubleDouble<Real> two_sum(Real a, Real b) {
  const Real share = (a + b) - b;
  require_same("two_sum", f64::two_sum<Real>(a, b), {a + b, (a - share) + (b - ((a + b) - share))});
  return record_two({Op::kTwoSum, {a.at, b.at}});
}
template <int Place>
DoubleDouble<Real> split_product(Real a, Real b) {
  const Real shifter = 3 * kTwoToThe<Place + 51>;
  const Real multiple = mul_add(a, b, shifter) - shifter;
  require_same("split_product", f64::split_product<Place, Real>(a, b), {multiple, cancelled(a, b, -multiple)});
  return record_two({Op::kSplitProduct, {a.at, b.at}, {Place}});
}

inline void require_point_of(GridPoint<Real> point, Real x, Real scale) {
  const Instruction& made = (*recording)[point.count.at];
  if (made.op != Op::kGridPoint || made.in[0] != x.at || made.in[1] != scale.at)
    throw gen::LimitError("a remainder is taken after the grid point of another number");
}
inline Real remainder_after(GridPoint<Real> point, Real x, Real spacing, Real scale) {
  require_point_of(point, x, scale);
  require_same("remainder_after", {f64::remainder_after<Real>(point, x, spacing, scale), {}},
               {cancelled(point.count, -spacing, x), {}});
  return record({Op::kRemainderAfter, {point.count.at, x.at, spacing.at, scale.at}});
}
inline Real remainder_of_sum(GridPoint<Real> point, Real a, Real b, double spacing) {
  require_point_of(point, a + b, 1 / spacing);
  require_same("remainder_of_sum", {f64::remainder_of_sum<Real>(point, a, b, spacing), {}},
               {mul_add(point.count, -spacing, b) + a, {}});
  return record({Op::kRemainderOfSum, {point.count.at, a.at, b.at}, {spacing}});
}

// Data

inline Real column_of(const Datum& datum, Rows<Real> rows, int column) {
  return record({Op::kRead, {rows.at}, {1.0 * column}, &datum});
}
template <const Datum& D>
DoubleDouble<Real> read(const Rows<Real>& rows, int column = 0) {
  return {column_of(D, rows, column), column_of(D, rows, column + 1)};
}
template <const Datum& D>
DoubleDouble<Real> constant_lanes(Real /*lanes*/) {
  return read<D>({});
}
template <const Datum& D>
Real coefficient_lanes(Real /*lanes*/, int position) {
  return column_of(D, {}, position);
}

// Reductions. A grid point is followed by its count alone.

template <bool Inwards = false>
GridPoint<Real> nearest_grid_point(Real x, Real scale) {
  record_check("nearest_grid_point", real::check_grid<Inwards>);
  return {record({Op::kGridPoint, {x.at, scale.at}, {Inwards ? 1.0 : 0.0}}), {}};
}
inline GridPoint<Real> negated(GridPoint<Real> point) { return {-point.count, {}}; }
inline Word is_odd(GridPoint<Real> point) { return record<Word>({Op::kIsOdd, {point.count.at}}); }
template <int PeriodBits>
Rows<Real> rows_in_period(GridPoint<Real> point) {
  record_check("rows_in_period", real::check_period<PeriodBits>);
  return record<Rows<Real>>({Op::kRowInPeriod, {point.count.at}, {PeriodBits}});
}
template <int PeriodBits>
Word scaling_of(GridPoint<Real> point) {
  record_check("scaling_of", real::check_period<PeriodBits>);
  return record<Word>({Op::kScaling, {point.count.at}, {PeriodBits}});
}
inline Word scaling_unless(Word condition, Word scaling) {
  return record<Word>({Op::kChoose, {condition.at, 0, scaling.at}});
}
template <int PeriodBits>
Real power_of_two(GridPoint<Real> point, Real unit) {
  return record({Op::kScaled, {unit.at, scaling_of<PeriodBits>(point).at}});
}
template <int PeriodBits>
Real inverse_power_of_two(GridPoint<Real> point) {
  return record({Op::kScaled, {Real(1).at, (-lanes_at(scaling_of<PeriodBits>(point).at)).at}});
}
inline WholeAndRow<Real> whole_and_row(Real x) {
  record_check("whole_and_row", real::check_whole_and_row);
  const Value at = recording->add({Op::kWholeAndRow, {x.at}}, 2);
  return {lanes_at(at), {at + 1}};
}
template <const Datum& D>
ReducedByReciprocal<Real> reduce_by_reciprocal(Real x) {
  record_check("reduce_by_reciprocal", real::check_reciprocals<D>);
  const Value at = recording->add({Op::kByReciprocal, {x.at}, {}, &D}, 4);
  return {lanes_at(at), lanes_at(at + 1), read<D>({at + 2}), lanes_at(at + 3)};
}
template <const Datum& D>
Piece<Real> piece_at(Real x) {
  record_check("piece_at", real::check_pieces<D>);
  const Value at = recording->add({Op::kPiece, {x.at}, {}, &D}, 3);
  return {{at + 1}, lanes_at(at), lanes_at(at + 2)};
}
inline Word cannot_scale_together(Real a, Real b) { return record<Word>({Op::kCannotScaleTogether, {a.at, b.at}}); }
inline ScaledSizes<Real> scaled_together(Real a, Real b) {
  record_check("scaled_together", real::check_scaled_together);
  const Value at = recording->add({Op::kScaledTogether, {a.at, b.at}}, 4);
  return {lanes_at(at), lanes_at(at + 1), {at + 2}, {at + 3}};
}
inline ReducedByPowersOfEight<Real> reduce_by_powers_of_eight(Real x) {
  record_check("reduce_by_powers_of_eight", real::check_powers_of_eight);
  const Value at = recording->add({Op::kByPowersOfEight, {x.at}}, 2);
  return {lanes_at(at), {at + 1}};
}

template <int Step = 1>
SplitExponent<Real> split_exponent(Real x) {
  record_check("split_exponent", real::check_split_exponent<Step>);
  const Value at = recording->add({Op::kSplitExponent, {x.at}, {Step}}, 2);
  return {lanes_at(at), lanes_at(at + 1)};
}
template <int PeriodBits>
Real periods_in(GridPoint<Real> point) {
  return lanes_at(scaling_of<PeriodBits>(point).at);
}
inline Word scaling_for(Real exponent) {
  record_check("scaling_for", real::check_scaling_for);
  return record<Word>({Op::kScalingFor, {exponent.at}});
}

// Recording a stage

inline TracedStage trace_with(std::string name, size_t arguments, auto code) {
  TracedStage stage = {std::move(name), kFuses};
  recording = &stage;
  for (size_t k = 0; k < arguments; ++k)
    stage.arguments.push_back(stage.add({Op::kArgument, {}, {static_cast<double>(k)}}));
  stage.clamped = stage.arguments;
  code(stage, lanes_at(stage.arguments.front()), lanes_at(stage.arguments.back()));
  recording = nullptr;
  stage.finish();
  return stage;
}

template <class AnyEstimate>
void record_estimate(TracedStage& stage, const AnyEstimate& estimate) {
  stage.estimates = true;
  stage.hi = as_sum(estimate).value.hi.at;
  stage.lo = as_sum(estimate).value.lo.at;
  if constexpr (requires { estimate.change; }) stage.change = estimate.change.at;
  stage.size = estimate.size.at;
  stage.scaling = estimate.scaling.at;
  stage.rejected = rejected_in(estimate).at;
}

template <class S, class... Reals>
void record_stage(TracedStage& stage, Reals... x) {
  stage.excluded = S::excludes(x...).at;
  stage.is_at_ends_of_range = IsAtEndsOfRange<S>;
  if constexpr (requires { S::zero_at(x...); }) stage.zero_at = S::zero_at(x...).at;
  if constexpr (requires { S::clamped(x...); }) stage.clamped = {S::clamped(x...).at};
  if constexpr (Estimates<S>) {
    record_estimate(stage, estimate_of<S>(x...));
  } else {
    stage.value = S::value(x...).at;
    stage.rest = S::rest(x...).at;
  }
}

template <class S>
TracedStage trace_stage(std::string name) {
  return trace_with(std::move(name), StageOn<S, double> ? 1 : 2,
                    [](TracedStage& stage, Real a, [[maybe_unused]] Real b) {
                      if constexpr (StageOn<S, double>) {
                        record_stage<S>(stage, a);
                      } else {
                        record_stage<S>(stage, a, b);
                      }
                    });
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced
