#include "fit/quick_stage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>

#include "binary64/data.hpp"
#include "fit/problem.hpp"
#include "support/errors.hpp"

namespace halfulp::gen {

detail::QuickFit quick_numbers(const QuickCode& code) {
  const auto narrow = [](const std::vector<double>& from, float* to) {
    std::ranges::transform(from, to, [](double value) { return static_cast<float>(value); });
  };
  const Parameters parameters = tabulate(*code.recipe);
  detail::QuickFit fit = {.recipe = code.hash};
  narrow(parameters.constants, fit.constants);
  for (int i = 0; i < detail::kMaxTables; ++i) narrow(parameters.tables[i], fit.tables[i]);
  narrow(binary64::work_out(*code.series).values, fit.series);
  return fit;
}

// A wider margin settles fewer inputs and changes no result, so earlier blocks need no second pass.
float least_margin(const QuickCode& code, const detail::QuickFit& numbers, const Oracle& oracle, size_t task) {
  detail::QuickFit fit = numbers;
  constexpr float kNarrowest = 0x1p-48F;
  oracle.sweep(task, [&](const Block& block) {
    while (code.settles_wrongly(block.first, block.count, block.y, fit)) {
      fit.margin = std::max(kNarrowest, std::bit_cast<float>(std::bit_cast<uint32_t>(fit.margin) + (1U << 21)));
      if (fit.margin >= 1) break;
    }
  });
  if (fit.margin == numbers.margin) return fit.margin;
  // Beside a NaN, every settled result is wrong.
  const std::vector<double> nans(kBlockSize, std::nan(""));
  const auto first = static_cast<uint32_t>(task * oracle.task_size());
  for (size_t i = 0; i < oracle.task_size() && fit.margin < 1; i += kBlockSize) {
    if (code.settles_wrongly(first + i, kBlockSize, nans.data(), fit)) return fit.margin;
  }
  throw LimitError(fmt::format("the quick stage is far off near {}", std::bit_cast<float>(first)));
}

FittedQuickStage fit_quick_stage(const QuickCode& code, const Reference& reference, const Workers& workers) {
  detail::QuickFit fit = quick_numbers(code);
  const Oracle oracle(reference);
  std::vector<float> margins(oracle.tasks());
  parallel_for(margins.size(), workers, "quick stage",
               [&](size_t task) { margins[task] = least_margin(code, fit, oracle, task); });
  fit.margin = std::ranges::max(margins);
  return {&code, fit};
}

}  // namespace halfulp::gen
