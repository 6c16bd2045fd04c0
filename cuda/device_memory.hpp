// Memory on the GPU, for the self-check. A failure of CUDA ends the program.
#pragma once

#include <cuda_runtime_api.h>

#include <cstdio>
#include <cstdlib>
#include <vector>

namespace halfulp::cuda {

inline void require(cudaError_t status) {
  if (status == cudaSuccess) return;
  std::fflush(stdout);
  std::fprintf(stderr, "halfulp-selfcheck-cuda: %s\n", cudaGetErrorString(status));
  std::_Exit(2);
}

template <class T>
class DeviceArray {
 public:
  explicit DeviceArray(size_t count) : bytes_(count * sizeof(T)) { require(cudaMalloc(&memory_, bytes_)); }
  DeviceArray(const T* from, size_t count) : DeviceArray(count) {
    require(cudaMemcpy(memory_, from, bytes_, cudaMemcpyHostToDevice));
  }
  explicit DeviceArray(const std::vector<T>& from) : DeviceArray(from.data(), from.size()) {}
  ~DeviceArray() { cudaFree(memory_); }
  DeviceArray(const DeviceArray&) = delete;
  DeviceArray& operator=(const DeviceArray&) = delete;

  [[nodiscard]] T* data() const { return static_cast<T*>(memory_); }
  // It waits for the work before it.
  void copy_to(T* to) const { require(cudaMemcpy(to, memory_, bytes_, cudaMemcpyDeviceToHost)); }

 private:
  size_t bytes_;
  void* memory_ = nullptr;
};

}  // namespace halfulp::cuda
