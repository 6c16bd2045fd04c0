// Inputs where a composed function is most likely to go wrong. They are the same on every run.
#pragma once

#include "check/catalogue.hpp"
#include "formats/format.hpp"

namespace halfulp::gen::composed {

using Values = std::array<double, 4>;

// Each is a number of the format, or an integer. Only real functions get infinities and NaNs, since the tests compare
// the complex ones with the C library there.
std::vector<Values> hard_cases(const check::Listed& function, const Format& format);

// A signalling NaN stays one.
check::Input input_of(const check::Listed& function, const Format& format, const Values& values);

}  // namespace halfulp::gen::composed
