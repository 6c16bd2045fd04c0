// The entries of evaluate/entries.hpp and evaluate/rounded.hpp, for a composed function.
#pragma once

#include "evaluate/composed/calling.hpp"
#include "evaluate/composed/formula.hpp"
#include "evaluate/rounded.hpp"
#include "formats/further.hpp"

namespace halfulp::detail::inline HALFULP_TARGET::composed {

template <class Format, class F>
struct FormulaEntries : Loops<typename Format::Element> {
  using T = typename Format::Element;

  template <class... Parameters>
  static HALFULP_INLINE auto call(Parameters... parameters) {
    if constexpr (Format::kFollowsEnvironment) {
      if (usually(rounds_to_nearest())) {
        const auto y = enclose(values_of<4>(parameters...));
        const f64::Attempt<double> first = enclosed::In<T>::template nearest<kModerate>(y.at[0]);
        const f64::Attempt<double> last = enclosed::In<T>::template nearest<kModerate>(y.at[F::kResults - 1]);
        if (usually(first.settled && last.settled))
          return result_from<T, F::kResults>([&](int k) { return HALFULP_CAST(T, k == 0 ? first.value : last.value); });
      }
    }
    // Part by part, or both results would go through memory.
    const auto y = in_mode(current_mode(), parameters...);
    return result_from<T, F::kResults>([&](int k) { return element_of(y, k); });
  }

  // Also for the results beyond the normal range of a narrow format.
  template <class... Parameters>
  static HALFULP_NOINLINE auto in_mode(halfulp_mode mode, Parameters... parameters) {
    if (std::is_same_v<T, double> && mode == HALFULP_NEAREST) return by_definition<Format, F>(mode, parameters...);
    const Several<double, 4> x = values_of<4>(parameters...);
    const auto y = rounds_to_nearest() ? normalised(&x) : call_to_nearest(normalised, &x);
    Number stand_ins[F::kResults];
    for (int k = 0; k < F::kResults; ++k) {
      if (!enclosed::stands_for(y.at[k], Format::kResolution, stand_ins[k]))
        return by_definition<Format, F>(mode, parameters...);
    }
    return result_from<T, F::kResults>([&](int k) { return Format::from_number(stand_ins[k], mode); });
  }

  template <class X, class Y>
  static HALFULP_INLINE void array(const X* x, Y* y, size_t n) {
    run(y, n, x);
  }
  template <class A, class B, class Y>
  static HALFULP_INLINE void array(const A* a, const B* b, Y* y, size_t n) {
    run(y, n, a, b);
  }

 private:
  static HALFULP_INLINE auto enclose(const Several<double, 4>& x) {
    return HALFULP_SCALAR_TARGET_NAME::composed::enclose<F, T>(x.at[0], x.at[1], x.at[2], x.at[3]);
  }
  static HALFULP_NOINLINE Several<Enclosure<double>, F::kResults> normalised(const Several<double, 4>* x) {
    auto y = enclose(*x);
    for (Enclosure<double>& part : y.at) {
      if (part.lo != 0) part = enclosed::around(f64::fast_two_sum(part.hi, part.lo), part.radius);
    }
    return y;
  }

  using V = enclosed::ArrayLanes;
  static constexpr size_t kWidth = kLanesIn<V>;

  template <class... Parameters>
  static HALFULP_NOINLINE auto one(Parameters... parameters) {
    return call(parameters...);
  }

  template <class Y, class... Parameters>
  static HALFULP_INLINE void run(Y* y, size_t n, const Parameters*... x) {
    size_t i = 0;
    if constexpr (Format::kFollowsEnvironment && F::kSuitsVectors) {
      for (const bool suits = rounds_to_nearest(); suits && n - i >= kWidth; i += kWidth) step(y + i, (x + i)...);
    }
    for (; i < n; ++i) store(y + i, one(load<Parameters>(x + i)...));
  }

  template <class Y, class... Parameters>
  static HALFULP_INLINE void step(Y* y, const Parameters*... x) {
    double columns[F::kArguments][kWidth];
    for (size_t lane = 0; lane < kWidth; ++lane) {
      const auto values = values_of<F::kArguments>(load<Parameters>(x + lane)...);
      for (int k = 0; k < F::kArguments; ++k) columns[k][lane] = values.at[k];
    }
    Several<V, F::kArguments> lanes;
    for (int k = 0; k < F::kArguments; ++k) lanes.at[k] = load<V>(columns[k]);
    const auto enclosures = enclose_lanes<F, std::is_same_v<T, double>>(lanes);

    T results[F::kResults][kWidth];
    unsigned settled = (1U << kWidth) - 1;
    HALFULP_UNROLL(2)
    for (int k = 0; k < F::kResults; ++k) {
      const f64::Attempt<V> rounded = enclosed::In<T>::template nearest<kModerate>(enclosures.at[k]);
      // Converting the others to float could raise flags.
      enclosed::In<T>::write(results[k], select(rounded.settled, rounded.value, 0.0));
      settled &= lane_bits(rounded.settled);
    }
    const auto result_at = [&](size_t lane) HALFULP_INLINE_LAMBDA {
      return result_from<T, F::kResults>([&](int k) { return results[k][lane]; });
    };
    if (usually(settled == (1U << kWidth) - 1)) {
      for (size_t lane = 0; lane < kWidth; ++lane) store(y + lane, result_at(lane));
      return;
    }
    // An output may be an input, so each element is written after it has been read.
    for (size_t lane = 0; lane < kWidth; ++lane)
      store(y + lane, (settled >> lane & 1) != 0 ? result_at(lane) : one(load<Parameters>(x + lane)...));
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET::composed

namespace halfulp::detail::inline HALFULP_TARGET {

template <class Format, ComposedFunction F>
requires(!FurtherFormat<Format>) struct Entries<Format, F>
    : std::conditional_t<CallingFunction<F>, composed::CallingEntries<Format, F>, composed::FormulaEntries<Format, F>> {
};

// Its stages do not give its results by themselves.
template <ComposedFunction F>
requires f64::HasStages<F>
struct Entries<Binary64, F> : composed::FormulaEntries<Binary64, F> {
};

template <auto Plain, class Format, ComposedFunction F>
requires(!FurtherFormat<Format>) struct RoundedEntries<Plain, Format, F> {
  using T = typename Format::Element;

  template <class X>
  static HALFULP_INLINE auto call(X x, halfulp_mode mode) {
    return in_mode(mode, x);
  }
  template <class A, class B>
  static HALFULP_INLINE auto call(A a, B b, halfulp_mode mode) {
    return in_mode(mode, a, b);
  }
  template <class Each, class... Arguments>
  static HALFULP_INLINE void array(void (*plain)(Arguments...), Each each, halfulp_mode mode, Arguments... arguments) {
    if (mode == HALFULP_NEAREST) return call_in_mode(mode, plain, arguments...);
    Loops<T>::loop([=](auto... x) { return each(x..., mode); }, arguments...);
  }

 private:
  template <class... Parameters>
  static HALFULP_INLINE auto in_mode(halfulp_mode mode, Parameters... parameters) {
    if (mode == HALFULP_NEAREST) return Plain(parameters...);
    if (is_mode(mode)) return Entries<Format, F>::in_mode(mode, parameters...);
    return composed::result_from<T, F::kResults>(
        [](int) { return Format::from_number({Number::kNan}, HALFULP_NEAREST); });
  }
};

}  // namespace halfulp::detail::inline HALFULP_TARGET
