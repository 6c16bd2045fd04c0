// Inputs where a function is most likely to go wrong in a wide format. They are the same on every run.
#pragma once

#include "check/catalogue.hpp"
#include "formats/format.hpp"

namespace halfulp::gen::composed {

// Only real functions get infinities and NaNs, since the tests compare the complex ones with the C library there.
std::vector<check::Input> wide_cases(const check::Listed& function, const Format& format);

}  // namespace halfulp::gen::composed
