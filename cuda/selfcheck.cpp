// halfulp-selfcheck-cuda: compares the GPU with what the oracle recorded, and times it.
#include <algorithm>
#include <halfulp/cuda.hpp>
#include <optional>

#include "check/checking.hpp"
#include "check/marshalling.hpp"
#include "cuda/device_memory.hpp"
#include "cuda/fingerprints.hpp"
#include "cuda/timing.hpp"

const char* const halfulp::check::kProgram = "halfulp-selfcheck-cuda";

namespace halfulp::cuda {
namespace {

constexpr const char* kUsage =
    "usage: halfulp-selfcheck-cuda [FUNCTION...] [--format F] [--mode M] [--chunks N] [--timed N]\n"
    "Checks the real f32 and f64 functions on the GPU, on the inputs that halfulp-selfcheck takes: the recorded\n"
    "near-boundary ones, N of the 256 chunks of f32 (default: all), and the samples of f64 and of composed functions.\n"
    "Then it times each beside CUDA's own, on arrays of N elements (default: 2^24; 0 leaves that out).\n"
    "The exit status is 1 for a wrong result, 2 for bad usage or a failure of CUDA, and 77 if there is no GPU.\n";
constexpr int kNoGpu = 77;

// An argument on the GPU. A result is copied back when this ends.
template <class Parameter>
struct Copied {
  Parameter given;

  Copied(Parameter given, size_t /*n*/) : given(given) {}
  [[nodiscard]] Parameter argument() const { return given; }
};
template <class T>
struct Copied<T*> {
  T* given;
  DeviceArray<std::remove_const_t<T>> copy;

  Copied(T* given, size_t n) : given(given), copy(given, n) {}
  ~Copied() {
    if constexpr (!std::is_const_v<T>) copy.copy_to(given);
  }
  [[nodiscard]] T* argument() const { return copy.data(); }
};

// It has the library's records, and the GPU in the place of the scalar back end.
template <class... Parameters>
void add(std::vector<check::Shipped>& list, const char* name, const char* format, void (*shape)(Parameters...),
         std::type_identity_t<cudaError_t (*)(Parameters..., cudaStream_t, halfulp_mode)> array) {
  check::Shipped function = *check::find_shipped(name, format);
  const auto in_current_mode = [array](Parameters... arguments) {
    const auto mode = static_cast<halfulp_mode>(check::current_mode());
    const check::ScopedMode scope(check::kNearest);
    require(array(arguments..., nullptr, mode));
  };
  const auto from_host = [in_current_mode](Parameters... arguments) {
    const size_t n = std::get<size_t>(std::tuple(arguments...));
    in_current_mode(Copied<Parameters>(arguments, n).argument()...);
  };
  function.backends = {check::marshalled(shape, from_host, function.bytes)};
  if (function.signature.arguments == 1 && function.bytes == sizeof(float)) {
    const OnDevice on_columns = [=](const float* x, float* y, size_t n) {
      if constexpr (std::is_invocable_v<decltype(shape), const float*, float*, size_t>) {
        in_current_mode(x, y, n);
      } else if constexpr (std::is_invocable_v<decltype(shape), const float*, float*, int*, size_t>) {
        in_current_mode(x, y, reinterpret_cast<int*>(y + n), n);
      } else if constexpr (std::is_invocable_v<decltype(shape), const float*, float*, float*, size_t>) {
        in_current_mode(x, y, y + n, n);
      }
    };
    function.sum_on_device = [on_columns, parts = function.parts.size(), has_sign = function.signature.ends_in_sign](
                                 uint64_t first_input, size_t count, uint64_t* sums) {
      return sum_terms(on_columns, parts, has_sign, static_cast<uint32_t>(first_input), count, sums);
    };
  }
  list.push_back(function);
}

std::vector<check::Shipped> functions_on_gpu() {
  std::vector<check::Shipped> list;
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_BUILT(name, signature, format, kind) \
  HALFULP_IF_IEEE_##format(                          \
      HALFULP_IF_REAL_##signature(add(list, #name, #format, halfulp_##name##_##format##_array, name);))
// NOLINTEND(bugprone-macro-parentheses)
#include "built_units.inc"
  return list;
}

std::optional<std::string> name_of_gpu() {
  int count = 0;
  if (const cudaError_t status = cudaGetDeviceCount(&count); status != cudaSuccess || count == 0) {
    std::printf("not run: there is no GPU (%s)\n", cudaGetErrorString(status));
    return std::nullopt;
  }
  cudaDeviceProp properties = {};
  require(cudaGetDeviceProperties(&properties, 0));
  return properties.name;
}

int run(const std::vector<std::string>& given) {
  std::vector<std::string> words = given;
  size_t timed = size_t{1} << 24;
  if (const auto option = std::ranges::find(words, "--timed"); option != words.end()) {
    timed = check::count_from(*option, option + 1 == words.end() ? "" : option[1], 0, size_t{1} << 30);
    words.erase(option, option + 2);
  }
  check::Request request = check::parse(words);
  if (!request.isa.empty()) check::refuse("cannot use '--isa'; see --help");
  if (request.threads == 0) request.threads = 1;
  const std::vector<check::Shipped> all = functions_on_gpu();
  const std::vector<const check::Shipped*> functions = check::select_all(all, request);
  const std::optional<std::string> gpu = name_of_gpu();
  if (!gpu) return kNoGpu;
  check::Tally tally;
  for (const check::Shipped* function : functions) tally.check(*function, detail::kScalar, *gpu, request);
  for (const check::Shipped* function : functions) {
    if (timed != 0) print_times(function->name, function->format, timed);
  }
  return tally.finish();
}

}  // namespace
}  // namespace halfulp::cuda

int main(int argc, char** argv) {
  return halfulp::check::run_program(argc, argv, halfulp::cuda::kUsage, halfulp::cuda::run);
}
