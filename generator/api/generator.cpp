#include <halfulp/generator.hpp>

#include <cmath>
#include <numbers>

#include "api/c_source.hpp"
#include "emit/names.hpp"
#include "fit/generate.hpp"
#include "formula/primitives.hpp"
#include "kernels/polynomial.hpp"
#include "support/errors.hpp"

namespace halfulp::generator {
namespace {

void require(bool condition, const char* cause) {
  if (!condition) throw std::invalid_argument(cause);
}

void validate(const Specification& user) {
  gen::require_identifier(user.name);
  require(user.reduce && user.compensate, "the specification needs both reduce and compensate");
  require(!user.shapes.empty() && user.shapes.size() <= detail::kMaxPolynomials,
          "the specification needs one or two shapes");
  for (const Shape& shape : user.shapes) {
    require(shape.lowest_power >= 0 && (shape.step == 1 || shape.step == 2),
            "a shape needs a lowest power >= 0 and a step of 1 or 2");
  }
  require(user.max_degree >= 0 && user.max_degree <= 64, "max_degree must be from 0 to 64");
  require(user.max_split_bits >= 0 && user.max_split_bits <= 16, "max_split_bits must be from 0 to 16");
  require(user.threads >= 0 && user.threads <= 1024, "threads must be from 0 to 1024");
}

gen::Reference reference_of(const Specification& user) {
  const gen::Format& format = gen::find_format(user.format);
  const bool named = gen::find_primitive(user.function) != nullptr;
  require(named || !user.all_rounding_modes, "a formula is rounded to nearest only");
  gen::Reference reference = named ? gen::Reference::named(user.function, format)
                                   : gen::Reference::of_formula(gen::parse_formula(user.function), format);
  if (!user.all_rounding_modes) reference.restrict_to(format.modes().first(1));
  return reference;
}

std::optional<double> special_value(const Specification& user, double x) {
  if (std::isnan(x)) return x;
  return user.special ? user.special(x) : std::nullopt;
}

void run(const Specification& user, const double* x, size_t count, const detail::Fit& fit,
         const gen::KernelColumns& columns) {
  for (size_t i = 0; i < count; ++i) {
    if (const std::optional<double> special = special_value(user, x[i])) {
      columns.results[i] = *special;
      continue;
    }
    const Reduced reduced = user.reduce(x[i]);
    std::array<double, detail::kMaxPolynomials> values = {};
    for (size_t k = 0; k < user.shapes.size(); ++k) {
      values[k] = columns.given_values[k] != nullptr
                      ? columns.given_values[k][i]
                      : detail::polynomial_at(reduced.r, reduced.r, detail::Tuning::kThroughput, user.shapes[k].step,
                                              fit.polynomials[k], fit.split);
      if (columns.arguments[k] != nullptr) columns.arguments[k][i] = reduced.r;
      if (columns.values[k] != nullptr) columns.values[k][i] = values[k];
      for (int power = 0; power < user.shapes[k].lowest_power; ++power) values[k] *= reduced.r;
    }
    columns.results[i] = user.compensate(reduced, values[0], values[1]);
  }
}

gen::Problem problem_of(const Specification& user) {
  gen::KernelModel kernel = {
      "given", {.tuning = detail::Tuning::kThroughput}, [&](auto&&... arguments) { run(user, arguments...); }};
  for (size_t k = 0; k < user.shapes.size(); ++k)
    kernel.recipe.shapes[k] = {user.shapes[k].lowest_power, user.shapes[k].step};
  // The edge rule only tells the survey where to fit. The check runs the user's code on every input.
  const auto edge = [&](const double* x, size_t count, const detail::Fit& /*fit*/, double* y) {
    for (size_t i = 0; i < count; ++i) y[i] = special_value(user, x[i]).value_or(-std::numbers::egamma);
  };
  gen::Problem problem = {user.name, reference_of(user), {kernel}, edge};
  constexpr detail::Span kEverything = {0, detail::kInfinity};
  problem.least_in_calls = problem.least_in_arrays = {kEverything, kEverything};
  problem.limits = gen::steering_limits(problem.reference.format());
  problem.limits.max_degree = user.max_degree;
  problem.limits.max_split_bits = user.max_split_bits;
  return problem;
}

}  // namespace

Result generate(const Specification& specification) try {
  validate(specification);
  const gen::Problem problem = problem_of(specification);
  const gen::Generated generated = gen::generate(problem, {specification.threads, specification.show_progress});
  const gen::Parameters& parameters = generated.kernels[0].parameters;
  Result result = {
      {}, {}, parameters.pieces(), parameters.hard_cases.size(), gen::emit_polynomials(problem, parameters)};
  for (size_t k = 0; k < specification.shapes.size(); ++k) {
    result.coefficients.push_back(parameters.coefficients[k]);
    result.degrees.push_back(gen::degree_of(problem.kernels[0].recipe.shapes[k], parameters.terms[k]));
  }
  return result;
} catch (const gen::InputError& error) {
  throw std::invalid_argument(error.what());
} catch (const gen::LimitError& error) {
  throw NoPolynomial(error.what());
}

}  // namespace halfulp::generator
