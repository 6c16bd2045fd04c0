#include "fit/problem.hpp"

#include <algorithm>
#include <cmath>

#include "formula/enclosure.hpp"

namespace halfulp::gen {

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

Problem problem_for(const FunctionCode& code, const Reference& reference) {
  Problem problem = {
      code.name, reference, {}, code.edge, code.known, code.precisely, default_limits(reference.format())};
  const auto [positive, negative] = code.served_up_to;
  if (positive != 0) problem.least_positive = {positive, positive};
  if (negative != 0) problem.least_negative = {negative, negative};
  const std::array<const KernelCode*, 3> kernels = {&code.scalar_kernel, &code.vector_kernel, &code.avx512_kernel};
  const std::array names = {"scalar", "vector", "avx512"};
  for (size_t i = 0; i < kernels.size(); ++i) {
    const KernelCode& kernel = *kernels[i];
    if (i > 0 && kernel.recipe == kernels[i - 1]->recipe) {
      if (i == 1) problem.kernels.back().name = "common";
    } else {
      problem.kernels.push_back({names[i], *kernel.recipe, kernel.run});
    }
    problem.kernel_of_backend[i] = problem.kernels.size() - 1;
  }
  return problem;
}

detail::Fit Parameters::view() const {
  detail::Fit fit = {.constants = constants.data(),
                     .split = split,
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
  return doubles * sizeof(double);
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

detail::PreciseConstants precise_constants() {
  detail::PreciseConstants constants = {};
  const auto split = [](const char* text, double(&parts)[3]) {
    Formula rest = parse_formula(text);
    for (double& part : parts) {
      part = nearest_double(rest, 0);
      rest = make(Operation::kSubtract, rest, number(part));
    }
  };
  split("log(2)", constants.log_2);
  split("log(10)", constants.log_10);
  split("pi", constants.pi);
  return constants;
}

}  // namespace halfulp::gen
