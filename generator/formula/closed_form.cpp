#include "formula/closed_form.hpp"

#include <string_view>

#include "reference/primitives.hpp"

namespace halfulp::gen {
namespace {

ClosedForm reduced(ClosedForm a) {
  if (a.factor == 0) return {0};
  if (mpz_perfect_square_p(a.radicand.get_mpz_t()) != 0) return {a.factor * sqrt(a.radicand), 1, a.pi_power};
  return a;
}

// sin(twelfths pi / 12)
std::optional<ClosedForm> sine_of(long twelfths) {
  const long turn = (twelfths % 24 + 24) % 24;
  const long acute = 6 - std::abs(turn % 12 - 6);
  constexpr int kSquares[] = {0, -1, 1, 2, 3, -1, 4};  // of twice the sine
  if (kSquares[acute] < 0) return std::nullopt;
  return reduced({mpq_class(turn < 12 ? 1 : -1, 2), kSquares[acute]});
}

ClosedValue forwards(Trend trend, long twelfths) {
  const std::optional<ClosedForm> sine = sine_of(twelfths);
  const std::optional<ClosedForm> cosine = sine_of(twelfths + 6);
  if (trend != Trend::kTangent || !sine || !cosine) return {trend == Trend::kCosine ? cosine : sine};
  if (cosine->factor == 0) return {std::nullopt, true};
  return {closed_product(*sine, closed_reciprocal(*cosine))};
}

}  // namespace

size_t ClosedForm::bits() const {
  return mpz_sizeinbase(factor.get_num_mpz_t(), 2) + mpz_sizeinbase(factor.get_den_mpz_t(), 2) +
         mpz_sizeinbase(radicand.get_mpz_t(), 2) - 1 + std::abs(pi_power);
}

// sqrt(s) = sqrt(r) sqrt(r s) / r
std::optional<ClosedForm> closed_sum(const ClosedForm& a, const ClosedForm& b) {
  if (a.factor == 0 || b.factor == 0) return a.factor == 0 ? b : a;
  const mpz_class both = a.radicand * b.radicand;
  if (a.pi_power != b.pi_power || mpz_perfect_square_p(both.get_mpz_t()) == 0) return std::nullopt;
  return reduced({a.factor + b.factor * sqrt(both) / a.radicand, a.radicand, a.pi_power});
}

ClosedForm closed_product(const ClosedForm& a, const ClosedForm& b) {
  return reduced({a.factor * b.factor, a.radicand * b.radicand, a.pi_power + b.pi_power});
}

ClosedForm closed_reciprocal(const ClosedForm& nonzero) {
  return {1 / (nonzero.factor * nonzero.radicand), nonzero.radicand, -nonzero.pi_power};
}

std::optional<ClosedForm> closed_root(const ClosedForm& positive) {
  if (positive.radicand != 1 || positive.pi_power % 2 != 0) return std::nullopt;
  const mpz_class& below = positive.factor.get_den();
  return reduced({mpq_class(1, below), positive.factor.get_num() * below, positive.pi_power / 2});
}

ClosedValue closed_trigonometric(const Primitive& function, const ClosedForm& x) {
  const std::string_view name = function.name;
  const int pi_power = name.ends_with("pi") ? 0 : 1;
  if (function.is_periodic()) {
    const mpq_class twelfths = 12 * x.factor;
    if (x.radicand != 1 || (x.pi_power != pi_power && x.factor != 0) || twelfths.get_den() != 1) return {};
    return forwards(function.trend, mpz_class(twelfths.get_num() % 24).get_si());
  }
  const Primitive* inverse = name.starts_with('a') ? find_primitive(name.substr(1)) : nullptr;
  if (inverse == nullptr || !inverse->is_periodic()) return {};
  const mpq_class square = x.factor * x.factor * x.radicand;
  if (x.pi_power != 0 || square.get_den() > 4 || square > 3) return {};
  const long first = inverse->trend == Trend::kCosine ? 0 : -6;
  for (long twelfths = first; twelfths <= first + 12; ++twelfths) {
    const std::optional<ClosedForm> y = forwards(inverse->trend, twelfths).value;
    if (y && sgn(y->factor) == sgn(x.factor) && y->factor * y->factor * y->radicand == square)
      return {reduced({mpq_class(twelfths) / 12, 1, pi_power})};
  }
  return {};
}

}  // namespace halfulp::gen
