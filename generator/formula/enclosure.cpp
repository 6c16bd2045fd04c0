#include "formula/enclosure.hpp"

#include <fmt/core.h>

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
bool is_negative(const Enclosure& a) { return is_zero(a) ? a.negative_zero : sign_of(a.high) < 0; }
bool may_be_zero(const Enclosure& a) { return sign_of(a.low) <= 0 && sign_of(a.high) >= 0; }

class Evaluator {
 public:
  Evaluator(double x_low, double x_high, slong precision) : precision_(precision) {
    x_ = x_low == x_high ? rational(x_low, std::signbit(x_low)) : hull({Ball(x_low), Ball(x_high)});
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
      case Operation::kSoftplus:
        return apply("log1p", apply("exp", a));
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

  [[nodiscard]] Enclosure rational(const mpq_class& value, bool negative_zero = false) const {
    fmpq_t fraction;
    fmpq_init(fraction);
    fmpq_set_mpq(fraction, value.get_mpq_t());
    Ball ball;
    arb_set_fmpq(ball, fraction, precision_);
    fmpq_clear(fraction);
    Enclosure result = hull({ball});
    if (size_of(value) <= kExactBits) result.exact = value;
    result.negative_zero = negative_zero && value == 0;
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
    Enclosure result = {Enclosure::kReal, a.high, a.low, a.exact, is_zero(a) && !a.negative_zero};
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

  [[nodiscard]] Enclosure add(const Enclosure& a, const Enclosure& b) const {
    if (a.exact && b.exact) return rational(*a.exact + *b.exact, a.negative_zero && b.negative_zero);
    return hull({compute(arb_add, a.low, b.low), compute(arb_add, a.high, b.high)});
  }

  [[nodiscard]] Enclosure multiply(const Enclosure& a, const Enclosure& b) const {
    if (is_zero(a) || is_zero(b)) return rational(0, is_negative(a) != is_negative(b));
    return a.exact && b.exact ? rational(*a.exact * *b.exact) : corners(arb_mul, a, b);
  }

  [[nodiscard]] Enclosure divide(const Enclosure& a, const Enclosure& b) const {
    if (may_be_zero(b)) return {is_zero(b) ? Enclosure::kUndefined : Enclosure::kUnknown};
    if (is_zero(a)) return multiply(a, b);
    return a.exact && b.exact ? rational(*a.exact / *b.exact) : corners(arb_div, a, b);
  }

  [[nodiscard]] Enclosure integer_power(const Enclosure& a, const mpz_class& n) const {
    if (n < 0) {
      const Enclosure positive = integer_power(a, -n);
      return positive.state == Enclosure::kReal ? divide(rational(1), positive) : positive;
    }
    if (n == 0) return rational(1);
    const bool odd = mpz_odd_p(n.get_mpz_t());
    if (a.exact && n * size_of(*a.exact) <= kExactBits) {
      mpq_class result;
      mpz_pow_ui(result.get_num_mpz_t(), a.exact->get_num_mpz_t(), n.get_ui());
      mpz_pow_ui(result.get_den_mpz_t(), a.exact->get_den_mpz_t(), n.get_ui());
      return rational(result, odd && a.negative_zero);
    }
    return corners(arb_pow, odd ? a : magnitude(a), rational(n));
  }

  [[nodiscard]] Enclosure power(const Enclosure& a, const Enclosure& b) const {
    if (is_integer(b)) return integer_power(a, b.exact->get_num());
    if (is_zero(a) && !may_be_zero(b)) return sign_of(b.low) > 0 ? rational(0) : Enclosure{Enclosure::kUndefined};
    if (sign_of(a.high) < 0) {
      Ball exponent;
      arb_union(exponent, b.low, b.high, precision_);
      return {arb_contains_int(exponent) == 0 ? Enclosure::kUndefined : Enclosure::kUnknown};
    }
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

  // MPFR says when a result is exact, and where the poles are.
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
    return rational(value, mpfr_signbit(result));
  }

  [[nodiscard]] Enclosure apply(std::string_view name, const Enclosure& a) const {
    return a.state == Enclosure::kReal ? apply(*find_primitive(name), a) : a;
  }

  [[nodiscard]] Enclosure apply(const Primitive& function, const Enclosure& a) const {
    if (arf_cmp_d(a.high.middle(), function.lowest) < 0 || arf_cmp_d(a.low.middle(), function.highest) > 0) {
      return {Enclosure::kUndefined};
    }
    if (a.exact && (precision_ > kFirstPrecision || is_zero(a))) {
      if (auto exact = try_exact(function, *a.exact, a.negative_zero)) return *exact;
    }
    // exp(-x^2) keeps no digit unless all of x^2 before the point is carried too.
    const auto at = [&](const Ball& x) {
      const slong whole_bits = std::clamp<slong>(arf_abs_bound_lt_2exp_si(x.middle()), 0, 512);
      return function.series(variable(x, 1, precision_ + 2 * whole_bits)).coefficient(0);
    };
    if (function.is_periodic() || arb_equal(a.low, a.high) != 0) {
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
