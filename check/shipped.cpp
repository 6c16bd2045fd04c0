#include "check/shipped.hpp"

#include <halfulp/halfulp.h>

#include <algorithm>

// CMake writes these two: the generated files that exist, and a HALFULP_BUILT or HALFULP_BUILT_SINCOS for each unit.
#include "built_data.hpp"

namespace halfulp::detail {

using Element_f32 = float;
using Element_p32 = halfulp_posit32;
template <class T>
using Backends = void (*const[kIsaCount])(const T*, T*, size_t);
template <class T>
using SincosBackends = void (*const[kIsaCount])(const T*, T*, T*, size_t);

#define HALFULP_BUILT(name, format) extern Backends<Element_##format> name##_##format##_backends;
#define HALFULP_BUILT_SINCOS(format) extern SincosBackends<Element_##format> sincos_##format##_backends;
#include "built_units.inc"

}  // namespace halfulp::detail

namespace halfulp::check {
namespace {

using detail::Isa;
constexpr size_t kBlock = 1024;

template <class T>
Shipped describe(const char* name, const char* format, detail::Backends<T>& backends, const Checks& checks,
                 const detail::FunctionData& data) {
  Shipped function{name, format, {}, checks, &data};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!detail::cpu_runs(static_cast<Isa>(isa))) continue;
    function.backends[isa] = [run = backends[isa]](const uint32_t* x, uint32_t* y, size_t n) {
      run(reinterpret_cast<const T*>(x), reinterpret_cast<T*>(y), n);
    };
  }
  return function;
}

template <class T>
Shipped describe_half(bool sine, const char* format, detail::SincosBackends<T>& backends) {
  Shipped half{sine ? "sincos.sin" : "sincos.cos", format, {}, find_shipped(sine ? "sin" : "cos", format)->checks};
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!detail::cpu_runs(static_cast<Isa>(isa))) continue;
    half.backends[isa] = [sine, run = backends[isa]](const uint32_t* x, uint32_t* y, size_t n) {
      T other[kBlock];
      for (size_t i = 0; i < n; i += kBlock) {
        T* wanted = reinterpret_cast<T*>(y + i);
        run(reinterpret_cast<const T*>(x + i), sine ? wanted : other, sine ? other : wanted, std::min(kBlock, n - i));
      }
    };
  }
  return half;
}

}  // namespace

const std::vector<Shipped>& shipped_functions() {
  static const std::vector<Shipped> kFunctions = {
#define HALFULP_BUILT(name, format)                                                                 \
  describe(#name, #format, detail::name##_##format##_backends, generated::name##_##format::kChecks, \
           detail::generated::name##_##format::Function::kData),
#define HALFULP_BUILT_SINCOS(format)
#include "built_units.inc"
  };
  return kFunctions;
}

const std::vector<Shipped>& shipped_sincos_halves() {
  static const std::vector<Shipped> kHalves = {
#define HALFULP_BUILT(name, format)
#define HALFULP_BUILT_SINCOS(format)                                \
  describe_half(true, #format, detail::sincos_##format##_backends), \
      describe_half(false, #format, detail::sincos_##format##_backends),
#include "built_units.inc"
  };
  return kHalves;
}

const Shipped* find_shipped(std::string_view name, std::string_view format) {
  for (const Shipped& function : shipped_functions()) {
    if (function.name == name && function.format == format) return &function;
  }
  return nullptr;
}

uint64_t Shipped::expected_fingerprint(Mode mode, size_t chunk) const {
  return checks.fingerprints[(mode * kChunks + chunk) % checks.fingerprints.size()];
}

uint64_t Shipped::actual_fingerprint(Isa isa, Mode mode, size_t chunk) const {
  constexpr uint64_t kChunkSize = (uint64_t{1} << 32) / kChunks;
  const ScopedMode scope(mode);
  alignas(64) uint32_t values[kBlock];
  uint64_t sum = 0;
  for (uint64_t first = chunk * kChunkSize; first < (chunk + 1) * kChunkSize; first += kBlock) {
    for (uint32_t i = 0; i < kBlock; ++i) values[i] = static_cast<uint32_t>(first) + i;
    backends[isa](values, values, kBlock);
    sum += fingerprint(static_cast<uint32_t>(first), values, kBlock);
  }
  return sum;
}

}  // namespace halfulp::check
