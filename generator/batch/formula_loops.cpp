// Compiled once per target.
#include "batch/formula_loops.hpp"

#include "arithmetic/narrow/reduction.hpp"

namespace halfulp::detail::inline HALFULP_TARGET {
namespace {

using gen::BallColumn;
using gen::Step;

// Covers the roundings of a radius.
constexpr double kRoundedUp = 1 + 0x1p-49;
// Between these sizes, the errors of products and quotients are doubles.
constexpr double kLeast = 0x1p-900;
constexpr double kMost = 0x1p900;

struct Balls {
  Vector value;
  Vector radius;

  [[nodiscard]] HALFULP_INLINE auto is_exactly_zero() const { return is_equal(magnitude(value) + radius, 0.0); }
  [[nodiscard]] HALFULP_INLINE auto has_sign() const {
    return either(is_less(radius, magnitude(value)), is_equal(radius, 0.0));
  }
};

template <Balls (*Operation)(Balls, Balls)>
void each_pair(BallColumn& a, const BallColumn& b, size_t count) {
  for (size_t i = 0; i < count; i += kLanes) {
    const Balls result = Operation({load<Vector>(a.value + i), load<Vector>(a.radius + i)},
                                   {load<Vector>(b.value + i), load<Vector>(b.radius + i)});
    store(a.value + i, result.value);
    store(a.radius + i, result.radius);
  }
}

HALFULP_INLINE Balls sum(Balls a, Balls b) {
  const Vector value = a.value + b.value;
  const Vector of_b = value - a.value;
  const Vector error = (a.value - (value - of_b)) + (b.value - of_b);
  return {value, (a.radius + b.radius + magnitude(error)) * kRoundedUp};
}

// No underflow may make a result look exact, and no overflow may make it a NaN.
HALFULP_INLINE Balls kept_in_range(Balls result, Balls a, Balls b) {
  const Vector size = magnitude(result.value);
  const auto is_exact = without(is_equal(a.radius + b.radius, 0.0), is_less(size, kLeast));
  const Vector radius = mul_add(result.radius, kRoundedUp, select(is_exact, 0.0, kLeast));
  if (!any(either(is_less(size, kLeast), is_less(kMost, size)))) return {result.value, radius};
  const auto is_zero = both(either(a.is_exactly_zero(), b.is_exactly_zero()), both(a.has_sign(), b.has_sign()));
  return {select(is_less(kMost, size), 1.0, result.value),
          select(is_less(kMost, size), kInfinity, select(is_zero, 0.0, radius))};
}

HALFULP_INLINE Balls product(Balls a, Balls b) {
  const Vector value = a.value * b.value;
  const Vector rounding = magnitude(mul_add(a.value, b.value, -value));
  const Vector radius =
      mul_add(magnitude(a.value) + a.radius, b.radius, mul_add(magnitude(b.value), a.radius, rounding));
  return kept_in_range({value, radius}, a, b);
}

HALFULP_INLINE Balls quotient(Balls a, Balls b) {
  const Vector least = magnitude(b.value) - b.radius;
  const auto is_clear = is_less(0.0, least);
  // Times 0, a NaN stays one.
  const Vector divisor =
      select(is_clear, b.value, select(b.is_exactly_zero(), as_real(kDomainErrorBits), b.value * 0.0 + 1.0));
  const Vector value = a.value / divisor;
  const Vector spread = mul_add(magnitude(value), b.radius, a.radius + magnitude(mul_add(value, divisor, -a.value)));
  const Balls result = kept_in_range({value, spread / least}, a, b);
  return {result.value, select(is_clear, result.radius, kInfinity)};
}

// Each product is exact, and so is taking its whole turns. The three sums and the offset are off by less than 2^-50.
void half_turns(BallColumn& turns, const double* x, size_t count, const double* slope, double offset) {
  const auto within_a_turn = [](Vector angle) { return angle - ((angle + 2 * kShifter<0>)-2 * kShifter<0>); };
  for (size_t i = 0; i < count; i += kLanes) {
    const auto input = load<Vector>(x + i);
    const Vector head = input * slope[0];
    store(turns.value + i, (within_a_turn(head) + within_a_turn(input * slope[1])) + mul_add(input, slope[2], offset));
    store(turns.radius + i,
          smaller(mul_add(magnitude(head) + magnitude(offset), 0x1p-48, 0x1p-290), broadcast(0x1p-50)));
  }
}

// For |r| <= 1/2, eleven terms of Taylor's series leave less than 2^-59, and their roundings less than 2^-49 of it.
void sine(BallColumn& turns, size_t count, bool on_grid) {
  constexpr int kTerms = 11;
  constexpr long double kPi = 3.14159265358979323846264338327950288L;
  double c[kTerms];
  long double term = kPi;
  for (int k = 0; k < kTerms; ++k, term *= -kPi * kPi / (2 * k * (2 * k + 1))) c[k] = static_cast<double>(term);
  for (size_t i = 0; i < count; i += kLanes) {
    const auto angle = load<Vector>(turns.value + i);
    const auto is_huge = is_less(0x1p50, magnitude(angle));
    const Vector spread = select(is_huge, kInfinity, load<Vector>(turns.radius + i));
    const Vector shifted = angle + kShifter<0>;
    const Vector r = negate_if_odd(select(is_huge, 0.25, angle - (shifted - kShifter<0>)), as_bits(shifted));
    Vector value = r * estrin(r * r, kTerms, SharedCoefficients<Vector>{c});
    Vector radius = mul_add(spread, 3.2, mul_add(magnitude(value), 0x1p-49, kLeast));
    const auto make_exact = [&](double at, Vector exact) HALFULP_INLINE_LAMBDA {
      const Vector distance = magnitude(magnitude(r) - at);
      const auto is_there = on_grid ? is_less(distance, 0x1p-47) : is_equal(distance + spread, 0.0);
      value = select(is_there, exact, value);
      radius = select(is_there, 0.0, radius);
    };
    if (on_grid || any(is_equal(spread, 0.0))) {
      make_exact(0, on_grid ? Vector{} : select(is_equal(angle, 0.0), angle, 0.0));
      make_exact(0.5, with_sign(1.0, r));
      if (on_grid) make_exact(1.0 / 6, with_sign(0.5, r));
    }
    store(turns.value + i, value);
    store(turns.radius + i, radius);
  }
}

void finish(const BallColumn& a, size_t count, double slack, double* y, double* radius) {
  for (size_t i = 0; i < count; i += kLanes) {
    const auto value = load<Vector>(a.value + i);
    const auto own = load<Vector>(a.radius + i);
    store(y + i, select(is_nan(value), as_real(kDomainErrorBits), value));
    const Vector widened = select(is_nan(own), kInfinity, mul_add(magnitude(value), slack, own));
    store(radius + i, select(either(is_nan(value), is_equal(own, 0.0)), 0.0, widened));
  }
}

constexpr size_t kVectors = gen::kProgramLanes / kLanes;

template <bool Fuses>
HALFULP_INLINE Vector multiply_add(Vector a, Vector b, Vector c) {
  return Fuses ? fused(a, b, c) : a * b + c;
}

template <bool Fuses>
void run_polynomial(const double* c, int terms, const double* z, double* y) {
  constexpr size_t kTogether = kVectors < 8 ? kVectors : 8;
  for (size_t first = 0; first < gen::kProgramLanes; first += kTogether * kLanes) {
    Vector sums[kTogether];
    HALFULP_UNROLL(8)
    for (Vector& each : sums) each = broadcast(c[terms - 1]);
    for (int k = terms - 2; k >= 0; --k) {
      HALFULP_UNROLL(8)
      for (size_t i = 0; i < kTogether; ++i)
        sums[i] = multiply_add<Fuses>(sums[i], load<Vector>(z + first + i * kLanes), broadcast(c[k]));
    }
    HALFULP_UNROLL(8)
    for (size_t i = 0; i < kTogether; ++i) store(y + first + i * kLanes, sums[i]);
  }
}

template <bool Fuses>
HALFULP_INLINE void run_step(const Step& step, const double* numbers, const double* room, double* y) {
  const auto column = [&](int k) { return room + (step.operands[k] < 0 ? 0 : step.operands[k] * gen::kProgramLanes); };
  const auto each = [y, a = column(0), b = column(1), c = column(2)](auto operation) HALFULP_INLINE_LAMBDA {
    HALFULP_UNROLL(4)
    for (size_t i = 0; i < gen::kProgramLanes; i += kLanes)
      store(y + i, operation(load<Vector>(a + i), load<Vector>(b + i), load<Vector>(c + i)));
  };
  const auto ones_where = [](MaskOf<Vector> mask) { return select(mask, as_real(~uint64_t{0}), 0.0); };
  const uint64_t bits = step.bits;
  using V = Vector;
  switch (step.kind) {
    case Step::kAdd:
      return each([](V a, V b, V) { return a + b; });
    case Step::kSubtract:
      return each([](V a, V b, V) { return a - b; });
    case Step::kMultiply:
      return each([](V a, V b, V) { return a * b; });
    case Step::kDivide:
      return each([](V a, V b, V) { return a / b; });
    case Step::kMultiplyAdd:
      return each([](V a, V b, V c) { return multiply_add<Fuses>(a, b, c); });
    case Step::kSquareRoot:
      return each([](V a, V, V) { return square_root(a); });
    case Step::kLarger:
      return each([](V a, V b, V) { return select(is_less(b, a), a, b); });
    case Step::kPolynomial:
      return run_polynomial<Fuses>(numbers + bits, step.count, column(0), y);
    case Step::kAnd:
      return each([](V a, V b, V) { return as_bits(a) & as_bits(b); });
    case Step::kOr:
      return each([](V a, V b, V) { return as_bits(a) | as_bits(b); });
    case Step::kXor:
      return each([](V a, V b, V) { return as_bits(a) ^ as_bits(b); });
    case Step::kAddBits:
      return each([](V a, V b, V) { return as_bits(a) + as_bits(b); });
    case Step::kShiftLeft:
      return each([=](V a, V, V) { return as_bits(a) << bits; });
    case Step::kShiftRight:
      return each([=](V a, V, V) { return as_bits(a) >> bits; });
    case Step::kLess:
      return each([=](V a, V b, V) { return ones_where(is_less(a, b)); });
    case Step::kEqual:
      return each([=](V a, V b, V) { return ones_where(is_equal(a, b)); });
    case Step::kSelect:
      return each([](V a, V b, V c) { return (as_bits(a) & as_bits(b)) | (~as_bits(a) & as_bits(c)); });
    case Step::kEntry:
      return each([=](V a, V, V) { return gather(numbers + bits, as_bits(a)); });
    default:
      return;
  }
}

template <bool Fuses>
void run_program(const gen::ProgramView& program, const double* x, size_t count, double* room, double* y) {
  for (size_t k = 0; k < program.count; ++k) {
    for (size_t i = 0; i < gen::kProgramLanes && program.steps[k].kind == Step::kConstant; i += kLanes)
      store(room + k * gen::kProgramLanes + i, broadcast(as_real(program.steps[k].bits)));
  }
  const double* results = room + (program.count - 1) * gen::kProgramLanes;
  for (size_t first = 0; first < count; first += gen::kProgramLanes) {
    const size_t lanes = count - first < gen::kProgramLanes ? count - first : gen::kProgramLanes;
    for (size_t i = 0; i < gen::kProgramLanes; i += kLanes)
      store(room + i, load<Vector>(x + first + (i < lanes ? i : 0)));
    for (size_t k = 1; k < program.count; ++k)
      run_step<Fuses>(program.steps[k], program.numbers, room, room + k * gen::kProgramLanes);
    for (size_t i = 0; i < lanes; i += kLanes) {
      const auto result = load<Vector>(results + i);
      store(y + first + i, select(is_nan(result), as_real(kDomainErrorBits), result));
    }
  }
}

void run(const gen::ProgramView& program, const double* x, size_t count, double* room, double* y) {
  (program.fuses ? run_program<true> : run_program<false>)(program, x, count, room, y);
}

}  // namespace

extern const gen::FormulaLoops kFormulaLoops;
const gen::FormulaLoops kFormulaLoops = {
    each_pair<sum>, each_pair<product>, each_pair<quotient>, half_turns, sine, finish, run};

}  // namespace halfulp::detail::inline HALFULP_TARGET
