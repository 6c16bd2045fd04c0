// The inner loops of the ufuncs: from NumPy's strided operands to the library's array functions.
#pragma once

#include <halfulp/halfulp.h>

#include <algorithm>
#include <cstring>
#include <type_traits>

#include "check/rounding_mode.hpp"

namespace halfulp::python {

inline thread_local check::Mode current_mode = check::kNearest;

// binary32 runs in this thread's mode. Posits have no modes, and no flags for NumPy to warn of.
template <class In, class Body>
void in_environment(Body body) {
  if constexpr (std::is_same_v<In, float>) {
    const check::ScopedMode scope(current_mode);
    body();
  } else {
    std::fexcept_t flags{};
    std::fegetexceptflag(&flags, FE_ALL_EXCEPT);
    body();
    std::fesetexceptflag(&flags, FE_ALL_EXCEPT);
  }
}

// NumPy lets an output trail its input within one buffer, which the library does not.
template <class In, class Out>
bool is_direct(const char* in, ptrdiff_t in_step, const char* out, ptrdiff_t out_step, ptrdiff_t n) {
  const auto from = reinterpret_cast<intptr_t>(in);
  const auto to = reinterpret_cast<intptr_t>(out);
  const bool apart = from + n * in_step <= to || to + n * out_step <= from;
  return in_step == sizeof(In) && out_step == sizeof(Out) && (apart || (in == out && in_step == out_step));
}

// `call` takes the input, an array of `Outputs` outputs, and the length.
template <class In, class Out, int Outputs, class Call>
void run_strided(char* const* operands, ptrdiff_t n, const ptrdiff_t* steps, Call call) {
  Out* outputs[Outputs];
  bool direct = true;
  for (int k = 0; k < Outputs; ++k) {
    outputs[k] = reinterpret_cast<Out*>(operands[1 + k]);
    direct = direct && is_direct<In, Out>(operands[0], steps[0], operands[1 + k], steps[1 + k], n);
  }
  if (direct) return call(reinterpret_cast<const In*>(operands[0]), outputs, n);
  constexpr ptrdiff_t kBatch = 512;
  alignas(64) In x[kBatch];
  alignas(64) Out y[Outputs][kBatch];
  for (int k = 0; k < Outputs; ++k) outputs[k] = y[k];
  for (ptrdiff_t first = 0; first < n; first += kBatch) {
    const ptrdiff_t count = std::min(kBatch, n - first);
    for (ptrdiff_t i = 0; i < count; ++i) std::memcpy(&x[i], operands[0] + (first + i) * steps[0], sizeof(In));
    call(x, outputs, count);
    for (int k = 0; k < Outputs; ++k) {
      for (ptrdiff_t i = 0; i < count; ++i)
        std::memcpy(operands[1 + k] + (first + i) * steps[1 + k], &y[k][i], sizeof(Out));
    }
  }
}

// `function` is the library's array function.
template <class In, class Out, int Outputs>
void loop(char** operands, const ptrdiff_t* length, const ptrdiff_t* steps, void* function) {
  in_environment<In>([&] {
    run_strided<In, Out, Outputs>(operands, *length, steps, [&](const In* x, Out* const* y, size_t n) {
      if constexpr (Outputs == 1) {
        reinterpret_cast<void (*)(const In*, Out*, size_t)>(function)(x, y[0], n);
      } else {
        reinterpret_cast<void (*)(const In*, Out*, Out*, size_t)>(function)(x, y[0], y[1], n);
      }
    });
  });
}

}  // namespace halfulp::python
