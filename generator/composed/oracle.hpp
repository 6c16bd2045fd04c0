// The right results and flags of a composed function, and of any function in a further format.
#pragma once

#include "composed/reference.hpp"
#include "formats/format.hpp"
#include "oracle/point_oracle.hpp"

namespace halfulp::gen::composed {

class Oracle {
 public:
  Oracle(const check::Listed& function, const Format& format);

  [[nodiscard]] Exacts exact(const check::Input& input, bool prefers_arb = false) const;
  // As PointOracle::screened. A complex result that the C library leaves open comes from Arb where it can.
  [[nodiscard]] std::optional<Exacts> screened(const check::Input& input) const;

 private:
  [[nodiscard]] std::optional<Exacts> by_c_library(const check::Input& input) const;
  [[nodiscard]] long double value_of(const check::Input& input, size_t argument) const;

  check::Listed function_;
  const Format& format_;
  // Of each part.
  std::vector<Reference> references_;
};

}  // namespace halfulp::gen::composed
