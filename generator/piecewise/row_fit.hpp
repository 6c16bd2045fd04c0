// A row as a kernel with no reduction but x - centre, fitted by the stages that fit the library's.
#pragma once

#include "fit/first_approximation.hpp"
#include "piecewise/row.hpp"

namespace halfulp::gen {

// The row at x, as the generated code computes it.
double evaluate(const Row& row, int terms, double x);

// How near a boundary, in double ulps, an input must be to constrain a row.
inline double row_reach(const Format& format) { return format.is_posit() ? 256 : 4096; }

class RowFit {
 public:
  // `nodes` are spread over the piece.
  RowFit(const Reference& reference, const std::vector<Example>& nodes, double centre);

  // Whether the row follows the function closely enough for steering to finish the job.
  [[nodiscard]] bool is_close() const { return is_close_; }
  [[nodiscard]] Row row() const;
  // Holds the row to these inputs' rounding intervals from now on.
  void hold(const std::vector<uint32_t>& inputs);
  // Returns false if the intervals conflict.
  bool steer();

 private:
  [[nodiscard]] std::optional<Target> target_of(Example example) const;

  Problem problem_;
  double centre_;
  // The kernel's polynomial is in (x - centre) 2^-x_exponent, and gives y 2^-y_exponent: numbers near 1.
  int x_exponent_ = 0;
  int y_exponent_ = 0;
  std::vector<Target> anchors_;
  std::vector<Target> targets_;
  Parameters parameters_;
  bool is_close_ = false;
};

}  // namespace halfulp::gen
