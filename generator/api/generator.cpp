#include <halfulp/generator.hpp>

#include <cmath>

#include "api/c_source.hpp"
#include "api/user_kernel.hpp"
#include "emit/names.hpp"
#include "emit/text.hpp"
#include "fit/generate.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"

namespace halfulp::generator {
namespace {

void require(bool condition, const char* cause) {
  if (!condition) throw std::invalid_argument(cause);
}

void validate(const Specification& user, const Options& options) {
  gen::require_identifier(user.name);
  require(!user.shapes.empty() && user.shapes.size() <= detail::kMaxPolynomials,
          "the specification needs one or two shapes");
  for (const Shape& shape : user.shapes) {
    require(shape.lowest_power >= 0 && (shape.step == 1 || shape.step == 2),
            "a shape needs a lowest power >= 0 and a step of 1 or 2");
  }
  require(user.max_degree >= 0 && user.max_degree <= 64, "max_degree must be from 0 to 64");
  require(user.max_split_bits >= 0 && user.max_split_bits <= 16, "max_split_bits must be from 0 to 16");
  require(options.min_split_bits >= 0 && options.min_split_bits <= user.max_split_bits,
          "min_split_bits must be from 0 to max_split_bits");
  require(options.cancelling_size >= 0 && std::isfinite(options.cancelling_size), "cancelling_size must be a size");
  require(user.threads >= 0 && user.threads <= 1024, "threads must be from 0 to 1024");
}

gen::Reference reference_of(const Specification& user) {
  const gen::Format& format = gen::find_format(user.format);
  const gen::Primitive* primitive = gen::find_primitive(user.function);
  const bool named = primitive != nullptr && primitive->jumps == gen::Jumps::kNowhere && user.function != "erfcx";
  require(named || !user.all_rounding_modes, "a formula is rounded to nearest only");
  gen::Reference reference = named ? gen::Reference::named(user.function, format)
                                   : gen::Reference::of_formula(gen::parse_formula(user.function), format);
  if (!user.all_rounding_modes) reference.restrict_to(format.modes().first(1));
  return reference;
}

// What this thread's last reduction left for its compensation.
thread_local std::vector<Reduced> reduced;

Loops loops_of(const Specification& user) {
  return {[&user](const double* x, size_t count, unsigned char* is_special, double* y) {
            for (size_t i = 0; i < count; ++i) {
              const auto value = std::isnan(x[i]) ? x[i] : (user.special ? user.special(x[i]) : std::nullopt);
              is_special[i] = value.has_value() ? 1 : 0;
              y[i] = value.value_or(0);
            }
          },
          [&user](const double* x, size_t count, double* r) {
            reduced.resize(count);
            for (size_t i = 0; i < count; ++i) r[i] = (reduced[i] = user.reduce(x[i])).r;
          },
          [&user](const double* /*x*/, size_t count, const double* first, const double* second, double* y) {
            for (size_t i = 0; i < count; ++i) y[i] = user.compensate(reduced[i], first[i], second[i]);
          }};
}

gen::Limits limits_of(const Specification& user, const Options& options) {
  gen::Limits limits = gen::steering_limits(gen::find_format(user.format));
  limits.max_degree = user.max_degree;
  limits.highest_degree_only = options.at_max_degree;
  limits.min_split_bits = options.min_split_bits;
  limits.max_split_bits = user.max_split_bits;
  limits.cancelling_size = options.cancelling_size;
  limits.listed_hard_cases = options.max_hard_cases.value_or(limits.listed_hard_cases);
  return limits;
}

}  // namespace

Result generate(const Specification& specification) {
  require(specification.reduce && specification.compensate, "the specification needs both reduce and compensate");
  return generate(specification, loops_of(specification));
}

Result generate(const Specification& specification, const Loops& loops, const Options& options) try {
  validate(specification, options);
  require(loops.special && loops.reduce && loops.compensate, "all three loops are needed");
  gen::UserKernel kernel(loops, specification.shapes);
  gen::Problem problem = {specification.name, reference_of(specification), {kernel.model()}, kernel.edge_rule()};
  problem.limits = limits_of(specification, options);
  problem.limits.has_directed_modes = problem.reference.modes().size() > 1;
  const gen::Workers workers = {specification.threads, specification.show_progress};
  const gen::Survey survey = gen::survey(problem, workers);
  problem.least_in_calls = problem.least_in_arrays = kernel.ordinary_inputs();
  const gen::Parameters parameters = gen::generate(problem, survey, workers).kernels[0].parameters;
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

std::vector<double> tabulate(const std::string& formula, size_t count) try {
  const gen::Formula parsed = gen::parse_formula(formula);
  std::vector<double> values(count);
  for (size_t i = 0; i < count; ++i) values[i] = gen::nearest_double(parsed, static_cast<double>(i));
  return values;
} catch (const gen::InputError& error) {
  throw std::invalid_argument(error.what());
}

std::string table_source(const std::string& name, const std::vector<double>& values) try {
  gen::require_identifier(name);
  require(!values.empty(), "a table needs an entry");
  return gen::array_text("static const double " + name, gen::number_columns(values, 4));
} catch (const gen::InputError& error) {
  throw std::invalid_argument(error.what());
}

}  // namespace halfulp::generator
