// The C text of a user's polynomials and hard cases.
#pragma once

#include "fit/problem.hpp"

namespace halfulp::gen {

std::string emit_polynomials(const Problem& problem, const Parameters& parameters);

}  // namespace halfulp::gen
