// Proves a rule that gives results without approximating, such as "cos x is just below 1 for |x| < 2^-27".
//
// The arguments are cut into cells, at 0, the powers of two and the short numbers. A function is monotonic within a
// cell, and so is each test of a rule. So a rule that answers at no corner of a cell answers nowhere in it. One that
// does answer is right throughout if it is right there, and the function rounds alike at all the corners. Instead of
// alike, the results may also all be beside an argument, or beside the quotient of two. Any other cell is split.
#pragma once

#include <functional>
#include <map>

#include "formats/format.hpp"
#include "oracle/point_oracle.hpp"

namespace halfulp::gen::proof {

// The bit pattern of a result in each mode. All NaNs are one.
using Results = std::array<uint64_t, check::kAllModes.size()>;
using Rule = std::function<std::optional<Results>(const Point&)>;

class Cells {
 public:
  Cells(const std::string& function, const Format& format);

  // Throws LimitError, which starts with `what` and names an argument where the rule is wrong.
  void prove(const std::string& what, const Rule& rule);

  [[nodiscard]] Results results_of(const Exact& exact) const;
  const Results& right_results(const Point& point);
  [[nodiscard]] const PointOracle& oracle() const { return oracle_; }
  [[nodiscard]] std::string text_of(const Point& point) const;
  // Those where a rule answered, of all the proofs so far.
  [[nodiscard]] size_t count() const { return count_; }

 private:
  // The bit patterns of the sizes, ends included.
  struct Side {
    uint64_t first = 0;
    uint64_t last = 0;
    bool negative = false;
  };
  using Cell = std::array<Side, 2>;

  [[nodiscard]] std::vector<Side> sides() const;
  [[nodiscard]] std::vector<Point> corners_of(const Cell& cell) const;
  [[nodiscard]] bool is_monotonic(const std::vector<Point>& corners) const;
  [[nodiscard]] size_t wider_side(const Cell& cell) const;
  bool follow_argument(const std::vector<Point>& corners, size_t argument);
  [[nodiscard]] bool are_short_of_quotient(const std::vector<Point>& corners) const;
  void prove(const std::string& what, const Rule& rule, const Cell& cell);

  const Format& format_;
  PointOracle oracle_;
  const Primitive* unary_;
  bool is_power_;
  std::map<std::array<uint64_t, 2>, Results> right_;
  size_t count_ = 0;
  size_t splits_ = 0;
};

}  // namespace halfulp::gen::proof
