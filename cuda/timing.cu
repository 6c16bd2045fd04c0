#include "cuda/timing.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <halfulp/cuda.hpp>
#include <halfulp/sincos_result.hpp>
#include <memory>
#include <tuple>

#include "check/pairs.hpp"
#include "cuda/device_memory.hpp"
#include "cuda/elements.hpp"

namespace halfulp::cuda {

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_DECLARE_LOOP(name, form, parameters, arguments) cudaError_t name##_in_loop parameters;
#define HALFULP_BUILT(name, signature, format, kind)    \
  HALFULP_IF_IEEE_##format(HALFULP_IF_REAL_##signature( \
      HALFULP_FORMS_##signature(HALFULP_CUDA_NO_CALL, HALFULP_DECLARE_LOOP, name, HALFULP_ELEMENT_##format)))
#include "built_units.inc"

// Peer<NAME_tag> calls CUDA's function of that name, if it has one.
template <class Tag>
struct Peer;
#define HALFULP_FUNCTION(name, signature, format) struct name##_tag;
#include <halfulp/functions.inc>
#define HALFULP_PEER(name)                     \
  template <>                                  \
  struct Peer<name##_tag> {                    \
    template <class... X>                      \
    __device__ auto operator()(X... x) const { \
      return ::name(x...);                     \
    }                                          \
  };
// NOLINTEND(bugprone-macro-parentheses)
// clang-format off
HALFULP_PEER(exp) HALFULP_PEER(exp2) HALFULP_PEER(exp10) HALFULP_PEER(expm1) HALFULP_PEER(log) HALFULP_PEER(log2)
HALFULP_PEER(log10) HALFULP_PEER(log1p) HALFULP_PEER(sin) HALFULP_PEER(cos) HALFULP_PEER(tan) HALFULP_PEER(sinpi)
HALFULP_PEER(cospi) HALFULP_PEER(asin) HALFULP_PEER(acos) HALFULP_PEER(atan) HALFULP_PEER(atan2) HALFULP_PEER(sinh)
HALFULP_PEER(cosh) HALFULP_PEER(tanh) HALFULP_PEER(asinh) HALFULP_PEER(acosh) HALFULP_PEER(atanh) HALFULP_PEER(rsqrt)
HALFULP_PEER(cbrt) HALFULP_PEER(hypot) HALFULP_PEER(pow) HALFULP_PEER(erf) HALFULP_PEER(erfc) HALFULP_PEER(erfinv)
HALFULP_PEER(erfcinv) HALFULP_PEER(tgamma) HALFULP_PEER(lgamma) HALFULP_PEER(j0) HALFULP_PEER(j1) HALFULP_PEER(jn)
HALFULP_PEER(y0) HALFULP_PEER(y1) HALFULP_PEER(yn)
template <>
struct Peer<sincos_tag> {
  template <class T>
  __device__ sincos_result<T> operator()(T x) const {
    sincos_result<T> y;
    ::sincos(x, &y.sin, &y.cos);
    return y;
  }
};
// clang-format on

namespace {

// The least of a few runs, in picoseconds for each call.
template <class Start>
double time_of(Start start, size_t calls) {
  double least = INFINITY;
  for (int run = 0; run < 5; ++run) {
    require(cudaDeviceSynchronize());
    const auto before = std::chrono::steady_clock::now();
    require(start());
    require(cudaDeviceSynchronize());
    least =
        std::min(least, std::chrono::duration<double, std::pico>(std::chrono::steady_clock::now() - before).count());
  }
  return least / static_cast<double>(calls);
}

// Makes an argument for each parameter in turn. Numbers are spread evenly over a range, and integers from 2 to 9.
class Arguments {
 public:
  Arguments(std::string_view name, size_t elements) : elements_(elements) {
    for (const char* bounded : {"asin", "acos", "asinpi", "acospi", "atanh", "erfinv", "erfcinv"}) {
      if (name == bounded) low_ = 0.01, high_ = 0.98;
    }
  }

  template <class Parameter>
  Parameter next() {
    if constexpr (std::is_pointer_v<Parameter>) {
      using T = std::remove_const_t<std::remove_pointer_t<Parameter>>;
      std::vector<T> values(elements_);
      for (T& value : values) {
        const double share = static_cast<double>(check::scrambled(++drawn_) >> 11) * 0x1p-53;
        value = static_cast<T>(std::is_integral_v<T> ? 2 + 8 * share : low_ + (high_ - low_) * share);
      }
      const auto array = std::make_shared<DeviceArray<T>>(values);
      arrays_.push_back(array);
      return array->data();
    } else {
      return elements_;
    }
  }

 private:
  size_t elements_;
  double low_ = 1;
  double high_ = 10;
  uint64_t drawn_ = 0;
  std::vector<std::shared_ptr<void>> arrays_;
};

template <class Call, class... Parameters>
cudaError_t by_call(Parameters... arguments) {
  return run(Call(), nullptr, arguments...);
}

template <class Tag, class Array, class... Parameters>
void compare(std::string_view name, size_t elements, Array array, cudaError_t (*in_loop)(Parameters...)) {
  Arguments source(name, elements);
  const std::tuple<Parameters...> arguments = {source.next<Parameters>()...};
  // The loops take a part of the arrays, so that they are not much longer.
  std::tuple<Parameters...> fewer = arguments;
  const size_t in_loops = (std::get<size_t>(fewer) = (elements + 31) / 32) * kCallsInLoop;
  const auto time_on = [](auto function, const auto& given, size_t calls) {
    return time_of([&] { return std::apply(function, given); }, calls);
  };
  const double on_arrays = time_on(array, arguments, elements);
  const double on_registers = time_on(in_loop, fewer, in_loops);
  std::printf("%.1f ps in arrays and %.1f ps in a loop", on_arrays, on_registers);
  if constexpr (requires { sizeof(Peer<Tag>); }) {
    std::printf(", which is %.2f and %.2f times CUDA's",
                on_arrays / time_on(by_call<Peer<Tag>, Parameters...>, arguments, elements),
                on_registers / time_on(by_call<InLoop<Peer<Tag>>, Parameters...>, fewer, in_loops));
  }
  std::printf("\n");
}

}  // namespace

void print_times(std::string_view wanted, std::string_view wanted_format, size_t elements) {
  std::printf("%.*s %.*s: ", static_cast<int>(wanted.size()), wanted.data(), 3, wanted_format.data());
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names and parameter lists.
#define HALFULP_COMPARE_array(name, parameters, arguments)        \
  compare<name##_tag>(                                            \
      wanted, elements, [] parameters { return name arguments; }, \
      static_cast<cudaError_t(*) parameters>(name##_in_loop));
#define HALFULP_COMPARE_array_scalar(...)
#define HALFULP_COMPARE(name, form, parameters, arguments) HALFULP_COMPARE_##form(name, parameters, arguments)
#define HALFULP_BUILT(name, signature, format, kind)                                                       \
  if (wanted == #name && wanted_format == #format) {                                                       \
    HALFULP_IF_IEEE_##format(HALFULP_IF_REAL_##signature(                                                  \
        HALFULP_FORMS_##signature(HALFULP_CUDA_NO_CALL, HALFULP_COMPARE, name, HALFULP_ELEMENT_##format))) \
  }
// NOLINTEND(bugprone-macro-parentheses)
#include "built_units.inc"
  std::fflush(stdout);
}

}  // namespace halfulp::cuda
