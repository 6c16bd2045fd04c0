#include "reference/hard_pairs.hpp"

#include <gmpxx.h>

#include <cmath>
#include <numeric>

#include "check/pairs.hpp"
#include "formats/format.hpp"

namespace halfulp::gen {
namespace {

// No 32-bit format has a value or a boundary beyond these powers of two.
constexpr int kLeastExponent = -151;
constexpr int kGreatestExponent = 128;

class PairList {
 public:
  explicit PairList(const Format& format) : format_(format) {}

  // Unless one of them is no value of the format.
  bool add(double a, double b) {
    const InputPair pair = {format_.round(a, check::kNearest), format_.round(b, check::kNearest)};
    if (format_.value(pair.a) != a || format_.value(pair.b) != b) return false;
    pairs.push_back(pair);
    return true;
  }
  void add_with_neighbours(double a, double b) {
    if (!add(a, b)) return;
    const InputPair pair = pairs.back();
    pairs.insert(pairs.end(), {{pair.a + 1, pair.b}, {pair.a, pair.b - 1}});
  }

  std::vector<InputPair> pairs;

 private:
  const Format& format_;
};

// The most significant bits that a boundary has. A value has one less.
int boundary_bits(const Format& format) { return 53 - format.spare_bits; }

// A seeded number below `limit`.
uint64_t drawn(uint64_t& state, uint64_t limit) { return check::scrambled(++state) % limit; }
double drawn_sign(uint64_t& state) { return drawn(state, 2) == 0 ? 1 : -1; }

// The last three convergents of a positive ratio that have so many bits, each as a pair of that ratio.
void add_convergents(mpfr_ptr ratio, int bits, double y_sign, double x_sign, PairList& list) {
  const auto exponent = static_cast<int>(mpfr_get_exp(ratio));
  mpfr_mul_2si(ratio, ratio, -exponent, MPFR_RNDN);
  mpq_class rest;
  mpfr_get_q(rest.get_mpq_t(), ratio);
  std::vector<std::pair<double, double>> fractions = {{0, 1}, {1, 0}};
  while (true) {
    const mpz_class whole = rest.get_num() / rest.get_den();
    const auto [p, q] = fractions.back();
    const auto [earlier_p, earlier_q] = fractions[fractions.size() - 2];
    if (whole.get_d() * q + earlier_q >= std::ldexp(1, bits)) break;
    fractions.emplace_back(whole.get_d() * p + earlier_p, whole.get_d() * q + earlier_q);
    if (rest == whole) break;
    rest = 1 / (rest - whole);
  }
  // Both are brought near 1, where a posit has most bits.
  for (int added = 0; added < 3 && fractions.back().second > 1; fractions.pop_back()) {
    const auto [p, q] = fractions.back();
    const int shift = -std::ilogb(q) - exponent / 2;
    added += list.add(y_sign * std::ldexp(p, exponent + shift), x_sign * std::ldexp(q, shift)) ? 1 : 0;
  }
}

}  // namespace

// For an odd k, (k 2^e)^(2^roots) to the power n / 2^roots is (k 2^e)^n. Every exact power of a base that is no power
// of two has this form, with n > 0, and with n odd unless roots = 0.
std::vector<InputPair> exact_powers(const BinaryPrimitive& /*function*/, const Format& format) {
  PairList list(format);
  const double limit = std::ldexp(1, boundary_bits(format));
  const auto add = [&](double a, double b) {
    if (list.add(a, b) && b == std::floor(b)) list.add(-a, b);
  };
  for (int64_t k = 3; static_cast<double>(k * k) < limit; k += 2) {
    const auto odd = static_cast<double>(k);
    double base = odd;
    for (int degree = 1; base < limit; degree *= 2, base *= base) {
      double power = odd;
      for (int n = 1; power < limit; ++n, power *= odd) {
        if (degree == 1 ? n == 1 : n % 2 == 0) continue;
        for (int e = (kLeastExponent - 1) / n; e * n <= kGreatestExponent; ++e) {
          if (std::abs(e * degree) <= -kLeastExponent)
            add(std::ldexp(base, e * degree), static_cast<double>(n) / degree);
        }
      }
    }
  }
  // (2^e)^(j/e) = 2^j
  for (int e = kLeastExponent; e < kGreatestExponent; ++e) {
    for (int j = kLeastExponent; e != 0 && j <= kGreatestExponent; ++j) {
      if (j != 0 && std::has_single_bit(static_cast<unsigned>(std::abs(e) / std::gcd(e, j))))
        add(std::ldexp(1, e), static_cast<double>(j) / e);
    }
  }
  return list.pairs;
}

std::vector<InputPair> slopes_near_boundaries(const BinaryPrimitive& function, const Format& format) {
  constexpr int kBoundaries = 40'000;
  const int bits = boundary_bits(format);
  const bool in_half_turns = function.estimate(1, 1) < 0.5;
  PairList list(format);
  uint64_t state = 0;
  Real slope(160);
  for (int i = 0; i < kBoundaries; ++i) {
    const auto digits = static_cast<double>((uint64_t{1} << (bits - 1)) + drawn(state, uint64_t{1} << (bits - 1)));
    const int exponent = (in_half_turns ? 0 : 2) - static_cast<int>(drawn(state, i % 2 == 0 ? 4 : 40));
    const double angle = std::ldexp(digits, exponent - bits);
    mpfr_set_d(slope, angle, MPFR_RNDN);
    (in_half_turns ? mpfr_tanpi : mpfr_tan)(slope, slope, MPFR_RNDN);
    if (mpfr_regular_p(slope) == 0) continue;
    const double x_sign = mpfr_signbit(slope) ? -1 : 1;
    mpfr_abs(slope, slope, MPFR_RNDN);
    add_convergents(slope, bits - 1, drawn_sign(state), x_sign, list);
  }
  // Exact quotients of every size, down to those that underflow, and diagonals.
  for (int i = 0; i < kBoundaries / 4; ++i) {
    const double x = std::ldexp(static_cast<double>(1 + drawn(state, 255)), static_cast<int>(drawn(state, 100)) - 10);
    const double y = std::ldexp(x * static_cast<double>(1 + drawn(state, i % 2 == 0 ? 4 : 255)),
                                -static_cast<int>(drawn(state, 170)));
    const double y_sign = drawn_sign(state);
    list.add_with_neighbours(y_sign * y, drawn_sign(state) * x);
    list.add(y_sign * x, drawn_sign(state) * (i % 4 == 0 ? x : y));
  }
  return list.pairs;
}

std::vector<InputPair> right_triangles(const BinaryPrimitive& /*function*/, const Format& format) {
  const double limit = std::ldexp(1, boundary_bits(format));
  PairList list(format);
  uint64_t state = 0;
  // With the long side near 1, at any size, and at the smallest.
  const auto add = [&](double a, double b) {
    const int size = std::ilogb(std::max(a, b));
    const int any_size = static_cast<int>(drawn(state, 256)) - 128;
    for (const int shift : {-size, any_size - size, kLeastExponent + 2}) {
      list.add_with_neighbours(std::ldexp(a, shift), drawn_sign(state) * std::ldexp(b, shift));
    }
  };
  // (m^2 - n^2)^2 + (2 m n)^2 = (m^2 + n^2)^2
  const auto largest = static_cast<uint64_t>(std::sqrt(limit));
  for (int i = 0; i < 100'000; ++i) {
    const uint64_t m = 2 + drawn(state, largest >> i % 4);
    const uint64_t n = 1 + drawn(state, m - 1);
    add(static_cast<double>(m * m - n * n), static_cast<double>(2 * m * n));
  }
  // (2n)^2 + (2n^2)^2 = (2n^2 + 1)^2 - 1 and (2n + 1)^2 + (n^2 + n - 1)^2 = (n^2 + n + 1)^2 + 1
  for (uint64_t whole = 1; whole <= largest; ++whole) {
    const auto n = static_cast<double>(whole);
    add(2 * n, 2 * n * n);
    add(n * n + n - 1, 2 * n + 1);
  }
  return list.pairs;
}

std::vector<uint32_t> special_patterns(const Format& format) {
  std::vector<uint32_t> patterns;
  const uint32_t one = format.round(1, check::kNearest);
  const uint32_t infinity = format.round(HUGE_VAL, check::kNearest);
  std::vector<double> sizes = {format.value(1), format.value(3), format.value(one - 1), format.value(one + 1),
                               format.value(infinity - 1)};
  sizes.insert(sizes.end(),
               {0,          0x1p-127, 0x1p-126,   0x1p-64, 0.25,   0.5,    0.7,     1,       1.5,          2,
                3,          4,        10,         127,     128,    149,    150,     151,     0x1p23 - 0.5, 0x1p23 + 1,
                0x1p24 - 1, 0x1p24,   0x1p24 + 2, 0x1p31,  0x1p53, 0x1p64, 0x1p127, HUGE_VAL});
  for (const double size : sizes)
    patterns.insert(patterns.end(), {format.round(size, check::kNearest), format.round(-size, check::kNearest)});
  if (!format.is_posit()) {
    const uint32_t quiet = format.round(std::nan(""), check::kNearest);
    patterns.insert(patterns.end(),
                    {quiet + 5, (quiet + 6) | format.sign_bit(), infinity + 7, (infinity + 8) | format.sign_bit()});
  }
  return patterns;
}

}  // namespace halfulp::gen
