// One more lane type for the kernels. Along a stretch of a line through the arguments, it carries what a value would be
// in exact arithmetic, as a Taylor model, and a bound on how far rounding in any mode has taken it from that.
//
// It has every word of the lane vocabulary that is arithmetic, and a rule for each step of the reductions,
// which proof/narrow_reductions.hpp checks. A kernel that uses any other word does not compile on it.
#pragma once

#include <vector>

#include "arithmetic/narrow/reduction.hpp"
#include "formats/format.hpp"
#include "formula/ball.hpp"
#include "proof/narrow_reductions.hpp"

namespace halfulp::gen::model {

// A function of s in [-1, 1]: its series at 0, and its series at every point, whose last term is the remainder.
struct Taylor {
  Series centre;
  Series whole;

  template <class Operation, class... Models>
  static Taylor of(Operation operation, const Models&... operands) {
    return {operation(operands.centre...), operation(operands.whole...)};
  }
  // At least its distance from the constant term and the terms before `first`.
  [[nodiscard]] double variation(slong first = 1) const;
  [[nodiscard]] double remainder() const;
  // Bounds on its magnitude.
  [[nodiscard]] double largest() const;
  [[nodiscard]] double smallest() const;
  // As `largest`, but tight where the terms cancel.
  [[nodiscard]] double largest_closely() const;
};

class Lane {
 public:
  Lane() : Lane(0.0) {}
  // NOLINTNEXTLINE(google-explicit-constructor): a constant stands beside lanes.
  Lane(double constant);
  Lane(Taylor ideal, double error, int degree) : ideal(std::move(ideal)), error(error), degree(degree) {}

  // Runs over the stretch.
  static Lane variable(Interval stretch, int degree);
  // Where the computed value lies.
  [[nodiscard]] Interval range() const;

  Taylor ideal;
  double error = 0;
  // Scaling the arguments by s scales the value and its error by s^degree. Terms of a sum, and the sides of a
  // comparison, must agree in it. That is what lets a line stand for the plane.
  int degree = 0;
  // Its value, if that is the same double for all arguments.
  std::optional<double> constant;
};
// For an argument that only an inner kernel may use.
inline constexpr int kOpaqueDegree = 100;

// The kernel does something that the model cannot bound. The message says what.
struct Unbounded {
  const char* cause;
};

// A stretch, with the outcomes of the comparisons and indexings that a kernel makes on it, in their order.
struct Path {
  Interval stretch;
  std::vector<int64_t> outcomes = {};
};
// Thrown where the next outcome is open: each that is possible, on the part of the stretch where it is.
struct Fork {
  std::vector<Path> paths;
};
// While it lives, this thread's lanes follow the path, and an inner kernel gives `inner_result`.
class Following {
 public:
  Following(Path& path, const Lane* inner_result);
  ~Following();
  Following(const Following&) = delete;
  Following& operator=(const Following&) = delete;
};

// Until the path has been followed, mul_add and mul_cancel are those of a target without fused operations.
void stop_fusing();

Lane operator-(const Lane& x);
Lane operator+(const Lane& a, const Lane& b);
Lane operator-(const Lane& a, const Lane& b);
Lane operator*(const Lane& a, const Lane& b);
Lane operator/(const Lane& a, const Lane& b);
Lane fused(const Lane& a, const Lane& b, const Lane& c);
Lane cancelling(const Lane& a, const Lane& b, const Lane& c);
Lane square_root(const Lane& x);
Lane magnitude(const Lane& x);
Lane with_sign_of(const Lane& x, const Lane& sign);
Lane blend_less(const Lane& a, const Lane& b, const Lane& yes, const Lane& no);
inline Lane smaller(const Lane& a, const Lane& b) { return blend_less(a, b, a, b); }
inline Lane larger(const Lane& a, const Lane& b) { return blend_less(b, a, a, b); }
inline Lane limited_to(Lane x, double size) {  // NOLINT(performance-unnecessary-value-param)
  return larger(smaller(x, size), -size);
}
Lane scale_by(const Lane& x, uint64_t power);
// Its counts and indices are plain integers, but it has no bits: this is never defined.
uint64_t as_bits(const Lane& x);

detail::Multiple<Lane> multiple_near(const Lane& x, int fraction_bits);
template <int Fraction, detail::Tuning = detail::Tuning::kLatency>
detail::Multiple<Lane> nearest_multiple(Lane x, double scale) {  // NOLINT(performance-unnecessary-value-param)
  static_assert(Fraction <= kMostFractionBits);
  return multiple_near(x * scale, Fraction);
}

detail::Binade<Lane> binade_of(Lane x, double start);
uint64_t part_among(const detail::Binade<Lane>& octave, int part_bits);
template <int PartBits>
uint64_t part_of(const detail::Binade<Lane>& octave) {
  static_assert(PartBits <= kMostFractionBits);
  return part_among(octave, PartBits);
}

Lane inner_result_at(const Lane& x);
template <class Outer>
Lane approximate_inner(Lane x, detail::Named<Outer> /*fit*/) {  // NOLINT(performance-unnecessary-value-param)
  return inner_result_at(x);
}

}  // namespace halfulp::gen::model
