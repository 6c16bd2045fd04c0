// A formula over an interval of x, or at one point.
#pragma once

#include <span>

#include "formula/formula.hpp"
#include "formula/intervals.hpp"

namespace halfulp::gen {

Enclosure enclose(const Formula& formula, double x_low, double x_high, slong precision = kFirstPrecision);
// With a value for each of its variables. One that is not finite is undefined.
Enclosure enclose_at(const Formula& formula, std::span<const double> arguments, slong precision);
// Its value, if it has no x and is known to be rational.
std::optional<mpq_class> rational_constant(const Formula& formula);

// The double nearest to the formula's value. Throws InputError if there is none.
double nearest_double(const Formula& formula, double x);

// The same function on [low, high], zeros' signs included, without the choices that go one way throughout.
Formula specialised(const Formula& formula, double low, double high);

// The formula's series at `x`. Its coefficients are not finite where the formula may not be analytic.
Series expand(const Formula& formula, const Series& x);

// The series in t of f(centre + width t), and of f(u + width t) for every u within `width` of the centre.
struct SeriesPair {
  Series at_centre;
  Series anywhere;
};
SeriesPair expand_around(const Formula& formula, double centre, double width, slong terms, slong precision);

}  // namespace halfulp::gen
