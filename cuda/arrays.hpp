// HALFULP_CUDA_ARRAYS(name, signature) defines the functions of <halfulp/cuda.hpp> that have this name. It also
// defines NAME_in_loop for the self-check's timing, which saves compiling the slow paths a second time.
#pragma once

#include <halfulp/cuda.hpp>

// The tests put a CPU's vectors in its place.
#if defined(HALFULP_ELEMENTS)
#include HALFULP_ELEMENTS
#else
#include "cuda/elements.hpp"
#endif

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_CUDA_UNWRAP(...) __VA_ARGS__
#define HALFULP_CUDA_DEFINE(name, form, parameters, arguments)                               \
  cudaError_t name(HALFULP_CUDA_UNWRAP parameters, cudaStream_t stream, halfulp_mode mode) { \
    return run(name##_call<false>{mode}, stream, HALFULP_CUDA_UNWRAP arguments);             \
  }
#if defined(HALFULP_ELEMENTS)
#define HALFULP_CUDA_DEFINE_LOOP(name, form, parameters, arguments) \
  cudaError_t name##_in_loop(HALFULP_CUDA_UNWRAP parameters) { return name arguments; }
#else
#define HALFULP_CUDA_DEFINE_LOOP(name, form, parameters, arguments)                  \
  cudaError_t name##_in_loop parameters {                                            \
    return run(InLoop<name##_call<true>>{}, nullptr, HALFULP_CUDA_UNWRAP arguments); \
  }
#endif
#define HALFULP_CUDA_DEFINE_BOTH(...) HALFULP_CUDA_DEFINE(__VA_ARGS__) HALFULP_CUDA_DEFINE_LOOP(__VA_ARGS__)
// One kernel serves every mode. All its threads take the same side of that branch.
// clang-format off
#define HALFULP_CUDA_ARRAYS(name, signature)                                                            \
  namespace halfulp::cuda {                                                                             \
  template <bool ToNearest>                                                                             \
  struct name##_call {                                                                                  \
    halfulp_mode mode;                                                                                  \
    template <class... X>                                                                               \
    __device__ __forceinline__ auto operator()(X... x) const {                                          \
      return ToNearest || mode == HALFULP_NEAREST ? inlined::name(x...) : inlined::name(x..., mode);    \
    }                                                                                                   \
  };                                                                                                    \
  HALFULP_FORMS_##signature(HALFULP_CUDA_NO_CALL, HALFULP_CUDA_DEFINE_BOTH, name, float)                \
  HALFULP_FORMS_##signature(HALFULP_CUDA_NO_CALL, HALFULP_CUDA_DEFINE_BOTH, name, double)               \
  }
// clang-format on
// NOLINTEND(bugprone-macro-parentheses)
