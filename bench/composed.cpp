// Times the composed functions beside the C library's, on everyday arguments. It prints a table.
#include <dlfcn.h>
#include <fmt/format.h>
#include <halfulp/halfulp.h>

#include <cmath>
#include <map>
#include <random>

#include "medians.hpp"

namespace halfulp::bench {
namespace {

constexpr size_t kCount = 4096;

// Each part is spread evenly over its range, and an integer over the whole numbers in it.
struct Range {
  double low;
  double high;
};
template <class X>
std::vector<X> arguments_in(Range range, Range imaginary) {
  static std::mt19937_64 random(1);
  const auto draw = [](Range within) { return std::uniform_real_distribution(within.low, within.high)(random); };
  std::vector<X> x(kCount);
  for (X& one : x) {
    if constexpr (std::is_arithmetic_v<X>) {
      one = static_cast<X>(draw(range));
    } else {
      one = {static_cast<decltype(one.re)>(draw(range)), static_cast<decltype(one.im)>(draw(imaginary))};
    }
  }
  return x;
}

template <class Function>
Function of_system(const std::string& name, const std::string& format) {
  static void* const kLibrary = dlopen("libm.so.6", RTLD_NOW);
  return reinterpret_cast<Function>(dlsym(kLibrary, (name + (format == "f32" ? "f" : "")).c_str()));
}

class Table {
 public:
  // `peer` fills y by the C library.
  template <class Y, class... X>
  void add(const std::string& group, const std::string& label, Y (*call)(X...), auto array, auto peer,
           const std::vector<X>&... x) {
    std::vector<Y> y(kCount);
    const auto each = [&](auto function) {
      return [&, function] {
        for (size_t i = 0; i < kCount; ++i) y[i] = function(x[i]...);
      };
    };
    const std::vector<double> times =
        race({each(call), [&] { array(x.data()..., y.data(), kCount); }, each(peer)}, kCount);
    fmt::print("| {} | {:.1f} | {:.2f} | {:.2f} |\n", label, times[0], times[0] / times[2], times[1] / times[2]);
    if (!group.empty()) ratios_[group].push_back({times[0] / times[2], times[1] / times[2]});
  }

  // On x86-64 and AArch64, a struct of two parts is passed as a complex number is.
  template <class Y, class... X>
  void add_function(const std::string& name, const std::string& format, Y (*call)(X...), auto array) {
    using Call = Y (*)(X...);
    const std::string label = name + " " + format;
    const bool is_power = !name.starts_with('c') ? name.starts_with("po") || name == "rootn" : name == "compoundn";
    if constexpr (std::is_invocable_v<Call, Y, long long> && !std::is_same_v<Call, Y (*)(int, Y)>) {
      if (is_power) {
        const auto pow = [peer = of_system<Y (*)(Y, Y)>("pow", format)](auto a, auto b) { return peer(a, b); };
        using Exponent = std::tuple_element_t<1, std::tuple<X...>>;
        return add("the powers, beside pow, " + format, label, call, array, pow, arguments_in<Y>({0.1, 10}, {}),
                   arguments_in<Exponent>({name == "rootn" ? 2.0 : -10, 11}, {}));
      }
    }
    const Call peer = of_system<Call>(name, format);
    if (name[0] == 'c') {
      if (peer != nullptr) add("complex, " + format, label, call, array, peer, arguments_in<X>({-4, 4}, {-4, 4})...);
    } else if (name[0] != 'e') {
      add((name[1] == 'n' ? "jn and yn, " : "j0, j1, y0 and y1, ") + format, label, call, array, peer,
          arguments_in<X>({0, std::is_integral_v<X> ? 11.0 : 50}, {})...);
    }
  }

  // exp(i x) beside sincos, and the functions on the real axis.
  template <class Z>
  void add_axes(const std::string& format, Z (*cexp)(Z), auto array) {
    using T = decltype(Z::re);
    const auto sincos = [peer = of_system<void (*)(T, T*, T*)>("sincos", format)](Z z) {
      peer(z.im, &z.im, &z.re);
      return z;
    };
    add("", "cexp " + format + " of i x, beside sincos", cexp, array, sincos, arguments_in<Z>({0, 0}, {-10, 10}));
    add("", "cexp " + format + " of a real x", cexp, array, of_system<Z (*)(Z)>("cexp", format),
        arguments_in<Z>({-4, 4}, {0, 0}));
  }

  void print_means() const {
    fmt::print("\n| geometric means | call / glibc | array / glibc |\n| --- | --- | --- |\n");
    for (const auto& [group, rows] : ratios_) {
      std::array<double, 2> means = {1, 1};
      for (const std::array<double, 2>& row : rows) {
        for (size_t k = 0; k < 2; ++k) means[k] *= std::pow(row[k], 1.0 / static_cast<double>(rows.size()));
      }
      fmt::print("| {} | {:.2f} | {:.2f} |\n", group, means[0], means[1]);
    }
  }

 private:
  std::map<std::string, std::vector<std::array<double, 2>>> ratios_;
};

}  // namespace
}  // namespace halfulp::bench

int main() {  // NOLINT(bugprone-exception-escape)
  fmt::print("| {} | call, ns | call / glibc | array / glibc |\n| --- | --- | --- | --- |\n", halfulp_isa());
  halfulp::bench::Table table;
#define HALFULP_IF_COMPOSED(...) __VA_ARGS__
#define HALFULP_IF_UNRECORDED(...)
#define HALFULP_IF_FAST(...)
#define HALFULP_IF_SLOW(...)
#define HALFULP_IF_JOINT(...)
#define HALFULP_BUILT(name, signature, format, kind) \
  HALFULP_IF_##kind(HALFULP_IF_IEEE_##format(        \
      table.add_function(#name, #format, halfulp_##name##_##format, halfulp_##name##_##format##_array);))
#include "built_units.inc"
  table.add_axes("f32", halfulp_cexp_f32, halfulp_cexp_f32_array);
  table.add_axes("f64", halfulp_cexp_f64, halfulp_cexp_f64_array);
  table.print_means();
}
