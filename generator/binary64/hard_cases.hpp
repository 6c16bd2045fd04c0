// Inputs where a binary64 function is most likely to go wrong. They are the same on every run.
#pragma once

#include "oracle/point_oracle.hpp"

namespace halfulp::gen::binary64 {

// Results on or very near a rounding boundary: from inverses, from series at small arguments, and from short arguments.
std::vector<Point> near_boundary_inputs(const PointOracle& oracle);

// Special values, and the neighbours of every power of two and short number, of where the results overflow, underflow
// or change sign, and of the edges of the function's tables.
std::vector<Point> edge_inputs(const std::string& name, const PointOracle& oracle);

}  // namespace halfulp::gen::binary64
