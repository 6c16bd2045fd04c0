#include "composed/subject.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "check/composed_inputs.hpp"
#include "composed/hard_cases.hpp"
#include "composed/wide_cases.hpp"
#include "emit/source.hpp"

namespace halfulp::gen::composed {

std::vector<Input> Subject::hard_inputs() const {
  if (format.is_wide()) return wide_cases(function, format);
  std::vector<Input> inputs;
  for (const Values& values : hard_cases(function, format)) inputs.push_back(input_of(function, format, values));
  return inputs;
}

Input Subject::sampled_input(const Selection& selection, uint64_t index) const {
  Input input = check::sampled_input(function, selection.seed, index);
  for (size_t k = 0; k < arguments && selection.window; ++k) {
    if (function.signature.is_integer(k)) continue;
    const double x = format.value(format.argument(input, k));
    if (const double inside = selection.within_window(x, index, k); bits_of(inside) != bits_of(x))
      format.set_argument(input, k, nearest_pattern(format, inside));
  }
  return input;
}

// An even spread of the finite hard cases keeps the file short.
OutputFile Subject::checks_file() const {
  constexpr size_t kRecorded = 48;
  std::vector<Values> cases = hard_cases(function, format);
  std::erase_if(cases, [](const Values& values) {
    return !std::ranges::all_of(values, [](double x) { return std::isfinite(x); });
  });
  std::vector<double> recorded;
  for (size_t n = 0; n < kRecorded; ++n) {
    const Values& values = cases.at(n * cases.size() / kRecorded);
    recorded.insert(recorded.end(), values.begin(), values.begin() + static_cast<ptrdiff_t>(arguments));
  }
  return sample_checks_file(function.name, format, recorded, fingerprints(check::recorded_inputs(function, recorded)));
}

OutputFile further_fingerprints_file(const Workers& workers) {
  std::vector<check::Listed> functions;
  std::ranges::copy_if(check::catalogue(), std::back_inserter(functions),
                       [](const check::Listed& function) { return function.is_further() && !function.is_joint(); });
  std::vector<std::string> lines(functions.size());
  parallel_for(lines.size(), workers, "fingerprints", [&](size_t i) {
    const check::Listed& function = functions[i];
    std::vector<uint64_t> hashes =
        Subject(function, find_library_format(function.format)).fingerprints(check::recorded_inputs(function, {}));
    hashes.resize(check::kAllModes.size(), hashes[0]);
    lines[i] =
        fmt::format("    {{\"{}_{}\", {{{:#018x}}}}},\n", function.name, function.format, fmt::join(hashes, ", "));
  });
  return {
      "further_fingerprints.hpp",
      fmt::format(
          "// halfulp generate {} --out check\n// Generated: every fingerprint is of the oracle's results. Do not "
          "edit.\n"
          "// clang-format off\n#pragma once\n\n#include \"check/checks.hpp\"\n\nnamespace halfulp::check::generated "
          "{{\n\n"
          "inline constexpr UnitFingerprints kFurther[] = {{\n{}}};\n\n}}  // namespace halfulp::check::generated\n",
          kFurtherFingerprintsName, fmt::join(lines, ""))};
}

}  // namespace halfulp::gen::composed
