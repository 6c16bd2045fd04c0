// A formula as the instructions of <halfulp/expression.h>.
#pragma once

#include <halfulp/expression.h>

#include "formula/formula.hpp"

namespace halfulp::gen {

using Instructions = std::vector<halfulp_instruction>;

// Each value is computed once. There may be more instructions than an expression can have.
Instructions instructions_of(const Formula& formula);
// Such as "add".
const char* name_of(const halfulp_instruction& instruction);

}  // namespace halfulp::gen
