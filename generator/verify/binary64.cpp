#include "verify/binary64.hpp"

#include "binary64/hard_cases.hpp"

namespace halfulp::gen {

std::vector<Input> Binary64Subject::hard_inputs() const {
  std::vector<Input> inputs;
  for (size_t k = 0; k < oracles_.size(); ++k) {
    for (const auto& points :
         {binary64::near_boundary_inputs(oracles_[k]), binary64::edge_inputs(function.parts[k], oracles_[k])})
      std::ranges::transform(points, std::back_inserter(inputs), check::input_of);
  }
  return inputs;
}

// An argument outside the window gives way to one inside, which is in turn uniform by value and by bits.
Input Binary64Subject::sampled_input(const Selection& selection, uint64_t index) const {
  Point point = check::sampled_point(arguments, selection.seed, index);
  for (size_t k = 0; k < arguments; ++k) point[k] = selection.within_window(point[k], index, k);
  return check::input_of(point);
}

Exacts Binary64Subject::exact(const Input& input) const {
  Exacts results;
  for (size_t k = 0; k < oracles_.size(); ++k) results.at(k) = oracles_[k].exact(check::point_of(input));
  return results;
}

std::optional<Exacts> Binary64Subject::screened(const Input& input) const {
  Exacts results;
  for (size_t k = 0; k < oracles_.size(); ++k) {
    const std::optional<Exact> part = oracles_[k].screened(check::point_of(input));
    if (!part) return std::nullopt;
    results.at(k) = *part;
  }
  return results;
}

}  // namespace halfulp::gen
