// halfulp's real functions on arrays in a GPU's memory. Link halfulp::cuda. With T = float or double, and in the
// namespace halfulp::cuda, each array form of halfulp.h is
//
//   cudaError_t exp(const T* x, T* y, size_t n, cudaStream_t stream = nullptr, halfulp_mode mode = HALFULP_NEAREST);
//
// with the same parameters before the stream. It queues the work and returns what the launch gave. The results have the
// bits that a CPU gives. An output is either an input itself or does not overlap it.
#pragma once

#include <cuda_runtime_api.h>
#include <halfulp/halfulp.h>

namespace halfulp::cuda {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_CUDA_NO_CALL(...)
#define HALFULP_CUDA_AND_STREAM(...) (__VA_ARGS__, cudaStream_t stream = nullptr, halfulp_mode mode = HALFULP_NEAREST)
#define HALFULP_CUDA_DECLARE(name, form, parameters, arguments) cudaError_t name HALFULP_CUDA_AND_STREAM parameters;
#define HALFULP_FUNCTION(name, signature, format)       \
  HALFULP_IF_IEEE_##format(HALFULP_IF_REAL_##signature( \
      HALFULP_FORMS_##signature(HALFULP_CUDA_NO_CALL, HALFULP_CUDA_DECLARE, name, HALFULP_ELEMENT_##format)))
// NOLINTEND(bugprone-macro-parentheses)
#include <halfulp/functions.inc>
#undef HALFULP_CUDA_DECLARE
#undef HALFULP_CUDA_AND_STREAM

}  // namespace halfulp::cuda
