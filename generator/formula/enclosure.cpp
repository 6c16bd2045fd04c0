#include "formula/enclosure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "formula/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {
namespace {

// Rationals beyond this many bits are not tracked.
constexpr size_t kExactBits = 1 << 16;

size_t size_of(const mpq_class& q) {
  return mpz_sizeinbase(q.get_num_mpz_t(), 2) + mpz_sizeinbase(q.get_den_mpz_t(), 2);
}
bool is_zero(const Enclosure& a) { return a.exact && *a.exact == 0; }
bool is_integer(const Enclosure& a) { return a.exact && a.exact->get_den() == 1; }
int sign_of(const Ball& exact) { return arf_sgn(exact.middle()); }
bool may_be_zero(const Enclosure& a) { return sign_of(a.low) <= 0 && sign_of(a.high) >= 0; }

Signs only(bool negative) { return {!negative, negative}; }
Signs signs_of(const Enclosure& a) {
  return {sign_of(a.high) > 0 || (may_be_zero(a) && a.zero_signs.plus),
          sign_of(a.low) < 0 || (may_be_zero(a) && a.zero_signs.minus)};
}
Signs signs_of_product(const Enclosure& a, const Enclosure& b) {
  const Signs s = signs_of(a);
  const Signs t = signs_of(b);
  return {(s.plus && t.plus) || (s.minus && t.minus), (s.plus && t.minus) || (s.minus && t.plus)};
}
Enclosure with_zeros(Enclosure a, Signs signs) {
  a.zero_signs = signs;
  return a;
}

class Evaluator {
 public:
  Evaluator(double x_low, double x_high, slong precision) : precision_(precision) {
    x_ = x_low == x_high ? rational(x_low, only(std::signbit(x_low))) : hull({Ball(x_low), Ball(x_high)});
  }

  [[nodiscard]] Enclosure of(const Node& node) const {
    const Enclosure a = node.left ? of(*node.left) : x_;
    const Enclosure b = node.right ? of(*node.right) : x_;
    if (a.state == Enclosure::kUndefined || b.state == Enclosure::kUndefined) return {Enclosure::kUndefined};
    if (a.state == Enclosure::kUnknown || b.state == Enclosure::kUnknown) return {};
    switch (node.operation) {
      case Operation::kNumber:
        return rational(node.number);
      case Operation::kX:
        return x_;
      case Operation::kPi:
        return constant(arb_const_pi);
      case Operation::kE:
        return constant(arb_const_e);
      case Operation::kNegate:
        return negate(a);
      case Operation::kAdd:
        return add(a, b);
      case Operation::kSubtract:
        return add(a, negate(b));
      case Operation::kMultiply:
        return multiply(a, b);
      case Operation::kDivide:
        return divide(a, b);
      case Operation::kPower:
        return power(a, b);
      case Operation::kCall:
        return apply(*node.function, a);
      case Operation::kRound:
        return round(a);
      case Operation::kBernoulli:
        return bernoulli(a);
      case Operation::kSoftplus:
        return with_zeros(apply("log1p", apply("exp", a)), only(false));
    }
    return {};
  }

 private:
  using Binary = void (*)(arb_ptr, arb_srcptr, arb_srcptr, slong);

  [[nodiscard]] Enclosure hull(std::initializer_list<Ball> balls) const {
    Enclosure result = {Enclosure::kReal, Ball(__builtin_inf()), Ball(-__builtin_inf())};
    for (const Ball& ball : balls) {
      if (arb_is_finite(ball) == 0) return {};
      const Ball low = ball.lower(precision_);
      const Ball high = ball.upper(precision_);
      if (arf_cmp(low.middle(), result.low.middle()) < 0) result.low = low;
      if (arf_cmp(high.middle(), result.high.middle()) > 0) result.high = high;
    }
    return result;
  }

  [[nodiscard]] Enclosure rational(const mpq_class& value, Signs zero_signs = only(false)) const {
    fmpq_t fraction;
    fmpq_init(fraction);
    fmpq_set_mpq(fraction, value.get_mpq_t());
    Ball ball;
    arb_set_fmpq(ball, fraction, precision_);
    fmpq_clear(fraction);
    Enclosure result = hull({ball});
    if (size_of(value) <= kExactBits) result.exact = value;
    result.zero_signs = zero_signs;
    return result;
  }

  [[nodiscard]] Enclosure constant(void (*compute)(arb_ptr, slong)) const {
    Ball value;
    compute(value, precision_);
    return hull({value});
  }

  [[nodiscard]] Ball compute(Binary operation, const Ball& a, const Ball& b) const {
    Ball result;
    operation(result, a, b, precision_);
    return result;
  }

  // For an operation that is monotonic in each operand.
  [[nodiscard]] Enclosure corners(Binary operation, const Enclosure& a, const Enclosure& b) const {
    return hull({compute(operation, a.low, b.low), compute(operation, a.low, b.high), compute(operation, a.high, b.low),
                 compute(operation, a.high, b.high)});
  }

  static Enclosure negate(const Enclosure& a) {
    Enclosure result = {Enclosure::kReal, a.high, a.low, a.exact, {a.zero_signs.minus, a.zero_signs.plus}};
    arb_neg(result.low, result.low);
    arb_neg(result.high, result.high);
    if (result.exact) result.exact = -*result.exact;
    return result;
  }

  static Enclosure magnitude(const Enclosure& a) {
    if (sign_of(a.low) >= 0) return a;
    Enclosure mirror = negate(a);
    if (sign_of(a.high) <= 0) return mirror;
    return {Enclosure::kReal, Ball(), arf_cmp(a.high.middle(), mirror.high.middle()) > 0 ? a.high : mirror.high};
  }

  // Only -0 + -0 is -0.
  [[nodiscard]] Enclosure add(const Enclosure& a, const Enclosure& b) const {
    const Signs zeros = {!is_zero(a) || !is_zero(b) || a.zero_signs.plus || b.zero_signs.plus,
                         may_be_zero(a) && may_be_zero(b) && a.zero_signs.minus && b.zero_signs.minus};
    if (a.exact && b.exact) return rational(*a.exact + *b.exact, zeros);
    return with_zeros(hull({compute(arb_add, a.low, b.low), compute(arb_add, a.high, b.high)}), zeros);
  }

  [[nodiscard]] Enclosure multiply(const Enclosure& a, const Enclosure& b) const {
    if (is_zero(a) || is_zero(b)) return rational(0, signs_of_product(a, b));
    return with_zeros(a.exact && b.exact ? rational(*a.exact * *b.exact) : corners(arb_mul, a, b),
                      signs_of_product(a, b));
  }

  [[nodiscard]] Enclosure divide(const Enclosure& a, const Enclosure& b) const {
    if (may_be_zero(b)) return {is_zero(b) ? Enclosure::kUndefined : Enclosure::kUnknown};
    if (is_zero(a)) return multiply(a, b);
    return with_zeros(a.exact && b.exact ? rational(*a.exact / *b.exact) : corners(arb_div, a, b),
                      signs_of_product(a, b));
  }

  // For n > 0, which may be wider than the precision. So its parity is taken from the integer, not from its ball.
  [[nodiscard]] Ball power_of_end(const Ball& end, const mpz_class& n) const {
    if (arb_is_zero(end) != 0) return end;
    Ball size;
    arb_abs(size, end);
    const Enclosure exponent = rational(n);
    Ball power;
    arb_union(power, exponent.low, exponent.high, precision_);
    if (arb_is_one(size) == 0) size = compute(arb_pow, size, power);
    arb_nonnegative_part(size, size);
    if (sign_of(end) < 0 && mpz_odd_p(n.get_mpz_t())) arb_neg(size, size);
    return size;
  }

  [[nodiscard]] Enclosure integer_power(const Enclosure& a, const mpz_class& n) const {
    if (n < 0) {
      const Enclosure positive = integer_power(a, -n);
      return positive.state == Enclosure::kReal ? divide(rational(1), positive) : positive;
    }
    if (n == 0) return rational(1);
    const bool odd = mpz_odd_p(n.get_mpz_t());
    const Signs zeros = odd ? signs_of(a) : only(false);
    if (is_integer(a) && abs(*a.exact) <= 1) return rational(odd ? *a.exact : abs(*a.exact), zeros);
    if (a.exact && n * size_of(*a.exact) <= kExactBits) {
      mpq_class result;
      mpz_pow_ui(result.get_num_mpz_t(), a.exact->get_num_mpz_t(), n.get_ui());
      mpz_pow_ui(result.get_den_mpz_t(), a.exact->get_den_mpz_t(), n.get_ui());
      return rational(result);
    }
    const Enclosure base = odd ? a : magnitude(a);
    return with_zeros(hull({power_of_end(base.low, n), power_of_end(base.high, n)}), zeros);
  }

  [[nodiscard]] bool may_be_integer(const Enclosure& a) const {
    Ball whole;
    arb_union(whole, a.low, a.high, precision_);
    return !a.exact && arb_contains_int(whole) != 0;
  }

  [[nodiscard]] Enclosure power(const Enclosure& a, const Enclosure& b) const {
    if (is_integer(b)) return integer_power(a, b.exact->get_num());
    if (is_zero(a) && !may_be_zero(b)) {
      if (sign_of(b.low) < 0) return {Enclosure::kUndefined};
      return rational(0, {true, a.zero_signs.minus && may_be_integer(b)});
    }
    if (sign_of(a.high) < 0) return {may_be_integer(b) ? Enclosure::kUnknown : Enclosure::kUndefined};
    if (sign_of(a.low) <= 0) return {};
    if (a.exact && b.exact && b.exact->get_den() <= kExactBits) {
      mpq_class root;
      const unsigned long order = b.exact->get_den().get_ui();
      if (mpz_root(root.get_num_mpz_t(), a.exact->get_num_mpz_t(), order) != 0 &&
          mpz_root(root.get_den_mpz_t(), a.exact->get_den_mpz_t(), order) != 0) {
        return integer_power(rational(root), b.exact->get_num());
      }
    }
    return apply("exp", multiply(b, apply("log", a)));
  }

  [[nodiscard]] Enclosure round(const Enclosure& a) const {
    Ball whole;
    arb_union(whole, a.low, a.high, precision_);
    arb_add(whole, whole, Ball(0.5), precision_);
    arb_floor(whole, whole, precision_);
    return hull({whole});
  }

  [[nodiscard]] Enclosure bernoulli(const Enclosure& a) const {
    if (!is_integer(a) || *a.exact < 0) return {Enclosure::kUndefined};
    fmpq_t fraction;
    fmpq_init(fraction);
    arith_bernoulli_number(fraction, a.exact->get_num().get_ui());
    mpq_class value;
    fmpq_get_mpq(value.get_mpq_t(), fraction);
    fmpq_clear(fraction);
    return rational(value);
  }

  // MPFR says when a result is exact, and where the poles are.
  [[nodiscard]] std::optional<Enclosure> try_exact(const Primitive& function, const Enclosure& a) const {
    std::optional<Enclosure> result = try_exact(function, *a.exact, is_zero(a) && a.zero_signs.minus);
    if (result && is_zero(a) && a.zero_signs.plus) result->zero_signs.plus = true;
    return result;
  }
  [[nodiscard]] std::optional<Enclosure> try_exact(const Primitive& function, const mpq_class& x,
                                                   bool negative_zero) const {
    Real argument(precision_);
    Real result(precision_);
    if (mpfr_set_q(argument, x.get_mpq_t(), MPFR_RNDN) != 0) return std::nullopt;
    if (negative_zero) mpfr_neg(argument, argument, MPFR_RNDN);
    if (!mpfr_zero_p(argument) && std::abs(mpfr_get_exp(argument)) > precision_) return std::nullopt;
    if (function.exact(result, argument, MPFR_RNDN) != 0) return std::nullopt;
    if (mpfr_number_p(result) == 0) return Enclosure{Enclosure::kUndefined};
    if (!mpfr_zero_p(result) && static_cast<size_t>(std::abs(mpfr_get_exp(result))) > kExactBits) return std::nullopt;
    mpq_class value;
    mpfr_get_q(value.get_mpq_t(), result);
    return rational(value, only(mpfr_signbit(result)));
  }

  [[nodiscard]] Enclosure apply(std::string_view name, const Enclosure& a) const {
    return a.state == Enclosure::kReal ? apply(*find_primitive(name), a) : a;
  }

  [[nodiscard]] Enclosure apply(const Primitive& function, const Enclosure& a) const {
    if (arf_cmp_d(a.high.middle(), function.lowest) < 0 || arf_cmp_d(a.low.middle(), function.highest) > 0) {
      return {Enclosure::kUndefined};
    }
    const Enclosure value = approximately(function, a);
    const bool is_open =
        precision_ > kFirstPrecision || is_zero(a) || value.state != Enclosure::kReal || may_be_zero(value);
    if (a.exact && is_open) {
      if (auto exact = try_exact(function, a)) return *exact;
    }
    // But for the periodic ones, a function is -0 only at -0.
    return with_zeros(value, {true, function.is_periodic() ||
                                        (function.trend != Trend::kEven && may_be_zero(a) && a.zero_signs.minus)});
  }

  [[nodiscard]] Enclosure approximately(const Primitive& function, const Enclosure& a) const {
    // exp(-x^2) keeps no digit unless all of x^2 before the point is carried too.
    const auto at = [&](const Ball& x) {
      const slong whole_bits = std::clamp<slong>(arf_abs_bound_lt_2exp_si(x.middle()), 0, 512);
      return function.series(variable(x, 1, precision_ + 2 * whole_bits)).coefficient(0);
    };
    if (function.has_many_turns() || arb_equal(a.low, a.high) != 0) {
      Ball x;
      arb_union(x, a.low, a.high, precision_);
      return hull({at(x)});
    }
    const Enclosure x = function.trend == Trend::kEven ? magnitude(a) : a;
    return hull({at(x.low), at(x.high)});
  }

  slong precision_;
  Enclosure x_;
};

}  // namespace

double Enclosure::low_stand_in() const { return sign_of(low) == 0 && zero_signs.minus ? -0.0 : stand_in_of(low); }
double Enclosure::high_stand_in() const { return sign_of(high) == 0 && !zero_signs.plus ? -0.0 : stand_in_of(high); }

Enclosure enclose(const Formula& formula, double x_low, double x_high, slong precision) {
  return Evaluator(x_low, x_high, precision).of(*formula);
}

double nearest_double(const Formula& formula, double x) {
  for (slong precision = kFirstPrecision; precision <= 64 * kFirstPrecision; precision *= 2) {
    const Enclosure value = enclose(formula, x, x, precision);
    if (value.state == Enclosure::kReal && value.low.nearest() == value.high.nearest()) return value.high.nearest();
  }
  throw InputError(fmt::format("a table's formula has no value that can be decided at x = {}", x));
}

}  // namespace halfulp::gen
