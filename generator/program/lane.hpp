// A lane type that computes nothing: what a kernel does to it becomes the steps of a program.
#pragma once

#include "arithmetic/narrow/reduction.hpp"
#include "program/program.hpp"

namespace halfulp::gen::traced {

// NOLINTBEGIN(google-explicit-constructor): constants stand beside lanes, as they do beside vectors.
struct Lane {
  Lane() = default;  // the input
  Lane(double constant);
  int step = 0;
};
struct Bits {
  Bits() = default;
  Bits(uint64_t constant);
  int step = 0;
};
// NOLINTEND(google-explicit-constructor)

Bits as_bits(Lane x);
Lane as_real(Bits bits);

Lane operator-(Lane x);
Lane operator+(Lane a, Lane b);
Lane operator-(Lane a, Lane b);
Lane operator*(Lane a, Lane b);
Lane operator/(Lane a, Lane b);
Lane fused(Lane a, Lane b, Lane c);
Lane square_root(Lane x);

Bits operator&(Bits a, Bits b);
Bits operator|(Bits a, Bits b);
Bits operator^(Bits a, Bits b);
Bits operator+(Bits a, Bits b);
Bits operator<<(Bits a, int places);
Bits operator>>(Bits a, int places);

// A mask is all ones or all zeros.
Bits less(Lane a, Lane b);
Bits equal(Lane a, Lane b);
Lane select(Bits mask, Lane yes, Lane no);
inline Lane blend_less(Lane a, Lane b, Lane yes, Lane no) { return select(less(a, b), yes, no); }
Lane larger(Lane a, Lane b);
// Within a formula, results do not stop changing where those of binary32 do.
inline Lane raised_to_saturation(Lane x, double /*least*/) { return x; }

inline Lane magnitude(Lane x) { return as_real(as_bits(x) & ~detail::kSignBit); }
Lane with_sign_of(Lane x, Lane sign);
inline Lane exponent_of(Lane positive) {
  return as_real((as_bits(positive) >> 52) | detail::as_bits(0x1p52)) - (0x1p52 + 1023);
}
// The index is below the table's size.
Lane entry_of(std::span<const double> table, Bits index);

// A program runs to nearest only.
detail::Multiple<Lane> nearest_integer(Lane x, double scale, double offset = 0);
template <int Fraction, detail::Tuning = detail::Tuning::kLatency>
detail::Multiple<Lane> nearest_multiple(Lane x, double scale) {
  static_assert(Fraction == 0);
  return nearest_integer(x, scale);
}

Lane polynomial_of(Lane z, std::span<const double> coefficients);
inline Lane polynomial_at(Lane r, Lane /*piece_r*/, detail::Tuning /*tuning*/, int step, const detail::Polynomial& p,
                          const detail::Split& /*split*/) {
  return polynomial_of(step == 2 ? r * r : r, {p.coefficients, static_cast<size_t>(p.terms)});
}

}  // namespace halfulp::gen::traced
