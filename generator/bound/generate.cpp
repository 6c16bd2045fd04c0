#include "bound/generate.hpp"

#include <fmt/format.h>

#include <cmath>

#include "bound/minimax.hpp"
#include "check/checks.hpp"
#include "proof/definitions.hpp"
#include "reference/primitives.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace halfulp::gen {
namespace {

// `f` on an even grid, whose steps are no binary fractions, so that it meets every part of a table's cells.
std::vector<Example> grid_of(Interval range, const std::function<double(double)>& f) {
  constexpr int kPoints = 7001;
  std::vector<Example> examples;
  for (int i = 1; i <= kPoints; ++i) {
    const double x = static_cast<float>(range.low + (range.high - range.low) * i / kPoints);
    if (f(x) != 0) examples.push_back({x, f(x)});
  }
  return examples;
}

// The kernel as a function of one argument, with the other fixed.
KernelModel along_line(KernelModel kernel, bool first_is_fixed, double fixed) {
  kernel.run = [run = kernel.run, first_is_fixed, fixed](const double* x, size_t count, const detail::Fit& fit,
                                                         KernelColumns columns) {
    const std::vector<double> other(count, fixed);
    columns.second_inputs = first_is_fixed ? x : other.data();
    run(first_is_fixed ? other.data() : x, count, fit, columns);
  };
  return kernel;
}

// Of the widest guard, a share goes to each polynomial, and the rest to rounding errors.
Parameters fit_polynomials(const BoundedProblem& problem, const KernelModel& kernel) {
  const Limits& limits = problem.limits;
  Parameters start = tabulate(kernel.recipe);
  if (problem.reference.primitive().structure != Structure::kPowerOfTwo) {
    const Format& f32 = find_format("f32");
    const PairReference reference(problem.name, f32);
    const auto f = [&](double a) { return reference.at(f32.round(a, check::kNearest), f32.round(1, check::kNearest)); };
    return fit_minimax(along_line(kernel, false, 1), limits, start, grid_of({0, 1}, f), 0.8 * limits.guard);
  }
  const auto primitive = [](const char* name) {
    return [function = find_primitive(name)](double x) { return function->at(x); };
  };
  constexpr double kLargestGrowth = 106;  // of the logarithm's error: 152 log(2)
  const KernelModel inner = inner_of(kernel);
  start.inner = std::make_shared<InnerParameters>(fit_minimax(inner, limits, tabulate(inner.recipe),
                                                              grid_of({0.7, 1.5}, primitive("log2")),
                                                              0.35 * limits.guard / kLargestGrowth));
  return fit_minimax(along_line(kernel, true, 2), limits, start, grid_of({-0.51, 0.51}, primitive("exp2")),
                     0.25 * limits.guard);
}

// Seeded pairs that the kernels serve, folded, with a result within the range of every format.
std::array<std::vector<double>, 2> served_sample(const BoundedProblem& problem) {
  constexpr uint64_t kBlocks = 48;
  constexpr size_t kCount = check::kPairsPerBlock;
  const Format& format = problem.reference.format();
  std::array<std::vector<double>, 2> x;
  for (uint64_t block = 0; block < kBlocks; ++block) {
    uint32_t columns[2 * kCount];
    check::sample_pairs(format.is_posit(), check::kFingerprintSeed, block, columns);
    for (size_t i = 0; i < kCount; ++i) {
      double a = format.value(columns[i]);
      const double b = format.value(columns[kCount + i]);
      double sign = 0;
      if (!std::isnormal(a) || !std::isnormal(b) || !problem.code.fold(a, b, sign)) continue;
      if (std::abs(std::ilogb(problem.reference.at(columns[i], columns[kCount + i])) + 11) > 140) continue;
      x[0].push_back(a);
      x[1].push_back(b);
    }
  }
  for (std::vector<double>& column : x) column.resize(column.size() / kBatchMultiple * kBatchMultiple);
  return x;
}

Figures sample_errors(const BoundedProblem& problem, const KernelModel& kernel, const detail::Fit& fit, double bound,
                      const Workers& workers) {
  const auto x = served_sample(problem);
  const size_t count = x[0].size();
  std::vector<Figures> by_mode(problem.reference.format().modes().size());
  parallel_for(by_mode.size(), {workers.threads}, "", [&](size_t mode) {
    std::vector<double> y(count);
    std::vector<double> r(count);
    {
      const check::ScopedMode scope(check::kAllModes[mode]);
      kernel.run(x[0].data(), count, fit, {.results = y.data(), .arguments = {r.data()}, .second_inputs = x[1].data()});
    }
    for (size_t i = 0; i < count; ++i) {
      const double ulps = problem.reference.relative_error(x[0][i], x[1][i], y[i]) * std::abs(y[i]) / ulp_of(y[i]);
      by_mode[mode].add(r[i], ulps);
      if (ulps <= bound) continue;
      throw LimitError(fmt::format("{}: the {} kernel is {:.0f} ulps off at ({}, {}), beyond its bound of {:.0f}",
                                   problem.name, kernel.name, ulps, short_hex(x[0][i]), short_hex(x[1][i]), bound));
    }
  });
  Figures all = {.bound = bound};
  for (const Figures& figures : by_mode) {
    all.add(figures.reduced_range.low, figures.largest_error);
    all.add(figures.reduced_range.high, 0);
  }
  return all;
}

std::vector<uint64_t> fingerprints_of(const PairReference& reference, const Workers& workers) {
  constexpr size_t kCount = check::kPairsPerBlock;
  const Format& format = reference.format();
  const uint64_t chunk_size = check::inputs_per_chunk(2);
  std::vector<uint64_t> sums(format.modes().size() * check::kChunks);
  parallel_for(check::kChunks, workers, "fingerprints", [&](size_t chunk) {
    for (uint64_t first = chunk * chunk_size; first < (chunk + 1) * chunk_size; first += kCount) {
      alignas(64) uint32_t patterns[2 * kCount];
      alignas(64) double y[kCount];
      check::sample_pairs(format.is_posit(), check::kFingerprintSeed, first / kCount, patterns);
      reference.at_each(patterns, kCount, y);
      for (const Mode mode : format.modes()) {
        const check::ScopedMode scope(mode);
        format.round_block(y, kCount, mode, patterns);
        sums[mode * check::kChunks + chunk] += check::fingerprint(static_cast<uint32_t>(first), patterns, kCount);
      }
    }
  });
  return sums;
}

}  // namespace

BoundedProblem::BoundedProblem(const FunctionCode& code, const Format& format)
    : name(code.name),
      reference(name, format),
      code(code),
      kernels(kernels_of(code, kernel_of_backend)),
      models(kernels.size()) {
  const std::array<ModelCode, 3> of_backend = find_model_codes(name);
  for (size_t backend = 0; backend < of_backend.size(); ++backend)
    models[kernel_of_backend[backend]] = of_backend[backend];
  // About one input in 2^14 is guarded, and for posits, most of which the second look passes at once, one in 2^11.
  limits.guard = format.is_posit() ? 4096 : 8192;
}

FittedKernel bound_kernel(const BoundedProblem& problem, size_t k, Parameters parameters, const Workers& workers) {
  const double limit = problem.limits.guard - 1;
  const double bound =
      derive_bound(problem.reference.primitive(), problem.models[k], parameters.view(), limit, workers);
  if (!(bound <= limit)) {
    throw LimitError(fmt::format("{} ({}): the {} kernel's error bound is beyond the widest guard, {} ulps",
                                 problem.name, problem.reference.format().name, problem.kernels[k].name,
                                 problem.limits.guard));
  }
  parameters.guard = std::bit_ceil(static_cast<uint32_t>(bound) + 1);
  parameters.precise = true;
  const Figures figures = sample_errors(problem, problem.kernels[k], parameters.view(), bound, workers);
  return {std::move(parameters), {}, {}, figures};
}

PortableGuard portable_guard(const BoundedProblem& problem, const detail::Fit& fit, const Workers& workers) {
  const KernelModel kernel = {"unfused", {}, unfused_run_of(problem.name.c_str())};
  const double limit = kWidestPortableGuard - 1;
  const double bound = derive_bound(problem.reference.primitive(), unfused(problem.models[0]), fit, limit, workers);
  if (!(bound <= limit)) {
    throw LimitError(fmt::format("{} ({}): the {} kernel's error bound is beyond {} ulps", problem.name,
                                 problem.reference.format().name, kernel.name, kWidestPortableGuard));
  }
  sample_errors(problem, kernel, fit, bound, workers);
  return {std::max(fit.guard, std::bit_ceil(static_cast<uint32_t>(bound) + 1))};
}

Bounded generate(const BoundedProblem& problem, const Workers& workers) {
  proof::Cells cells(problem.name, problem.reference.format());
  proof::prove_definition(problem.name, problem.reference.format(), cells);
  Bounded result;
  for (size_t k = 0; k < problem.kernels.size(); ++k) {
    result.kernels.push_back(bound_kernel(problem, k, fit_polynomials(problem, problem.kernels[k]), workers));
  }
  result.portable = portable_guard(problem, result.kernels[0].parameters.view(), workers);
  result.fingerprints = fingerprints_of(problem.reference, workers);
  result.sampled_pairs = served_sample(problem)[0].size();
  // Some special values, and a spread of the hard cases.
  constexpr size_t kSpecials = 32;
  constexpr size_t kOthers = 128;
  const std::vector<InputPair> hard = problem.reference.hard_cases();
  for (size_t i = 0; i < kSpecials + kOthers; ++i) {
    result.telling_pairs.push_back(hard[check::scrambled(i) % (i < kSpecials ? 4096 : hard.size())]);
  }
  return result;
}

}  // namespace halfulp::gen
