// Powers of r are nearly parallel, which ruins a solver. This is an orthonormal basis for them on some inputs.
// Written out, because the generator's bytes must not depend on how a library orders its sums on each CPU.
#pragma once

#include <cstddef>
#include <vector>

namespace halfulp::gen {

using Numbers = std::vector<double>;

class Basis {
 public:
  // Each row holds what a unit of each coefficient does to one result. Dependent columns are left out.
  explicit Basis(const std::vector<Numbers>& rows);

  [[nodiscard]] size_t size() const { return kept_.size(); }
  // What a unit of each basis function does to a result. Over the rows above, that has a mean square of 1.
  [[nodiscard]] Numbers effects(const Numbers& row) const;
  // The coefficients of a sum of basis functions.
  [[nodiscard]] Numbers coefficients(const Numbers& amounts) const;
  // The coefficients that come closest to `wanted` on the rows above, by least squares.
  [[nodiscard]] Numbers closest(Numbers wanted) const;

 private:
  size_t columns_;
  std::vector<size_t> kept_;
  std::vector<Numbers> functions_;
  // Kept column j is the sum over i <= j of parts_[j][i] * functions_[i].
  std::vector<Numbers> parts_;
};

}  // namespace halfulp::gen
