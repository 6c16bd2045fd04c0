// Times a loop over the vector overloads of <halfulp/inline.hpp> beside the library's array function, and prints a
// table.
#include <fmt/format.h>

#include <cstring>
#include <halfulp/inline.hpp>
#include <random>
#include <span>

#include "medians.hpp"
#include "ratio_table.hpp"
#include "typical.hpp"

namespace halfulp::bench {
namespace {

#if defined(__AVX512F__)
constexpr size_t kVectorBytes = 64;
#elif defined(__AVX2__)
constexpr size_t kVectorBytes = 32;
#else
constexpr size_t kVectorBytes = 16;
#endif
constexpr size_t kCount = 4096;

template <class T, class Call, class... Pointers>
__attribute__((noinline)) void users_loop(Call call, T* y, Pointers... x) {
  typedef T Vector __attribute__((vector_size(kVectorBytes)));
  const auto read = [](const T* from) {
    Vector lanes;
    std::memcpy(&lanes, from, sizeof lanes);
    return lanes;
  };
  for (size_t i = 0; i < kCount; i += kVectorBytes / sizeof(T)) {
    const Vector results = call(read(x + i)...);
    std::memcpy(y + i, &results, sizeof results);
  }
}

template <class T, class Call, class... More>
void compare(RatioTable& table, const std::string& name, const std::string& format, Call call,
             void (*array)(const T*, More...)) {
  std::mt19937_64 random(1);
  std::uniform_real_distribution draw(-10.0, 10.0);
  std::vector<T> columns[2];
  for (size_t k = 0; k < 2 * kCount; ++k) columns[k % 2].push_back(static_cast<T>(typical(name, k % 2, draw(random))));
  std::vector<T> ours(kCount);
  std::vector<T> theirs(kCount);
  const auto on = [&](auto... x) {
    return race({[&] { users_loop(call, ours.data(), x...); }, [&] { array(x..., theirs.data(), kCount); }}, kCount);
  };
  std::vector<double> times;
  if constexpr (sizeof...(More) == 2) {
    times = on(columns[0].data());
  } else {
    times = on(columns[0].data(), columns[1].data());
  }
  if (!std::ranges::equal(std::as_bytes(std::span(ours)), std::as_bytes(std::span(theirs)))) {
    fmt::print(stderr, "{} {}: the results differ\n", name, format);
    std::exit(1);
  }
  table.add(name, format, times);
}

void compare_all() {
  fmt::print("| function | ns for an element | over the {} array |\n| --- | --- | --- |\n", halfulp_isa());
  RatioTable table;
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define HALFULP_TIME_unary(name, format)                                                                   \
  compare(                                                                                                 \
      table, #name, #format, [](auto... x) __attribute__((always_inline)) { return inlined::name(x...); }, \
      halfulp_##name##_##format##_array);
#define HALFULP_TIME_binary HALFULP_TIME_unary
#define HALFULP_TIME_power HALFULP_TIME_unary
#define HALFULP_FAST(name, signature, format) HALFULP_TIME_##signature(name, format)
// NOLINTEND(bugprone-macro-parentheses)
#include "libm_fast.inc"
  table.print_means();
}

}  // namespace
}  // namespace halfulp::bench

int main() { halfulp::bench::compare_all(); }
