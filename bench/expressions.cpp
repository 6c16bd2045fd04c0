// Times round_once beside the same formulas in plain doubles, and its balls beside MPFR. It prints a table.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <mpfr.h>

#include <array>
#include <cmath>
#include <halfulp/round_once.hpp>
#include <random>
#include <vector>

#include "medians.hpp"

namespace halfulp::bench {
namespace {

// For doubles, these hide the library's own.
using std::asin, std::cos, std::erf, std::exp, std::log, std::sin, std::sqrt;

constexpr size_t kCount = 4096;

// A number of MPFR that allocates nothing.
template <int Bits>
class Multiple {
 public:
  Multiple() { mpfr_custom_init_set(value_, MPFR_ZERO_KIND, 0, Bits, limbs_.data()); }
  // NOLINTNEXTLINE(google-explicit-constructor): a formula's numbers are converted.
  Multiple(double x) : Multiple() { mpfr_set_d(value_, x, MPFR_RNDN); }
  Multiple(const Multiple& x) : Multiple() { mpfr_set(value_, x.value_, MPFR_RNDN); }
  Multiple& operator=(const Multiple&) = delete;
  [[nodiscard]] double nearest() const { return mpfr_get_d(value_, MPFR_RNDN); }

  friend Multiple operator+(const Multiple& a, const Multiple& b) { return of(mpfr_add, a, b); }
  friend Multiple operator-(const Multiple& a, const Multiple& b) { return of(mpfr_sub, a, b); }
  friend Multiple operator*(const Multiple& a, const Multiple& b) { return of(mpfr_mul, a, b); }
  friend Multiple operator/(const Multiple& a, const Multiple& b) { return of(mpfr_div, a, b); }
  friend Multiple operator-(const Multiple& a) { return of(mpfr_neg, a); }
  friend Multiple exp(const Multiple& a) { return of(mpfr_exp, a); }
  friend Multiple log(const Multiple& a) { return of(mpfr_log, a); }
  friend Multiple erf(const Multiple& a) { return of(mpfr_erf, a); }
  friend Multiple sin(const Multiple& a) { return of(mpfr_sin, a); }
  friend Multiple cos(const Multiple& a) { return of(mpfr_cos, a); }
  friend Multiple asin(const Multiple& a) { return of(mpfr_asin, a); }
  friend Multiple sqrt(const Multiple& a) { return of(mpfr_sqrt, a); }

 private:
  template <class Operation, class... Operands>
  static Multiple of(Operation operation, const Operands&... x) {
    Multiple y;
    operation(y.value_, x.value_..., MPFR_RNDN);
    return y;
  }

  std::array<mp_limb_t, Bits / 64> limbs_ = {};
  mpfr_t value_;
};

struct Row {
  const char* name;
  std::array<double, 4> ratios;
  std::string rest;
};

// `typical(k, u)` is argument k, from u in [-10, 10]. To reach the balls, the result is chosen by one more
// argument, which is outside the window of the steps.
template <size_t... K, class F, class Typical>
Row time_formula(const char* name, F f, Typical typical, std::index_sequence<K...> /*arguments*/) {
  constexpr size_t kSlowCount = 128;
  std::mt19937_64 random(1);
  std::array<std::vector<double>, sizeof...(K)> x;
  for (size_t i = 0; i < kCount * x.size(); ++i)
    x[i % x.size()].push_back(typical(i % x.size(), static_cast<double>(random() >> 11) * (20 * 0x1p-53) - 10));
  std::vector<double> y(kCount);
  const auto each = [&](size_t count, auto call) {
    return [&, count, call] {
      for (size_t i = 0; i < count; ++i) y[i] = call(x[K][i]...);
    };
  };
  const std::vector<double> fast = race({each(kCount, f), [&] { round_once_array(f, y, x[K]...); },
                                         each(kCount, [=](auto... a) { return round_once(f, a...); })},
                                        kCount);

  const auto on_balls = [](auto formula) {
    return expression<sizeof...(K) + 1>(
        [=](std::conditional_t<true, term, decltype(K)>... a, term far) { return where(far, formula(a...), 0); });
  };
  // Adding and taking off this much costs 128 bits their last ones.
  const auto wider = [=](auto... a) {
    const auto value = f(a...);
    return (value + sqrt(0 * value + 3e60)) - sqrt(0 * value + 3e60);
  };
  const auto narrow_balls = on_balls(f);
  const auto wide_balls = on_balls(wider);
  const std::vector<double> slow =
      race({each(kSlowCount, [&](auto... a) { return round_once(narrow_balls, a..., 1e300); }),
            each(kSlowCount, [=](auto... a) { return f(Multiple<128>(a)...).nearest(); }),
            each(kSlowCount, [&](auto... a) { return round_once(wide_balls, a..., 1e300); }),
            each(kSlowCount, [=](auto... a) { return wider(Multiple<256>(a)...).nearest(); })},
           kSlowCount);
  size_t open = 0;
  for (size_t i = 0; i < kCount; ++i) {
    const std::array<double, sizeof...(K)> point = {x[K][i]...};
    open += halfulp_expression_f64(expression<sizeof...(K)>(f).data(), point.data(), HALFULP_NEAREST).ball_bits != 0
                ? 1
                : 0;
  }
  return {name,
          {fast[1] / fast[0], fast[2] / fast[0], slow[0] / slow[1], slow[2] / slow[3]},
          fmt::format("{:.1f} | {:.0f} | {} of {}", fast[0], slow[0], open, kCount)};
}

std::vector<Row> time_all() {
  const auto any = [](size_t /*k*/, double u) { return u; };
  const auto haversine = [](auto lat1, auto lon1, auto lat2, auto lon2) {
    const auto across = sin((lat2 - lat1) / 2);
    const auto along = sin((lon2 - lon1) / 2);
    return 2 * 6371 * asin(sqrt(across * across + cos(lat1) * cos(lat2) * along * along));
  };
  // sqrt(2) is exact for terms, and a constant for doubles.
  const auto gelu = []<class T>(T x) {
    if constexpr (std::is_same_v<T, term>) {
      return x / 2 * (1 + erf(x / sqrt(ratio(2))));
    } else {
      return x / 2 * (1 + erf(x / sqrt(T(2))));
    }
  };
  return {time_formula(
              "sigmoid", [](auto x) { return 1 / (1 + exp(-x)); }, any, std::make_index_sequence<1>()),
          time_formula(
              "softplus", [](auto x) { return log(1 + exp(x)); }, any, std::make_index_sequence<1>()),
          time_formula("GELU", gelu, any, std::make_index_sequence<1>()),
          time_formula(
              "logaddexp", [](auto a, auto b) { return log(exp(a) + exp(b)); }, any, std::make_index_sequence<2>()),
          time_formula(
              "haversine", haversine, [](size_t k, double u) { return u * (k % 2 == 0 ? M_PI : 2 * M_PI) / 20; },
              std::make_index_sequence<4>()),
          // a c < 0, so there are real roots.
          time_formula(
              "quadratic", [](auto a, auto b, auto c) { return (-b + sqrt(b * b - 4 * a * c)) / (2 * a); },
              [](size_t k, double u) { return k == 1 ? u : (k == 0 ? 1 : -1) * std::abs(u); },
              std::make_index_sequence<3>())};
}

void print(const std::vector<Row>& rows) {
  fmt::print(
      "| {} | array / plain loop | call / plain call | 128 bits / MPFR | 256 bits / MPFR | plain, ns | 128 bits, ns | "
      "for the balls |\n",
      halfulp_isa());
  fmt::print("| --- | --- | --- | --- | --- | --- | --- | --- |\n");
  std::array<double, 4> means = {1, 1, 1, 1};
  for (const Row& row : rows) {
    fmt::print("| {} | {:.2f} | {} |\n", row.name, fmt::join(row.ratios, " | "), row.rest);
    for (size_t k = 0; k < means.size(); ++k)
      means[k] *= std::pow(row.ratios[k], 1.0 / static_cast<double>(rows.size()));
  }
  fmt::print("| geometric mean | {:.2f} | | | |\n", fmt::join(means, " | "));
}

}  // namespace
}  // namespace halfulp::bench

int main() {  // NOLINT(bugprone-exception-escape)
  halfulp::bench::print(halfulp::bench::time_all());
}
