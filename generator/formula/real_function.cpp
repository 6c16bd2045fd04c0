#include "formula/real_function.hpp"

#include <cmath>

#include "formula/limits.hpp"
#include "formula/linear.hpp"
#include "formula/rewriting.hpp"

namespace halfulp::gen {

RealFunction::RealFunction(const Formula& typed, bool takes_limits, bool is_for_doubles)
    : typed_(typed),
      stable_(with_conjugates(stabilised(typed))),
      working_(with_tails(stable_, is_for_doubles ? 1023 : 150)),
      takes_limits_(takes_limits) {}

Enclosure RealFunction::on(double low, double high, slong precision) const {
  Enclosure value = enclose(working_, low, high, precision);
  if (working_ == typed_ || value.state == Enclosure::kUndefined) return value;
  // Rewriting may hide an exact value, as exp(x log 2) does that of 2^x. That matters only where the first try fails.
  if (value.sign() != 0 && (value.closed || precision == kFirstPrecision)) return value;
  Enclosure as_typed = enclose(typed_, low, high, precision);
  if (!value.is_real() || as_typed.is_zero() || (as_typed.closed && as_typed.sign() != 0)) return as_typed;
  if (as_typed.is_real()) {
    // The value is within both.
    if (arf_cmp(as_typed.low.middle(), value.low.middle()) > 0) value.low = as_typed.low;
    if (arf_cmp(as_typed.high.middle(), value.high.middle()) < 0) value.high = as_typed.high;
  }
  value.zero_signs = as_typed.is_real() ? as_typed.zero_signs : Signs{};
  return value;
}

Enclosure RealFunction::at(double x, slong precision) const {
  Enclosure value = std::isinf(x) ? Enclosure{Enclosure::kUndefined} : on(x, x, precision);
  if (value.state == Enclosure::kUndefined && takes_limits_ && !is_undefined_around(x, x)) {
    const Enclosure limit = limit_of(typed_, x, std::max(precision, kLimitPrecision));
    return limit.is_real() ? limit : value;
  }
  if (value.closed || value.sign() == 0 || precision == kFirstPrecision) return value;
  const Ball whole = value.as_ball(precision);
  Ball hugged;
  arf_set_round(arb_midref(static_cast<arb_ptr>(hugged)), whole.middle(), 56, ARF_RND_NEAR);
  const bool is_moderate = whole.bound() > 0x1p-1000 && whole.bound() < 0x1p1000;
  if (!is_moderate || arb_rel_accuracy_bits(whole) < 200 || arb_contains_arf(whole, hugged.middle()) == 0) return value;
  const Enclosure gap = above_line(0, hugged.rational(), x, x);
  if (gap.sign() == 0 && !gap.is_zero()) return value;
  const Intervals numbers(precision);
  const mpq_class moved = hugged.rational() * (1 + mpq_class(gap.sign() * value.sign() * 0x1p-100));
  return gap.is_zero() ? numbers.rational(moved) : numbers.hull({Ball(moved, precision)});
}

Enclosure RealFunction::above_line(const mpq_class& slope, const mpq_class& constant, double low, double high) const {
  const Linear gap = linear_of(form_on(low, high)) - Linear{constant, {{slope, make(Operation::kX)}}};
  // The exact terms cancel first, so that they take no digits from the others.
  const Intervals numbers(kFirstPrecision);
  Enclosure exact = numbers.rational(gap.constant);
  Linear others;
  for (const Linear::Term& term : gap.terms) {
    const Enclosure value = enclose(Linear{0, {term}}.formula(), low, high);
    if (value.exact() != nullptr) exact = numbers.add(exact, value);
    if (value.exact() == nullptr) others.terms.push_back(term);
  }
  const Enclosure rest = enclose(others.formula(), low, high);
  return rest.is_real() ? numbers.add(exact, rest) : rest;
}

bool RealFunction::is_undefined_around(double low, double high) const {
  const auto beside = [](double x, double side) { return x + side * 0x1p-40 * std::abs(x); };
  if (low == 0 || std::isinf(low)) return false;
  return enclose(typed_, beside(low, -1), beside(high, 1)).state == Enclosure::kUndefined;
}

}  // namespace halfulp::gen
