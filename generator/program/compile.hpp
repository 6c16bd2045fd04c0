// From a formula to a program. Nothing here has to be right everywhere: a header uses a program only where a sweep has
// found it so.
#pragma once

#include "formats/format.hpp"
#include "formula/formula.hpp"
#include "program/program.hpp"

namespace halfulp::gen {

// Unfused, as accurate as doubles allow, and for arguments of any size. None if the formula has a gamma function, or is
// too long.
std::optional<Program> careful_program(const Formula& formula, const Format& format);
// Fused, with kernels that are good to so many bits, and with no care for special or extreme values.
std::optional<Program> quick_program(const Formula& formula, int bits);

}  // namespace halfulp::gen
