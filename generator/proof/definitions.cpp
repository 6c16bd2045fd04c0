#include "proof/definitions.hpp"

#include <fmt/format.h>

#include "all_definition.hpp"  // CMake lists the families in it
#include "evaluate/definition_code.hpp"
#include "evaluate/narrow/guard.hpp"
#include "formats/binary64.hpp"
#include "proof/ends.hpp"

namespace halfulp::gen::proof {
namespace {

using detail::Number;

Exact exact_of(const Number& y) {
  if (y.kind == Number::kNan) return {.nan_bits = 1};
  if (y.kind != Number::kFinite)
    return {y.kind == Number::kZero ? 0 : Number::kTopBit, y.kind == Number::kZero ? 0 : Exact::kFarExponent,
            y.negative};
  return {y.high | uint64_t{y.low != 0}, std::clamp(y.exponent, -Exact::kFarExponent, Exact::kFarExponent - 1),
          y.negative};
}

// `right` has more bits than the widest ball.
template <int N>
bool contains(const detail::precise::Ball<N>& ball, mpfr_ptr right) {
  Real gap(mpfr_get_prec(right));
  mpz_class digits;
  mpz_import(digits.get_mpz_t(), N, -1, sizeof(uint64_t), 0, 0, ball.limbs);
  mpfr_mul_2si(gap, right, 64 * N - ball.exponent, MPFR_RNDN);
  mpfr_sub_z(gap, gap, mpz_class(ball.negative ? -digits : digits).get_mpz_t(), MPFR_RNDN);
  return ball.unknown || std::abs(mpfr_get_d(gap, MPFR_RNDN)) <= ball.radius + 0x1p-32;
}

template <class F, int N>
bool formula_contains(const Number* x, mpfr_ptr right) {
  using Ball = detail::precise::Ball<N>;
  if constexpr (detail::UnaryDefinition<F>) {
    return contains(F::formula(Ball::of(x[0])), right);
  } else {
    return contains(F::formula(Ball::of(x[0]), Ball::of(x[1])), right);
  }
}

struct Definition {
  Number (*special)(detail::Resolution resolution, const Number* x) = nullptr;
  bool (*balls_contain)(const Number* x, mpfr_ptr right) = nullptr;
};

template <class F>
Definition code_of() {
  if constexpr (detail::UnaryDefinition<F> || detail::BinaryDefinition<F>) {
#define HALFULP_AND_CONTAINS(N) &&formula_contains<F, N>(x, right)
    return {detail::special_result<F>,
            [](const Number* x, mpfr_ptr right) { return true HALFULP_EACH_WIDTH(HALFULP_AND_CONTAINS); }};
  }
  return {};
}

Definition definition_of(std::string_view function) {
#define HALFULP_FUNCTION(name, signature, format) \
  if (function == #name) return code_of<detail::name##_function>();
#include <halfulp/functions.inc>
  return {};
}

void check_formula(const Definition& definition, const Cells& cells) {
  const std::vector<double> others =
      cells.oracle().arguments() == 1 ? std::vector{0.0} : std::vector{1.5, -1.5, 0x1.4p-600};
  for (const double size : ends_of_binades(-1073, 1023)) {
    for (const double other : others) {
      for (const Point& point : {Point{size, other}, Point{-size, other}}) {
        const Number x[] = {Number::of(point[0]), Number::of(point[1])};
        if (definition.special(detail::Binary64::kResolution, x).kind != Number::kNone) continue;
        Real right(mpfr_prec_t{64} * (detail::precise::kMostLimbs + 1));
        cells.oracle().evaluate(right, point);
        if (!definition.balls_contain(x, right))
          throw LimitError("a ball of its formula misses the result at " + cells.text_of(point));
      }
    }
  }
}

}  // namespace

void prove_definition(const std::string& function, const Format& format, Cells& cells) try {
  const Definition definition = definition_of(function);
  // A composed function has no thresholds.
  if (definition.special == nullptr) return;
  const detail::Resolution resolution =
      format.is_narrow() ? detail::narrow_resolution(format.spare_bits) : detail::Binary64::kResolution;
  cells.prove("special", [&](const Point& point) {
    const Number x[] = {Number::of(point[0]), Number::of(point[1])};
    const Number y = definition.special(resolution, x);
    return y.kind == Number::kNone ? std::nullopt : std::optional(cells.results_of(exact_of(y)));
  });
  if (!format.is_narrow()) check_formula(definition, cells);
} catch (const LimitError& error) {
  throw LimitError(fmt::format("the definition of {}: {}", function, error.what()));
}

}  // namespace halfulp::gen::proof
