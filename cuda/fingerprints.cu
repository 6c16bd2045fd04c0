#include "cuda/fingerprints.hpp"

#include "check/fingerprint_term.hpp"
#include "check/sign_of_gamma.hpp"
#include "cuda/device_memory.hpp"
#include "cuda/launch.hpp"

namespace halfulp::cuda {

struct Counting {
  uint32_t first_input;
  uint32_t* x;

  __device__ void operator()(size_t i) const { x[i] = first_input + static_cast<uint32_t>(i); }
};

// Each thread takes every kAdders-th result. It sums their terms, or counts the wrong signs.
inline constexpr size_t kAdders = 1 << 16;
struct Adding {
  uint32_t first_input;
  const uint32_t* y;
  size_t count;
  bool are_signs;
  unsigned long long* total;

  __device__ void operator()(size_t adder) const {
    unsigned long long sum = 0;
    for (size_t i = adder; i < count; i += kAdders) {
      const uint32_t input = first_input + static_cast<uint32_t>(i);
      sum += are_signs ? uint64_t{static_cast<int>(y[i]) != check::sign_of_gamma<float>(input)}
                       : check::fingerprint_term(input, y[i]);
    }
    atomicAdd(total, sum);
  }
};

bool sum_terms(const OnDevice& function, size_t parts, bool has_sign, uint32_t first_input, size_t count,
               uint64_t* sums) {
  const size_t columns = parts + (has_sign ? 1 : 0);
  std::vector<unsigned long long> totals(columns);
  const DeviceArray<unsigned long long> on_device(totals);
  const DeviceArray<uint32_t> x(count);
  const DeviceArray<uint32_t> y(columns * count);
  require(launch(Counting{first_input, x.data()}, count, nullptr));
  function(reinterpret_cast<const float*>(x.data()), reinterpret_cast<float*>(y.data()), count);
  for (size_t k = 0; k < columns; ++k)
    require(
        launch(Adding{first_input, y.data() + k * count, count, k == parts, on_device.data() + k}, kAdders, nullptr));
  on_device.copy_to(totals.data());
  for (size_t k = 0; k < parts; ++k) sums[k] = totals[k];
  return !has_sign || totals.back() == 0;
}

}  // namespace halfulp::cuda
