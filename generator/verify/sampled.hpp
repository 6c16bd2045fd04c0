// The comparison for a function that has too many inputs for anything but samples, input by input. With a probe it also
// checks the balls alone at each width, and each stage's error against its bound.
#pragma once

#include "oracle/point_oracle.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

class SampledSubject : public Subject {
 public:
  SampledSubject(const check::Listed& its_function, const Format& its_format)
      : Subject(its_format, its_function.signature), function(its_function) {}

  [[nodiscard]] virtual Input sampled_input(const Selection& selection, uint64_t index) const = 0;
  [[nodiscard]] virtual Exacts exact(const Input& input) const = 0;
  // A quick value, if it is far from every boundary. A result that differs from it goes to exact().
  [[nodiscard]] virtual std::optional<Exacts> screened(const Input& input) const = 0;

  // Of the results for these inputs, in each mode of the format.
  [[nodiscard]] std::vector<uint64_t> fingerprints(std::span<const Input> inputs) const;

  [[nodiscard]] bool can_sweep() const override { return false; }
  [[nodiscard]] size_t element_bytes() const override { return function.bytes; }
  [[nodiscard]] Tasks<Verification> verifier(const Selection& selection, const check::Shipped& shipped,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] ChunkVerifier chunk_verifier(const check::Shipped& shipped,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] Tasks<Errors> auditor(const Selection& selection, const check::ArrayFunction& audited,
                                      Mode mode) const override;

  const check::Listed function;
};

}  // namespace halfulp::gen
