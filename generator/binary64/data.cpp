#include "binary64/data.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>
#include <map>
#include <mutex>

#include "binary64/trace.hpp"
#include "formula/enclosure.hpp"
#include "support/errors.hpp"

namespace halfulp::gen::binary64 {
namespace {

constexpr slong kDataPrecision = 320;

Ball difference(const Ball& a, const Ball& b) {
  Ball result;
  arb_sub(result, a, b, kDataPrecision);
  return result;
}

// A ball that holds 0 is 0: a formula is rarely exact at its zeros.
double nearest_or_zero(const Ball& x) { return arb_contains_zero(x) != 0 ? 0 : x.nearest(); }

void add_value(Worked& worked, double value, double error = 0) {
  worked.values.push_back(value);
  worked.errors.push_back(error);
}

void add_pair(Worked& worked, const Ball& value) {
  if (arb_is_finite(value) == 0) {
    if (!worked.datum.has_poles) throw LimitError(fmt::format("{} has no value at a row", worked.datum.formula));
    add_value(worked, detail::binary64::kAtPole);
    return add_value(worked, 0, HUGE_VAL);
  }
  double hi = nearest_or_zero(value);
  if (const int place = worked.datum.place; place != 0)
    hi = std::ldexp(std::round(std::ldexp(hi, -place)), place) + 0.0;
  Ball rest = difference(value, Ball(hi));
  if (worked.datum.is_relative) arb_div(rest, rest, Ball(hi), kDataPrecision);
  const double lo = nearest_or_zero(rest);
  add_value(worked, hi);
  add_value(worked, lo, difference(rest, Ball(lo)).bound());
}

// Puts the first bits of c in the place of the last ones of the latest value, which must stay normal.
void pack_into_last(Worked& worked, double c) {
  constexpr int kBits = detail::binary64::kPackedBits;
  double& value = worked.values.back();
  const double packed = std::bit_cast<double>(std::bit_cast<uint64_t>(value != 0 ? value : 0x1p-120) >> kBits << kBits |
                                              std::bit_cast<uint64_t>(c) >> (64 - kBits));
  Ball error = difference(Ball(packed), Ball(value));
  arb_add_error(error, Ball(worked.errors.back()));
  value = packed;
  worked.errors.back() = error.bound();
}

Ball value_at(const Formula& formula, double x) {
  const Enclosure enclosure = enclose(formula, x, x, kDataPrecision);
  Ball value;
  arb_union(value, enclosure.low, enclosure.high, kDataPrecision);
  if (enclosure.state != Enclosure::kReal) arb_indeterminate(value);
  return value;
}

// c has so few bits that, within the cell, significand c - 1 is a multiple of 2^-61 and below 2^-8: a double.
void add_reciprocal(Worked& worked, const Formula& formula, int row) {
  using Cells = detail::binary64::ReciprocalCells;
  const auto at = [&](int halves) {
    return std::bit_cast<double>(Cells::kStart + (uint64_t(2 * row + halves) << (Cells::kShift - 1)));
  };
  const int place = at(1) < 1 ? -8 : -9;
  const double c = std::ldexp(std::round(std::ldexp(1 / at(1), -place)), place);
  const RowFacts facts = {.centre = c, .low = at(0) * c - 1, .high = at(2) * c - 1};
  if (std::max(-facts.low, facts.high) > 0x1p-8) throw LimitError("a reciprocal leaves an inexact reduced argument");
  add_pair(worked, difference(Ball(), value_at(formula, c)));
  worked.rows.push_back(facts);
  if (worked.datum.shape == Datum::kPackedReciprocals) return pack_into_last(worked, c);
  add_value(worked, c);
  add_value(worked, 0);
}

void add_fraction(Worked& worked, const Formula& formula, int row) {
  const slong precision = kDataPrecision + slong{8} * row;
  const Enclosure enclosure = enclose(formula, 0, 0, precision);
  Ball rest;
  arb_union(rest, enclosure.low, enclosure.high, precision);
  arb_mul_2exp_si(rest, rest, slong{8} * row - 24);
  for (const slong bits : {0, detail::binary64::kFractionPart, 2 * detail::binary64::kFractionPart}) {
    Ball part;
    arb_mul_2exp_si(part, rest, bits);
    arb_add(part, part, Ball(0.5), precision);
    arb_floor(part, part, precision);
    arb_mul_2exp_si(part, part, -bits);
    if (arb_is_exact(part) == 0) throw LimitError(fmt::format("{} is too near a tie", worked.datum.formula));
    arb_sub(rest, rest, part, precision);
    if (bits != 0) add_value(worked, part.nearest());
  }
  add_value(worked, rest.nearest(), difference(rest, Ball(rest.nearest())).bound());
  add_value(worked, 0);
}

// Lowers the degree of a polynomial on [-1, 1], by taking away multiples of Chebyshev polynomials, which stay within
// [-1, 1]. That is within a small factor of the best, and keeps a polynomial odd or even. Returns the error.
Ball economise(std::vector<Ball>& coefficients, size_t count) {
  Ball error;
  for (; coefficients.size() > count; coefficients.pop_back()) {
    const auto degree = static_cast<slong>(coefficients.size() - 1);
    Ball term = coefficients.back();
    for (slong power = degree; power >= 2; power -= 2) {
      // The ratio of neighbouring coefficients of T_degree.
      arb_mul_si(term, term, -power * (power - 1), kDataPrecision);
      arb_div_si(term, term, degree * degree - (power - 2) * (power - 2), kDataPrecision);
      coefficients[power - 2] = difference(coefficients[power - 2], term);
    }
    arb_mul_2exp_si(term, coefficients.back(), 1 - degree);
    arb_add_error(error, term);
  }
  return error;
}

// The Taylor series about a centre, with so many terms that Lagrange's remainder, over r^first, does not matter.
struct Expansion {
  Series taylor;
  Ball remainder;
};
Expansion expand_within(const Formula& formula, const Datum& datum, double centre, const Ball& reach) {
  Ball anywhere(centre);
  datum.derivatives_fall ? arb_sub(anywhere, anywhere, reach, kDataPrecision) : arb_add_error(anywhere, reach);
  for (slong terms = 32; terms <= 256; terms *= 2) {
    Ball remainder;
    arb_pow_ui(remainder, reach, terms - datum.first, kDataPrecision);
    arb_mul(remainder, remainder, expand(formula, variable(anywhere, terms + 1, kDataPrecision)).coefficient(terms),
            kDataPrecision);
    if (arb_is_finite(remainder) != 0 && remainder.bound() < 0x1p-90) {
      return {expand(formula, variable(Ball(centre), terms, kDataPrecision)), remainder};
    }
  }
  throw LimitError(fmt::format("the series of {} about {} converges too slowly", datum.formula, centre));
}

void add_polynomial(Worked& worked, const Formula& formula, RowFacts facts) {
  const Datum& datum = worked.datum;
  if (datum.terms == 0) {
    worked.rows.push_back(facts);
    return add_pair(worked, value_at(formula, facts.centre));
  }
  const Ball reach(facts.reach);
  const Expansion expansion = expand_within(formula, datum, facts.centre, reach);
  for (int power = 0; datum.shape == Datum::kPieces && power < datum.first; ++power) {
    add_pair(worked, expansion.taylor.coefficient(power));
  }
  std::vector<Ball> scales = {Ball(1.0)};
  std::vector<Ball> tail;
  for (slong power = datum.first; power < expansion.taylor.terms; ++power) {
    arb_mul(tail.emplace_back(), expansion.taylor.coefficient(power), scales.back(), kDataPrecision);
    Ball next;
    arb_mul(next, scales.back(), reach, kDataPrecision);
    scales.push_back(next);
  }
  Ball error = economise(tail, static_cast<size_t>(datum.terms) * datum.stride - (datum.stride - 1));
  arb_add_error(error, expansion.remainder);
  for (size_t power = 0; power < tail.size(); ++power) {
    Ball coefficient;
    arb_div(coefficient, tail[power], scales[power], kDataPrecision);
    const bool is_kept = power % datum.stride == 0;
    const double kept = is_kept ? nearest_or_zero(coefficient) : 0;
    if (is_kept) add_value(worked, kept);
    arb_submul(tail[power], Ball(kept), scales[power], kDataPrecision);
    arb_add_error(error, tail[power]);
  }
  facts.error = error.bound();
  worked.rows.push_back(facts);
}

// x + offset is rounded before its cell is found, which moves the ends by less than 2^-50 of it.
RowFacts piece_facts(const Datum& datum, int row) {
  const detail::binary64::PieceCells cells(datum);
  const uint64_t centre = cells.origin + (static_cast<uint64_t>(row) << cells.shift);
  const auto from_centre = [&](uint64_t bits) { return std::bit_cast<double>(bits) - std::bit_cast<double>(centre); };
  const double high = from_centre(centre - cells.lead + (uint64_t{1} << cells.shift) + 4);
  return {std::bit_cast<double>(centre) - datum.offset, from_centre(centre - cells.lead - 4), high,
          high * (1 + 0x1p-10)};
}

Worked compute(const Datum& datum) {
  Worked worked = {datum};
  const Formula formula = parse_formula(datum.formula);
  const int rows = datum.shape == Datum::kPieces ? piece_of(datum, datum.reach) + 1 : datum.rows;
  for (int row = 0; row < rows; ++row) {
    switch (datum.shape) {
      case Datum::kConstant:
        if (datum.first != 0) worked.leading = value_at(formula, row).nearest();
        add_pair(worked, difference(value_at(formula, row), Ball(worked.leading)));
        break;
      case Datum::kSamples:
        add_pair(worked, value_at(formula, row));
        break;
      case Datum::kReciprocals:
      case Datum::kPackedReciprocals:
        add_reciprocal(worked, formula, row);
        break;
      case Datum::kFractions:
        add_fraction(worked, formula, row);
        break;
      case Datum::kSeries:
        add_polynomial(worked, formula, {.reach = datum.reach});
        break;
      case Datum::kPieces:
        add_polynomial(worked, formula, piece_facts(datum, row));
        break;
    }
  }
  for (const RowFacts& row : worked.rows) {
    while (std::fmod(row.centre, std::ldexp(1, worked.grain_of_centres)) != 0) --worked.grain_of_centres;
  }
  return worked;
}

}  // namespace

std::map<uint64_t, const Worked*> data_of(std::string_view function) {
  std::map<uint64_t, const Worked*> by_hash;
  for (const TracedStage& stage : trace_path<true>(function).stages) {
    for (const Instruction& node : stage.operations) {
      if (node.datum != nullptr) by_hash[hash_of(*node.datum)] = &work_out(*node.datum);
    }
  }
  return by_hash;
}

int piece_of(const Datum& datum, double x) {
  const detail::binary64::PieceCells cells(datum);
  return static_cast<int>((std::bit_cast<uint64_t>(x + datum.offset) + cells.lead - cells.origin) >> cells.shift);
}

// The sum with the offset may be rounded either way.
std::pair<int, int> pieces_of(const Datum& datum, double low, double high) {
  return {piece_of(datum, std::max(low - 0x1p-50 * (low + datum.offset), piece_facts(datum, 0).centre)),
          piece_of(datum, high + 0x1p-50 * (high + datum.offset))};
}

const Worked& work_out(const Datum& datum) {
  static std::mutex mutex;
  static std::map<uint64_t, Worked> known;
  const std::scoped_lock lock(mutex);
  const uint64_t hash = hash_of(datum);
  if (!known.contains(hash)) known.emplace(hash, compute(datum));
  return known.at(hash);
}

}  // namespace halfulp::gen::binary64
