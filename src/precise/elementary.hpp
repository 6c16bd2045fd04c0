// Elementary functions to about 100 bits, by their power series. They decide the few inputs in a million whose result
// a kernel leaves too close to a rounding boundary.
#pragma once

#include "kernels/fit.hpp"
#include "precise/wide.hpp"

namespace halfulp::detail::precise {

struct Context {
  Wide log_2;
  Wide log_10;
  Wide pi;
  const Fit* fit;
};
Context make_context(const PreciseConstants& constants, const Fit& fit);

Wide exp(Wide x, const Context& context);
Wide expm1(Wide x, const Context& context);
Wide log(Wide x, const Context& context);
Wide log1p(Wide x, const Context& context);
Wide sinpi(Wide x, const Context& context);
Wide cospi(Wide x, const Context& context);
Wide atan(Wide x, const Context& context);
Wide erf(Wide x, const Context& context);
Wide erfc(Wide x, const Context& context);

}  // namespace halfulp::detail::precise
