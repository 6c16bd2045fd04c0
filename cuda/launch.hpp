// Runs work(i) on the GPU for each i below n.
#pragma once

#include <cuda_runtime.h>

namespace halfulp::cuda {

inline constexpr unsigned kThreadsPerBlock = 256;

template <class Work>
__global__ void each_index(Work work, size_t n) {
  for (size_t i = size_t{blockIdx.x} * kThreadsPerBlock + threadIdx.x; i < n; i += size_t{gridDim.x} * kThreadsPerBlock)
    work(i);
}

template <class Work>
cudaError_t launch(Work work, size_t n, cudaStream_t stream) {
  constexpr size_t kMostBlocks = 1 << 16;
  if (n == 0) return cudaSuccess;
  const size_t blocks = (n - 1) / kThreadsPerBlock + 1;
  cudaLaunchConfig_t configuration = {};
  configuration.gridDim = dim3(static_cast<unsigned>(blocks < kMostBlocks ? blocks : kMostBlocks));
  configuration.blockDim = dim3(kThreadsPerBlock);
  configuration.stream = stream;
  return cudaLaunchKernelEx(&configuration, each_index<Work>, work, n);
}

}  // namespace halfulp::cuda
