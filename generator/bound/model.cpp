#include "bound/model.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "proof/narrow_reductions.hpp"
#include "reference/primitives.hpp"

namespace halfulp::gen::model {
namespace {

constexpr slong kModelTerms = 12;
constexpr slong kModelPrecision = 128;
// An operation is off by less than this share of its result, in any mode.
constexpr double kUnitError = 0x1p-52;
// Or by less than this if it underflows, even after a scaling of degree 2 between the extremes of a 32-bit format.
constexpr double kUnderflowError = 0x1p-700;
// Covers the roundings in the bounds' own arithmetic.
constexpr double kModelSafety = 1 + 0x1p-40;

struct Context {
  Path* path = nullptr;
  const Lane* inner_result = nullptr;
  size_t outcomes_used = 0;
  bool fuses = true;
};
thread_local Context context;

Taylor constant_model(double value) {
  return {Series(kModelTerms, kModelPrecision).constant(value),
          Series(kModelTerms + 1, kModelPrecision).constant(value)};
}

bool is_zero(const Lane& x) { return x.constant == 0.0; }

int common_degree(const Lane& a, const Lane& b) {
  if (!is_zero(a) && !is_zero(b) && a.degree != b.degree)
    throw Unbounded{"it adds or compares terms that scale differently"};
  return is_zero(a) ? b.degree : a.degree;
}

// The result of an operation, from its value on exact operands and the effect of their errors.
Lane rounded(Taylor ideal, double carried, int degree, bool of_constants) {
  if (std::abs(degree) > 2) throw Unbounded{"it has a term that could overflow, or uses its inner kernel's argument"};
  if (const auto exact = of_constants ? ideal.centre.coefficient(0).as_double() : std::nullopt) return *exact;
  const double size = ideal.largest() + carried;
  const double error = size == 0 ? 0 : (carried + kUnitError * size + kUnderflowError) * kModelSafety;
  return {std::move(ideal), error, degree};
}

// Not yet rounded.
Lane exact_product(const Lane& a, const Lane& b) {
  if (is_zero(a) || is_zero(b)) return 0.0;
  const double error = a.error * (b.ideal.largest() + b.error) + b.error * a.ideal.largest();
  return {Taylor::of(std::multiplies(), a.ideal, b.ideal), error, a.degree + b.degree};
}

Lane rounded_once(const Lane& a, const Lane& b, const Lane& c) {
  if (is_zero(a) || is_zero(b)) return c;
  if (is_zero(c) && (a.constant == 1.0 || a.constant == -1.0)) return a.constant > 0.0 ? b : -b;
  if (is_zero(c) && (b.constant == 1.0 || b.constant == -1.0)) return b.constant > 0.0 ? a : -a;
  const Lane product = exact_product(a, b);
  return rounded(Taylor::of(std::plus(), product.ideal, c.ideal), product.error + c.error, common_degree(product, c),
                 a.constant && b.constant && c.constant);
}

// The outcome from `first` to `last` whose cell the value is in.
int64_t outcome_of(const Lane& value, int64_t first, int64_t last, const std::function<Interval(int64_t)>& cell) {
  Path& path = *context.path;
  if (context.outcomes_used < path.outcomes.size()) return path.outcomes[context.outcomes_used++];
  // The value is within `rest` of at + slope s.
  const double at = value.ideal.centre.coefficient(0).nearest();
  const double slope = value.ideal.centre.coefficient(1).nearest();
  const double rest = value.ideal.variation(2) + value.error + 0x1p-50 * (std::abs(at) + std::abs(slope));
  const auto [low, high] = path.stretch;
  const auto point_at = [&, low = low, high = high](double s, double side) {
    const double point = (low + high) / 2 + s * (high - low) / 2;
    return std::clamp(point + side * 0x1p-49 * std::max(std::abs(low), std::abs(high)), low, high);
  };
  Fork fork;
  for (int64_t outcome = first; outcome <= last; ++outcome) {
    const Interval reach = {cell(outcome).low - rest - at, cell(outcome).high + rest - at};
    if (reach.low > std::abs(slope) || reach.high < -std::abs(slope)) continue;
    Path& next = fork.paths.emplace_back(path);
    next.outcomes.push_back(outcome);
    if (slope == 0) continue;
    const auto [from, to] = std::minmax({reach.low / slope, reach.high / slope});
    next.stretch = {point_at(std::max(from, -1.0), -1), point_at(std::min(to, 1.0), 1)};
  }
  if (fork.paths.empty()) throw Unbounded{"a value is outside every case"};
  if (fork.paths.size() > 1) throw Fork(std::move(fork));
  path.outcomes = fork.paths[0].outcomes;
  return path.outcomes[context.outcomes_used++];
}

Interval finite_range(const Lane& x) {
  const Interval range = x.range();
  if (!std::isfinite(range.low) || !std::isfinite(range.high)) throw Unbounded{"it branches on an unbounded value"};
  return range;
}

bool is_below(const Lane& a, const Lane& b) {
  const Lane gap = {Taylor::of(std::minus(), a.ideal, b.ideal), a.error + b.error, common_degree(a, b)};
  finite_range(gap);
  return outcome_of(gap, 0, 1, [](int64_t below) {
           return below != 0 ? Interval{-HUGE_VAL, 0} : Interval{0, HUGE_VAL};
         }) != 0;
}

Lane scaled(const Lane& x, int power) {
  if (x.constant) return std::ldexp(*x.constant, power);
  return exact_product(x, std::ldexp(1.0, power));
}

}  // namespace

double Taylor::remainder() const {
  const Ball last = whole.coefficient(kModelTerms);
  return arb_is_finite(last) != 0 ? last.bound() : HUGE_VAL;
}

double Taylor::variation(slong first) const {
  double sum = remainder();
  for (slong i = first; i < arb_poly_length(centre); ++i) sum += centre.coefficient(i).bound();
  return sum * kModelSafety;
}

double Taylor::largest() const { return variation(0); }

double Taylor::smallest() const {
  Ball size;
  arb_abs(size, centre.coefficient(0));
  return size.lower(kModelPrecision).nearest() / kModelSafety - variation();
}

// Between samples a step h apart, a function exceeds them by at most h^2 / 8 of its second derivative.
double Taylor::largest_closely() const {
  constexpr int kSteps = 32;
  double terms[kModelTerms];
  double slack = remainder();
  for (int i = 0; i < kModelTerms; ++i) {
    Ball term = centre.coefficient(i);
    const double size = term.bound();
    terms[i] = term.nearest();
    arb_sub(term, term, Ball(terms[i]), kModelPrecision);
    slack += term.bound() + size * (0x1p-45 + i * (i - 1) / (8.0 * kSteps * kSteps));
  }
  double largest = 0;
  for (int step = -kSteps; step <= kSteps; ++step) {
    double sum = 0;
    for (int i = kModelTerms - 1; i >= 0; --i) sum = sum * step / kSteps + terms[i];
    largest = std::max(largest, std::abs(sum));
  }
  return (largest + slack) * kModelSafety;
}

Lane::Lane(double constant) : ideal(constant_model(constant)), constant(constant) {}

Lane Lane::variable(Interval stretch, int degree) {
  Ball middle;
  Ball half;
  arb_add(middle, Ball(stretch.high), Ball(stretch.low), ARF_PREC_EXACT);
  arb_sub(half, Ball(stretch.high), Ball(stretch.low), ARF_PREC_EXACT);
  arb_mul_2exp_si(middle, middle, -1);
  arb_mul_2exp_si(half, half, -1);
  Ball everywhere = middle;
  arb_add_error(everywhere, half);
  Taylor line = constant_model(0);
  for (const auto& [series, at] : {std::pair(&line.centre, &middle), std::pair(&line.whole, &everywhere)}) {
    arb_poly_set_coeff_arb(*series, 0, *at);
    arb_poly_set_coeff_arb(*series, 1, half);
  }
  return {line, 0, degree};
}

Interval Lane::range() const {
  const double at = ideal.centre.coefficient(0).nearest();
  const double reach = ideal.variation() + error + 0x1p-50 * std::abs(at);
  return {at - reach, at + reach};
}

Following::Following(Path& path, const Lane* inner_result) { context = {&path, inner_result, 0}; }
Following::~Following() { context = {}; }

void stop_fusing() { context.fuses = false; }

Lane operator-(const Lane& x) {
  if (x.constant) return -*x.constant;
  return {Taylor::of(std::negate(), x.ideal), x.error, x.degree};
}

Lane operator+(const Lane& a, const Lane& b) { return rounded_once(1.0, a, b); }
Lane operator-(const Lane& a, const Lane& b) { return a + -b; }
Lane operator*(const Lane& a, const Lane& b) { return rounded_once(a, b, 0.0); }

Lane fused(const Lane& a, const Lane& b, const Lane& c) { return context.fuses ? rounded_once(a, b, c) : a * b + c; }

// Unfused, the sum of the rounded product and c is rounded too. It is the result but for the product's error.
Lane cancelling(const Lane& a, const Lane& b, const Lane& c) {
  Lane sum = rounded_once(a, b, c);
  if (context.fuses) return sum;
  if (b.constant == 1.0) return a + c;
  const Lane product = exact_product(a, b);
  const double size = sum.ideal.largest() + sum.error + 2 * kUnitError * (product.ideal.largest() + product.error);
  return {sum.ideal, (sum.error + kUnitError * size) * kModelSafety, sum.degree};
}

// a'/b' - a/b = ((a' - a) - (a/b) (b' - b)) / b'
Lane operator/(const Lane& a, const Lane& b) {
  Taylor quotient = Taylor::of(std::divides(), a.ideal, b.ideal);
  const double divisor = b.ideal.smallest() - b.error;
  const double carried = divisor > 0 ? (a.error + quotient.largest() * b.error) / divisor : HUGE_VAL;
  return rounded(std::move(quotient), carried, a.degree - b.degree, a.constant && b.constant);
}

Lane square_root(const Lane& x) {
  if (x.degree % 2 != 0) throw Unbounded{"it takes the root of a term of odd degree"};
  const double least = x.range().low;
  const double carried = least > 0 ? x.error / (2 * std::sqrt(least)) : HUGE_VAL;
  return rounded(Taylor::of(find_primitive("sqrt")->series, x.ideal), carried, x.degree / 2, x.constant.has_value());
}

Lane magnitude(const Lane& x) { return is_below(x, 0.0) ? -x : x; }

Lane with_sign_of(const Lane& x, const Lane& sign) { return is_below(sign, 0.0) ? -magnitude(x) : magnitude(x); }

Lane blend_less(const Lane& a, const Lane& b, const Lane& yes, const Lane& no) { return is_below(a, b) ? yes : no; }

// Only the low twelve bits of the power reach an exponent.
Lane scale_by(const Lane& x, uint64_t power) {
  const auto shift = static_cast<int>(static_cast<int64_t>(power << 52) >> 52);
  if (std::abs(shift) > kLargestScaling) throw Unbounded{"it scales by a power that could overflow"};
  return scaled(x, shift);
}

detail::Multiple<Lane> multiple_near(const Lane& x, int fraction_bits) {
  const Lane steps = scaled(x, fraction_bits);
  const auto [low, high] = finite_range(steps);
  if (x.degree != 0 || std::max(-low, high) > kLargestMultiple) throw Unbounded{"it rounds a value that is unbounded"};
  const int64_t count = outcome_of(steps, std::llround(low) - 1, std::llround(high) + 1, [](int64_t n) {
    return Interval{static_cast<double>(n) - kMultipleSlack, static_cast<double>(n) + kMultipleSlack};
  });
  return {std::ldexp(static_cast<double>(count), -fraction_bits), static_cast<uint64_t>(count)};
}

// The offset is used for the start, which part_among needs.
detail::Binade<Lane> binade_of(Lane x, double start) {  // NOLINT(performance-unnecessary-value-param)
  const auto [low, high] = finite_range(x);
  if (x.degree != 0 || !(low > 0)) throw Unbounded{"it takes the exponent of a value that may not be positive"};
  check_narrow_binades(start);
  const auto exponent = static_cast<int>(outcome_of(x, std::ilogb(low), std::ilogb(high) + 1, [&](int64_t e) {
    return Interval{std::ldexp(start, static_cast<int>(e)), std::ldexp(2 * start, static_cast<int>(e))};
  }));
  return {static_cast<double>(exponent), scaled(x, -exponent), bits_of(start)};
}

uint64_t part_among(const detail::Binade<Lane>& octave, int part_bits) {
  const auto edge = [&](int64_t part) {
    return double_of(octave.offset + (static_cast<uint64_t>(part) << (52 - part_bits)));
  };
  return outcome_of(octave.significand, 0, (int64_t{1} << part_bits) - 1, [&](int64_t part) {
    return Interval{edge(part), edge(part + 1)};
  });
}

Lane inner_result_at(const Lane& x) {
  if (context.inner_result == nullptr || x.degree != kOpaqueDegree || x.range().low < 0) {
    throw Unbounded{"its inner kernel does not take its first argument"};
  }
  return *context.inner_result;
}

}  // namespace halfulp::gen::model
