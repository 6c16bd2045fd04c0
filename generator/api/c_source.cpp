#include "api/c_source.hpp"

#include <fmt/format.h>

#include "emit/text.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

constexpr int kSourceVersion = 1;

std::string piece_function(const std::string& name, const detail::Split& split) {
  if (split.pieces == 0) return "";
  return fmt::format(R"(
static inline size_t {0}_piece(double r) {{
  const double place = fma(r, {1}, {2});
  uint64_t bits;
  memcpy(&bits, &place, sizeof bits);
  return (size_t)(bits >> {3} & {4}u);
}}
)",
                     name, c_number(split.scale), c_number(split.offset), split.shift, split.pieces - 1);
}

std::string polynomial_function(const Problem& problem, const Parameters& parameters, int k) {
  const detail::Shape shape = problem.kernels[0].recipe.shapes[k];
  const int terms = parameters.terms[k];
  std::string factors;
  for (int i = 0; i < shape.lowest_power; ++i) factors += " * r";
  const std::string name = problem.name + (k == 0 ? "_first" : "_second");
  const std::string lines = number_columns(parameters.coefficients[k], parameters.pieces() > 1 ? terms : 1);
  return fmt::format(R"(
// The terms r^{1} to r^{2}.
{3}
static inline double {0}(double r) {{
  const double *c = {0}_coefficients{4}, z = {5};
  double sum = c[{6}];
  for (int i = {6}; i-- > 0;) sum = fma(sum, z, c[i]);
  // The product must not be fused into the caller's sum.
#if defined(__GNUC__) && defined(__SSE2_MATH__)
  double value = sum{7};
  __asm__("" : "+x"(value));
#else
  const volatile double value = sum{7};
#endif
  return value;
}}
)",
                     name, shape.lowest_power, degree_of(shape, terms),
                     array_text("static const double " + name + "_coefficients", lines),
                     parameters.pieces() > 1 ? fmt::format(" + {} * {}_piece(r)", terms, problem.name) : "",
                     shape.step == 2 ? "r * r" : "r", terms - 1, factors);
}

std::string settle_function(const Problem& problem, const Parameters& parameters) {
  std::string body = "  (void)x;\n";
  if (!parameters.hard_cases.empty()) {
    body = fmt::format(
        "  uint64_t bits;\n  memcpy(&bits, &y, sizeof bits);\n  if (((bits + {0}u) & {1:#x}u) >= 2 * (uint64_t){0}u) "
        "return y;\n",
        parameters.guard, (uint64_t{1} << problem.reference.format().spare_bits) - 1);
  }
  for (const auto& [x, y] : parameters.hard_cases)
    body += fmt::format("  if (x == {}) return {};\n", short_hex(x), short_hex(y));
  return fmt::format("\nstatic inline double {}_settle(double x, double y) {{\n{}  return y;\n}}\n", problem.name,
                     body);
}

}  // namespace

std::string emit_polynomials(const Problem& problem, const Parameters& parameters) {
  std::string text = fmt::format(
      "// Made by halfulp::generator::generate, and checked with its reduction on every {} input, {}. Source format "
      "{}.\n"
      "#pragma once\n\n#include <math.h>\n#include <stdint.h>\n#include <string.h>\n",
      problem.reference.format().name, problem.reference.modes().size() > 1 ? "in all four modes" : "to nearest",
      kSourceVersion);
  text += piece_function(problem.name, parameters.split);
  for (int k = 0; k < problem.kernels[0].polynomials(); ++k) text += polynomial_function(problem, parameters, k);
  return text + settle_function(problem, parameters);
}

}  // namespace halfulp::gen
