// The comparison for formats of up to 32 bits. It goes by blocks, with a double standing in for each exact result.
#pragma once

#include "verify/cases.hpp"

namespace halfulp::gen {

class NarrowSubject : public Subject {
 public:
  explicit NarrowSubject(const References& references)
      : Subject(references.format(), references.arguments()), references_(references) {}

  [[nodiscard]] std::vector<Input> hard_inputs() const override;
  [[nodiscard]] Tasks<Verification> verifier(const Selection& selection, const check::Shipped& function,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] ChunkVerifier chunk_verifier(const check::Shipped& function,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] Tasks<Errors> auditor(const Selection& selection, const check::ArrayFunction& function,
                                      Mode mode) const override;

 private:
  References references_;
};

}  // namespace halfulp::gen
