// The number that expressions and composed functions are decided on. It is a ball that also knows what no width would
// tell:
//
//   - that it is an exact number plus something tiny, as 1 + e^-100000 is;
//   - that it is a fraction with a short denominator, and so cannot be very near a short number without being it;
//   - that it is a multiple of pi;
//   - the sign of a zero, and that it has no value at all.
//
// It has the operations of a ball, so the formulas of the functions' definitions run on it.
#pragma once

#include <initializer_list>

#include "arithmetic/real/scaled.hpp"

namespace halfulp::detail::precise {

// The number is n 2^place / d, for whole n and d with 0 < d <= 2^denominator_bits.
struct Lattice {
  static constexpr int kNone = 1 << 20;
  int place = 0;
  int denominator_bits = kNone;

  [[nodiscard]] HALFULP_ANYWHERE bool holds() const {
    return denominator_bits < kNone && place > -kNone && place < kNone;
  }
};

enum class Sign { kNegative, kZero, kPositive, kUnknown };

// (anchor + rest) pi^pi_power. The anchor is exact. Unless it is 0, the rest is not, and is below 2^-32 of it.
template <int N>
struct Real {
  Ball<N> anchor = {};
  Scaled<N> rest = {};
  // Of anchor + rest.
  Lattice lattice = {};
  int pi_power = 0;
  // Of the midpoint, or of a zero.
  bool negative = false;
  bool undefined = false;

  static HALFULP_ANYWHERE Real of(const Number& x);
  static HALFULP_ANYWHERE Real of(double x) { return of(Number::of(x)); }
  static HALFULP_ANYWHERE Real of(const Scaled<N>& x, Lattice lattice = {});
  static HALFULP_ANYWHERE Real of(const Ball<N>& x) { return of(Scaled<N>{x}); }
  static HALFULP_ANYWHERE Real without_value() { return {{}, {kUnknown<N>}, {}, 0, false, true}; }
  static HALFULP_ANYWHERE Real unknown() { return {{}, {kUnknown<N>}}; }

  // Undefined, or too wide to tell whether it is.
  [[nodiscard]] HALFULP_INLINE bool is_lost() const { return rest.ball.unknown; }
  [[nodiscard]] HALFULP_INLINE bool is_anchored() const { return !vanishes(anchor); }
  // Then it is rest.ball.
  [[nodiscard]] HALFULP_INLINE bool is_exact() const {
    return rest.ball.radius == 0 && !is_anchored() && !rest.has_factor() && pi_power == 0;
  }
};

// The place of the lowest set bit of an exact x that is not 0.
template <int N>
HALFULP_INLINE int lowest_place(const Ball<N>& x) {
  int i = 0;
  while (x.limbs[i] == 0) ++i;
  return x.exponent - 64 * (N - i) + builtin::trailing_zeros(x.limbs[i]);
}

// If x + anchor is on the lattice, and x holds a short number that is nearer than any other point of it, x is that.
template <int N>
HALFULP_ANYWHERE Ball<N> snapped(const Ball<N>& x, const Ball<N>& anchor, Lattice lattice) {
  if (x.radius == 0 || x.unknown || !lattice.holds() || lattice.denominator_bits > 64 * N) return x;
  const Ball<N> candidate = is_narrow(x) ? shortened(x) : Ball<N>{};
  int place = lattice.place;
  for (const Ball<N>* exact : {&candidate, &anchor}) {
    if (!vanishes(*exact) && lowest_place(*exact) < place) place = lowest_place(*exact);
  }
  return (x - candidate).exponent + 1 < place - lattice.denominator_bits ? candidate : x;
}

template <int N>
HALFULP_ANYWHERE Real<N> Real<N>::of(const Number& x) {
  if (x.kind > Number::kFinite) return without_value();
  Real result = of(Ball<N>::of(x));
  result.negative = x.negative;
  return result;
}
template <int N>
HALFULP_ANYWHERE Real<N> Real<N>::of(const Scaled<N>& x, Lattice lattice) {
  if (x.has_factor()) return {{}, x, {}, 0, x.ball.negative};
  const Ball<N> ball = snapped(x.ball, {}, lattice);
  if (ball.radius == 0) lattice = {vanishes(ball) ? 0 : lowest_place(ball), 0};
  return {{}, {ball}, lattice, 0, ball.negative};
}

// exact + small
template <int N>
HALFULP_ANYWHERE Real<N> anchored(const Ball<N>& exact, Scaled<N> small, Lattice lattice = {}) {
  if (vanishes(exact)) return Real<N>::of(small, lattice);
  if (!small.has_factor()) small.ball = snapped(small.ball, exact, lattice);
  const Ball<N> size = as_ball(small);
  const bool is_tiny = !vanishes(size) && !size.unknown && size.exponent < exact.exponent - 34;
  if (!is_tiny) return Real<N>::of(Scaled<N>{exact} + small, lattice);
  return {exact, small, lattice, 0, exact.negative};
}

// These three leave out the power of pi. The first two add up to the third.
template <int N>
HALFULP_INLINE bool is_one_exact_ball(const Real<N>& x) {
  return x.rest.ball.radius == 0 && !x.is_anchored() && !x.rest.has_factor();
}
template <int N>
HALFULP_INLINE const Ball<N>& exact_part(const Real<N>& x) {
  return is_one_exact_ball(x) ? x.rest.ball : x.anchor;
}
template <int N>
HALFULP_INLINE Scaled<N> other_part(const Real<N>& x) {
  return is_one_exact_ball(x) ? Scaled<N>{} : x.rest;
}
template <int N>
HALFULP_INLINE Scaled<N> whole(const Real<N>& x) {
  return x.is_anchored() ? Scaled<N>{x.anchor + as_ball(x.rest)} : x.rest;
}

// The same number, with a pi_power of 0.
template <int N>
HALFULP_INLINE Real<N> multiplied_out(const Real<N>& x) {
  if (usually(x.pi_power == 0)) return x;
  const Scaled<N> power = {x.pi_power == 1 ? pi<N>()
                                           : integer_power(pi<N>(), x.pi_power < 0 ? -x.pi_power : x.pi_power)};
  return Real<N>::of(x.pi_power < 0 ? whole(x) / power : whole(x) * power);
}
template <int N>
HALFULP_INLINE Ball<N> as_ball(const Real<N>& x) {
  return as_ball(x.pi_power == 0 ? whole(x) : multiplied_out(x).rest);
}
template <int N>
HALFULP_ANYWHERE Real<N> times_pi(Real<N> x, int power = 1) {
  constexpr int kMostPower = 64;
  if (vanishes(x.rest.ball) || x.is_lost()) return x;
  x.pi_power += power;
  return x.pi_power < -kMostPower || x.pi_power > kMostPower ? multiplied_out(x) : x;
}

template <int N>
HALFULP_INLINE Sign sign_of(const Real<N>& x) {
  if (vanishes(x.rest.ball)) return Sign::kZero;
  if (!x.is_anchored() && !is_narrow(x.rest.ball)) return Sign::kUnknown;
  return x.negative ? Sign::kNegative : Sign::kPositive;
}
template <int N>
HALFULP_INLINE bool is_zero(const Real<N>& x) {
  return vanishes(x.rest.ball);
}
template <int N>
HALFULP_ANYWHERE Real<N> signed_zero(bool negative) {
  return {{}, {}, {0, 0}, 0, negative};
}
// The result of an operation of which an operand is lost.
template <int N>
HALFULP_ANYWHERE Real<N> lost(const Real<N>& a, const Real<N>& b) {
  return a.undefined || b.undefined ? Real<N>::without_value() : Real<N>::unknown();
}

template <int N>
HALFULP_ANYWHERE Real<N> operator-(Real<N> x) {
  x.anchor = -x.anchor;
  x.rest = -x.rest;
  x.negative = !x.negative;
  return x;
}

template <int N, int Depth = 1>
HALFULP_ANYWHERE Real<N> operator+(const Real<N>& a, const Real<N>& b) {
  if (a.is_lost() || b.is_lost()) return lost(a, b);
  if (is_zero(a) || is_zero(b)) return !is_zero(a) ? a : (!is_zero(b) ? b : signed_zero<N>(a.negative && b.negative));
  if constexpr (Depth > 0) {
    if (a.pi_power != b.pi_power) return operator+<N, kDeeper<Depth>>(multiplied_out(a), multiplied_out(b));
  }
  Lattice lattice;
  if (a.lattice.holds() && b.lattice.holds()) {
    lattice = {a.lattice.place < b.lattice.place ? a.lattice.place : b.lattice.place,
               a.lattice.denominator_bits + b.lattice.denominator_bits};
  }
  const Ball<N>& first = exact_part(a);
  const Ball<N>& second = exact_part(b);
  const Ball<N> exact = first + second;
  const Scaled<N> others = other_part(a) + other_part(b);
  if (exact.radius == 0) return times_pi(anchored(exact, others, lattice), a.pi_power);
  const bool first_leads = first.exponent >= second.exponent;
  return times_pi(anchored(first_leads ? first : second, Scaled<N>{first_leads ? second : first} + others, lattice),
                  a.pi_power);
}
template <int N>
HALFULP_ANYWHERE Real<N> operator-(const Real<N>& a, const Real<N>& b) {
  return a + -b;
}

// A product or a quotient that is 0 has the sign that IEEE 754 gives it.
template <int N>
HALFULP_ANYWHERE Real<N> zero_between(const Real<N>& a, const Real<N>& b) {
  if (sign_of(a) == Sign::kUnknown || sign_of(b) == Sign::kUnknown) return Real<N>::unknown();
  return signed_zero<N>(a.negative != b.negative);
}

// (A + a) (B + b) = A B + (A b + a (B + b))
template <int N>
HALFULP_ANYWHERE Real<N> operator*(const Real<N>& a, const Real<N>& b) {
  if (a.is_lost() || b.is_lost()) return lost(a, b);
  if (is_zero(a) || is_zero(b)) return zero_between(a, b);
  Lattice lattice;
  if (a.lattice.holds() && b.lattice.holds())
    lattice = {a.lattice.place + b.lattice.place, a.lattice.denominator_bits + b.lattice.denominator_bits};
  const int pi_power = a.pi_power + b.pi_power;
  if (a.is_anchored() || b.is_anchored()) {
    const Scaled<N> lead = Scaled<N>{exact_part(a)} * Scaled<N>{exact_part(b)};
    if (!vanishes(lead.ball) && lead.ball.radius == 0 && !lead.has_factor()) {
      const Scaled<N> cross = Scaled<N>{exact_part(a)} * other_part(b) + other_part(a) * whole(b);
      return times_pi(anchored(lead.ball, cross, lattice), pi_power);
    }
  }
  return times_pi(Real<N>::of(whole(a) * whole(b), lattice), pi_power);
}

// If A = Q B, then (A + a) / (B + b) = Q + (a - Q b) / (B + b).
template <int N>
HALFULP_ANYWHERE Real<N> operator/(const Real<N>& a, const Real<N>& b) {
  if (is_zero(b)) return Real<N>::without_value();
  if (a.is_lost() || b.is_lost()) return lost(a, b);
  if (is_zero(a)) return zero_between(a, b);
  const Scaled<N> divisor = whole(b);
  Lattice lattice;
  if (a.lattice.holds() && b.lattice.holds()) {
    // The numerator of b joins the denominator.
    const int numerator_bits = divisor.ball.exponent + 1 - b.lattice.place + b.lattice.denominator_bits;
    lattice = {a.lattice.place - b.lattice.place, a.lattice.denominator_bits + numerator_bits};
  }
  const int pi_power = a.pi_power - b.pi_power;
  if ((a.is_anchored() || b.is_anchored()) && !vanishes(exact_part(a)) && !vanishes(exact_part(b))) {
    const Scaled<N> lead = with_factor(shortened(exact_part(a) / exact_part(b)), {});
    if (!lead.has_factor() && vanishes(lead.ball * exact_part(b) - exact_part(a)))
      return times_pi(anchored(lead.ball, (other_part(a) + -(lead * other_part(b))) / divisor, lattice), pi_power);
  }
  return times_pi(Real<N>::of(whole(a) / divisor, lattice), pi_power);
}

template <int N>
HALFULP_ANYWHERE Real<N> operator+(const Real<N>& a, double b) {
  return a + Real<N>::of(b);
}
template <int N>
HALFULP_ANYWHERE Real<N> scale(const Real<N>& x, int power) {
  return x * Real<N>::of(two_to(power));
}
template <int N>
HALFULP_ANYWHERE Real<N> shortened(const Real<N>& x) {
  const Ball<N> ball = as_ball(x);
  return ball.unknown || x.rest.has_factor() ? x : Real<N>::of(shortened(ball));
}

// If A = S^2, then sqrt(A + a) = S + a / (S + sqrt(A + a)).
template <int N>
HALFULP_ANYWHERE Real<N> sqrt(const Real<N>& input) {
  const Real<N> x = multiplied_out(input);
  if (x.is_lost() || is_zero(x)) return x;
  if (sign_of(x) == Sign::kNegative) return Real<N>::without_value();
  const Scaled<N> all = whole(x);
  const Ball<N> root = sqrt(all.ball);
  if (!vanishes(exact_part(x))) {
    const Ball<N> lead = shortened(x.is_anchored() ? sqrt(x.anchor) : root);
    if (vanishes(lead * lead - exact_part(x)))
      return x.is_anchored() ? anchored(lead, x.rest / Scaled<N>{lead + root}) : Real<N>::of(lead);
  }
  return Real<N>::of(with_factor(root, all.has_factor() ? scale(all.log_factor, -1) : Ball<N>{}));
}

}  // namespace halfulp::detail::precise
