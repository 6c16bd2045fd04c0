// Algorithm 2 of the paper: from the rounding interval of a result to what the polynomials may return.
#pragma once

#include "fit/targets.hpp"

namespace halfulp::gen {

// One end of a reduced interval: weights . (change of the polynomials at `arguments`) <= room, in ulps of the result.
// Two polynomials share one constraint, so that either may use the room that the other leaves.
struct Constraint {
  Pair arguments;
  Pair weights;
  double room;
  size_t target;
};

// The ends that can bind, in every mode, around the current polynomials. Each rounding interval is first widened by
// the guard. The result is sorted by argument, and intersected.
std::vector<Constraint> reduced_intervals(const Problem& problem, const KernelModel& kernel,
                                          const Parameters& parameters, const std::vector<Target>& targets);

// Of the constraints that limit the same combination of values on the same side, keeps the tightest.
void intersect(std::vector<Constraint>& constraints);

}  // namespace halfulp::gen
