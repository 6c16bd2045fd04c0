// The inner loops of the ufuncs: from NumPy's strided operands to the library's array functions.
#pragma once

#include <halfulp/halfulp.h>

#include <algorithm>
#include <cstring>
#include <type_traits>
#include <utility>

#include "check/rounding_mode.hpp"
#include "simd/lanes.hpp"
#include "simd/modes.hpp"

namespace halfulp::python {

// The mode of the call that this thread is in. Loops run without the GIL, and so cannot read the context variable.
inline thread_local check::Mode mode_of_call = check::kNearest;

// The IEEE formats run in the call's mode. Posits have no modes, and no flags for NumPy to warn of.
template <class... Elements, class Body>
void in_environment(Body body) {
  if constexpr ((std::is_same_v<Elements, long double> || ...) ||
                ((sizeof(Elements) > sizeof(halfulp_complex_f64)) || ...)) {
    // This sets the x87's mode too.
    const check::ScopedMode scope(mode_of_call);
    body();
  } else if constexpr (!(std::is_same_v<Elements, halfulp_posit32> || ...)) {
    if (mode_of_call == check::kNearest && detail::rounds_to_nearest()) return body();
    // NumPy reads the flags that the body raises.
    const auto before = detail::enter_mode(static_cast<halfulp_mode>(mode_of_call));
    body();
    const int raised = std::fetestexcept(FE_ALL_EXCEPT & ~FE_INEXACT);
    detail::restore_mode(before);
    if (raised != 0) std::feraiseexcept(raised);
  } else {
    std::fexcept_t flags{};
    std::fegetexceptflag(&flags, FE_ALL_EXCEPT);
    body();
    std::fesetexceptflag(&flags, FE_ALL_EXCEPT);
  }
}

struct Operand {
  char* data;
  ptrdiff_t step;
  ptrdiff_t size;  // of an element
  bool is_input;
};

// The library takes an output that is an input or is apart from it. NumPy also lets one trail its input.
inline bool overlaps_partly(const Operand& in, const Operand& out, ptrdiff_t n) {
  const auto from = reinterpret_cast<intptr_t>(in.data);
  const auto to = reinterpret_cast<intptr_t>(out.data);
  const bool apart = from + n * in.size <= to || to + n * out.size <= from;
  return !apart && (from != to || in.size != out.size);
}

// In `reduce` and `accumulate`, a result is the next element's argument.
inline bool feeds_back(const Operand& in, const Operand& out) {
  return in.step == out.step && in.data + in.step == out.data;
}

// One operand's way to the library: in place, or through a buffer. T is const for an input.
template <class T>
class Column {
 public:
  static constexpr ptrdiff_t kBatch = 512;

  Column(const Operand& operand, bool is_direct) : operand_(operand), is_direct_(is_direct) {}

  T* fetch(ptrdiff_t first, ptrdiff_t count) {
    if (is_direct_) return reinterpret_cast<T*>(operand_.data) + first;
    for (ptrdiff_t i = 0; std::is_const_v<T> && i < count; ++i) std::memcpy(&buffer_[i], at(first + i), sizeof(T));
    return buffer_;
  }
  void deliver(ptrdiff_t first, ptrdiff_t count) const {
    if (std::is_const_v<T> || is_direct_) return;
    for (ptrdiff_t i = 0; i < count; ++i) std::memcpy(at(first + i), &buffer_[i], sizeof(T));
  }

 private:
  [[nodiscard]] char* at(ptrdiff_t i) const { return operand_.data + i * operand_.step; }

  alignas(64) std::remove_const_t<T> buffer_[kBatch];
  Operand operand_;
  bool is_direct_;
};

template <class... Elements, size_t... K>
void run_strided(void* function, char** data, ptrdiff_t n, const ptrdiff_t* steps,
                 std::index_sequence<K...> /*positions*/) {
  const Operand operands[] = {{data[K], steps[K], sizeof(Elements), std::is_const_v<Elements>}...};
  bool is_direct[] = {(steps[K] == sizeof(Elements))...};
  bool is_serial = false;
  for (size_t k = 0; k < sizeof...(K); ++k) {
    for (const Operand& in : operands) {
      if (!in.is_input || operands[k].is_input) continue;
      is_direct[k] = is_direct[k] && !overlaps_partly(in, operands[k], n);
      is_serial = is_serial || feeds_back(in, operands[k]);
    }
  }
  const ptrdiff_t batch = is_serial ? 1 : ((is_direct[K] && ...) ? n : Column<float>::kBatch);
  [&](auto&&... columns) {
    for (ptrdiff_t first = 0; first < n; first += batch) {
      const ptrdiff_t count = std::min(batch, n - first);
      reinterpret_cast<void (*)(Elements * ..., size_t)>(function)(columns.fetch(first, count)..., count);
      (columns.deliver(first, count), ...);
    }
  }(Column<Elements>(operands[K], is_direct[K])...);
}

// `function` is the library's array function, whose operands have these elements.
template <class... Elements>
void loop(char** data, const ptrdiff_t* length, const ptrdiff_t* steps, void* function) {
  in_environment<std::remove_const_t<Elements>...>(
      [&] { run_strided<Elements...>(function, data, *length, steps, std::index_sequence_for<Elements...>()); });
}

}  // namespace halfulp::python
