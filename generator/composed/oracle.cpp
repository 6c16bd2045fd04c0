#include "composed/oracle.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace halfulp::gen::composed {

Oracle::Oracle(const check::Listed& function, const Format& format) : function_(function), format_(format) {
  std::ranges::transform(function.parts, std::back_inserter(references_), reference_of);
}

long double Oracle::value_of(const check::Input& input, size_t argument) const {
  if (function_.signature.is_integer(argument)) return static_cast<int64_t>(input.at(argument));
  return argument < function_.signature.arguments ? format_.value(input.at(argument)) : 0;
}

Exacts Oracle::exact(const check::Input& input, bool prefers_arb) const {
  const check::Signature& signature = function_.signature;
  const mpfr_prec_t digits = format_.is_wide() ? 128 : 64;
  const mpfr_prec_t precision = format_.is_wide() ? Exact::kWidePrecision : Exact::kPrecision;
  std::array<Real, 4> x = {Real(digits), Real(digits), Real(digits), Real(digits)};
  std::array<Real, 2> y = {Real(precision), Real(precision)};
  std::vector<Exact> reals;
  for (size_t k = 0; k < signature.arguments; ++k) {
    if (signature.is_integer(k)) {
      mpfr_set_sj(x.at(k), static_cast<int64_t>(input[k]), MPFR_RNDN);
    } else {
      assign(x.at(k), reals.emplace_back(exact_of(format_, format_.argument(input, k))));
    }
  }
  const auto is_zero = [&](size_t k) { return mpfr_zero_p(x.at(k)) != 0; };
  const bool are_finite = std::ranges::all_of(reals, &Exact::is_finite);
  const bool is_complex = signature.is_complex && signature.results == 2;
  const bool is_origin = signature.arguments > 1 && is_zero(0) && is_zero(1);
  // The Posit Standard has NaR for 0^0 and for the angle of the origin, and never ignores it.
  if (format_.is_posit() && (!are_finite || (is_origin && function_.name != "hypot" && function_.name != "compoundn")))
    return {Exact{.nan_bits = format_.sign()}, Exact{.nan_bits = format_.sign()}};

  Evaluation evaluation = {std::span(x).first(signature.arguments), y, format_.is_wide() ? 12000 : 1000, prefers_arb};
  references_[0].exact(evaluation);
  if (references_.size() > 1) {
    Evaluation second = {evaluation.x, std::span(y).last(1), evaluation.far, prefers_arb};
    references_[1].exact(second);
    evaluation.is_inexact[1] = second.is_inexact[0];
  }
  Exacts results;
  for (size_t k = 0; k < signature.results - (signature.ends_in_sign ? 1 : 0); ++k) {
    // A signalling NaN leaves a complex result the part that does not depend on it.
    const bool keeps_value = is_complex && mpfr_nan_p(y.at(k)) == 0;
    Exact& result = results.at(k) =
        exact_of(y.at(k), evaluation.is_inexact.at(k), format_, keeps_value ? std::span<const Exact>() : reals);
    result.flags |= result.is_infinite() && are_finite ? FE_DIVBYZERO : 0;
    if (is_complex && !are_finite) result.choice = Exact::kSignAndFlags;
    if (signature.arguments == 4 && (!are_finite || (is_origin && mpfr_sgn(x[2]) <= 0))) result.choice = Exact::kAll;
    // IEEE 754 has these invalid whatever the other argument is.
    const bool is_outside = (function_.name == "powr" && mpfr_sgn(x[0]) < 0) ||
                            (function_.name == "rootn" && is_zero(1)) ||
                            (signature.is_integer(0) && mpfr_cmpabs_ui(x[0], 1000) > 0);
    result.flags |= is_outside ? FE_INVALID : 0;
  }
  return results;
}

std::optional<Exacts> Oracle::screened(const check::Input& input) const {
  const std::optional<Exacts> quick = by_c_library(input);
  return quick || !function_.signature.is_complex ? quick : exact(input, /*prefers_arb=*/true);
}

std::optional<Exacts> Oracle::by_c_library(const check::Input& input) const {
  const check::Signature& signature = function_.signature;
  if (references_[0].screen == nullptr || format_.is_wide() || LDBL_MANT_DIG != 64) return std::nullopt;
  if (references_[0].is_rough && !format_.is_narrow()) return std::nullopt;
  for (size_t k = 0; k < signature.arguments; ++k) {
    const bool is_plain = signature.is_integer(k) || (bits_of(format_.value(input[k])) >> 52 & 0x7ff) % 0x7ff != 0;
    if (!is_plain) return std::nullopt;
  }
  const LongComplex y =
      references_[0].screen({value_of(input, 0), value_of(input, 1)}, {value_of(input, 2), value_of(input, 3)});
  Exacts results;
  for (size_t k = 0; k < signature.results; ++k) {
    const std::optional<Exact> part = trusted(k == 0 ? y.real() : y.imag(), format_);
    if (!part) return std::nullopt;
    results.at(k) = *part;
  }
  return results;
}

}  // namespace halfulp::gen::composed
