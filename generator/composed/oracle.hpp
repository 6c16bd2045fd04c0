// The right results and flags of a composed function, and of any function in a further format.
#pragma once

#include "composed/reference.hpp"
#include "formats/format.hpp"
#include "oracle/point_oracle.hpp"

namespace halfulp::gen::composed {

class Oracle {
 public:
  Oracle(const check::Listed& function, const Format& format);

  [[nodiscard]] Exacts exact(const check::Input& input) const;
  // As PointOracle::screened.
  [[nodiscard]] std::optional<Exacts> screened(const check::Input& input) const;

 private:
  [[nodiscard]] long double value_of(const check::Input& input, size_t argument) const;

  check::Listed function_;
  const Format& format_;
  // Of each part.
  std::vector<Reference> references_;
};

}  // namespace halfulp::gen::composed
