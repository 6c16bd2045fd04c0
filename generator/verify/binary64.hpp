// What a binary64 function that is not composed is checked against.
#pragma once

#include "verify/sampled.hpp"

namespace halfulp::gen {

class Binary64Subject : public SampledSubject {
 public:
  Binary64Subject(const check::Listed& its_function, const Format& binary64)
      : SampledSubject(its_function, binary64), oracles_(function.parts.begin(), function.parts.end()) {}

  [[nodiscard]] std::vector<Input> hard_inputs() const override;
  [[nodiscard]] Input sampled_input(const Selection& selection, uint64_t index) const override;
  [[nodiscard]] Exacts exact(const Input& input) const override;
  [[nodiscard]] std::optional<Exacts> screened(const Input& input) const override;

 private:
  // Of each part.
  std::vector<PointOracle> oracles_;
};

}  // namespace halfulp::gen
