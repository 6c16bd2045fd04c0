// One row: least squares first, then linear programming on the rounding intervals of the inputs that it gets wrong.
#pragma once

#include <map>

#include "fit/linear_program.hpp"
#include "piecewise/row.hpp"

namespace halfulp::gen {

// The row at x, as the generated code computes it.
double evaluate(const Row& row, int terms, double x);

class RowFit {
 public:
  // `nodes` are inputs spread over the piece.
  RowFit(const Reference& reference, const std::vector<uint32_t>& nodes, double centre);

  // Whether the row follows the function closely enough for steering to finish the job.
  [[nodiscard]] bool is_close() const { return error_ <= 1; }
  [[nodiscard]] const Row& row() const { return row_; }
  // Holds the row to these inputs' rounding intervals from now on. One that is held already and still wrong was
  // broken by rounding errors, and its interval is tightened.
  void hold(const std::vector<uint32_t>& inputs, bool wrong);
  // Returns false if the intervals conflict.
  bool steer();

 private:
  struct Point {
    double x;
    double y;
    double tolerance;  // the unit that errors at this point are measured in
    Interval interval;
  };

  [[nodiscard]] std::optional<Point> point_at(uint32_t input) const;
  [[nodiscard]] Numbers effects_at(const Point& point, double side) const;
  [[nodiscard]] double shortfall(const Point& point, double wanted) const;
  void move_by(const Numbers& change);

  const Reference& reference_;
  int terms_;
  Row row_;
  double scale_ = 1;
  std::vector<Point> nodes_;
  std::map<uint32_t, Point> held_;
  std::optional<Basis> basis_;
  double error_ = std::numeric_limits<double>::infinity();
};

}  // namespace halfulp::gen
