// The comparison for binary64, input by input. With a probe it also checks the balls alone at each width, and each
// stage's error against its bound.
#pragma once

#include "oracle/point_oracle.hpp"
#include "verify/verify.hpp"

namespace halfulp::gen {

class Binary64Subject : public Subject {
 public:
  Binary64Subject(const check::Listed& function, const Format& binary64)
      : Subject(binary64, function.signature.arguments),
        parts_(function.parts),
        oracles_(parts_.begin(), parts_.end()) {}

  [[nodiscard]] std::vector<Input> hard_inputs() const override;
  [[nodiscard]] Tasks<Verification> verifier(const Selection& selection, const check::Shipped& function,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] ChunkVerifier chunk_verifier(const check::Shipped& function,
                                             const VerifyOptions& options) const override;
  [[nodiscard]] Tasks<Errors> auditor(const Selection& selection, const check::ArrayFunction& function,
                                      Mode mode) const override;

 private:
  std::vector<std::string> parts_;
  std::vector<PointOracle> oracles_;
};

}  // namespace halfulp::gen
