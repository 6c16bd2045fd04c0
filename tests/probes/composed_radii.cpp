// The fast paths of the composed functions and of f80 against the reference records: the result is within the
// enclosure. It prints the largest error over the radius for each, and fails if one is above 1.
#include <fmt/format.h>

#include "check/composed_inputs.hpp"
#include "composed/reference.hpp"
#include "evaluate/composed/formula.hpp"
#include "evaluate/further/paired_formulas.hpp"
#include "formats/format.hpp"
// These are compiled for this target too.
#include "evaluate/composed/rough_shared.cpp"
#include "evaluate/composed/shared.cpp"

namespace halfulp::detail {
namespace {

using Values = Several<double, 4>;
using Enclose = std::array<Enclosure<double>, 2> (*)(const Values&);

double error_over_radius(const Enclosure<double>& y, mpfr_ptr exact) {
  mpfr_sub_d(exact, exact, y.hi, MPFR_RNDN);
  mpfr_sub_d(exact, exact, y.lo, MPFR_RNDN);
  // The radius of each operation counts on this share in its operands.
  const bool is_lopsided = std::abs(y.lo) > std::abs(y.hi) * enclosed::kLowShare<enclosed::kModerate, double>;
  if (mpfr_nan_p(exact) != 0 || is_lopsided) return HUGE_VAL;
  // The reference is cut off too.
  const double error = std::abs(mpfr_get_d(exact, MPFR_RNDN)) - std::abs(y.hi) * 0x1p-195;
  return error <= 0 ? 0 : error / y.radius;
}

// Eleven further digits for a double, which make it a number of f80.
double low_part_of(double x) {
  return std::isnormal(x) ? std::copysign(std::ldexp(as_bits(x) % 2039, std::ilogb(x) - 63), x) : 0;
}

bool passes(const check::Listed& function, Enclose enclose, int count, bool is_extended = false) {
  const check::Signature& signature = function.signature;
  const gen::Format& format = gen::find_library_format(function.format);
  const std::string label = is_extended ? "f80" : function.format;
  double largest = 0;
  int known = 0;
  for (int i = 0; i < count; ++i) {
    const check::Input input = check::sampled_input(function, 5, i);
    Values values = {};
    std::array<gen::Real, 4> x = {gen::Real(64), gen::Real(64), gen::Real(64), gen::Real(64)};
    std::array<gen::Real, 2> exact = {gen::Real(200), gen::Real(200)};
    for (size_t k = 0; k < signature.arguments; ++k) {
      values.at[k] = signature.is_integer(k) ? static_cast<double>(static_cast<int64_t>(input[k]) % (1LL << 51))
                                             : format.value(input[k]);
      mpfr_set_d(x.at(k), values.at[k], MPFR_RNDN);
      if (is_extended) mpfr_add_d(x.at(k), x.at(k), low_part_of(values.at[k]), MPFR_RNDN);
    }
    const auto is_in_window = [](double one) { return std::abs(std::logb(one)) < paired::kWindow; };
    if (is_extended && !std::all_of(values.at, values.at + signature.arguments, is_in_window)) continue;
    const std::array<Enclosure<double>, 2> y = enclose(values);
    if (!std::ranges::all_of(y, [](const auto& part) { return std::isfinite(part.hi + part.lo + part.radius); }))
      continue;
    ++known;
    gen::composed::Evaluation evaluation = {std::span(x).first(signature.arguments), exact, 1000};
    gen::composed::reference_of(function.name).exact(evaluation);
    for (size_t k = 0; k < signature.results; ++k) largest = std::max(largest, error_over_radius(y.at(k), exact.at(k)));
    if (largest <= enclosed::kSlack) continue;
    fmt::print("{} {} is {:.3g} radii off at a = {}, {}\n", function.name, label, largest, values.at[0], values.at[1]);
    return false;
  }
  fmt::print("{} {}: at most {:.2f} of the radius, on {} of {}\n", function.name, label, largest, known, count);
  return known > count / (is_extended ? 20 : 4);
}

template <class F, class Element>
bool passes_if_composed(const char* name, const char* format, int count) {
  if constexpr (ComposedFunction<F> && !CallingFunction<F>) {
    const Enclose enclose = [](const Values& x) {
      const auto y = composed::enclose_lanes<F, std::is_same_v<Element, double>>(x);
      return std::array{y.at[0], y.at[F::kResults - 1]};
    };
    return passes(*check::find_listed(name, format), enclose, count);
  }
  return true;
}

template <class F, class Element>
bool passes_if_paired(const char* name, int count) {
  if constexpr (std::is_same_v<Element, double> && paired::PairedFunction<F>) {
    const Enclose enclose = [](const Values& x) {
      const auto at = [&](int k) { return paired::Paired({x.at[k], low_part_of(x.at[k]), 0}); };
      if constexpr (BinaryDefinition<F>) {
        const Enclosure<double> y = paired::formula_of(F(), at(0), at(1)).parts;
        return std::array{y, y};
      } else {
        const Enclosure<double> y = paired::formula_of(F(), at(0)).parts;
        return std::array{y, y};
      }
    };
    return passes(*check::find_listed(name, "f64"), enclose, count, true);
  }
  return true;
}

}  // namespace
}  // namespace halfulp::detail

int main(int argc, char** argv) {  // NOLINT(bugprone-exception-escape)
  using namespace halfulp::detail;
  const int count = argc > 1 ? std::stoi(argv[1]) : 1000;
#define HALFULP_FUNCTION(name, signature, format)                                              \
  if (!passes_if_composed<name##_function, HALFULP_ELEMENT_##format>(#name, #format, count) || \
      !passes_if_paired<name##_function, HALFULP_ELEMENT_##format>(#name, count))              \
    return 1;
#include <halfulp/functions.inc>
}
