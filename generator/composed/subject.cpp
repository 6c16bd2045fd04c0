#include "composed/subject.hpp"

#include <algorithm>
#include <cmath>

#include "check/composed_inputs.hpp"
#include "composed/hard_cases.hpp"
#include "emit/source.hpp"

namespace halfulp::gen::composed {

std::vector<Input> Subject::hard_inputs() const {
  std::vector<Input> inputs;
  for (const Values& values : hard_cases(function, format)) {
    Input& input = inputs.emplace_back(check::input_from(function, values));
    // This keeps a NaN signalling.
    for (size_t k = 0; k < arguments; ++k)
      input[k] = std::isnan(values.at(k)) ? format.pattern_of(values.at(k)) : input[k];
  }
  return inputs;
}

Input Subject::sampled_input(const Selection& selection, uint64_t index) const {
  Input input = check::sampled_input(function, selection.seed, index);
  for (size_t k = 0; k < arguments && selection.window; ++k) {
    if (!function.signature.is_integer(k))
      input[k] = format.pattern_of(selection.within_window(format.value(input[k]), index, k));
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

}  // namespace halfulp::gen::composed
