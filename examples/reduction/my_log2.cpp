// The finished function. Rounding its double to the format gives the correctly rounded log2.
#include "my_log2_polynomials.h"
#include "reduction.hpp"

extern "C" double my_log2(double x) {
  if (std::isnan(x)) return x;
  if (const std::optional<double> special = example::special(x)) return *special;
  const halfulp::generator::Reduced reduced = example::reduce(x);
  return my_log2_settle(x, example::compensate(reduced, my_log2_first(reduced.r), 0));
}
