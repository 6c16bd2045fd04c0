// An expression's instructions on ever wider balls.
#include <new>

#include "expression/program.hpp"
#include "formats/ieee.hpp"
#include "functions/error_function/reals.hpp"
#include "functions/gamma/reals.hpp"
// The build writes it.
#include "all_definition.hpp"

namespace halfulp::detail::expression {
namespace {

using precise::Real;
using precise::Sign;

// A function is its definition's formula, but for a few whose formulas count on their special cases.
template <class F, int N, class... More>
HALFULP_NOINLINE Real<N> function(const Real<N>& x, const More&... more) {
  if constexpr (std::is_same_v<F, pow_function>) {
    return pow(x, more...);
  } else if constexpr (std::is_same_v<F, powr_function>) {
    if (sign_of(x) == Sign::kUnknown) return lost(x, x);
    return sign_of(x) == Sign::kNegative || (is_zero(x) && (is_zero(more) && ...)) ? Real<N>::without_value()
                                                                                   : pow(size_of(x), more...);
  } else if constexpr (std::is_same_v<F, tgamma_function>) {
    return tgamma(x);
  } else if constexpr (std::is_same_v<F, sqrt_function>) {
    return sqrt(x);
  } else if constexpr (std::is_same_v<F, cbrt_function>) {
    return x.is_lost() || is_zero(x) ? x : F::formula(x);
  } else if constexpr (std::is_same_v<F, tanh_function>) {
    // For a negative x, the formula keeps its distance from -1.
    return x.negative ? F::formula(x) : -F::formula(-x);
  } else {
    return F::formula(x, more...);
  }
}

// It has no value unless n is whole.
template <class F, int N>
HALFULP_NOINLINE Real<N> with_integer(const Real<N>& x, const Real<N>& n) {
  const precise::Split<N> parts = precise::split_at<0>(n);
  if (x.is_lost() || sign_of(parts.fraction) == Sign::kUnknown) return lost(x, n);
  if (!is_zero(parts.fraction)) return Real<N>::without_value();
  if constexpr (std::is_same_v<F, rootn_function>) {
    const bool is_even = parts.count % 2 == 0;
    if (sign_of(x) == Sign::kUnknown) return Real<N>::unknown();
    if (is_zero(n) || (is_zero(x) ? n.negative : x.negative && is_even)) return Real<N>::without_value();
    return is_zero(x) ? (is_even ? size_of(x) : x) : F::formula(x, n);
  } else if constexpr (std::is_same_v<F, compoundn_function>) {
    const Sign sign = sign_of(x + 1.0);
    if (sign == Sign::kUnknown) return Real<N>::unknown();
    return sign == Sign::kNegative ? Real<N>::without_value() : F::formula(x, n);
  } else if constexpr (std::is_same_v<F, pown_function>) {
    return F::formula(x, n);
  } else {
    return is_near(n, 0, kHighestOrder + 1) ? F::formula(n, x) : Real<N>::without_value();
  }
}

// The operations that choose by the sign of a, or of gap = a - b.
template <int N>
HALFULP_NOINLINE Real<N> chosen(int operation, const Real<N>& by, const Real<N>& a, const Real<N>& b) {
  const Sign sign = sign_of(by);
  if (sign == Sign::kUnknown) return lost(by, by);
  const bool a_is_smaller = sign == Sign::kNegative || (sign == Sign::kZero && a.negative);
  switch (operation) {
    case halfulp_op_less:
      return Real<N>::of(sign < Sign::kZero ? 1 : 0);
    case halfulp_op_less_equal:
      return Real<N>::of(sign <= Sign::kZero ? 1 : 0);
    case halfulp_op_equal:
      return Real<N>::of(sign == Sign::kZero ? 1 : 0);
    case halfulp_op_min:
      return a_is_smaller ? a : b;
    case halfulp_op_max:
      return a_is_smaller ? b : a;
    case halfulp_op_where:
      return sign != Sign::kZero ? a : b;
    default:
      return a.negative == by.negative ? a : -a;
  }
}

// Of two values that may be the same, as min(e^(2x), (e^x)^2) has, either is within their gap of the result.
template <int N>
HALFULP_NOINLINE Real<N> extreme(int operation, const Real<N>& gap, const Real<N>& a, const Real<N>& b) {
  if (gap.is_lost() || sign_of(gap) != Sign::kUnknown) return chosen(operation, gap, a, b);
  const precise::Scaled<N> doubt = whole(multiplied_out(gap));
  return a + Real<N>::of(precise::Scaled<N>{widened(precise::Ball<N>{}, doubt.ball), doubt.log_factor});
}

template <int N>
HALFULP_INLINE Real<N> result_of(int operation, const Real<N>& a, const Real<N>& b, const Real<N>& c, bool are_twins) {
  const auto gap = [&] { return are_twins && !a.is_lost() && !is_zero(a) ? precise::signed_zero<N>(false) : a - b; };
  switch (operation) {
    case halfulp_op_negate:
      return -a;
    case halfulp_op_add:
      return a + b;
    case halfulp_op_subtract:
      return gap();
    case halfulp_op_multiply:
      return a * b;
    case halfulp_op_divide:
      return are_twins && sign_of(a) != Sign::kUnknown && !is_zero(a) ? Real<N>::of(1) : a / b;
    case halfulp_op_less:
    case halfulp_op_less_equal:
    case halfulp_op_equal:
      return chosen(operation, gap(), a, b);
    case halfulp_op_min:
    case halfulp_op_max:
      return extreme(operation, gap(), a, b);
    case halfulp_op_where:
      return chosen(operation, a, b, c);
    case halfulp_op_abs:
      return sign_of(a) != Sign::kUnknown || a.is_lost() ? size_of(a) : extreme(halfulp_op_max, a + a, a, -a);
    case halfulp_op_copysign:
      return a.undefined
                 ? a
                 : (sign_of(a) == Sign::kUnknown && !b.undefined ? Real<N>::unknown() : chosen(operation, b, a, a));
    case halfulp_op_floor:
      return floor(a);
    case halfulp_op_sqrt:
      return function<sqrt_function>(a);
#define HALFULP_CASE_unary(name) \
  case halfulp_op_##name:        \
    return function<name##_function>(a);
#define HALFULP_CASE_binary(name) \
  case halfulp_op_##name:         \
    return function<name##_function>(a, b);
#define HALFULP_CASE_power HALFULP_CASE_binary
#define HALFULP_CASE_pair(name)
#define HALFULP_CASE_complex_unary(name)
#define HALFULP_CASE_complex_binary(name)
#define HALFULP_CASE_complex_to_real(name)
#define HALFULP_CASE_with_integer(name) \
  case halfulp_op_##name:               \
    return with_integer<name##_function>(a, b);
#define HALFULP_CASE_of_order(name) \
  case halfulp_op_##name:           \
    return with_integer<name##_function>(b, a);
#define HALFULP_CASE_with_sign(name)
#define HALFULP_IN_f32(...)
#define HALFULP_IN_p32(...)
#define HALFULP_IN_f64(...) __VA_ARGS__
#define HALFULP_FUNCTION(name, signature, format) HALFULP_IN_##format(HALFULP_CASE_##signature(name))
#include <halfulp/functions.inc>
    default:
      return Real<N>::without_value();
  }
}

class Evaluation {
 public:
  Evaluation(const Program& program, IeeeShape shape, const uint64_t* x, halfulp_mode mode)
      : program_(program), shape_(shape), x_(x), mode_(mode) {
    for (uint16_t i = 0; i < program.instruction_count; ++i) first_twin_[i] = i;
  }

  // Returns whether it is decided. Only as much stack is taken as the expression needs.
  template <int N>
  bool attempt(uint64_t& bits, bool guesses = false) {
    ball_bits = 64 * N;
    constexpr int kFew = 12;
    constexpr int kMost = 2 * HALFULP_MOST_INSTRUCTIONS / 3 + 2;
    return program_.ball_slots <= kFew ? run<N, kFew>(bits, guesses) : run<N, kMost>(bits, guesses);
  }

  // The same operations on equal arguments have equal values, as no ball would show for e^a - e^b.
  void find_twins() {
    const Instruction* instructions = program_.instructions();
    const auto are_twins = [&](const Instruction& one, const Instruction& other) {
      if (is_leaf(one) && is_leaf(other)) {
        const Number a = value_of(one);
        const Number b = value_of(other);
        return a.kind == b.kind && a.negative == b.negative && a.exponent == b.exponent && a.high == b.high;
      }
      bool alike = one.operation == other.operation;
      for (int k = 0; alike && k < kOperandCounts[one.operation]; ++k)
        alike = first_twin_[one.operands[k]] == first_twin_[other.operands[k]];
      const bool commutes = one.operation == halfulp_op_add || one.operation == halfulp_op_multiply;
      return alike || (commutes && one.operation == other.operation &&
                       first_twin_[one.operands[0]] == first_twin_[other.operands[1]] &&
                       first_twin_[one.operands[1]] == first_twin_[other.operands[0]]);
    };
    for (int i = 0; i < program_.instruction_count; ++i) {
      for (first_twin_[i] = 0; !are_twins(instructions[first_twin_[i]], instructions[i]);) ++first_twin_[i];
    }
  }

  // Of the last attempt.
  int ball_bits = 0;

 private:
  static bool is_leaf(const Instruction& one) { return one.operation <= halfulp_op_literal; }
  [[nodiscard]] Number value_of(const Instruction& leaf) const {
    return leaf.operation == halfulp_op_literal ? Number::of(leaf.literal)
                                                : Number::of_ieee(shape_, x_[leaf.operands[0]]);
  }

  template <int N, int Slots>
  HALFULP_NOINLINE bool run(uint64_t& bits, bool guesses) const {
    // No slot is read before it is written.
    union Slot {
      Slot() {}  // NOLINT(modernize-use-equals-default,cppcoreguidelines-pro-type-member-init)
      Real<N> value;
    } slots[Slots];
    const Instruction* instructions = program_.instructions();
    const Real<N>* last = nullptr;
    for (const Instruction* one = instructions; one != instructions + program_.instruction_count; ++one) {
      const auto operand = [&](int k) -> const Real<N>& {
        return slots[instructions[one->operands[k < kOperandCounts[one->operation] ? k : 0]].slot].value;
      };
      Real<N>* result = &slots[one->slot].value;
      // The result may take the slot of an operand.
      const Real<N> value =
          kOperandCounts[one->operation] == 0 ? leaf<N>(*one) : applied(*one, operand(0), operand(1), operand(2));
      last = new (result) Real<N>(value);
      if (guesses) *result = guessed(*result);
    }
    Number y;
    if (last == nullptr || !settles(*last, resolution_of(shape_), mode_ == HALFULP_NEAREST, y)) return false;
    bits = encode_ieee(shape_, y, mode_);
    return true;
  }
  template <int N>
  [[nodiscard]] Real<N> leaf(const Instruction& one) const {
    return is_leaf(one) ? Real<N>::of(value_of(one)) : times_pi(Real<N>::of(1));
  }
  template <int N>
  HALFULP_NOINLINE Real<N> applied(const Instruction& one, const Real<N>& a, const Real<N>& b, const Real<N>& c) const {
    return result_of(one.operation, a, b, c, first_twin_[one.operands[0]] == first_twin_[one.operands[1]]);
  }

  const Program& program_;
  IeeeShape shape_;
  const uint64_t* x_;
  halfulp_mode mode_;
  uint16_t first_twin_[HALFULP_MOST_INSTRUCTIONS];
};

}  // namespace

Rounded round_precisely(const Program& program, IeeeShape shape, const uint64_t* x, halfulp_mode mode) {
  const uint64_t nan = encode_ieee(shape, {Number::kNan}, HALFULP_NEAREST);
  if (program.instruction_count == 0 || mode > HALFULP_ZERO) return {nan, false, 0};
  Evaluation evaluation(program, shape, x, mode);
  uint64_t bits = 0;
  const bool decided = evaluation.attempt<2>(bits) || evaluation.attempt<4>(bits) ||
                       (evaluation.find_twins(), evaluation.attempt<8>(bits)) || evaluation.attempt<24>(bits) ||
                       evaluation.attempt<precise::kWidestLimbs>(bits);
  if (!decided && !evaluation.attempt<precise::kWidestLimbs>(bits, true)) bits = nan;
  // The first NaN among the arguments comes back.
  for (int k = 0; bits == nan && k < program.arguments; ++k) {
    if (const Number argument = Number::of_ieee(shape, x[k]); argument.kind == Number::kNan)
      return {encode_ieee(shape, argument, mode), decided, evaluation.ball_bits};
  }
  return {bits, decided, evaluation.ball_bits};
}

}  // namespace halfulp::detail::expression
