// Runs each stage on a lane type whose value is a hash of the operations that made it.
#include "binary64/trace.hpp"

#include "all_binary64.hpp"  // CMake lists the families in it
#include "check/pairs.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::f64::traced {

// NOLINTBEGIN(google-explicit-constructor): constants stand beside lanes, as they do beside vectors.
struct Real {
  Real(double constant = 0) : hash(same_bits<uint64_t>(constant)) {}
  uint64_t hash;
};
struct Word {
  Word(uint64_t constant = 0) : hash(constant) {}
  uint64_t hash;
};
// NOLINTEND(google-explicit-constructor)

template <class Result, class... Operands>
Result node(std::string_view operation, Operands... operands) {
  Result result;
  for (const char letter : operation) result.hash = check::scrambled(result.hash + letter);
  ((result.hash = check::scrambled(result.hash ^ check::scrambled(operands.hash + 1))), ...);
  return result;
}

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, types and parameter lists.
#define HALFULP_TRACED(Result, name, parameters, ...) \
  Result name parameters { return node<Result>(#name, __VA_ARGS__); }
#define HALFULP_TRACED_OPERATOR(T, sign) HALFULP_TRACED(T, operator sign, (T a, T b), a, b)
// NOLINTEND(bugprone-macro-parentheses)
// clang-format off
HALFULP_TRACED_OPERATOR(Real, +) HALFULP_TRACED_OPERATOR(Real, -) HALFULP_TRACED_OPERATOR(Real, *) HALFULP_TRACED_OPERATOR(Real, /)
HALFULP_TRACED_OPERATOR(Word, +) HALFULP_TRACED_OPERATOR(Word, -) HALFULP_TRACED_OPERATOR(Word, *) HALFULP_TRACED_OPERATOR(Word, &)
HALFULP_TRACED_OPERATOR(Word, |) HALFULP_TRACED_OPERATOR(Word, ^) HALFULP_TRACED_OPERATOR(Word, <<) HALFULP_TRACED_OPERATOR(Word, >>)
HALFULP_TRACED(Real, operator-, (Real x), x)
HALFULP_TRACED(Word, operator-, (Word x), x)
HALFULP_TRACED(Word, operator~, (Word x), x)
HALFULP_TRACED(Word, as_bits, (Real x), x)
HALFULP_TRACED(Real, as_real, (Word x), x)
HALFULP_TRACED(Real, fused, (Real a, Real b, Real c), a, b, c)
HALFULP_TRACED(Real, square_root, (Real x), x)
HALFULP_TRACED(Real, magnitude, (Real x), x)
HALFULP_TRACED(Real, exponent_of, (Real x), x)
HALFULP_TRACED(Real, opaque, (Real x), x)
HALFULP_TRACED(Real, with_sign_of, (Real x, Real sign), x, sign)
HALFULP_TRACED(Real, smaller, (Real a, Real b), a, b)
HALFULP_TRACED(Real, larger, (Real a, Real b), a, b)
HALFULP_TRACED(Real, keep_bits, (Real x, Word mask), x, mask)
HALFULP_TRACED(Real, flip_bits, (Real x, Word mask), x, mask)
HALFULP_TRACED(Real, add_to_bits, (Real x, Word addend), x, addend)
HALFULP_TRACED(Real, blend_by_top_bit, (Word bits, Real yes, Real no), bits, yes, no)
HALFULP_TRACED(Word, is_outside, (Real x, double low, double high), x, Real(low), Real(high))
// The bound rests on the hints, so they count too.
HALFULP_TRACED(Real, taken_as_exact, (Real x), x)
HALFULP_TRACED(Real, known_at_most, (Real x, double limit), x, Real(limit))
HALFULP_TRACED(Real, exact_remainder, (Real a, Real b, Real c, Real size, double units), mul_cancel(a, b, c), size, Real(units))
template <class Term> HALFULP_TRACED(Real, neglecting, (Real x, Term term), x, term())
template <const Datum& D> Word name_of() { return node<Word>("datum", Word(hash_of(D)), Word(D.derivatives_fall)); }
template <const Datum& D> HALFULP_TRACED(Real, fitted, (Real value, Real x, const Rows<Real>& rows = {}), name_of<D>(), value, x, Word(rows.starts[0]))
template <const Datum& D> HALFULP_TRACED(Real, coefficient_lanes, (Real /*lanes*/, int position), name_of<D>(), Word(position))
// clang-format on

template <const Datum& D>
DoubleDouble<Real> read(const Rows<Real>& rows, int column = 0) {
  const auto at = [&](int position) { return node<Real>("read", name_of<D>(), Word(rows.starts[0]), Word(position)); };
  return {at(column), at(column + 1)};
}
template <const Datum& D>
DoubleDouble<Real> constant_lanes(Real /*lanes*/) {
  return read<D>(Rows<Real>{});
}

template <class S, class... Reals>
uint64_t trace_at(Reals... x) {
  Word all = S::excludes(x...);
  if constexpr (requires { S::zero_at(x...); }) all = node<Word>("zero_at", all, S::zero_at(x...));
  if constexpr (Estimates<S>) {
    const auto estimate = estimate_of<S>(x...);
    const auto rejected = rejected_in(estimate);
    return node<Word>("estimate", all, estimate.value.hi, estimate.value.lo, estimate.size, estimate.scaling, rejected)
        .hash;
  } else {
    return node<Word>("value", all, S::value(x...), S::rest(x...)).hash;
  }
}

template <class F, class... S>
std::vector<uint64_t> traces_of(Stages<S...> /*list*/) {
  if constexpr (UnaryDefinition<F>) {
    return {trace_at<S>(node<Real>("x"))...};
  } else {
    return {trace_at<S>(node<Real>("a"), node<Real>("b"))...};
  }
}
template <class F>
std::vector<uint64_t> traces_of() {
  if constexpr (requires { typename Binary64Path<F>::List; }) return traces_of<F>(Binary64Path<F>());
  return {};
}

}  // namespace halfulp::detail::inline HALFULP_TARGET::f64::traced

template <>
std::vector<uint64_t> halfulp::gen::binary64::traces_of<halfulp::detail::kFuses>(std::string_view name) {
#define HALFULP_FUNCTION(function, signature, format) \
  if (name == #function) return detail::f64::traced::traces_of<detail::function##_function>();
#include <halfulp/functions.inc>
  return {};
}
