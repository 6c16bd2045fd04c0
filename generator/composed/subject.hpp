// What a composed function, or any in a further format, is checked against. Also their files of fingerprints.
#pragma once

#include "composed/oracle.hpp"
#include "support/files.hpp"
#include "verify/sampled.hpp"

namespace halfulp::gen::composed {

class Subject : public SampledSubject {
 public:
  Subject(const check::Listed& function, const Format& its_format)
      : SampledSubject(function, its_format), oracle_(function, its_format) {}

  [[nodiscard]] std::vector<Input> hard_inputs() const override;
  [[nodiscard]] Input sampled_input(const Selection& selection, uint64_t index) const override;
  [[nodiscard]] Exacts exact(const Input& input) const override { return oracle_.exact(input); }
  [[nodiscard]] std::optional<Exacts> screened(const Input& input) const override { return oracle_.screened(input); }

  [[nodiscard]] OutputFile checks_file() const;

 private:
  Oracle oracle_;
};

// The word that `generate` takes for it.
inline constexpr const char* kFurtherFingerprintsName = "further-fingerprints";
OutputFile further_fingerprints_file(const Workers& workers);

}  // namespace halfulp::gen::composed
