#include "composed/wide_cases.hpp"

#include <cmath>

#include "check/pairs.hpp"
#include "composed/oracle.hpp"

namespace halfulp::gen::composed {
namespace {

class WideBuilder {
 public:
  WideBuilder(const check::Listed& function, const Format& format)
      : signature_(function.signature),
        format_(format),
        oracle_(function, format),
        digits_(format.fraction_bits() + 1) {}

  std::vector<check::Input> build() {
    if (signature_.arguments == 4) {
      add_complex_powers();
    } else if (signature_.is_complex) {
      add_complex_numbers();
    } else if (signature_.is_integer(0)) {
      add_orders();
    } else if (signature_.arguments == 2) {
      add_pairs();
    } else {
      add_single_numbers();
    }
    return cases_;
  }

 private:
  // The patterns of positive numbers, or the sizes of integers.
  using Sizes = std::array<Pattern, 4>;

  // x 2^power, to nearest.
  [[nodiscard]] Pattern of(const mpz_class& x, int power = 0) const {
    Real value(static_cast<mpfr_prec_t>(mpz_sizeinbase(x.get_mpz_t(), 2)) + 1);
    mpfr_set_z_2exp(value, x.get_mpz_t(), power, MPFR_RNDN);
    return nearest_pattern(format_, value);
  }
  [[nodiscard]] Pattern of_text(const char* decimal) const {
    Real value(256);
    mpfr_set_str(value, decimal, 10, MPFR_RNDN);
    return nearest_pattern(format_, value);
  }
  // factor(y) times a number
  [[nodiscard]] Pattern multiple(int (*factor)(mpfr_ptr, mpfr_rnd_t), double times) const {
    Real value(256);
    factor(value, MPFR_RNDN);
    mpfr_mul_d(value, value, times, MPFR_RNDN);
    return nearest_pattern(format_, value);
  }
  [[nodiscard]] Pattern moved(Pattern x, int steps) const { return pattern_at(format_, rank_of(format_, x) + steps); }
  [[nodiscard]] Pattern infinity() const { return nearest_pattern(format_, HUGE_VAL); }
  static mpz_class power(unsigned base, unsigned exponent) {
    mpz_class result;
    mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
    return result;
  }

  // The ends of the range, where squares stop counting, where the widest ball does not reach, beside 1, beside zeros of
  // the sine and the cosine, and where e^x leaves the range though a part of a result may not.
  [[nodiscard]] std::vector<Pattern> sizes() const {
    std::vector<Pattern> all = {0,
                                1,
                                moved(infinity(), -1),
                                moved(of(1), -1),
                                of(1),
                                moved(of(1), 1),
                                of(1, -1),
                                of(2),
                                of(3),
                                of(20),
                                of_text("0.6"),
                                of_text("1e4000"),
                                of_text("1.2345e-4400"),
                                multiple(mpfr_const_pi, 0.5),
                                multiple(mpfr_const_pi, 1),
                                multiple(mpfr_const_log2, 16384.5)};
    for (const int exponent : {-16382, -8200, -2500, -700, -digits_ - 2, -digits_ / 2 - 1, digits_ / 2 + 1, 2500, 8192})
      all.push_back(of(1, exponent));
    return all;
  }
  // With the NaNs, and for the x87 the patterns that it refuses and a subnormal one that has its leading digit.
  [[nodiscard]] std::vector<Pattern> real_sizes() const {
    std::vector<Pattern> all = sizes();
    all.insert(all.end(), {infinity(), moved(infinity(), 5), nearest_pattern(format_, NAN) + 6});
    const Pattern leading = Pattern{1} << 63;
    if (format_.stores_leading_digit()) all.insert(all.end(), {of(3) - leading, infinity() - leading, leading + 1});
    return all;
  }

  void add(const Sizes& sizes, uint64_t signs) {
    check::Input& input = cases_.emplace_back();
    for (size_t k = 0; k < signature_.arguments; ++k) {
      const bool negative = (signs >> k & 1) != 0;
      if (signature_.is_integer(k)) {
        input[k] = static_cast<uint64_t>(negative ? 0 - sizes.at(k) : sizes.at(k));
      } else {
        format_.set_argument(input, k, sizes.at(k) | (negative ? format_.sign() : 0));
      }
    }
  }
  void add_with_signs(const Sizes& sizes) {
    for (uint64_t signs = 0; signs < uint64_t{1} << signature_.arguments; ++signs) add(sizes, signs);
  }
  void add_with_any_signs(const Sizes& sizes) { add(sizes, check::scrambled(cases_.size())); }
  void add_with_neighbours(Pattern x) {
    for (const int steps : {-1, 0, 1}) add_with_signs({moved(x, steps)});
  }

  void add_single_numbers() {
    for (const Pattern x : real_sizes()) add_with_signs({x});
    // The first terms of a series are short here, so that the result hugs a boundary.
    for (int exponent = -digits_ - 8; exponent <= digits_ + 8; ++exponent) {
      add_with_neighbours(of(1, exponent));
      add_with_any_signs({of(3, exponent)});
    }
    for (unsigned n = 1; n <= 52; ++n) {
      for (const Pattern x : {of(n), of(n, -2), of(power(10, n)), of(power(10, n) - 1), of(power(2, 2 * n) - 1),
                              of(power(n, 21), -63), multiple(mpfr_const_pi, n / 2.0), of(n * 316 + 1)})
        add_with_signs({x});
    }
    for (const uint64_t sign : {0, 1}) {
      for (const auto& [low, high] :
           {std::pair(Pattern{1}, of(1, -1)), std::pair(of(3), of(1, 15)), std::pair(of(1, 15), moved(infinity(), -1))})
        add_changes_between({low}, high, 0, sign, /*of_sign=*/false);
    }
    for (int n = 1; n < 24; ++n)
      add_changes_between({of(8 * n + 1, -4)}, of(8 * n + 7, -4), 0, n < 12 ? 0 : 1, /*of_sign=*/true);
    for (int n = 4; n < 8; ++n)
      add_changes_between({of(512 * n + 1, -10)}, of(512 * n + 511, -10), 0, 1, /*of_sign=*/true);
  }

  // By bisection, the numbers on both sides of where the result changes its sign, or else leaves the range, the normal
  // numbers or the subnormal ones.
  void add_changes_between(Sizes sizes, Pattern last, size_t argument, uint64_t signs, bool of_sign) {
    const auto kind_at = [&](Pattern rank) {
      sizes.at(argument) = pattern_at(format_, rank);
      add(sizes, signs);
      const Exact y = oracle_.exact(cases_.back())[0];
      cases_.pop_back();
      if (of_sign) return int{y.negative};
      return int{y.reaches(format_.least_exponent() - digits_ - 1)} + int{y.reaches(format_.least_exponent() - 1)} +
             int{y.reaches(format_.bias() + 1)};
    };
    Pattern low = rank_of(format_, sizes.at(argument));
    const int last_kind = kind_at(rank_of(format_, last));
    for (int changes = 0, kind = kind_at(low); changes < 3 && kind != last_kind; ++changes, kind = kind_at(++low)) {
      for (Pattern high = rank_of(format_, last); high - low > 1;)
        (kind_at(low + (high - low) / 2) == kind ? low : high) = low + (high - low) / 2;
      for (const Pattern rank : {low, low + 1}) sizes.at(argument) = pattern_at(format_, rank), add(sizes, signs);
    }
  }

  void add_pairs() {
    const bool is_integer = signature_.is_integer(1);
    const auto whole = [&](unsigned n) { return is_integer ? Pattern{n} : of(n); };
    std::vector<Pattern> seconds = {0, 1, 2, 3, 5, 64, 16495, (Pattern{1} << 62) + 1};
    if (!is_integer) seconds = real_sizes();
    for (const Pattern x : real_sizes()) {
      for (const Pattern second : seconds) add_with_signs({x, second});
    }
    // Exact powers and roots, and ties.
    for (unsigned base = 3; base < 60; base += 2) {
      for (unsigned n = 2; power(base, n) < power(2, digits_ + 3); ++n) {
        if (n > 4 && power(base, n + 2) < power(2, digits_)) continue;
        for (const Pattern x : {of(base), of(base - 1), of(power(base, n)),
                                of(base, (format_.least_exponent() - digits_) / static_cast<int>(n))})
          add_with_any_signs({x, whole(n)}), add({x, whole(n)}, 0);
        for (int roots = 1; !is_integer && roots <= 6; ++roots) add({of(power(base, 1U << roots)), of(n, -roots)}, 0);
      }
    }
    for (int n = 1; !is_integer && n <= 200; ++n) {
      // Right triangles whose long side may be a tie, and short slopes of every size.
      const mpz_class m = power(2, digits_ / 2) * (digits_ % 2 + 2) / 2 + check::scrambled(n) % 1000003;
      const mpz_class k = m * (n + 100) / 330;
      add_with_any_signs({of(m * m - k * k), of(2 * m * k)});
      add_with_any_signs({of(n * 3), of(3, n)});
      add_with_any_signs({of(5, n), of(n * 5)});
    }
  }

  void add_orders() {
    for (const Pattern n : {0, 1, 2, 3, 10}) {
      for (const Pattern x : real_sizes()) add_with_signs({n, x});
      for (int start = 1; n > 1 && start < 9; ++start)
        add_changes_between({n, of(2 * start)}, of(2 * start + 2), 1, 0, /*of_sign=*/true);
    }
    for (const unsigned n : {49, 1000, 1001}) {
      for (const Pattern x : {of(1, -16000), of(1), of(n / 3), of(n - 1), of(n + 20), of_text("1e4000")})
        add_with_any_signs({n, x});
    }
  }

  // On the axes, which have the branch cuts, every sign is tried.
  void add_complex_numbers() {
    for (const Pattern x : sizes()) {
      for (const Pattern y : sizes()) x == 0 || y == 0 ? add_with_signs({x, y}) : add_with_any_signs({x, y});
    }
    // Where the second terms of a series cancel, as with x = y^2 / 2.
    for (const int exponent : {-5, -digits_ / 2, -digits_, -500, -1300, -3001, -8000}) {
      for (const auto& [x, y] :
           {std::pair(of(9, 2 * exponent - 1), of(3, exponent)), std::pair(of(3, 2 * exponent - 1), of(3, exponent)),
            std::pair(of(3, exponent), of(3, exponent))}) {
        add_with_signs({x, y});
        add_with_any_signs({y, x});
      }
    }
    for (int n = 1; n <= 24; ++n) {
      // Beside the unit circle, and exact squares.
      const mpz_class y = power(2, 200 - 2 * n) * (32 + n) / 64;
      add_with_any_signs({of(sqrt(power(2, 400) - y * y), -200), of(y, -200)});
      const mpz_class part = power(2, digits_ / 2) - n;
      add_with_any_signs({of(part * part - 9), of(6 * part)});
    }
  }

  void add_complex_powers() {
    const Pattern tiny = of(1, -3000);
    const Pattern one = of(1);
    const std::vector<std::array<Pattern, 2>> bases = {{one, 0},
                                                       {0, one},
                                                       {one, one},
                                                       {of(4), 0},
                                                       {0, of(2)},
                                                       {of(3), of(4)},
                                                       {of_text("0.6"), of_text("0.8")},
                                                       {one, tiny},
                                                       {tiny, one},
                                                       {tiny, tiny},
                                                       {moved(infinity(), -1), one},
                                                       {moved(one, 1), 0}};
    const std::vector<std::array<Pattern, 2>> exponents = {{0, 0},
                                                           {one, 0},
                                                           {of(2), 0},
                                                           {of(3), 0},
                                                           {of(1, -1), 0},
                                                           {of(49), 0},
                                                           {of_text("0.1"), 0},
                                                           {0, one},
                                                           {of(1, -1), of(2)},
                                                           {of(2), tiny},
                                                           {tiny, 0},
                                                           {tiny, tiny},
                                                           {of(1, 100), of(1, 100)}};
    for (const auto& [x, y] : bases) {
      for (const auto& [a, b] : exponents) add_with_any_signs({x, y, a, b}), add({x, y, a, b}, 0);
    }
  }

  check::Signature signature_;
  const Format& format_;
  Oracle oracle_;
  int digits_;
  std::vector<check::Input> cases_;
};

}  // namespace

std::vector<check::Input> wide_cases(const check::Listed& function, const Format& format) {
  return WideBuilder(function, format).build();
}

}  // namespace halfulp::gen::composed
