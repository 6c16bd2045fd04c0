#include "formula/intervals.hpp"

#include <algorithm>
#include <cmath>

#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

// Closed forms beyond this many bits are not tracked.
constexpr size_t kExactBits = 1 << 16;

bool is_integer(const Enclosure& a) { return a.exact() != nullptr && a.exact()->get_den() == 1; }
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

Enclosure magnitude(const Enclosure& a) {
  if (sign_of(a.low) >= 0) return a;
  Enclosure mirror = Intervals::negate(a);
  if (sign_of(a.high) <= 0) return mirror;
  return {Enclosure::kReal, Ball(), arf_cmp(a.high.middle(), mirror.high.middle()) > 0 ? a.high : mirror.high};
}

// Wherever a trigonometric function of this exact argument is zero.
Signs signs_at_root(const Primitive& function, const Enclosure& a) {
  if (function.trend == Trend::kCosine || function.trend == Trend::kFalling) return only(false);
  if (a.is_zero()) return a.zero_signs;
  if (!function.in_half_turns) return only(false);
  const bool turned = function.trend == Trend::kTangent && mpz_odd_p(a.closed->factor.get_num_mpz_t());
  return only((a.sign() < 0) != turned);
}

}  // namespace

int Enclosure::sign() const { return is_real() && sign_of(low) == sign_of(high) ? sign_of(low) : 0; }

Ball Enclosure::as_ball(slong precision) const {
  Ball whole;
  is_real() ? arb_union(whole, low, high, precision) : arb_indeterminate(whole);
  return whole;
}

double Enclosure::low_stand_in() const { return sign_of(low) == 0 && zero_signs.minus ? -0.0 : stand_in_of(low); }
double Enclosure::high_stand_in() const { return sign_of(high) == 0 && !zero_signs.plus ? -0.0 : stand_in_of(high); }

Enclosure Intervals::hull(std::initializer_list<Ball> balls) const {
  Enclosure result = {Enclosure::kReal, Ball(__builtin_inf()), Ball(-__builtin_inf())};
  for (const Ball& ball : balls) {
    if (arf_is_nan(ball.middle()) != 0 || mag_is_inf(ball.radius()) != 0) return {};
    const Ball low = ball.lower(precision_);
    const Ball high = ball.upper(precision_);
    if (arf_cmp(low.middle(), result.low.middle()) < 0) result.low = low;
    if (arf_cmp(high.middle(), result.high.middle()) > 0) result.high = high;
  }
  return result;
}

Enclosure Intervals::rational(const mpq_class& value, Signs zero_signs) const {
  Enclosure result = hull({Ball(value, precision_)});
  if (ClosedForm form = {value}; form.bits() <= kExactBits) result.closed = std::move(form);
  result.zero_signs = zero_signs;
  return result;
}

Enclosure Intervals::with_form(Enclosure a, const std::optional<ClosedForm>& form) const {
  if (form && form->is_rational()) return rational(form->factor);
  if (form && a.is_real() && form->bits() <= kExactBits) a.closed = form;
  return a;
}

Enclosure Intervals::pi() const {
  Ball value;
  arb_const_pi(value, precision_);
  return with_form(hull({value}), ClosedForm{1, 1, 1});
}

Enclosure Intervals::e() const {
  Ball value;
  arb_const_e(value, precision_);
  return hull({value});
}

Ball Intervals::compute(Binary operation, const Ball& a, const Ball& b) const {
  Ball result;
  operation(result, a, b, precision_);
  return result;
}

// For an operation that is monotonic in each operand.
Enclosure Intervals::corners(Binary operation, const Enclosure& a, const Enclosure& b) const {
  return hull({compute(operation, a.low, b.low), compute(operation, a.low, b.high), compute(operation, a.high, b.low),
               compute(operation, a.high, b.high)});
}

Enclosure Intervals::negate(const Enclosure& a) {
  Enclosure result = {Enclosure::kReal, a.high, a.low, a.closed, {a.zero_signs.minus, a.zero_signs.plus}};
  arb_neg(result.low, result.low);
  arb_neg(result.high, result.high);
  if (result.closed) result.closed->factor = -result.closed->factor;
  return result;
}

// Only -0 + -0 is -0.
Enclosure Intervals::add(const Enclosure& a, const Enclosure& b) const {
  const Signs zeros = {!a.is_zero() || !b.is_zero() || a.zero_signs.plus || b.zero_signs.plus,
                       may_be_zero(a) && may_be_zero(b) && a.zero_signs.minus && b.zero_signs.minus};
  if (a.exact() != nullptr && b.exact() != nullptr) return rational(*a.exact() + *b.exact(), zeros);
  const Enclosure sum = hull({compute(arb_add, a.low, b.low), compute(arb_add, a.high, b.high)});
  return with_zeros(a.closed && b.closed ? with_form(sum, closed_sum(*a.closed, *b.closed)) : sum, zeros);
}

Enclosure Intervals::multiply(const Enclosure& a, const Enclosure& b) const {
  const Signs zeros = signs_of_product(a, b);
  if (a.is_zero() || b.is_zero()) return rational(0, zeros);
  if (a.exact() != nullptr && b.exact() != nullptr) return rational(*a.exact() * *b.exact(), zeros);
  const Enclosure product = corners(arb_mul, a, b);
  return with_zeros(a.closed && b.closed ? with_form(product, closed_product(*a.closed, *b.closed)) : product, zeros);
}

Enclosure Intervals::divide(const Enclosure& a, const Enclosure& b) const {
  if (may_be_zero(b)) return {b.is_zero() ? Enclosure::kUndefined : Enclosure::kUnknown};
  if (a.is_zero()) return multiply(a, b);
  const Signs zeros = signs_of_product(a, b);
  if (a.exact() != nullptr && b.exact() != nullptr) return rational(*a.exact() / *b.exact(), zeros);
  const Enclosure quotient = corners(arb_div, a, b);
  if (!a.closed || !b.closed) return with_zeros(quotient, zeros);
  return with_zeros(with_form(quotient, closed_product(*a.closed, closed_reciprocal(*b.closed))), zeros);
}

Enclosure Intervals::maximum(const Enclosure& a, const Enclosure& b) const {
  const Enclosure excess = add(a, negate(b));
  if (excess.sign() != 0) return excess.sign() > 0 ? a : b;
  const auto larger = [](const Ball& u, const Ball& v) { return arf_cmp(u.middle(), v.middle()) > 0 ? u : v; };
  const auto is_plus_zero = [](const Enclosure& u) { return u.is_zero() && !u.zero_signs.minus; };
  const auto may_be = [&](bool Signs::*sign) {
    return (may_be_zero(a) && a.zero_signs.*sign) || (may_be_zero(b) && b.zero_signs.*sign);
  };
  Enclosure result = {Enclosure::kReal, larger(a.low, b.low), larger(a.high, b.high)};
  if (excess.is_real() && sign_of(excess.low) >= 0) result = a;
  if (excess.is_real() && sign_of(excess.high) <= 0) result = b;
  return with_zeros(result, {may_be(&Signs::plus), may_be(&Signs::minus) && !is_plus_zero(a) && !is_plus_zero(b)});
}

// For n > 0, which may be wider than the precision. So its parity is taken from the integer, not from its ball.
Ball Intervals::power_of_end(const Ball& end, const mpz_class& n) const {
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

Enclosure Intervals::integer_power(const Enclosure& a, const mpz_class& n) const {
  if (n < 0) {
    const Enclosure positive = integer_power(a, -n);
    return positive.state == Enclosure::kReal ? divide(rational(1), positive) : positive;
  }
  if (n == 0) return rational(1);
  const bool odd = mpz_odd_p(n.get_mpz_t());
  const Signs zeros = odd ? signs_of(a) : only(false);
  if (is_integer(a) && abs(*a.exact()) <= 1) return rational(odd ? *a.exact() : abs(*a.exact()), zeros);
  if (a.exact() != nullptr && n * a.closed->bits() <= kExactBits) {
    mpq_class result;
    mpz_pow_ui(result.get_num_mpz_t(), a.exact()->get_num_mpz_t(), n.get_ui());
    mpz_pow_ui(result.get_den_mpz_t(), a.exact()->get_den_mpz_t(), n.get_ui());
    return rational(result);
  }
  std::optional<ClosedForm> form = n <= 64 ? a.closed : std::nullopt;
  for (int i = 1; form && i < n; ++i) form = closed_product(*form, *a.closed);
  const Enclosure base = odd ? a : magnitude(a);
  return with_zeros(with_form(hull({power_of_end(base.low, n), power_of_end(base.high, n)}), form), zeros);
}

bool Intervals::may_be_integer(const Enclosure& a) const {
  return !a.closed && arb_contains_int(a.as_ball(precision_)) != 0;
}

Enclosure Intervals::power(const Enclosure& a, const Enclosure& b) const {
  if (is_integer(b)) return integer_power(a, b.exact()->get_num());
  if (a.is_zero() && !may_be_zero(b)) {
    if (sign_of(b.low) < 0) return {Enclosure::kUndefined};
    return rational(0, {true, a.zero_signs.minus && may_be_integer(b)});
  }
  if (sign_of(a.high) < 0) return {may_be_integer(b) ? Enclosure::kUnknown : Enclosure::kUndefined};
  if (sign_of(a.low) == 0 && b.sign() > 0 && sign_of(a.high) > 0) {
    const Enclosure top = power(hull({a.high}), b);
    return top.is_real() ? with_zeros(hull({Ball(), top.high}), {true, a.zero_signs.minus && may_be_integer(b)}) : top;
  }
  if (sign_of(a.low) <= 0) return {};
  if (a.exact() != nullptr && b.exact() != nullptr && b.exact()->get_den() <= kExactBits) {
    mpq_class root;
    const unsigned long order = b.exact()->get_den().get_ui();
    if (mpz_root(root.get_num_mpz_t(), a.exact()->get_num_mpz_t(), order) != 0 &&
        mpz_root(root.get_den_mpz_t(), a.exact()->get_den_mpz_t(), order) != 0) {
      return integer_power(rational(root), b.exact()->get_num());
    }
  }
  if (a.closed && b.exact() != nullptr && b.exact()->get_den() == 2) {
    const Enclosure root = apply("sqrt", a);
    if (root.closed) return integer_power(root, b.exact()->get_num());
  }
  const Enclosure logarithm = apply("log", a);
  return logarithm.is_real() ? apply("exp", multiply(b, logarithm)) : logarithm;
}

// MPFR says when a result is exact, and where the poles are.
std::optional<Enclosure> Intervals::try_exact(const Primitive& function, const mpq_class& x, bool negative_zero) const {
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

Enclosure Intervals::apply(std::string_view name, const Enclosure& a) const {
  return a.state == Enclosure::kReal ? apply(*find_primitive(name), a) : a;
}

// Every jump is at an integer, so any other rational may be moved to the middle between two.
Enclosure Intervals::step(const Primitive& function, const Enclosure& a) const {
  const Signs signs = signs_of(a);
  if (std::string_view(function.name) == "+-1")
    return signs.plus && signs.minus ? hull({Ball(-1.0), Ball(1.0)}) : rational(signs.plus ? 1 : -1);
  Enclosure x = a;
  if (a.exact() != nullptr) {
    mpz_class below;
    mpz_fdiv_q(below.get_mpz_t(), a.exact()->get_num_mpz_t(), a.exact()->get_den_mpz_t());
    x.low = x.high = Ball(below + mpq_class(is_integer(a) ? 0 : 1) / 2, precision_);
  }
  Enclosure result = approximately(function, x);
  const bool is_one_value = result.is_real() && arb_equal(result.low, result.high) != 0;
  if (is_one_value && arf_cmpabs_2exp_si(result.low.middle(), kExactBits) < 0) result = rational(result.low.rational());
  return with_zeros(result, function.jumps == Jumps::kAtIntegers ? signs : only(false));
}

Enclosure Intervals::apply(const Primitive& function, const Enclosure& a) const {
  if (function.jumps != Jumps::kNowhere) return step(function, a);
  if (std::string_view(function.name) == "abs") return with_zeros(magnitude(a), only(false));
  if (arf_cmp_d(a.high.middle(), function.lowest) < 0 || arf_cmp_d(a.low.middle(), function.highest) > 0) {
    return {Enclosure::kUndefined};
  }
  Enclosure value = approximately(function, a);
  if (a.closed) {
    const ClosedValue closed = closed_trigonometric(function, *a.closed);
    if (closed.is_pole) return {Enclosure::kUndefined};
    if (closed.value) return with_zeros(with_form(value, closed.value), signs_at_root(function, a));
    if (std::string_view(function.name) == "sqrt" && a.sign() > 0) return with_form(value, closed_root(*a.closed));
  }
  const bool is_open = precision_ > kFirstPrecision || a.is_zero() || !value.is_real() || may_be_zero(value);
  if (a.exact() != nullptr && is_open) {
    if (auto exact = try_exact(function, *a.exact(), a.is_zero() && a.zero_signs.minus)) {
      exact->zero_signs.plus = exact->zero_signs.plus || (a.is_zero() && a.zero_signs.plus);
      return *exact;
    }
  }
  // But for the periodic ones, a function is -0 only at -0.
  return with_zeros(value, {true, function.is_periodic() ||
                                      (function.trend != Trend::kEven && may_be_zero(a) && a.zero_signs.minus)});
}

Enclosure Intervals::approximately(const Primitive& function, const Enclosure& a) const {
  const auto at = [&](const Ball& x) {
    // exp(-x^2) keeps no digit unless all of x^2 before the point is carried too.
    const slong whole_bits = std::clamp<slong>(arf_abs_bound_lt_2exp_si(x.middle()), 0, 512);
    return function.series(variable(x, 1, precision_ + 2 * whole_bits)).coefficient(0);
  };
  // Beyond this, exponents grow too long.
  constexpr double kFar = 0x1p1000;
  if (std::string_view(function.name) == "exp" && std::max(a.low.bound(), a.high.bound()) >= kFar) {
    const double low = a.low.nearest();
    const double high = a.high.nearest();
    return hull({low < -kFar ? Ball() : at(low > kFar ? Ball(kFar) : a.low),
                 high > kFar ? Ball(__builtin_inf()) : at(high < -kFar ? Ball(-kFar) : a.high)});
  }
  if (arb_is_finite(a.low) == 0 || arb_is_finite(a.high) == 0) return {};
  const bool may_turn =
      function.has_many_turns() && (a.sign() == 0 || function.may_turn_between(a.low.nearest(), a.high.nearest()));
  if (may_turn || arb_equal(a.low, a.high) != 0) return hull({at(a.as_ball(precision_))});
  const Enclosure x = function.trend == Trend::kEven ? magnitude(a) : a;
  return hull({at(x.low), at(x.high)});
}

}  // namespace halfulp::gen
