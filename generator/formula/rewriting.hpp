// No precision tells the sign of 1 + erf(-10^30), or the size of log(1/(1 + exp(-10^30))). Identities do. These keep
// a formula's value and its domain, but not the signs of its zeros.
#pragma once

#include "formula/formula.hpp"

namespace halfulp::gen {

// Applies a rule to each node from the leaves up, except where the formula would grow too much.
Formula rewritten_upwards(const Formula& formula, Formula (*rule)(const Formula&));

// Where a constant cancels against a term, it is taken out of that term, one operation after another.
Formula stabilised(const Formula& formula);

// Where a square root cancels against another term, as in x + sqrt(x^2 + 1), their squares cancel exactly instead.
Formula with_conjugates(const Formula& formula);

// Where an exponential is huge or tiny, it is factored out of each sum, and what is small beside the rest is kept
// apart. This holds for magnitudes of x from 2^-exponent_range to 2^exponent_range.
Formula with_tails(const Formula& formula, int exponent_range);

}  // namespace halfulp::gen
