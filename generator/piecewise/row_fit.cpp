#include "piecewise/row_fit.hpp"

#include <algorithm>
#include <cmath>

#include "fit/correction.hpp"

namespace halfulp::gen {
namespace {

KernelModel row_kernel(double centre, double x_scale, double y_scale) {
  const auto run = [=](const double* x, size_t count, const detail::Fit& fit, const KernelColumns& columns) {
    double* y = columns.results;
    for (size_t i = 0; i < count; ++i) y[i] = (x[i] - centre) * x_scale;
    if (columns.arguments[0] != nullptr) std::copy_n(y, count, columns.arguments[0]);
    if (columns.given_values[0] != nullptr) {
      std::copy_n(columns.given_values[0], count, y);
    } else {
      batch().even_and_odd(fit.polynomials[0].coefficients, fit.polynomials[0].terms, 0, y, count, y);
    }
    if (columns.values[0] != nullptr) std::copy_n(y, count, columns.values[0]);
    for (size_t i = 0; i < count; ++i) y[i] *= y_scale;
  };
  return {"row", {.shapes = {{.lowest_power = 0, .step = 1}}}, run};
}

}  // namespace

double evaluate(const Row& row, int terms, double x) {
  std::array<double, kBatchMultiple> values = {};
  values.fill(x);
  batch().even_and_odd(row.coefficients.data(), terms, row.centre, values.data(), values.size(), values.data());
  return values[0];
}

// Results that round to 0 or saturate do not follow the function's own size, and are held to the format's.
std::optional<Target> RowFit::target_of(Example example) const {
  const Format& format = problem_.reference.format();
  if (!(std::abs(example.y) < 0x1p200)) return std::nullopt;
  const Interval interval = format.rounding_interval(example.y, check::kNearest);
  const double smallest = format.value(1);
  const double gap = std::clamp(interval.high - interval.low, smallest / 4, std::max(std::abs(example.y), smallest));
  return Target{example, false, gap * (format.width == 32 ? 0x1p-17 : 0x1p-3) / row_reach(format), {interval}};
}

RowFit::RowFit(const Reference& reference, const std::vector<Example>& nodes, double centre)
    : problem_{"row", reference, {}, {}}, centre_(centre) {
  double width = 0;
  double height = 0x1p-200;
  for (const Example& node : nodes) {
    const std::optional<Target> target = target_of(node);
    if (!target) return;
    anchors_.push_back(*target);
    anchors_.back().anchor = true;
    width = std::max(width, std::abs(node.x - centre));
    height = std::max(height, std::abs(node.y));
  }
  if (!(width > 0 && std::isfinite(width))) return;
  targets_ = anchors_;
  x_exponent_ = std::ilogb(width);
  y_exponent_ = std::ilogb(height);
  problem_.kernels = {row_kernel(centre, std::ldexp(1.0, -x_exponent_), std::ldexp(1.0, y_exponent_))};
  Parameters zero;
  zero.coefficients[0] = {0};
  const Approximation first =
      first_approximation(problem_.kernels[0], problem_.limits, zero, {row_terms(reference.format())}, {}, anchors_);
  parameters_ = first.parameters;
  // Steering stays near the function, so that it breaks few other inputs.
  problem_.limits.reach = 4 * first.error + row_reach(reference.format()) / 128;
  is_close_ = first.error <= row_reach(reference.format()) / 2 &&
              std::ranges::all_of(row().coefficients, [](double c) { return std::isfinite(c); });
}

Row RowFit::row() const {
  Row result = {centre_};
  for (int i = 0; i < parameters_.terms[0]; ++i)
    result.coefficients[i] = std::ldexp(parameters_.coefficients[0][i], y_exponent_ - i * x_exponent_);
  return result;
}

void RowFit::hold(const std::vector<uint32_t>& inputs) {
  for (const uint32_t input : inputs) {
    const double x = problem_.reference.format().value(input);
    if (const std::optional<Target> target = target_of({x, problem_.reference.at(x)})) targets_.push_back(*target);
  }
}

bool RowFit::steer() {
  Effort effort;
  return correct(problem_, problem_.kernels[0], targets_, anchors_, false, parameters_, effort).succeeded;
}

}  // namespace halfulp::gen
