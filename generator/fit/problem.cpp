#include "fit/problem.hpp"

#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"

namespace halfulp::gen {

int Limits::highest_degree() const {
  return powers.empty() ? max_degree : std::min(max_degree, std::ranges::max(powers));
}

Limits default_limits(const Format& format) {
  const uint32_t guard = 1U << std::min(format.spare_bits - (format.is_posit() ? 15 : 16), 30);
  // In a small format every input is a constraint.
  const double reach = format.width == 32 ? guard : std::ldexp(1.0, format.spare_bits);
  return {.guard = guard, .reach = reach, .listed_hard_cases = format.is_posit() ? 256U : 16U};
}

Limits steering_limits(const Format& format) {
  Limits limits = default_limits(format);
  limits.guard = 4;
  if (format.width == 32) limits.reach *= 16;
  return limits;
}

double reach_at(const Limits& limits, double y) {
  // Room for the rounding errors, and for steering a result that is a few hundred times the terms' size.
  constexpr double kTermUlps = 512;
  return std::max(limits.reach, kTermUlps * ulp_of(limits.cancelling_size) / ulp_of(y));
}

std::vector<KernelModel> kernels_of(const FunctionCode& code, KernelOfBackend& kernel_of_backend) {
  const std::array<const KernelCode*, 3> kernels = {&code.scalar_kernel, &code.vector_kernel, &code.avx512_kernel};
  const std::array names = {"scalar", "vector", "avx512"};
  std::vector<KernelModel> models;
  for (size_t i = 0; i < kernels.size(); ++i) {
    const KernelCode& kernel = *kernels[i];
    if (i > 0 && kernel.recipe == kernels[i - 1]->recipe) {
      if (i == 1) models.back().name = "common";
    } else {
      models.push_back({names[i], *kernel.recipe, kernel.run, kernel.inner});
    }
    kernel_of_backend[i] = models.size() - 1;
  }
  return models;
}

Problem problem_for(const FunctionCode& code, const Reference& reference) {
  const auto spans_of = [](detail::ServedUpTo served) {
    const auto span_of = [](double size) { return size == 0 ? detail::Span{} : detail::Span{size, size}; };
    return detail::Spans{span_of(served.positive), span_of(served.negative)};
  };
  Problem problem = {code.name,
                     reference,
                     {},
                     code.edge,
                     code.known,
                     code.precisely,
                     default_limits(reference.format()),
                     spans_of(code.traits.served_in_calls),
                     spans_of(code.traits.served_in_arrays)};
  problem.limits.has_directed_modes = reference.modes().size() > 1;
  problem.kernels = kernels_of(code, problem.kernel_of_backend);
  return problem;
}

detail::Fit Parameters::view() const {
  detail::Fit fit = {.constants = constants.data(),
                     .split = split,
                     .inner = inner ? &inner->fit : nullptr,
                     .guard = guard,
                     .precise = precise,
                     .hard_cases = hard_cases.data(),
                     .hard_case_count = static_cast<int>(hard_cases.size())};
  for (int i = 0; i < detail::kMaxTables; ++i) fit.tables[i] = tables[i].data();
  for (int i = 0; i < detail::kMaxPolynomials; ++i) fit.polynomials[i] = {coefficients[i].data(), terms[i]};
  return fit;
}

size_t Parameters::table_bytes() const {
  size_t doubles = constants.size() + 2 * hard_cases.size();
  for (const auto& table : tables) doubles += table.size();
  for (const auto& polynomial : coefficients) doubles += polynomial.size();
  return doubles * sizeof(double) + (inner ? inner->parameters.table_bytes() : 0);
}

Parameters tabulate(const detail::Recipe& recipe) {
  Parameters parameters;
  Names names = {{"b", parse_formula(recipe.b)}, {"n", number(recipe.n)}};
  for (const detail::Constant& constant : recipe.constants) {
    if (constant.name == nullptr) continue;
    parameters.constants.push_back(nearest_double(parse_formula(constant.formula, &names), 0));
    names[constant.name] = number(parameters.constants.back());
  }
  for (int index = 0; index < std::ranges::max(recipe.tables, {}, &detail::Table::size).size; ++index) {
    for (int i = 0; i < detail::kMaxTables; ++i) {
      const detail::Table& table = recipe.tables[i];
      if (index >= table.size) continue;
      parameters.tables[i].push_back(nearest_double(parse_formula(table.formula, &names), index));
      names[table.name] = number(parameters.tables[i].back());
    }
  }
  return parameters;
}

}  // namespace halfulp::gen
