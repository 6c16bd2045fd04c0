#include "proof/ideals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "binary64/data.hpp"
#include "proof/hints.hpp"
#include "proof/theorems.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

using proof::Expression;
using Kind = proof::Algebra::Kind;

bool has_test(const TracedStage& stage, Op test, Value a, Value b = 0) {
  return std::ranges::any_of(stage.operations, [&](const Instruction& node) {
    return node.is_needed && node.op == test && node.in[0] == a && node.in[1] == b;
  });
}

// Whether the rows come from the reduction that the table was made for.
bool suits(const TracedStage& stage, const Datum& datum, Value rows) {
  if (datum.shape == Datum::kConstant || datum.shape == Datum::kSeries) return rows == 0;
  if (datum.shape == Datum::kSamples) return stage[rows].op == Op::kRowInPeriod;
  const Instruction& reduction = stage[stage[rows].in[0]];
  if (datum.shape == Datum::kFractions) return reduction.op == Op::kWholeAndRow;
  return stage[rows].op == Op::kFurtherResult && reduction.datum == &datum;
}

}  // namespace

Ideals::Ideals(const TracedStage& stage, std::vector<int> signs, std::vector<bool>& outcomes, proof::Algebra& algebra)
    : stage_(stage), signs_(std::move(signs)), outcomes_(outcomes), algebra_(algebra) {}

bool Ideals::outcome_of(Op test, Value a, Value b) {
  if (const auto earlier = decided_.find({test, a, b}); earlier != decided_.end()) return earlier->second;
  if (decided_.size() == outcomes_.size()) outcomes_.push_back(false);
  const bool outcome = outcomes_[decided_.size()];
  return decided_[{test, a, b}] = outcome;
}

bool Ideals::is_negative(Value at) {
  const Instruction& node = stage_[at];
  for (size_t k = 0; k < signs_.size(); ++k) {
    if (stage_.clamped[k] == at && signs_[k] != 0) return signs_[k] < 0;
  }
  if (node.op == Op::kNumber) return std::signbit(node.numbers[0]);
  if (node.op == Op::kNegate) return !is_negative(node.in[0]);
  return node.op != Op::kMagnitude && outcome_of(Op::kIsNegative, at);
}

// For `smaller` and `larger`, which may take either of two equal numbers. They agree with the stage's own comparison.
bool Ideals::is_less(Value a, Value b) {
  const bool are_sizes = !is_negative(a) && !is_negative(b);
  if (are_sizes && has_test(stage_, Op::kIsBelow, b, a)) return !outcome_of(Op::kIsBelow, b, a);
  return outcome_of(are_sizes ? Op::kIsBelow : Op::kSmaller, a, b);
}

bool Ideals::holds(Value condition) {
  const Instruction& node = stage_[condition];
  const auto [a, b, c, d] = node.in;
  switch (node.op) {
    // clang-format off
    case Op::kNumber: return false;
    case Op::kIsNegative: return is_negative(a);
    case Op::kOr: return holds(a) || holds(b);
    case Op::kAnd: return holds(a) && holds(b);
    case Op::kXor: { const bool first = holds(a); return first != holds(b); }
    case Op::kNot: return !holds(a);
    case Op::kIsBelow:
    case Op::kIsOdd: return outcome_of(node.op, a, b);
    // clang-format on
    case Op::kIsDifferent:
      // An argument that equals a grid point is that whole number.
      if (outcome_of(node.op, a, b)) return true;
      if (stage_[a].op == Op::kGridPoint && stage_[b].op == Op::kArgument) known_.emplace(b, of(a));
      return false;
    default:
      return outcome_of(node.op, condition);
  }
}

Expression Ideals::symbol(const char* what, Value at, Kind kind) {
  return algebra_.symbol(fmt::format("{} {}", what, at), kind);
}

Expression Ideals::power_of_two(const Expression& exponent) {
  return algebra_.exp(exponent * algebra_.log(algebra_.number(2)));
}

Expression Ideals::of(Value at) {
  if (!known_.contains(at)) known_.emplace(at, of_operation(at));
  return known_.at(at);
}

Expression Ideals::of_operation(Value at) {
  for (size_t k = 0; k < signs_.size(); ++k) {
    if (stage_.clamped[k] == at) return algebra_.number(signs_[k]) * symbol("argument", at, Kind::kPositive);
  }
  const Instruction& node = stage_[at];
  const auto [a, b, c, d] = node.in;
  const double number = node.numbers[0];
  switch (node.op) {
    // clang-format off
    case Op::kNumber: return algebra_.number(number);
    case Op::kFurtherResult: return results_of(a).at(at - a);
    case Op::kAsVariable:
    case Op::kScalingFor: return of(a);
    case Op::kNegate: return -of(a);
    case Op::kAdd:
    case Op::kNeglecting: return of(a) + of(b);
    case Op::kMultiply: return of(a) * of(b);
    case Op::kDivide: return of(a) / of(b);
    case Op::kFused:
    case Op::kExactRemainder: return of(a) * of(b) + of(c);
    case Op::kSquareRoot: return algebra_.sqrt(of(a));
    case Op::kMagnitude: return size_of(a);
    case Op::kSmaller: return of(is_less(a, b) ? a : b);
    case Op::kLarger: return of(is_less(a, b) ? b : a);
    case Op::kChoose: return of(holds(a) ? b : c);
    case Op::kArgument:
    case Op::kTakenAsExact: return symbol("rounded", at);
    case Op::kNegligible: return proof::value_of(node.formula, of(a));
    case Op::kStirlingRemainder: return stirling_remainder(of(a), static_cast<int>(number));
    case Op::kArcTangentAddition: return arc_tangent_addition(of(a), of(b));
    case Op::kFitted: return fitted(node);
    case Op::kRead: return entry(*node.datum, a, static_cast<int>(number));
    case Op::kRemainderAfter: return of(b) - of(a) * of(c);
    case Op::kRemainderOfSum: return of(b) + of(c) - of(a) * algebra_.number(number);
    case Op::kRowInPeriod: return of(a) - periods_in(node) * algebra_.number(std::exp2(number));
    case Op::kScaling: return periods_in(node);
    case Op::kScaled: return of(a) * power_of_two(of(b));
    // clang-format on
    case Op::kGridPoint:
      if (!has_test(stage_, Op::kIsOdd, at)) return symbol("count", at, Kind::kWhole);
      return symbol("half", at, Kind::kWhole) * algebra_.number(2) +
             algebra_.number(outcome_of(Op::kIsOdd, at) ? 1 : 0);
    default:
      return results_of(at).at(0);
  }
}

// Of an operation that has several. A row stands for what its table's formula is taken at.
std::vector<Expression> Ideals::results_of(Value at) {
  const Instruction& node = stage_[at];
  const auto [a, b, c, d] = node.in;
  const Expression any = symbol("first", at);
  const auto whole = [&] { return symbol("whole", at, Kind::kWhole); };
  switch (node.op) {
    case Op::kFastTwoFma:
      return {any, of(a) * of(b) + of(c) - any};
    case Op::kTwoSum:
      return {any, of(a) + of(b) - any};
    case Op::kSplitProduct: {
      const Expression multiple = whole() * algebra_.number(std::exp2(node.numbers[0]));
      return {multiple, of(a) * of(b) - multiple};
    }
    case Op::kWholeAndRow:
      return {whole(), of(a) / whole()};
    case Op::kByReciprocal: {
      const Expression reciprocal = symbol("reciprocal", at, Kind::kPositive);
      const Expression slope = reciprocal / power_of_two(whole());
      return {whole(), of(a) * slope - algebra_.number(1), reciprocal, slope};
    }
    case Op::kPiece: {
      const Expression centre = symbol("centre", at, node.datum->offset == 0 ? Kind::kPositive : Kind::kAny);
      return {of(a) - centre, centre, centre};
    }
    case Op::kScaledTogether: {
      const bool first_is_small = holds(at + 2);
      const Expression unit = power_of_two(whole());
      return {size_of(first_is_small ? b : a) / unit, size_of(first_is_small ? a : b) / unit, any, whole()};
    }
    case Op::kByPowersOfEight:
    case Op::kSplitExponent:
      return {of(a) / power_of_two(whole() * algebra_.number(node.op == Op::kSplitExponent ? node.numbers[0] : 3)),
              whole()};
    default:
      throw LimitError("it uses a condition as a number");
  }
}

Expression Ideals::periods_in(const Instruction& node) {
  return algebra_.symbol(fmt::format("periods of 2^{} in {}", node.numbers[0], node.in[0]), Kind::kWhole);
}

Expression Ideals::stirling_remainder(const Expression& x, int terms) {
  algebra_.theorems.insert("Stirling's series is off by less than its next term");
  Expression rest = proof::value_of("lgamma(x)-((x-1/2)*log(x)-x+log(2*pi)/2)", x);
  for (int n = 1; n <= terms; ++n) rest = rest - algebra_.number(stirling_coefficient(n)) * power(x, 1 - 2 * n);
  return rest;
}

Expression Ideals::arc_tangent_addition(const Expression& x, const Expression& c) {
  algebra_.theorems.insert("atan x = atan c + atan((x - c) / (1 + x c)) for x c > -1");
  const auto angle = [](const Expression& slope) { return proof::value_of("atan(x)", slope); };
  return angle(x) - angle(c) - angle((x - c) / (algebra_.number(1) + x * c));
}

// The first of a double-double may be any number, and the second is what that leaves.
Expression Ideals::entry(const Datum& datum, Value rows, int column) {
  const auto refuse = [&] {
    return LimitError(fmt::format("it reads the table of {} at the wrong place", datum.formula));
  };
  if (!suits(stage_, datum, rows) || column < 0 || (datum.shape != Datum::kSamples && column >= datum.width()))
    throw refuse();
  const auto stored = [&](int position) {
    if (datum.shape == Datum::kConstant) return algebra_.number(work_out(datum).values[position]);
    return algebra_.symbol(fmt::format("column {} of {} at {}", position, hash_of(datum), rows));
  };
  if (datum.shape == Datum::kFractions) {
    if (column != 2) return stored(column);
    return proof::value_of(datum.formula, of(rows)) * of(rows) - symbol("dropped", rows, Kind::kWhole) - stored(0) -
           stored(1);
  }
  const bool is_fitted = datum.shape == Datum::kSeries || (datum.shape == Datum::kPieces && column >= 2 * datum.first);
  if (is_fitted || column % 2 == 0) return stored(column);
  if (datum.shape == Datum::kPieces && datum.terms != 0)
    return taylor_coefficient(datum, rows, column / 2) - stored(column - 1);
  const bool is_of_reciprocal = datum.shape == Datum::kReciprocals || datum.shape == Datum::kPackedReciprocals;
  if (is_of_reciprocal && column != 1) throw refuse();
  const Expression value = proof::value_of(datum.formula, of(rows) + algebra_.number(column / 2));
  const Expression rest =
      (is_of_reciprocal ? -value : value) - algebra_.number(work_out(datum).leading) - stored(column - 1);
  return datum.is_relative ? rest / stored(column - 1) : rest;
}

// Those about the centre of a piece cancel whatever they are.
Expression Ideals::taylor_coefficient(const Datum& datum, Value rows, int power) {
  if (datum.shape == Datum::kSeries) return proof::taylor_coefficients(datum.formula, power + 1, algebra_).back();
  return algebra_.symbol(fmt::format("coefficient {} of {} at {}", power, hash_of(datum), rows));
}

Expression Ideals::fitted(const Instruction& node) {
  const Datum& datum = *node.datum;
  const auto [value, argument, rows, unused] = node.in;
  const Expression x = of(argument);
  const int first_column = datum.shape == Datum::kPieces ? 2 * datum.first : 0;
  Expression polynomial = algebra_.number(0);
  for (int term = datum.terms; term-- > 0;)
    polynomial = polynomial * power(x, datum.stride) + entry(datum, rows, first_column + term);
  if (!(polynomial == of(value)))
    throw LimitError(fmt::format("what it calls the polynomial of {} is another", datum.formula));

  algebra_.theorems.insert("Taylor's theorem");
  if (datum.derivatives_fall)
    algebra_.theorems.insert("the higher derivatives of lgamma and of erfcx shrink as x grows");
  Expression tail = proof::value_of(datum.formula, of(rows) + x);
  for (int n = 0; n < datum.first; ++n) tail = (tail - taylor_coefficient(datum, rows, n)) / x;
  return tail;
}

}  // namespace halfulp::gen::binary64
