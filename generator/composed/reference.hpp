// The reference record of each composed function. It shares no code with the library.
#pragma once

#include <complex>
#include <functional>
#include <span>

#include "formula/ball.hpp"

namespace halfulp::gen::composed {

// The arguments, and the results rounded towards zero to the precision that they come with.
struct Evaluation {
  std::span<Real> x;
  std::span<Real> y;
  // Beyond this, e^-|x| is below every number of the format.
  long far;
  // Then Arb is tried before MPC on any complex argument, since it is several times quicker.
  bool prefers_arb = false;
  std::array<bool, 2> is_inexact = {};
};

using LongComplex = std::complex<long double>;

struct Reference {
  std::string_view name;
  std::function<void(Evaluation& evaluation)> exact;
  // Optional: a quick value from the C library, for finite arguments that are not 0. It only saves time.
  LongComplex (*screen)(LongComplex z, LongComplex w);
  // Whether that value has too few right digits for binary64.
  bool is_rough = false;
};

// Where a record or its `exact` is missing, that comes from the function's primitive.
Reference reference_of(std::string_view name);

}  // namespace halfulp::gen::composed
