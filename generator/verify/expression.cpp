#include "verify/expression.hpp"

#include <cfloat>
#include <cmath>

#include "check/pairs.hpp"
#include "check/points.hpp"

namespace halfulp::gen {
namespace {

uint64_t draw(uint64_t seed, uint64_t index, size_t argument) {
  return check::scrambled(check::scrambled(check::scrambled(seed) + index) + argument);
}

// In units of the gap between the two numbers of the format around the value.
double error_in_ulps(const Enclosure& value, double actual, const Format& format) {
  const int digits = format.is_narrow() ? FLT_MANT_DIG : DBL_MANT_DIG;
  const slong least = format.is_narrow() ? FLT_MIN_EXP : DBL_MIN_EXP;
  Ball error(actual);
  arb_sub(error, error, value.low, kFirstPrecision);
  arb_mul_2exp_si(error, error, digits - std::max(arf_abs_bound_lt_2exp_si(value.low.middle()), least));
  return std::min(std::abs(error.nearest()), DBL_MAX);
}

}  // namespace

std::vector<Input> ExpressionSubject::hard_inputs() const {
  std::vector<uint64_t> patterns;
  for (const double size : {0.0,   1.0, 2.0,  3.0,   0.5,   0.1,  M_PI,   M_PI_2, 40.0,    90.0,
                            710.0, 1e4, 1e-8, 1e-17, 1e-38, 1e38, 1e-300, 1e300,  DBL_MIN, HUGE_VAL}) {
    for (const uint64_t pattern : {format.pattern_of(size), format.pattern_of(-size)}) {
      patterns.insert(patterns.end(), {pattern, pattern + 1});
      if (format.value(pattern) != 0) patterns.push_back(pattern - 1);
    }
  }
  std::vector<Input> inputs;
  for (const uint64_t pattern : patterns) {
    Input alike = {};
    std::fill_n(alike.begin(), arguments, pattern);
    inputs.push_back(alike);
    for (size_t k = 0; arguments > 1 && k < 4 * arguments; ++k) {
      Input input = everyday_input({}, inputs.size());
      for (size_t other = 0; other < arguments && k >= arguments; ++other)
        input[other] = patterns[draw(0, inputs.size(), other) % patterns.size()];
      input[k % arguments] = pattern;
      inputs.push_back(input);
    }
  }
  return inputs;
}

Input ExpressionSubject::everyday_input(const Selection& selection, uint64_t index) const {
  Input input = {};
  for (size_t k = 0; k < arguments; ++k) {
    const double x = static_cast<double>(draw(selection.seed, index, k) >> 11) * (20 * 0x1p-53) - 10;
    input[k] = format.pattern_of(selection.within_window(x, 2 * index, k));
  }
  return input;
}

// Half are everyday ones. In an eighth, the arguments are near each other, so that differences cancel.
Input ExpressionSubject::sampled_input(const Selection& selection, uint64_t index) const {
  if (index % 2 == 0) return everyday_input(selection, index);
  Input input = {};
  double first = 0;
  for (size_t k = 0; k < arguments; ++k) {
    double x = check::sampled_point(1, selection.seed, index * input.size() + k)[0];
    const uint64_t random = draw(selection.seed, index, k);
    if (format.is_narrow() && !(std::abs(x) > 0x1p-149 && std::abs(x) < 0x1p128)) x = format.value(random >> 32);
    if (k == 0) first = x;
    if (k > 0 && index % 8 == 1)
      x = first * (1 + std::ldexp(static_cast<double>(random >> 54) - 512, -10 - static_cast<int>(random % 50)));
    input[k] = format.pattern_of(selection.within_window(x, index / 2, k));
  }
  return input;
}

Errors ExpressionSubject::errors_at(const Input& input, uint64_t actual, Mode mode) const {
  std::vector<double> x(arguments);
  for (size_t k = 0; k < arguments; ++k) x[k] = format.value(input[k]);
  const std::optional<ExpressionOracle::Result> expected = oracle_.at(x, format, mode);
  if (!expected) return ++undecided_, Errors{.inputs = 1};
  const double right = format.value(expected->bits);
  const double given = format.value(actual);
  Errors errors = {.inputs = 1};
  if (const auto ulps = ulps_off(format, expected->bits, actual))
    errors.add(Miss{input, expected->bits, actual, *ulps});
  // In a directed mode, a value beyond the format may have a finite result.
  if (std::isfinite(given) && std::isfinite(format.value(format.pattern_of(expected->value.low.nearest()))) &&
      std::isfinite(right)) {
    errors.largest_ulps = error_in_ulps(expected->value, given, format);
    errors.worst_input = input;
  }
  return errors;
}

Tasks<Errors> ExpressionSubject::auditor(const Selection& selection, const check::ArrayFunction& function,
                                         Mode mode) const {
  const auto run = [&, this, mode](size_t task) {
    constexpr size_t kBlock = 64;
    const uint64_t end = std::min<uint64_t>((task + 1) * kSampleTaskSize, selection.samples + selection.listed.size());
    Errors errors;
    for (uint64_t first = task * kSampleTaskSize; first < end; first += kBlock) {
      std::array<Input, kBlock> inputs = {};
      std::array<uint64_t, kBlock * std::tuple_size_v<Input>> columns = {};
      std::array<uint64_t, kBlock> results = {};
      for (size_t i = 0; i < kBlock; ++i) {
        const uint64_t index = std::min(first + i, end - 1);
        inputs[i] =
            index < selection.samples ? sampled_input(selection, index) : selection.listed[index - selection.samples];
        for (size_t k = 0; k < arguments; ++k)
          check::store_element(columns.data(), format.bytes(), k * kBlock + i, inputs[i][k]);
      }
      {
        const check::ScopedMode scope(mode);
        function(columns.data(), results.data(), kBlock);
      }
      for (size_t i = 0; i < kBlock && first + i < end; ++i)
        errors.add(errors_at(inputs[i], check::load_element(results.data(), format.bytes(), i), mode));
    }
    return errors;
  };
  return {selection.sample_tasks(), run};
}

}  // namespace halfulp::gen
