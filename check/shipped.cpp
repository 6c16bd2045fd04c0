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

const Shipped* find_in(const std::vector<Shipped>& functions, std::string_view name, std::string_view format) {
  for (const Shipped& function : functions) {
    if (function.name == name && function.format == format) return &function;
  }
  return nullptr;
}

template <class T>
Shipped describe_sincos(const char* format, detail::SincosBackends<T>& backends) {
  Shipped function = *find_in(shipped_functions(), "sin", format);
  function.name = "sincos";
  function.second = find_in(shipped_functions(), "cos", format);
  for (int isa = 0; isa < detail::kIsaCount; ++isa) {
    if (!detail::cpu_runs(static_cast<Isa>(isa))) continue;
    function.backends[isa] = [run = backends[isa]](const uint32_t* x, uint32_t* y, size_t n) {
      run(reinterpret_cast<const T*>(x), reinterpret_cast<T*>(y), reinterpret_cast<T*>(y + n), n);
    };
  }
  return function;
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

const std::vector<Shipped>& shipped_sincos() {
  static const std::vector<Shipped> kFunctions = {
#define HALFULP_BUILT(name, format)
#define HALFULP_BUILT_SINCOS(format) describe_sincos(#format, detail::sincos_##format##_backends),
#include "built_units.inc"
  };
  return kFunctions;
}

const Shipped* find_shipped(std::string_view name, std::string_view format) {
  return find_in(name == "sincos" ? shipped_sincos() : shipped_functions(), name, format);
}

// The first back end is hashed, and the others are compared with it, which is cheaper.
bool Shipped::matches_fingerprint(std::span<const Isa> isas, Mode mode, size_t chunk) const {
  constexpr uint64_t kChunkSize = (uint64_t{1} << 32) / kChunks;
  const ScopedMode scope(mode);
  alignas(64) uint32_t inputs[kBlock];
  alignas(64) uint32_t results[kMostOutputs * kBlock];
  alignas(64) uint32_t again[kMostOutputs * kBlock];
  uint64_t sums[kMostOutputs] = {};
  for (uint64_t first = chunk * kChunkSize; first < (chunk + 1) * kChunkSize; first += kBlock) {
#pragma GCC unroll 8
    for (uint32_t i = 0; i < kBlock; ++i) inputs[i] = static_cast<uint32_t>(first) + i;
    backends[isas.front()](inputs, results, kBlock);
    for (size_t k = 0; k < outputs(); ++k) sums[k] += fingerprint(inputs[0], results + k * kBlock, kBlock);
    for (const Isa isa : isas.subspan(1)) {
      backends[isa](inputs, again, kBlock);
      if (!std::equal(again, again + outputs() * kBlock, results)) return false;
    }
  }
  for (size_t k = 0; k < outputs(); ++k) {
    const std::span<const uint64_t> expected = checks_of(k).fingerprints;
    if (sums[k] != expected[(mode * kChunks + chunk) % expected.size()]) return false;
  }
  return true;
}

}  // namespace halfulp::check
