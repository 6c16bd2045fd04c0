// The right results and flags of a composed function.
#pragma once

#include "composed/reference.hpp"
#include "formats/format.hpp"
#include "oracle/point_oracle.hpp"

namespace halfulp::gen::composed {

class Oracle {
 public:
  Oracle(const check::Listed& function, const Format& format)
      : function_(function), format_(format), reference_(reference_of(function.name)) {}

  [[nodiscard]] Exacts exact(const check::Input& input) const;
  // As PointOracle::screened.
  [[nodiscard]] std::optional<Exacts> screened(const check::Input& input) const;

 private:
  [[nodiscard]] long double value_of(const check::Input& input, size_t argument) const;

  check::Listed function_;
  const Format& format_;
  const Reference& reference_;
};

}  // namespace halfulp::gen::composed
