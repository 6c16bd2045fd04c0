// A stand-in for CUDA's run-time library, so that the sources in cuda/ also run on a CPU. A launch is a loop.
#pragma once

#include <math.h>

#include <cstdlib>
#include <cstring>

#define __global__
#define __device__
#define __forceinline__ __attribute__((always_inline))

enum cudaError_t { cudaSuccess, cudaErrorInvalidConfiguration };
enum cudaMemcpyKind { cudaMemcpyHostToDevice, cudaMemcpyDeviceToHost };
using cudaStream_t = struct CUstream_st*;
struct cudaDeviceProp {
  const char* name;
};
struct dim3 {
  unsigned x;

  dim3() = default;
  explicit constexpr dim3(unsigned x) : x(x) {}
};
struct cudaLaunchConfig_t {
  dim3 gridDim;
  dim3 blockDim;
  cudaStream_t stream;
};
inline thread_local dim3 gridDim;
inline thread_local dim3 blockIdx;
inline thread_local dim3 threadIdx;

template <class... Arguments>
cudaError_t cudaLaunchKernelEx(const cudaLaunchConfig_t* configuration, void (*kernel)(Arguments...),
                               Arguments... arguments) {
  if (configuration->gridDim.x == 0) return cudaErrorInvalidConfiguration;
  gridDim = configuration->gridDim;
  for (blockIdx.x = 0; blockIdx.x < gridDim.x; ++blockIdx.x) {
    for (threadIdx.x = 0; threadIdx.x < configuration->blockDim.x; ++threadIdx.x) kernel(arguments...);
  }
  return cudaSuccess;
}
inline void atomicAdd(unsigned long long* total, unsigned long long term) { *total += term; }

inline const char* cudaGetErrorString(cudaError_t status) { return status == cudaSuccess ? "no error" : "bad launch"; }
inline cudaError_t cudaGetDeviceCount(int* count) { return *count = 1, cudaSuccess; }
inline cudaError_t cudaGetDeviceProperties(cudaDeviceProp* device, int /*index*/) {
  return device->name = "on a CPU", cudaSuccess;
}
inline cudaError_t cudaDeviceSynchronize() { return cudaSuccess; }
inline cudaError_t cudaMalloc(void** memory, size_t bytes) { return *memory = std::malloc(bytes + 1), cudaSuccess; }
inline void cudaFree(void* memory) { std::free(memory); }
inline cudaError_t cudaMemcpy(void* to, const void* from, size_t bytes, cudaMemcpyKind /*kind*/) {
  return std::memcpy(to, from, bytes), cudaSuccess;
}

// The peers that the C library lacks. Only their times are looked at.
#define HALFULP_STAND_IN(name) \
  template <class T>           \
  T name(T x) {                \
    return sin(x);             \
  }
HALFULP_STAND_IN(sinpi)
HALFULP_STAND_IN(cospi)
HALFULP_STAND_IN(rsqrt)
HALFULP_STAND_IN(erfinv)
HALFULP_STAND_IN(erfcinv)
inline void sincos(float x, float* sine, float* cosine) { sincosf(x, sine, cosine); }
