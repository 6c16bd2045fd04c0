// A ball whose midpoint is a double-double, for the fast path of the x87's format. The definitions' formulas run on it,
// to nearest. Its functions take the steps of the balls' (arithmetic/precise), and are good to some 75 bits.
#pragma once

#include "arithmetic/precise/angles.hpp"
#include "arithmetic/precise/exponential.hpp"
#include "evaluate/composed/enclosure.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::paired {

// No value or radius underflows or overflows, if arguments are within 2^kWindow of 1.
inline constexpr int kWindow = 100;
inline constexpr auto kSizes = enclosed::Sizes::kModerate;

struct Paired {
  Enclosure<double> parts;
  bool negative;

  // NOLINTNEXTLINE(google-explicit-constructor): it is an enclosure with the words of a ball.
  HALFULP_INLINE Paired(const Enclosure<double>& x) : parts(x), negative(as_bits(x.hi) >> 63 != 0) {}
  static HALFULP_INLINE Paired of(double x) { return enclosed::exactly(x); }
  static HALFULP_INLINE Paired unknown() { return enclosed::unknown<double>(); }
  // Whether all of it is less than the limit in size, or very nearly.
  [[nodiscard]] HALFULP_INLINE bool is_within(double limit) const {
    return is_less(magnitude(parts.hi) + parts.radius, limit);
  }
};

HALFULP_INLINE Paired operator-(const Paired& x) { return Enclosure<double>{-x.parts.hi, -x.parts.lo, x.parts.radius}; }
HALFULP_INLINE Paired operator+(const Paired& a, const Paired& b) { return enclosed::sum<kSizes>(a.parts, b.parts); }
HALFULP_INLINE Paired operator+(const Paired& a, double b) { return enclosed::sum<kSizes>(a.parts, b); }
HALFULP_INLINE Paired operator-(const Paired& a, const Paired& b) { return a + -b; }
HALFULP_INLINE Paired operator*(const Paired& a, const Paired& b) {
  return enclosed::product<kSizes>(a.parts, b.parts);
}
HALFULP_INLINE Paired operator*(const Paired& a, double b) { return enclosed::product<kSizes>(a.parts, b); }
HALFULP_INLINE Paired operator/(const Paired& a, const Paired& b) {
  return enclosed::quotient<kSizes>(a.parts, b.parts);
}
HALFULP_INLINE Paired sqrt(const Paired& x) { return enclosed::root<kSizes>(x.parts); }
HALFULP_INLINE Paired scale(const Paired& x, int power) {
  const double factor = precise::two_to(power);
  return Enclosure<double>{x.parts.hi * factor, x.parts.lo * factor, x.parts.radius * factor};
}
HALFULP_INLINE Paired widened(const Paired& x, double error) {
  return Enclosure<double>{x.parts.hi, x.parts.lo, x.parts.radius + error};
}
HALFULP_INLINE Paired widened(const Paired& x, const Paired& error) {
  return widened(x, magnitude(error.parts.hi) + magnitude(error.parts.lo) + error.parts.radius);
}
// Without a branch.
HALFULP_INLINE Paired negated_if(bool condition, const Paired& x) {
  return enclosed::negate_where<double>(uint64_t{condition} << 63, x.parts);
}
HALFULP_INLINE Paired size_of(const Paired& x) { return negated_if(x.negative, x); }

// The balls' constants, rounded by the compiler.
template <const precise::Constant& Constant>
inline constexpr Enclosure<double> kPaired = enclosure_of(Constant);
HALFULP_INLINE Paired constant_like(const Paired& /*like*/, const auto& constant) { return enclosure_of(constant); }
HALFULP_INLINE Paired inverse_like(const Paired& /*like*/, int n) { return Paired::of(1) / Paired::of(n); }
HALFULP_INLINE Paired over_pi(const Paired& x) { return x * Paired(kPaired<precise::kInversePi>); }
template <int Count>
struct Table {
  static constexpr int kCount = Count;
  double parts[Count][2] = {};

  constexpr Table(const precise::Constant* constants, int step) {
    for (int i = 0; i < Count; ++i) {
      parts[i][0] = head_of(constants[i * step]);
      parts[i][1] = tail_of(constants[i * step]);
    }
  }
  HALFULP_INLINE Paired operator[](int64_t i) const {
    return Enclosure<double>{parts[i][0], parts[i][1], parts[i][0] * 0x1p-104};
  }
};

// c[0] + c[1] z + ..., for |z| <= 2^-Gain. The terms from `Fine` on are summed in doubles, and the rest of the series
// must be less than twice the table's last term.
template <const auto& C, int Fine, int Gain>
HALFULP_INLINE Paired series(const Paired& z) {
  constexpr int kLast = std::remove_reference_t<decltype(C)>::kCount - 1;
  // Term k of the sum in doubles is rounded up to 2 k + 2 times, and its coefficient once.
  struct Bounds {
    double error = 0;
    double slope = 0;
  };
  constexpr Bounds kBounds = [] {
    Bounds bounds;
    double power = 1;
    for (int k = 0; Fine + k <= kLast; ++k, power *= precise::two_to(-Gain)) {
      const double term = C.parts[Fine + k][0] * power;
      bounds = {bounds.error + term * (Fine + k == kLast ? 2 : (k + 2) * 0x1p-52),
                bounds.slope + k * term * precise::two_to(Gain)};
    }
    return bounds;
  }();
  if (seldom(!z.is_within(precise::two_to(-Gain)))) return Paired::unknown();
  double rough = C.parts[kLast - 1][0];
  HALFULP_UNROLL(16)
  for (int k = kLast - 2; k >= Fine; --k) rough = mul_add(rough, z.parts.hi, C.parts[k][0]);
  const double error = mul_add(magnitude(z.parts.lo) + z.parts.radius, kBounds.slope, kBounds.error);
  Paired sum = C[Fine - 1] + widened(z * rough, error * (magnitude(z.parts.hi) + z.parts.radius));
  HALFULP_UNROLL(4)
  for (int k = Fine - 2; k >= 0; --k) sum = C[k] + z * sum;
  return sum;
}

inline constexpr double kShifter = 0x1.8p52;
// Of a whole number that has had kShifter added.
HALFULP_INLINE int whole_in(double shifted) { return static_cast<int32_t>(as_bits(shifted)); }

inline constexpr Table<64> kPowersOfTwo(precise::kPowersOfTwo, 1);
inline constexpr Table<10> kOfExpm1(precise::kInverseFactorials + 1, 1);
inline constexpr Table<12> kOfLog1p(precise::kInverses, 1);

HALFULP_INLINE Paired power_of_two(int steps) { return scale(kPowersOfTwo[steps & 63], steps >> 6); }
HALFULP_INLINE Paired natural(const Paired& x, Base base) {
  return base == Base::kE ? x : x * Paired(base == Base::kTwo ? kPaired<precise::kLogTwo> : kPaired<precise::kLogTen>);
}
HALFULP_INLINE Paired in_base(const Paired& natural, Base base) {
  return base == Base::kE ? natural
                          : natural * Paired(base == Base::kTwo ? kPaired<precise::kLog2E> : kPaired<precise::kLog10E>);
}

// e^x is power + change.
struct SplitExponential {
  Paired power;
  Paired change;
};
template <int Fine>
HALFULP_INLINE SplitExponential split_exponential(const Paired& x) {
  if (seldom(!x.is_within(300))) return {Paired::unknown(), Paired::unknown()};
  const double shifted = mul_add(x.parts.hi, 64 * kPaired<precise::kLog2E>.hi, kShifter);
  const Paired r = x + scale(kPaired<precise::kLogTwo>, -6) * (kShifter - shifted);
  const Paired power = power_of_two(whole_in(shifted));
  return {power, (power * r) * series<kOfExpm1, Fine, 7>(r)};
}
HALFULP_INLINE Paired exp(const Paired& x, Base base = Base::kE) {
  const auto [power, change] = split_exponential<2>(natural(x, base));
  return power + change;
}
HALFULP_INLINE Paired expm1(const Paired& input, Base base = Base::kE) {
  const Paired x = natural(input, base);
  if (x.is_within(0x1p-8)) return x * series<kOfExpm1, 3, 7>(x);
  const auto [power, change] = split_exponential<3>(x);
  return (power + -1.0) + change;
}

// For the first 8 bits of a fraction, the nearest step.
inline constexpr auto kNearestSteps = [] {
  Several<uint8_t, 256> steps = {};
  for (int row = 0, step = 0; row < 256; ++row) {
    const auto next = [&] { return step == 63 ? 2 : kPowersOfTwo.parts[step + 1][0]; };
    if (step < 64 && kPowersOfTwo.parts[step][0] + next() < 2 + (2 * row + 1) / 256.0) ++step;
    steps.at[row] = static_cast<uint8_t>(step);
  }
  return steps;
}();
HALFULP_INLINE Paired log(const Paired& x, Base base = Base::kE) {
  if (seldom(!is_less(0x1p-400, x.parts.hi))) return Paired::unknown();
  const uint64_t bits = as_bits(x.parts.hi);
  const int steps = (static_cast<int>(bits >> 52) - 1023) * 64 + kNearestSteps.at[bits >> 44 & 0xff];
  const Paired r = x * power_of_two(-steps) + -1.0;
  return in_base(scale(kPaired<precise::kLogTwo>, -6) * steps + r * series<kOfLog1p, 3, 7>(-r), base);
}
HALFULP_INLINE Paired log1p(const Paired& x, Base base = Base::kE) {
  return x.is_within(0x1p-8) ? in_base(x * series<kOfLog1p, 3, 7>(-x), base) : log(x + 1.0, base);
}

inline constexpr Table<65> kSines(precise::kSines, 1);
inline constexpr Table<65> kArcTangents(precise::kArcTangents, 1);
inline constexpr Table<6> kOfSine(precise::kInverseFactorials + 1, 2);
inline constexpr Table<7> kOfCosine(precise::kInverseFactorials, 2);
inline constexpr Table<7> kOfArcTangent(precise::kInverses, 2);

HALFULP_INLINE Paired sine_at(int steps) {
  const int from_top = (steps & 127) - 64;
  return negated_if((steps & 128) != 0, kSines[64 - (from_top < 0 ? -from_top : from_top)]);
}
struct SineAndCosine {
  Paired sine;
  Paired cosine;
};
HALFULP_INLINE SineAndCosine sincos(const Paired& x, Angle unit) {
  if (seldom(!x.is_within(0x1p22))) return {Paired::unknown(), Paired::unknown()};
  const Paired pi = kPaired<precise::kPi>;
  const double shifted =
      mul_add(x.parts.hi, unit == Angle::kRadians ? 128 * kPaired<precise::kInversePi>.hi : 128, kShifter);
  const double back = (kShifter - shifted) / 128;
  const Paired a = unit == Angle::kRadians ? x + pi * back : (x + back) * pi;
  const Paired z = -(a * a);
  const Paired sine = a * series<kOfSine, 2, 12>(z);
  const Paired cosine = series<kOfCosine, 2, 12>(z);
  const Paired step_sine = sine_at(whole_in(shifted));
  const Paired step_cosine = sine_at(whole_in(shifted) + 64);
  return {step_sine * cosine + step_cosine * sine, step_cosine * cosine - step_sine * sine};
}

// It gives up unless both signs are known.
HALFULP_INLINE Paired atan2(const Paired& y, const Paired& x, Angle unit) {
  const auto is_narrow = [](const Paired& side) {
    return is_less(side.parts.radius, magnitude(side.parts.hi) * 0x1p-30);
  };
  if (seldom(!is_narrow(y) || !is_narrow(x))) return Paired::unknown();
  const bool is_steep = magnitude(y.parts.hi) > magnitude(x.parts.hi);
  const auto pick = [&](const Paired& if_steep, const Paired& otherwise) HALFULP_INLINE_LAMBDA {
    return size_of(Paired(enclosed::choose_where<double>(uint64_t{is_steep} << 63, if_steep.parts, otherwise.parts)));
  };
  const Paired rise = pick(x, y);
  const Paired run = pick(y, x);
  const double shifted = mul_add(rise.parts.hi / run.parts.hi, 64, kShifter);
  const double t = (shifted - kShifter) / 64;
  const Paired r = (rise - run * t) / (run + rise * t);
  const Paired within = negated_if(is_steep != x.negative, r * series<kOfArcTangent, 2, 13>(-(r * r)));
  const Paired half_turns =
      negated_if(is_steep != x.negative, kArcTangents[whole_in(shifted)]) + (0.5 * (is_steep ? 1 : 2 * x.negative));
  return negated_if(y.negative, unit == Angle::kRadians ? half_turns * Paired(kPaired<precise::kPi>) + within
                                                        : half_turns + within * Paired(kPaired<precise::kInversePi>));
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::paired
