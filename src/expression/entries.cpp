// The functions of expression.h that evaluate. Compiled once per target, like a function's unit.
#include "dispatch/entry.hpp"
#include "evaluate/composed/formats.hpp"
#include "evaluate/direction.hpp"
#include "expression/steps.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::enclosed {

template <class T>
struct Evaluation {
  using Checked = std::conditional_t<std::is_same_v<T, float>, halfulp_checked_f32, halfulp_checked_f64>;
  using Word = typename Layout<T>::Bits;
  using Call = Checked (*)(const void*, const T*, halfulp_mode);

  static HALFULP_INLINE Checked call(const void* expression, const T* x, halfulp_mode mode) {
    const Program& program = *static_cast<const Program*>(expression);
    if (seldom(program.slots == 0)) return precisely(program, x, mode);
    double memory[3 * expression::kMostSlots];
    const Frame<double> frame = {memory, 1};
    for (size_t k = 0; k < program.arguments; ++k)
      frame.write(k, 0, exactly(In<T>::template argument<expression::kWindow, double>(x + k)));
    write_constants(program, frame);
    run_steps(program, frame);
    const Enclosure<double> y = frame.read(program.result_slot, 0);
    if (seldom(mode != HALFULP_NEAREST)) return directed(program, x, mode, y);
    const Attempt<double> rounded = In<T>::nearest(y);
    return usually(rounded.settled) ? Checked{static_cast<T>(rounded.value), 1, 0} : precisely(program, x, mode);
  }

  // Elements by the scalar code. It remembers one input, since those that are slow come in runs, as zeros do.
  struct Elements {
    Call function;
    const Program& program;
    const T* const* x;
    halfulp_mode mode;
    size_t* undecided;
    bool has_last = false;
    T last[HALFULP_MOST_ARGUMENTS] = {};
    Checked result = {};

    HALFULP_NOINLINE T at(size_t i) {
      bool is_known = has_last;
      for (size_t k = 0; k < program.arguments; ++k) {
        is_known = is_known && load<Word>(last + k) == load<Word>(x[k] + i);
        store(last + k, load<Word>(x[k] + i));
      }
      if (!is_known) result = function(&program, last, mode);
      has_last = true;
      *undecided += result.decided == 0 ? 1 : 0;
      return result.value;
    }
  };

  static HALFULP_INLINE void loop(Call function, const void* expression, const T* const* x, T* y, size_t n,
                                  halfulp_mode mode, size_t* undecided) {
    Elements elements = {function, *static_cast<const Program*>(expression), x, mode, undecided};
    for (size_t i = 0; i < n; ++i) store(y + i, elements.at(i));
  }

  // Each step is done for a block of elements, so that choosing its kernel costs little.
  template <Call Function>
  static HALFULP_INLINE void in_blocks(const void* expression, const T* const* x, T* y, size_t n, halfulp_mode mode,
                                       size_t* undecided) {
    using V = Bundle<Vector>;
    constexpr size_t kWidth = kLanesIn<V>;
    constexpr size_t kRoom = 3072;  // doubles, which leave a first-level cache room for the tables
    constexpr size_t kLongestBlock = 128;
    const Program& program = *static_cast<const Program*>(expression);
    const size_t fitting = program.slots == 0 ? 0 : kRoom / (3 * kWidth * program.slots);
    if (n < 4 || fitting == 0 || program.is_scalar_only || mode != HALFULP_NEAREST)
      return loop(Function, expression, x, y, n, mode, undecided);

    alignas(64) double memory[kRoom];
    Elements elements = {Function, program, x, mode, undecided};
    Frame<V> frame = {memory, 0};
    for (size_t first = 0; first < n; first += frame.rows * kWidth) {
      const size_t length = n - first < kLongestBlock ? n - first : kLongestBlock;
      const size_t wanted = (length + kWidth - 1) / kWidth;
      if (const size_t rows = wanted < fitting ? wanted : fitting; rows != frame.rows) {
        frame.rows = rows;
        write_constants(program, frame);
      }
      for (size_t k = 0; k < program.arguments; ++k) {
        for (size_t row = 0, i = first; row < frame.rows; ++row, i += kWidth)
          frame.write(k, row, exactly(read<V>(x[k] + i, n - i)));
      }
      run_block(program, frame);
      for (size_t row = 0, i = first; row < frame.rows; ++row, i += kWidth) {
        const Attempt<V> rounded = In<T>::nearest(frame.read(program.result_slot, row));
        if (usually(all(rounded.settled) && n - i >= kWidth)) {
          In<T>::write(y + i, rounded.value);
          continue;
        }
        // An output may be an input, so each element is written after it has been read.
        T results[kWidth];
        In<T>::write(results, rounded.value);
        const unsigned settled = lane_bits(rounded.settled);
        for (size_t lane = 0; lane < kWidth && i + lane < n; ++lane)
          store(y + i + lane, (settled >> lane & 1) != 0 ? results[lane] : elements.at(i + lane));
      }
    }
  }

 private:
  // Lanes past the end repeat the first.
  template <class V>
  static HALFULP_INLINE V read(const T* from, size_t count) {
    if (usually(count >= kLanesIn<V>)) return In<T>::template argument<expression::kWindow, V>(from);
    T padded[kLanesIn<V>];
    for (size_t i = 0; i < kLanesIn<V>; ++i) store(padded + i, load<Word>(from + (i < count ? i : 0)));
    return In<T>::template argument<expression::kWindow, V>(padded);
  }

  static HALFULP_NOINLINE Checked directed(const Program& program, const T* x, halfulp_mode mode,
                                           const Enclosure<double>& y) {
    Number stand_in;
    if (!is_mode(mode) || !stands_for(y, resolution_of(In<T>::kShape), stand_in)) return precisely(program, x, mode);
    return {same_bits<T>(static_cast<Word>(encode_ieee(In<T>::kShape, stand_in, mode))), 1, 0};
  }
  static HALFULP_NOINLINE Checked precisely(const Program& program, const T* x, halfulp_mode mode) {
    uint64_t bits[HALFULP_MOST_ARGUMENTS];
    for (size_t k = 0; k < program.arguments; ++k) bits[k] = load<Word>(x + k);
    const expression::Rounded y = expression::round_precisely(program, In<T>::kShape, bits, mode);
    return {same_bits<T>(static_cast<Word>(y.bits)), y.decided ? 1 : 0, y.ball_bits};
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::enclosed

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and types.
#define HALFULP_DEFINE_EXPRESSION(format, T)                                                             \
  HALFULP_DECLARE_COPY(HALFULP_SCALAR_TARGET, expression_##format,                                       \
                       halfulp_checked_##format call(const void*, const T*, halfulp_mode))               \
  namespace halfulp::detail::inline HALFULP_TARGET::expression_##format {                                \
    struct Code : enclosed::Evaluation<T> {                                                              \
      static HALFULP_INLINE void array(auto... arguments) {                                              \
        in_blocks<HALFULP_SCALAR_TARGET_NAME::expression_##format::call>(arguments...);                  \
      }                                                                                                  \
    };                                                                                                   \
    inline constexpr bool kRunsToNearest = true;                                                         \
  }                                                                                                      \
  HALFULP_DEFINE_CALL(expression_##format, halfulp_checked_##format,                                     \
                      (const void* expression, const T* x, halfulp_mode mode), (expression, x, mode))    \
  HALFULP_DEFINE_ARRAY(                                                                                  \
      expression_##format, array,                                                                        \
      (const void* expression, const T* const* x, T* y, size_t n, halfulp_mode mode, size_t* undecided), \
      (expression, x, y, n, mode, undecided))
// NOLINTEND(bugprone-macro-parentheses)
HALFULP_DEFINE_EXPRESSION(f32, float)
HALFULP_DEFINE_EXPRESSION(f64, double)

#if defined(HALFULP_HAS_PUBLIC_NAMES)
namespace halfulp::detail::expression {

Enclosure<double> folded(Step step, const Enclosure<double>& a, const Enclosure<double>& b,
                         const Enclosure<double>& c) {
  double memory[] = {a.hi, a.lo, a.radius, b.hi, b.lo, b.radius, c.hi, c.lo, c.radius};
  const enclosed::Frame<double> frame = {memory, 1};
  enclosed::run_step(frame, {step.kernel, step.variant, 0, 0, 1, 2});
  return frame.read(0, 0);
}

}  // namespace halfulp::detail::expression
#endif
