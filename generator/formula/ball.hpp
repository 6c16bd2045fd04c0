// Owners for Arb's and MPFR's values.
#pragma once

#include <cstdint>
#include <cstdio>
#include <optional>
#include <string>
// MPFR looks at what was included before it.
#include <mpfr.h>

#include <gmpxx.h>

#include <flint/arith.h>
#include <flint/fmpq.h>

#if __has_include(<flint/arb.h>)
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#include <flint/arb_poly.h>
#else
#include <arb.h>
#include <arb_hypgeom.h>
#include <arb_poly.h>
#endif

namespace halfulp::gen {

// NOLINTBEGIN(google-explicit-constructor): the conversions let these stand where the C libraries want a pointer.
class Ball {
 public:
  Ball() { arb_init(value_); }
  explicit Ball(double exact) : Ball() { arb_set_d(value_, exact); }
  explicit Ball(arf_srcptr exact) : Ball() { arb_set_arf(value_, exact); }
  Ball(const mpq_class& value, slong precision);
  Ball(const Ball& other) : Ball() { arb_set(value_, other.value_); }
  Ball(Ball&& other) noexcept : Ball() { arb_swap(value_, other.value_); }
  Ball& operator=(Ball other) {
    arb_swap(value_, other.value_);
    return *this;
  }
  ~Ball() { arb_clear(value_); }

  operator arb_ptr() { return value_; }
  operator arb_srcptr() const { return value_; }
  [[nodiscard]] arf_srcptr middle() const { return arb_midref(value_); }
  [[nodiscard]] mag_srcptr radius() const { return arb_radref(value_); }
  // The middle, which must be finite.
  [[nodiscard]] mpq_class rational() const;
  // An estimate, which may underflow or overflow.
  [[nodiscard]] double nearest() const { return arf_get_d(middle(), ARF_RND_NEAR); }
  // Exact balls at or beyond the two ends.
  [[nodiscard]] Ball lower(slong precision) const;
  [[nodiscard]] Ball upper(slong precision) const;
  // The value, if it is exactly a double.
  [[nodiscard]] std::optional<double> as_double() const;
  // At least the magnitude of every point, and 0 only for an exact zero.
  [[nodiscard]] double bound() const;
  // For people to read.
  [[nodiscard]] std::string decimal(int digits) const;

 private:
  arb_t value_;
};

class Real {
 public:
  explicit Real(mpfr_prec_t precision) { mpfr_init2(value_, precision); }
  Real(const Real&) = delete;
  Real& operator=(const Real&) = delete;
  ~Real() { mpfr_clear(value_); }

  operator mpfr_ptr() { return value_; }
  mpfr_ptr operator->() { return value_; }

 private:
  mpfr_t value_;
};

// A power series in one variable, cut off after `terms` terms.
class Series {
 public:
  Series(slong terms, slong precision) : terms(terms), precision(precision) { arb_poly_init(value_); }
  Series(const Series& other) : Series(other.terms, other.precision) { arb_poly_set(value_, other.value_); }
  Series& operator=(Series other) {
    arb_poly_swap(value_, other.value_);
    return *this;
  }
  ~Series() { arb_poly_clear(value_); }

  operator arb_poly_struct*() { return value_; }
  operator const arb_poly_struct*() const { return value_; }
  [[nodiscard]] Ball coefficient(slong power) const;
  // Another series of this length and precision.
  [[nodiscard]] Series constant(const Ball& value) const;
  [[nodiscard]] Series constant(double value) const { return constant(Ball(value)); }

  const slong terms;
  const slong precision;

 private:
  arb_poly_t value_;
};
// NOLINTEND(google-explicit-constructor)

// t -> at + t
Series variable(const Ball& at, slong terms, slong precision);
Series operator-(const Series& a);
Series operator+(const Series& a, const Series& b);
Series operator-(const Series& a, const Series& b);
Series operator*(const Series& a, const Series& b);
Series operator/(const Series& a, const Series& b);
Series indeterminate_like(const Series& a);

// The stand-in for a 53-bit value that MPFR rounded towards zero: odd if it is inexact, and pulled in to where every
// format has long overflowed or underflowed.
double stand_in_of(mpfr_srcptr truncated, bool inexact);
double stand_in_of(const Ball& exact);

// Returns whether all of x is strictly between two neighbours at the precision of y, which then gets the one nearer to
// 0. An exponent is pulled in to within 2^20.
bool truncates_alike(mpfr_ptr y, arb_srcptr x);

}  // namespace halfulp::gen
